#include "sitedocument.h"

#include "demo.h"
#include "sitefile.h"

#include <QDir>
#include <QStandardPaths>

namespace {

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

std::unique_ptr<SiteDocument> SiteDocument::open(const QString &path, bool viewOnly)
{
    return std::make_unique<SiteDocument>(SiteFile::load(path), QFileInfo(path).absoluteFilePath(),
                                          viewOnly);
}

std::unique_ptr<SiteDocument> SiteDocument::demo(bool viewOnly, double speed)
{
    std::unique_ptr<Simulator> simulator = startDemo(speed);
    const SiteSettings settings = withDemoNames(simulator->site());
    return std::make_unique<SiteDocument>(settings, QString(), viewOnly, std::move(simulator));
}

std::unique_ptr<SiteDocument> SiteDocument::untitled()
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    QString path = folder.filePath("site.json");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.filePath(QString("site-%1.json").arg(number));
    return std::make_unique<SiteDocument>(SiteSettings{.folder = folder.path()}, path, false);
}

SiteDocument::SiteDocument(const SiteSettings &settings, QString path, bool viewOnly,
                           std::unique_ptr<Simulator> simulator)
    : m_simulator(std::move(simulator))
    , m_settings(settings)
    , m_path(std::move(path))
    , m_contentsOnDisk(contentsOf(m_path))
    , m_station(settings, {.viewOnly = viewOnly})
    , m_trends(m_station)
{
}

void SiteDocument::change(const SiteSettings &settings)
{
    if (m_station.hasCommandInProgress())
        throw InputError(Tr::tr("Another command is still in progress."));
    if (contentsOf(m_path) != m_contentsOnDisk)
        throw InputError(
            Tr::tr("%1 was changed by another program. Open it again first.").arg(m_path));
    QDir().mkpath(QFileInfo(m_path).absolutePath());
    SiteFile::save(m_path, settings);
    m_contentsOnDisk = contentsOf(m_path);
    m_settings = settings;
    m_station.reconfigure(m_settings);
}

void SiteDocument::saveAs(const QString &path)
{
    // Relative ports would otherwise point somewhere else from the new folder.
    SiteSettings moved = m_settings;
    for (LinkSettings &link : moved.links) {
        link.port = m_settings.effective(link).port;
        link.can = m_settings.effective(link).can;
    }
    moved.folder = QFileInfo(path).absolutePath();
    SiteFile::save(path, moved);
    m_settings = moved;
    m_path = path;
    m_contentsOnDisk = contentsOf(path);
}

void SiteDocument::retranslate()
{
    if (!m_simulator)
        return;
    m_settings = withDemoNames(m_settings);
    m_station.reconfigure(m_settings);
}
