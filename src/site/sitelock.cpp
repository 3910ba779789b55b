#include "site/sitelock.h"

#include "site/sitesettings.h"
#include "support/paths.h"
#include "support/tr.h"

#include <QCryptographicHash>
#include <QDir>

namespace {

std::unique_ptr<FileLock> takeLock(const QString &place, const QString &file,
                                   const QString &busyText)
{
    auto lock = std::make_unique<FileLock>(place);
    if (lock->isBusy()) {
        const FileLock::Holder holder = lock->holder();
        throw SiteInUse(busyText.arg(QDir::toNativeSeparators(file), holder.program, holder.process,
                                     holder.host));
    }
    return lock;
}

} // namespace

SiteLock::SiteLock(const QString &sitePath)
{
    const QString path = realPath(sitePath);
    const QString busyText = Tr::tr("%1 is already open in %2 (process %3 on %4).");
    m_besideSite = takeLock(path + ".lock", path, busyText);

    // The second place is for a user who cannot write to the site's folder.
    const QByteArray digest = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1);
    const QString temporary = QDir::temp().filePath("gensetdesk-" + digest.toHex() + ".lock");
    if (!m_besideSite->isHeld() || QFile::exists(temporary))
        m_temporary = takeLock(temporary, path, busyText);
}

// The recorder keeps the history's lock. Asking now refuses the site before it polls or publishes.
SiteLock::SiteLock(const SiteSettings &site)
    : SiteLock(site.path)
{
    if (site.history.isEnabled)
        lockHistory(site.historyPath());
}

std::unique_ptr<FileLock> lockHistory(const QString &historyPath)
{
    const QString path = realPath(historyPath);
    return takeLock(path + ".lock", path,
                    Tr::tr("The history %1 is already open for another site, in %2 (process %3 on "
                           "%4). Close that site, or give this one another history.path."));
}
