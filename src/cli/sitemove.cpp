#include "cli/sitemove.h"

#include "profile/catalogue.h"
#include "site/servicesite.h"
#include "site/sitefile.h"
#include "support/logfile.h"
#include "support/paths.h"
#include "support/safefile.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

namespace {

QString cannotCopyText(const QFile &file)
{
    return Tr::tr("%1 cannot be copied: %2.")
        .arg(QDir::toNativeSeparators(file.fileName()), file.errorString());
}

void copyWholeFile(const QString &from, const QString &to)
{
    constexpr qint64 pieceBytes = 4LL * 1024 * 1024;
    QFile source(from);
    if (!source.open(QIODevice::ReadOnly))
        throw InputError(cannotCopyText(source));
    SafeFile copy(to);
    while (!source.atEnd()) {
        const QByteArray piece = source.read(pieceBytes);
        if (piece.isEmpty())
            throw InputError(cannotCopyText(source));
        copy.write(piece);
    }
    copy.commit();
}

// Not QFile::rename, which falls back on copying. Returns why it failed.
QString renameInPlace(const QString &from, const QString &to)
{
    std::error_code error = std::make_error_code(std::errc::file_exists);
    if (!QFileInfo::exists(to))
        std::filesystem::rename(systemPath(from), systemPath(to), error);
    if (!error)
        return {};
    return Tr::tr("%1 cannot be renamed to %2: %3.")
        .arg(QDir::toNativeSeparators(from), QDir::toNativeSeparators(to),
             QString::fromLocal8Bit(error.message().c_str()));
}

} // namespace

SiteMove::SiteMove(const SiteSettings &site)
    : m_old(site)
    , m_new(site)
    , m_retiredEnding(".moved-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss"))
{
    m_new.path = ServiceSite::path();
    m_new.folder = ServiceSite::folder();
    m_new.history.path.clear();
    // The central database would otherwise take it for a new station.
    if (!site.history.postgres.isEmpty() && m_new.stationName() != site.stationName())
        m_new.name = site.stationName();

    m_renames << Step{realPath(site.path), retiredPath()};
    planOwnFile(site.statePath(), m_new.statePath());
    planOwnFile(site.publishedPath(), m_new.publishedPath());
    planOwnFile(site.upkeepPath(), m_new.upkeepPath());
    planOwnFile(site.outboxPath(), m_new.outboxPath());
    planOwnFile(site.logPath(), m_new.logPath());
    planOwnFile(LogFile::olderPathOf(site.logPath()), LogFile::olderPathOf(m_new.logPath()));
    // After a crash the last of the history is only in the second.
    planOwnFile(site.historyPath(), m_new.historyPath());
    planOwnFile(site.historyPath(), m_new.historyPath(), "-wal");

    // Not only those in use: the history needs the profile of a genset that has been removed.
    for (const ProfileFilePtr &file : Catalogue::files(site.folder)) {
        if (!file->isBuiltIn) {
            m_copies << Step{file->path,
                             m_new.folder + "/profiles/"
                                 + QString::fromLatin1(file->model.toUtf8().toPercentEncoding())
                                 + ".json"};
        }
    }
    for (LinkSettings &link : m_new.links) {
        const LinkSettings effective = site.effective(link);
        link.port = effective.port;
        link.can = effective.can;
        planBroker(link.broker);
    }
    if (m_new.mqtt)
        planBroker(m_new.mqtt->broker);
    planPostgres();
    m_new.messages = site.messages.within(site.folder);
    for (QString *file : m_new.messages.files())
        *file = planCredential(*file);

    // Another site's tags or history must not be taken for this one's either.
    QStringList wanted{m_new.path,
                       m_new.logPath(),
                       m_new.statePath(),
                       m_new.historyPath(),
                       m_new.historyPath() + "-wal",
                       m_new.upkeepPath(),
                       m_new.outboxPath()};
    for (const Step &copy : std::as_const(m_copies))
        wanted << copy.to;
    for (const QString &file : std::as_const(wanted)) {
        if (const QFileInfo found(file); found.exists() || found.isSymLink()) {
            throw InputError(
                Tr::tr("%1 is in the way, and is never overwritten. Move it elsewhere.")
                    .arg(QDir::toNativeSeparators(file)));
        }
    }
}

QString SiteMove::retiredPath() const
{
    return realPath(m_old.path) + m_retiredEnding;
}

void SiteMove::planOwnFile(const QString &from, const QString &to, const QString &companion)
{
    const QString real = realPath(from);
    if (!QFileInfo::exists(real + companion))
        return;
    m_copies << Step{real + companion, to + companion};
    m_renames << Step{real + companion, real + m_retiredEnding + companion};
}

QString SiteMove::planCredential(const QString &from)
{
    // The system's own files are kept up to date where they are.
    const bool isSystemFile = (from.startsWith("/etc/") || from.startsWith("/usr/"))
                              && QFileInfo(from).permission(QFile::ReadOther);
    if (from.isEmpty() || isSystemFile)
        return from;
    const QDir folder(m_new.folder);
    if (const auto planned = std::ranges::find(m_copies, from, &Step::from);
        planned != m_copies.end())
        return folder.relativeFilePath(planned->to);
    const QString own = QFileInfo(from).fileName();
    QString name = "credentials/" + own;
    for (int number = 2; std::ranges::count(m_copies, folder.filePath(name), &Step::to) > 0;
         ++number)
        name = "credentials/" + QString::number(number) + '-' + own;
    if (QFile file(from); !file.open(QIODevice::ReadOnly))
        throw InputError(cannotCopyText(file));
    m_copies << Step{from, folder.filePath(name)};
    return name;
}

void SiteMove::planBroker(BrokerSettings &broker)
{
    broker = broker.within(m_old.folder);
    broker.caFile = planCredential(broker.caFile);
    broker.passwordFile = planCredential(broker.passwordFile);
}

// Not its password file or key, which libpq takes only from the user who owns them.
void SiteMove::planPostgres()
{
    static const QRegularExpression certificate(
        R"(\bssl(?:rootcert|cert|crl)\s*=\s*(?|'([^']+)'|([^\s&']+)))");
    QString &text = m_new.history.postgres;
    for (auto match = certificate.match(text); match.hasMatch();
         match = certificate.match(text, match.capturedStart(1))) {
        if (const QFileInfo file(match.captured(1)); file.isFile()) {
            text.replace(
                match.capturedStart(1), match.capturedLength(1),
                QDir(m_new.folder).absoluteFilePath(planCredential(file.absoluteFilePath())));
        }
    }
}

void SiteMove::makeFolderOf(const QString &file)
{
    const QString folder = QFileInfo(file).path();
    if (!QDir().mkdir(folder))
        return;
    m_made << folder;
    // Without access lists, the service reaches it as a member of the group.
    std::error_code ignored;
    std::filesystem::permissions(systemPath(folder), std::filesystem::perms::group_all,
                                 std::filesystem::perm_options::add, ignored);
}

void SiteMove::run()
{
    for (const Step &copy : std::as_const(m_copies)) {
        makeFolderOf(copy.to);
        copyWholeFile(copy.from, copy.to);
        m_made << copy.to;
        System::shareWithFoldersGroup(systemPath(copy.to));
    }
    // Last, so that the service never finds half a site.
    SiteFile::save(m_new.path, m_new, m_old.path);
    m_made << m_new.path;
    System::shareWithFoldersGroup(systemPath(m_new.path));
    for (const Step &rename : std::as_const(m_renames)) {
        throwIfAny(renameInPlace(rename.from, rename.to));
        m_renamed << rename;
    }
}

QStringList SiteMove::undo()
{
    QStringList problems;
    while (!m_renamed.isEmpty()) {
        const Step rename = m_renamed.takeLast();
        problems << renameInPlace(rename.to, rename.from);
    }
    problems.removeAll(QString());
    // What a service that failed to start may have added.
    if (m_made.contains(m_new.path)) {
        m_made << m_new.statePath() << m_new.historyPath() << m_new.historyPath() + "-wal"
               << m_new.historyPath() + "-shm" << m_new.logPath() << m_new.upkeepPath()
               << m_new.outboxPath();
    }
    while (!m_made.isEmpty()) {
        std::error_code ignored;
        std::filesystem::remove(systemPath(m_made.takeLast()), ignored);
    }
    return problems;
}
