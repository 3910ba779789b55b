#include "sitelock.h"

#include "tr.h"

#include <QCryptographicHash>
#include <QDir>

SiteLock::SiteLock(const QString &sitePath)
{
    const QFileInfo site(sitePath);
    const QString path = site.exists() ? site.canonicalFilePath() : site.absoluteFilePath();
    const QByteArray digest = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1);
    // The second place is for a site in a folder that this user cannot write to.
    for (const QString &place :
         {path + ".lock", QDir::temp().filePath("gensetdesk-" + digest.toHex() + ".lock")}) {
        m_file = std::make_unique<QLockFile>(place);
        m_file->setStaleLockTime(0);
        if (m_file->tryLock())
            return;
        if (m_file->error() == QLockFile::LockFailedError) {
            qint64 process = 0;
            QString host;
            QString program;
            m_file->getLockInfo(&process, &host, &program);
            throw SiteInUse(
                Tr::tr("%1 is already open in %2 (process %3 on %4).")
                    .arg(QDir::toNativeSeparators(path), program, QString::number(process), host));
        }
    }
}
