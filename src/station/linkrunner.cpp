#include "station/linkrunner.h"

#include "support/logging.h"

#include <algorithm>

namespace {

// The times drift with every reply, so only a large step of one counts.
bool isWorthLogging(const Pace &pace, const Pace &logged)
{
    const auto differ = [](std::optional<Millis> one, std::optional<Millis> other) {
        return one && other ? std::max(*one, *other) > std::min(*one, *other) * 3 / 2 + 20ms
                            : one != other;
    };
    return differ(pace.replyTime, logged.replyTime) || differ(pace.gatewayTime, logged.gatewayTime)
           || std::max(pace.ownGap, pace.lineGap) != std::max(logged.ownGap, logged.lineGap)
           || pace.echoes != logged.echoes || pace.dropsTransaction != logged.dropsTransaction
           || pace.dropsUnit != logged.dropsUnit;
}

} // namespace

LinkRunner::LinkRunner(LinkSettings settings, const QList<GensetSettings> &gensets, Polling polling,
                       const Clock &clock, const Commander::Guard &guard,
                       const WhenRecorded &whenRecorded, Link *link)
    : OpenLink(std::move(settings))
    , m_poller(link ? new LinkPoller(link, polling, clock)
                    : new LinkPoller(m_settings, polling, clock))
    , m_probePort(std::make_shared<PollerPort>(m_poller, m_settings))
{
    for (const GensetSettings &gensetSettings : gensets) {
        const int index =
            m_poller->addController(gensetSettings.modelProfile(), gensetSettings.address);
        auto genset = std::make_unique<Genset>(gensetSettings, clock);
        auto commander = std::make_unique<Commander>(*genset, guard, whenRecorded);
        connect(
            commander.get(), &Commander::readOrdered, m_poller,
            [poller = m_poller, index](const ReadOrder &order) { poller->read(index, order); },
            Qt::QueuedConnection);
        connect(
            commander.get(), &Commander::writeOrdered, m_poller,
            [poller = m_poller, index](const WriteOrder &order) { poller->write(index, order); },
            Qt::QueuedConnection);
        m_members.push_back({std::move(genset), std::move(commander)});
        m_statistics.controllers.emplaceBack();
    }
    connectPoller();
    if (polling == Polling::Continuous)
        expectAlarmsEvery(m_poller->alarmPeriod());

    if (polling == Polling::Replay)
        m_probePort->close();
    else
        QMetaObject::invokeMethod(m_poller, &LinkPoller::start, Qt::QueuedConnection);
    if (link) {
        m_poller->setParent(this);
        return;
    }
    m_poller->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_poller, &QObject::deleteLater);
    m_thread.setObjectName("link " + m_settings.id);
    m_thread.start();
}

LinkRunner::~LinkRunner()
{
    m_probePort->close();
    m_members.clear();
    m_thread.quit();
    m_thread.wait();
}

void LinkRunner::connectPoller()
{
    connect(m_poller, &LinkPoller::traffic, this, &LinkRunner::traffic);
    connect(m_poller, &LinkPoller::linkChanged, this, [this](const QString &problem) {
        if (problem.isEmpty() ? !m_isUp : problem != m_problem)
            qCInfo(Log::link).noquote()
                << m_settings.id << (problem.isEmpty() ? "up" : "down: " + problem);
        m_isUp = problem.isEmpty();
        m_problem = problem;
        for (const Member &member : m_members)
            member.genset->setLinkProblem(problem);
        emit stateChanged();
    });
    connect(m_poller, &LinkPoller::contactChanged, this, [this](int index, Contact contact) {
        m_members[size_t(index)].genset->setContact(contact);
    });
    connect(m_poller, &LinkPoller::blanknessChanged, this, [this](int index, Blankness blankness) {
        m_members[size_t(index)].genset->setBlankness(blankness);
    });
    connect(m_poller, &LinkPoller::alarmPeriodChanged, this, &LinkRunner::expectAlarmsEvery);
    connect(m_poller, &LinkPoller::blockRead, this, [this](int index, const Reading &reading) {
        m_members[size_t(index)].genset->apply(reading);
    });
    connect(m_poller, &LinkPoller::pointsUnsupported, this,
            [this](int index, const QList<int> &points) {
                m_members[size_t(index)].genset->markUnsupported(points);
            });
    connect(m_poller, &LinkPoller::readFinished, this,
            [this](int index, quint64 id, bool succeeded) {
                m_members[size_t(index)].commander->onReadFinished(id, succeeded);
            });
    connect(m_poller, &LinkPoller::writeFinished, this,
            [this](int index, quint64 id, WriteResult result, int exceptionCode) {
                m_members[size_t(index)].commander->onWriteFinished(id, result, exceptionCode);
            });
    connect(m_poller, &LinkPoller::statisticsChanged, this,
            [this, logged = Pace()](const LinkStatistics &statistics) mutable {
                m_statistics = statistics;
                if (isWorthLogging(statistics.pace, logged)) {
                    logged = statistics.pace;
                    qCInfo(Log::link).noquote() << m_settings.id << "pace:" << logged.text();
                }
            });
}

void LinkRunner::expectAlarmsEvery(Millis period)
{
    for (const Member &member : m_members)
        member.genset->expectAlarmsEvery(period);
}

bool LinkRunner::runs(const LinkSettings &settings, const QList<GensetSettings> &gensets) const
{
    return settings == m_settings
           && std::ranges::equal(gensets, m_members,
                                 [](const GensetSettings &genset, const Member &member) {
                                     return genset.readsLike(member.genset->settings());
                                 });
}

int LinkRunner::indexOf(const Genset *genset) const
{
    const auto found = std::ranges::find(m_members, genset,
                                         [](const Member &member) { return member.genset.get(); });
    return found == m_members.end() ? -1 : int(found - m_members.begin());
}

Counters LinkRunner::countersOf(const Genset &genset) const
{
    return m_statistics.controllers.value(indexOf(&genset));
}

void LinkRunner::setFocus(const Genset *genset)
{
    QMetaObject::invokeMethod(
        m_poller, [poller = m_poller, index = indexOf(genset)] { poller->setFocus(index); });
}

void LinkRunner::addMonitors(int count)
{
    m_monitors += count;
    QMetaObject::invokeMethod(
        m_poller, [poller = m_poller, isOn = m_monitors > 0] { poller->setMonitored(isOn); });
}
