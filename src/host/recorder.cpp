#include "host/recorder.h"

#include "support/timetext.h"

namespace {

constexpr Millis tickInterval = 2s;
constexpr int ticksBetweenEpisodes = 2;
constexpr int ticksBetweenPruning = 6h / tickInterval;
// How long a command or an alarm waits to be on record before it goes ahead anyway.
constexpr Millis recordPatience = 500ms;
constexpr Utc smallestClockStep = 2000;
// One file cannot take the samples of a whole company. The central database is for that.
constexpr int mostFollowedSampled = 100;

} // namespace

Recorder::Recorder(Station &station, Scope scope, const QString &path)
    : m_station(station)
    , m_scope(scope)
    , m_path(path.isEmpty() ? station.settings().historyPath() : path)
    , m_service(new HistoryService(m_path, scope == Scope::Everything))
{
    m_service->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_service, &QObject::deleteLater);
    m_thread.setObjectName("history");
    m_thread.start();

    m_sendTimer.setSingleShot(true);
    m_patienceTimer.setSingleShot(true);
    connect(&m_sendTimer, &QTimer::timeout, this, [this] { send(false); });
    connect(&m_patienceTimer, &QTimer::timeout, this, [this] { release(m_ticket + 1); });
    connect(&station, &Station::happened, this, &Recorder::note);
    station.setWhenRecorded(
        [this](const std::function<void()> &proceed) { whenRecorded(proceed); });
    // Waited for, so that an alarm acknowledged before a restart is not first raised anew.
    onReport(sendAndWait());
    if (scope == Scope::Actions)
        return;

    station.note({.kind = EventKind::RecordingStarted, .note = "Genset Desk " GENSETDESK_VERSION});
    connect(&station, &Station::aboutToReconfigure, this, &Recorder::endStretches);
    connect(&station, &Station::reconfigured, this, &Recorder::follow);
    connect(&m_tickTimer, &QTimer::timeout, this, &Recorder::tick);
    m_tickTimer.start(tickInterval);
    m_changes.emplace(station);
    follow();
}

Recorder::~Recorder()
{
    m_service->stopTidying();
    if (m_scope == Scope::Everything) {
        endStretches();
        takeEpisodes(true);
        m_station.note({EventKind::RecordingStopped});
    }
    const HistoryService::Report report = sendAndWait();
    // Reports that are still on their way would end with this object.
    for (const HistoryService::Report &earlier : takeReports())
        tell(earlier);
    tell(report);
    if (report.unwrittenEvents > 0)
        emit lost(report.unwrittenEvents);
    if (report.problem != m_problem && !report.problem.isEmpty())
        emit problemChanged(report.problem);
    m_station.setWhenRecorded({});
    release(m_ticket + 1);
    m_thread.quit();
    m_thread.wait();
}

void Recorder::follow()
{
    const Clock &clock = m_station.clock();
    m_epoch = clock.utcOf(0ms);
    m_connections = std::make_unique<QObject>();
    int followed = 0;
    for (const Genset *genset : m_station.gensets()) {
        if (!genset->settings().isFollowed() || followed++ < mostFollowedSampled) {
            Sampler *sampler =
                &m_samplers.try_emplace(genset->id(), *genset, m_epoch).first->second;
            connect(genset, &Genset::changed, m_connections.get(), [sampler] { sampler->scan(); });
            sampler->scan();
        }
        connect(genset, &Genset::changed, m_connections.get(),
                [this, genset] { observe(*genset); });
        connect(genset, &Genset::pointsRead, m_connections.get(),
                [this, genset] { observe(*genset); });
        m_batch.gensets << genset->settings();
    }
    sendSoon();
}

void Recorder::endStretches()
{
    m_connections.reset();
    for (auto &[id, sampler] : std::exchange(m_samplers, {})) {
        sampler.scan();
        m_batch.parts << sampler.take(true);
    }
}

void Recorder::observe(const Genset &genset)
{
    for (EpisodeTracker &tracker : m_watches[genset.id()].trackers) {
        tracker.observe(genset);
        m_batch.episodes << tracker.take(false);
    }
}

void Recorder::takeEpisodes(bool evenIfKnown)
{
    for (auto &[id, watch] : m_watches) {
        for (EpisodeTracker &tracker : watch.trackers) {
            if (!m_station.genset(id))
                tracker.abandon();
            m_batch.episodes << tracker.take(evenIfKnown);
        }
    }
}

void Recorder::tick()
{
    const Clock &clock = m_station.clock();
    if (const Utc step = clock.utcOf(0ms) - m_epoch; std::abs(step) >= smallestClockStep) {
        m_station.note({.kind = EventKind::ClockStep,
                        .note = (step > 0 ? "+" : "−") + durationText(Millis(std::abs(step)))});
        endStretches();
        follow();
    }
    for (auto &[id, sampler] : m_samplers) {
        sampler.scan();
        m_batch.parts << sampler.take();
        observe(*m_station.genset(id));
    }
    takeEpisodes(m_ticks % ticksBetweenEpisodes == 0);
    send(true);
    if (m_ticks++ % ticksBetweenPruning == 0) {
        HistorySettings settings = m_station.settings().history;
        // The window's scratch file, for the live trends of a site that keeps no history.
        if (!settings.isEnabled)
            settings.fullDays = 1;
        QMetaObject::invokeMethod(m_service, [service = m_service, settings, now = clock.utc()] {
            service->prune(settings, now);
        });
    }
}

void Recorder::checkIntegrity()
{
    QMetaObject::invokeMethod(m_service, &HistoryService::checkIntegrity);
}

void Recorder::note(const Event &event)
{
    if (event.alarmClass && m_scope == Scope::Actions)
        return;
    m_haveAlarmsChanged =
        m_haveAlarmsChanged || event.alarmClass || event.kind == EventKind::Configuration;
    m_batch.events << LoggedEvent{
        event, event.alarmClass ? m_station.alarms().textOf({event.genset, event.subject}).label
                                : QString()};
    sendSoon();
}

void Recorder::whenRecorded(const std::function<void()> &proceed)
{
    if (!m_problem.isEmpty()) {
        release(m_ticket + 1);
        proceed();
        return;
    }
    m_waiters.emplaceBack(m_ticket + 1, proceed);
    sendSoon();
    if (!m_patienceTimer.isActive())
        m_patienceTimer.start(recordPatience);
}

void Recorder::release(quint64 ticket)
{
    while (!m_waiters.isEmpty() && m_waiters.first().first <= ticket)
        m_waiters.takeFirst().second();
    if (m_waiters.isEmpty())
        m_patienceTimer.stop();
    else
        m_patienceTimer.start(recordPatience);
}

// When the present reading has been dealt with, so that all its events go in one transaction.
void Recorder::sendSoon()
{
    if (!m_sendTimer.isActive())
        m_sendTimer.start(0);
}

Batch Recorder::takeBatch()
{
    m_sendTimer.stop();
    ++m_ticket;
    if (!m_batch.episodes.isEmpty())
        emit episodesSeen(m_batch.episodes);
    if (std::exchange(m_haveAlarmsChanged, false) && m_scope == Scope::Everything)
        m_batch.alarms = m_station.alarms().save();
    return std::exchange(m_batch, {});
}

void Recorder::send(bool retries)
{
    const Batch batch = takeBatch();
    QMetaObject::invokeMethod(m_service, [this, batch, ticket = m_ticket, retries] {
        const HistoryService::Report report = m_service->submit(batch, ticket, retries);
        const QMutexLocker locker(&m_reportsMutex);
        m_reports << report;
        QMetaObject::invokeMethod(this, [this] {
            for (const HistoryService::Report &next : takeReports())
                onReport(next);
        });
    });
}

HistoryService::Report Recorder::sendAndWait()
{
    const Batch batch = takeBatch();
    HistoryService::Report report;
    QMetaObject::invokeMethod(
        m_service, [&] { report = m_service->submit(batch, m_ticket, true); },
        Qt::BlockingQueuedConnection);
    return report;
}

QList<HistoryService::Report> Recorder::takeReports()
{
    const QMutexLocker locker(&m_reportsMutex);
    return std::exchange(m_reports, {});
}

void Recorder::tell(const HistoryService::Report &report)
{
    if (!report.events.isEmpty())
        emit written(report.events);
    if (!report.submitted.isEmpty())
        emit settled(report.submitted);
}

void Recorder::onReport(const HistoryService::Report &report)
{
    const QString before = std::exchange(m_problem, report.problem);
    m_isRefused = report.isRefused;
    tell(report);
    if (before != m_problem)
        emit problemChanged(m_problem);
    release(report.ticket);
    if (m_scope == Scope::Actions)
        return;

    if (report.saved) {
        m_station.alarmBook().restore(report.saved->alarms);
        for (const Episode &episode : report.saved->openEpisodes)
            m_watches[episode.genset]
                .trackers.at(size_t(episode.kind))
                .resume(episode, m_station.clock());
    }
    m_station.alarmBook().setStationAlarm(OwnAlarm::history, m_problem);
    // The file may be a new one, which has to be told how everything stands.
    if (!before.isEmpty() && m_problem.isEmpty()) {
        endStretches();
        follow();
        takeEpisodes(true);
    }
}
