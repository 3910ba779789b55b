#include "ui/sitedocument.h"

#include "sim/demo.h"
#include "site/sitefile.h"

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
    , m_words(settings)
    , m_host(settings, options, Host::WithoutHistory::RecordInScratchFile)
    , m_shortNames(shortNamesOf(station().settings()))
{
    // A file that is missing or cannot be read is the recorder's to report, and the pages'.
    problemOf([this] {
        Database database(historyPath(), Database::Access::Read);
        m_words.recall(database);
    });
    if (m_replay)
        m_replay->start(station());
    QObject::connect(&station(), &Station::reconfigured, &station(), [this] {
        m_words.setSite(station().settings());
        m_shortNames = shortNamesOf(station().settings());
    });
}

TrafficLog &SiteDocument::trafficOf(const QString &linkId)
{
    std::unique_ptr<TrafficLog> &log = m_traffic[linkId];
    if (!log || !log->isAttached())
        log = std::make_unique<TrafficLog>(station().linkForTools(linkId), settings());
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
    if (!recorder())
        marks << Tr::tr("HISTORY ONLY");
    else if (station().isViewOnly())
        marks << Tr::tr("VIEW ONLY");
    else if (settings().followsAny() && settings().withOwnLinks().links.isEmpty())
        marks << Tr::tr("FOLLOWER");
    return marks;
}

bool SiteDocument::retranslate()
{
    if (m_simulator)
        station().reconfigure(withDemoNames(station().settings()));
    return m_simulator != nullptr;
}
