#include "ui/sitedocument.h"

#include "desk/open/desks.h"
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
    return std::make_unique<SiteDocument>(Desks::open(path, viewOnly));
}

std::unique_ptr<SiteDocument> SiteDocument::openHistory(const QString &path)
{
    return std::make_unique<SiteDocument>(
        Desks::host(SiteFile::load(path), {Polling::Never, true}));
}

std::unique_ptr<SiteDocument> SiteDocument::demo(bool viewOnly, double speed)
{
    std::unique_ptr<Simulator> simulator = startDemo(speed);
    const SiteSettings settings = withDemoNames(simulator->site());
    return std::make_unique<SiteDocument>(Desks::host(settings, {.viewOnly = viewOnly}),
                                          std::move(simulator));
}

std::unique_ptr<SiteDocument> SiteDocument::openCapture(const QString &path)
{
    auto replay = std::make_unique<Replay>(Capture::load(path));
    std::unique_ptr<Desk> desk = Desks::play(*replay);
    return std::make_unique<SiteDocument>(std::move(desk), nullptr, std::move(replay));
}

std::unique_ptr<SiteDocument> SiteDocument::untitled()
{
    // Not the roaming folder of Windows, which would copy the history at every login.
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    QDir().mkpath(folder.path());
    QString path = folder.filePath("site.json");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.filePath(QString("site-%1.json").arg(number));
    return std::make_unique<SiteDocument>(Desks::host({.folder = folder.path(), .path = path}, {}));
}

SiteDocument::SiteDocument(std::unique_ptr<Desk> siteDesk, std::unique_ptr<Simulator> simulator,
                           std::unique_ptr<Replay> replay)
    : m_simulator(std::move(simulator))
    , m_replay(std::move(replay))
    , m_desk(std::move(siteDesk))
    , m_words(settings())
    , m_shortNames(shortNamesOf(desk().settings()))
{
    // A file that is missing or cannot be read is the recorder's to report, and the pages'.
    problemOf([this] {
        Database database(historyPath(), Database::Access::Read);
        m_words.recall(database);
    });
    QObject::connect(&desk(), &Desk::reconfigured, &desk(), [this] {
        m_words.setSite(desk().settings());
        m_shortNames = shortNamesOf(desk().settings());
    });
}

TrafficLog &SiteDocument::trafficOf(const QString &linkId)
{
    std::unique_ptr<TrafficLog> &log = m_traffic[linkId];
    if (!log || !log->isAttached())
        log = std::make_unique<TrafficLog>(desk().linkForTools(linkId), settings());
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
    if (!isLive())
        marks << Tr::tr("HISTORY ONLY");
    else if (desk().facts().isViewOnly || desk().login().mayOnlyWatch)
        marks << Tr::tr("VIEW ONLY");
    else if (settings().followsAny() && settings().withOwnLinks().links.isEmpty())
        marks << Tr::tr("FOLLOWER");
    return marks;
}

bool SiteDocument::retranslate()
{
    if (m_simulator)
        Desks::rename(desk(), withDemoNames(settings()));
    return m_simulator != nullptr;
}
