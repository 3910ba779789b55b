#include "ui/sitedocument.h"

#include "sim/demo.h"
#include "site/sitefile.h"
#include "support/paths.h"

#include <QDir>
#include <QStandardPaths>

namespace {

ShortNames shortNamesOf(const SiteSettings &site)
{
    QStringList names;
    for (const GensetSettings &genset : site.gensets)
        names << genset.displayName();
    return ShortNames(names);
}

} // namespace

std::unique_ptr<SiteDocument> SiteDocument::open(const QString &path, bool viewOnly)
{
    return std::make_unique<SiteDocument>(SiteFile::load(path),
                                          StationOptions{.viewOnly = viewOnly});
}

std::unique_ptr<SiteDocument> SiteDocument::openHistory(const QString &path)
{
    return std::make_unique<SiteDocument>(SiteFile::load(path),
                                          StationOptions{Polling::Never, true});
}

std::unique_ptr<SiteDocument> SiteDocument::demo(bool viewOnly, double speed)
{
    std::unique_ptr<Simulator> simulator = startDemo(speed);
    const SiteSettings settings = withDemoNames(simulator->site());
    return std::make_unique<SiteDocument>(settings, StationOptions{.viewOnly = viewOnly},
                                          std::move(simulator));
}

std::unique_ptr<SiteDocument> SiteDocument::openCapture(const QString &path)
{
    auto replay = std::make_unique<Replay>(Capture::load(path));
    const auto [site, options] = std::pair(replay->site(), replay->stationOptions());
    return std::make_unique<SiteDocument>(site, options, nullptr, std::move(replay));
}

std::unique_ptr<SiteDocument> SiteDocument::untitled()
{
    // Not the roaming folder of Windows, which would copy the history at every login.
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    QDir().mkpath(folder.path());
    QString path = folder.filePath("site.json");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.filePath(QString("site-%1.json").arg(number));
    return std::make_unique<SiteDocument>(SiteSettings{.folder = folder.path(), .path = path},
                                          StationOptions{});
}

SiteDocument::SiteDocument(const SiteSettings &settings, const StationOptions &options,
                           std::unique_ptr<Simulator> simulator, std::unique_ptr<Replay> replay)
    : m_simulator(std::move(simulator))
    , m_replay(std::move(replay))
    , m_lock(settings.path.isEmpty() || options.polling == Polling::Never
                 ? nullptr
                 : std::make_unique<SiteLock>(settings))
    , m_station(settings, options)
    , m_editor(m_station)
    , m_words(settings)
    , m_shortNames(shortNamesOf(m_station.settings()))
{
    // A file that is missing or cannot be read is the recorder's to report, and the pages'.
    problemOf([this] {
        Database database(historyPath(), Database::Access::Read);
        m_words.recall(database);
    });
    if (options.polling == Polling::Never)
        return;
    if (!settings.path.isEmpty())
        m_outlets.emplace(m_station);
    record();
    if (m_replay)
        m_replay->start(m_station);
    QObject::connect(&m_station, &Station::reconfigured, &m_station, [this] {
        m_words.setSite(m_station.settings());
        m_shortNames = shortNamesOf(m_station.settings());
        record();
    });
}

QString SiteDocument::historyPath() const
{
    const QString own = settings().historyPath();
    return own.isEmpty() || !settings().history.isEnabled ? m_scratch.filePath("history.sqlite")
                                                          : own;
}

void SiteDocument::record()
{
    if (m_recorder && m_recorder->path() == historyPath())
        return;
    m_recorder.reset();
    m_recorder = std::make_unique<Recorder>(m_station, Recorder::Scope::Everything, historyPath());
}

TrafficLog &SiteDocument::trafficOf(const QString &linkId)
{
    std::unique_ptr<TrafficLog> &log = m_traffic[linkId];
    if (!log || !log->isAttached())
        log = std::make_unique<TrafficLog>(m_station.linkForTools(linkId), settings());
    return *log;
}

bool SiteDocument::hasRunningTool() const
{
    return std::ranges::any_of(m_tools, [](const auto &tool) { return tool.second.isRunning(); });
}

QStringList SiteDocument::marks() const
{
    if (m_replay)
        return {Tr::tr("REPLAY")};
    QStringList marks;
    if (m_simulator)
        marks << Tr::tr("SIMULATION");
    if (!settings().history.isEnabled)
        marks << Tr::tr("NO HISTORY");
    if (!m_recorder)
        marks << Tr::tr("HISTORY ONLY");
    else if (m_station.isViewOnly())
        marks << Tr::tr("VIEW ONLY");
    else if (settings().followsAny() && settings().withOwnLinks().links.isEmpty())
        marks << Tr::tr("FOLLOWER");
    return marks;
}

void SiteDocument::saveAs(const QString &path)
{
    if (isSameFile(path, settings().path)) {
        m_editor.change(settings());
        return;
    }
    auto lock = std::make_unique<SiteLock>(path);
    m_editor.saveAs(path);
    m_lock = std::move(lock);
}

bool SiteDocument::retranslate()
{
    if (m_simulator)
        m_station.reconfigure(withDemoNames(m_station.settings()));
    return m_simulator != nullptr;
}
