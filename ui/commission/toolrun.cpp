#include "ui/commission/toolrun.h"

#include "support/tr.h"

#include <QThreadPool>

struct ToolMailbox
{
    QMutex mutex;
    bool isCancelled = false;
    double share = 0;
    QString doing;
    QList<std::function<void()>> posted;
    std::optional<QString> outcome;
};

namespace {

// Not the global one, where a scan of minutes would hold up logins and the history's pages.
QThreadPool &toolPool()
{
    static QThreadPool *const pool = [] {
        auto *created = new QThreadPool(QCoreApplication::instance());
        created->setMaxThreadCount(16);
        return created;
    }();
    return *pool;
}

} // namespace

ToolRun::ToolRun(QObject *parent)
    : QObject(parent)
{
    connect(&m_timer, &QTimer::timeout, this, &ToolRun::collect);
}

void ToolRun::start(const std::shared_ptr<ProbePort> &port, const Work &work)
{
    drop();
    m_shared = std::make_shared<ToolMailbox>();
    toolPool().start([port, work, mailbox = m_shared] {
        Prober prober(port, [&](double share, const QString &doing) {
            const QMutexLocker locker(&mailbox->mutex);
            mailbox->share = share;
            mailbox->doing = doing;
            return !mailbox->isCancelled;
        });
        const QString problem = problemOf([&] {
            work(prober, [&](const std::function<void()> &function) {
                const QMutexLocker locker(&mailbox->mutex);
                mailbox->posted << function;
            });
        });
        const QMutexLocker locker(&mailbox->mutex);
        mailbox->outcome = problem;
    });
    m_timer.start(50ms);
    emit progressed(0, {});
}

void ToolRun::drop()
{
    m_timer.stop();
    if (const auto mailbox = std::exchange(m_shared, nullptr)) {
        const QMutexLocker locker(&mailbox->mutex);
        mailbox->isCancelled = true;
    }
}

void ToolRun::cancel()
{
    if (!isRunning())
        return;
    drop();
    emit finished(Tr::tr("Cancelled."));
}

void ToolRun::collect()
{
    QMutexLocker locker(&m_shared->mutex);
    const auto [share, doing, outcome] =
        std::tuple(m_shared->share, m_shared->doing, m_shared->outcome);
    const QList<std::function<void()>> posted = std::exchange(m_shared->posted, {});
    locker.unlock();
    if (outcome)
        drop();
    else
        emit progressed(share, doing);
    for (const std::function<void()> &function : posted)
        function();
    if (outcome)
        emit finished(*outcome);
}
