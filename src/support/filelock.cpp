#include "support/filelock.h"

#include "support/paths.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFile>
#include <QSysInfo>
#include <QThread>

FileLock::FileLock(QString path, std::chrono::milliseconds patience)
    : m_path(std::move(path))
{
    // The lines of a QLockFile.
    const QStringList note{QString::number(QCoreApplication::applicationPid()),
                           QCoreApplication::applicationName(), QSysInfo::machineHostName(), ""};
    const QDeadlineTimer deadline(patience);
    for (;;) {
        m_lock = System::lockFile(systemPath(m_path), note.join('\n').toStdString());
        if (!isBusy() || deadline.hasExpired())
            break;
        QThread::msleep(10);
    }
    m_id = System::fileId(systemPath(m_path));
}

FileLock::~FileLock()
{
    if (isHeld())
        System::unlockFile(m_lock, systemPath(m_path));
}

bool FileLock::isLost() const
{
    return isHeld() && System::fileId(systemPath(m_path)) != m_id;
}

FileLock::Holder FileLock::holder() const
{
    constexpr int longestNote = 1024;
    QFile file(m_path);
    const QStringList lines =
        QString::fromUtf8(file.open(QIODevice::ReadOnly) ? file.read(longestNote) : QByteArray())
            .split('\n', Qt::SkipEmptyParts);
    return {lines.value(0, "?"), lines.value(1, "?"), lines.value(2, "?")};
}
