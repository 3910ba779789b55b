#include "host/host.h"

#include "host/fieldlog.h"
#include "outlets/messageoutlet.h"
#include "outlets/outlets.h"
#include "station/sleepguard.h"
#include "support/logging.h"
#include "support/paths.h"
#include "upkeep/upkeep.h"

Host::Host(const SiteSettings &settings, const StationOptions &options, Duty duty)
    : m_lock(settings.path.isEmpty() || options.polling == Polling::Never || duty >= Duty::Errand
                 ? nullptr
                 : std::make_unique<SiteLock>(settings))
    , m_log(m_lock ? std::make_unique<FieldLog>(settings) : nullptr)
    , m_station(settings, options)
    , m_editor(m_station)
    , m_upkeep(std::make_unique<Upkeep>(m_station,
                                        duty < Duty::Errand && options.polling != Polling::Never))
{
    if (duty == Duty::MonitorWithTrends)
        m_scratch.emplace();
    if (duty == Duty::Errand && !settings.path.isEmpty() && settings.history.isEnabled)
        m_recorder = std::make_unique<Recorder>(m_station, Recorder::Scope::Actions);
    if (options.polling == Polling::Never || duty >= Duty::Errand)
        return;
    if (m_lock) {
        // First, so that a new secret is hidden before anything is tried with it.
        connect(&m_station, &Station::reconfigured, this,
                [this] { m_log->setSite(m_station.settings()); });
        m_sleepGuard = std::make_unique<SleepGuard>(m_station);
        m_outlets = std::make_unique<Outlets>(m_station);
        connect(m_outlets.get(), &Outlets::failed, this, &Host::outletFailed);
    }
    record();
    connect(&m_station, &Station::reconfigured, this, &Host::record);
}

// While their outcomes can still be recorded.
Host::~Host()
{
    for (const Genset *genset : m_station.gensets())
        m_station.commander(*genset).abandon();
}

Messenger &Host::messenger()
{
    if (m_outlets)
        return m_outlets->find<MessageOutlet>()->messenger();
    if (!m_tester)
        m_tester = std::make_unique<Messenger>(m_station);
    return *m_tester;
}

QString Host::historyPath() const
{
    const SiteSettings &site = m_station.settings();
    if (QString own = site.historyPath(); !own.isEmpty() && site.history.isEnabled)
        return own;
    return m_scratch ? m_scratch->filePath("history.sqlite") : QString();
}

void Host::record()
{
    const QString path = historyPath();
    if (m_recorder ? m_recorder->path() == path : m_changes && path.isEmpty())
        return;
    m_recorder.reset();
    // A recorder has its own watch. Without one, changes of state are still events for the outlets.
    if (path.isEmpty()) {
        m_changes.emplace(m_station);
        return;
    }
    m_changes.reset();
    m_recorder = std::make_unique<Recorder>(m_station, Recorder::Scope::Everything, path);
    connect(m_recorder.get(), &Recorder::episodesSeen, m_upkeep.get(), &Upkeep::takeEpisodes);
    const auto log = [](const QString &problem) {
        qCInfo(Log::history).noquote() << (problem.isEmpty() ? "Recording" : problem);
    };
    log(m_recorder->problem());
    connect(m_recorder.get(), &Recorder::problemChanged, m_recorder.get(), log);
}

void Host::saveAs(const QString &path, const QString &user)
{
    if (isSameFile(path, m_station.settings().path)) {
        m_editor.change(m_station.settings(), user);
        return;
    }
    auto lock = std::make_unique<SiteLock>(path);
    m_editor.saveAs(path, user);
    m_lock = std::move(lock);
}
