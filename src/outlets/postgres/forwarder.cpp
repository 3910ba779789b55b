#include "outlets/postgres/forwarder.h"

#include "outlets/postgres/centralwriter.h"

#include <QMutex>
#include <QWaitCondition>

namespace {

constexpr Millis eventInterval = 1s;
constexpr Millis sampleInterval = 10s;
constexpr Millis forwardingRetry = 3s;
constexpr Millis lastRoundTime = 3s;
constexpr Millis longestRound = 90s;

} // namespace

/// Outlives the forwarder if a frozen server holds the thread.
struct Forwarder::Shared
{
    QMutex mutex;
    QWaitCondition woken;
    std::optional<SiteSettings> newSite;
    bool isStopping = false;
    QString problem;
    Millis lastRound = Clock::system().now();
};

Forwarder::Forwarder(const SiteSettings &site)
    : m_shared(std::make_shared<Shared>())
    , m_thread(QThread::create([shared = m_shared] { run(*shared); }))
{
    setSite(site);
    m_thread->setObjectName("forwarder");
    m_thread->start();
}

Forwarder::~Forwarder()
{
    {
        const QMutexLocker locker(&m_shared->mutex);
        m_shared->isStopping = true;
        m_shared->woken.wakeAll();
    }
    QObject::connect(m_thread, &QThread::finished, m_thread, &QObject::deleteLater);
    if (m_thread->wait(QDeadlineTimer(lastRoundTime)))
        delete m_thread;
}

void Forwarder::setSite(const SiteSettings &site)
{
    const QMutexLocker locker(&m_shared->mutex);
    m_shared->newSite = site;
}

QString Forwarder::problem() const
{
    const QMutexLocker locker(&m_shared->mutex);
    return Clock::system().now() - m_shared->lastRound > longestRound
               ? Tr::tr("PostgreSQL has stopped answering.")
               : m_shared->problem;
}

void Forwarder::run(Shared &shared)
{
    SiteSettings site;
    std::unique_ptr<CentralWriter> writer;
    Millis samplesDue{};
    QMutexLocker locker(&shared.mutex);
    for (bool isLast = false; !isLast;) {
        isLast = shared.isStopping;
        const std::optional<SiteSettings> newSite = std::exchange(shared.newSite, std::nullopt);
        locker.unlock();

        bool hasMore = false;
        const QString problem = problemOf([&] {
            site = newSite.value_or(site);
            if (!writer || newSite)
                writer = std::make_unique<CentralWriter>(site);
            hasMore = writer->sendEvents();
            if (const Millis now = Clock::system().now(); now >= samplesDue || isLast) {
                writer->sendRuns();
                if (writer->sendSamples())
                    hasMore = true;
                else
                    samplesDue = now + sampleInterval;
            }
        });
        if (!problem.isEmpty())
            writer.reset();

        locker.relock();
        shared.problem = problem;
        shared.lastRound = Clock::system().now();
        if (!shared.isStopping && !(hasMore && writer))
            shared.woken.wait(&shared.mutex,
                              QDeadlineTimer(writer ? eventInterval : forwardingRetry));
    }
}
