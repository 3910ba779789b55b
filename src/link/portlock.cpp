#include "link/portlock.h"

#include "support/paths.h"

#include <QFile>
#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <csignal>
#endif

namespace {

// Terminal programs take no kernel lock, and write one line that begins with their process.
bool namesALivingTerminalProgram([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_UNIX
    QFile file(path);
    const QByteArray note = file.open(QIODevice::ReadOnly) ? file.read(256).trimmed() : "";
    const int process = note.contains('\n') ? 0 : note.split(' ').first().toInt();
    return process > 0 && (kill(process, 0) == 0 || errno == EPERM);
#else
    return false;
#endif
}

} // namespace

QString PortLock::fileOf([[maybe_unused]] const QString &device)
{
#ifdef Q_OS_UNIX
    const QString name = device.mid(device.startsWith("/dev/") ? 5 : 0).replace('/', '_');
    for (const char *folder : {"/var/lock", "/etc/locks", "/var/spool/locks", "/var/spool/uucp",
                               "/tmp", "/var/tmp", "/var/lock/lockdev", "/run/lock"}) {
        QString path = QString("%1/LCK..%2").arg(folder, name);
        if (const QFileInfo place(folder);
            place.isReadable() && (QFile::exists(path) || place.isWritable()))
            return path;
    }
#endif
    return {};
}

QString PortLock::prepare(QString device)
{
    release();
    constexpr int mostSpellings = 8;
    for (int spelling = 0; spelling < mostSpellings; ++spelling) {
        const QString path = fileOf(device);
        if (!QFile::exists(path) || namesALivingTerminalProgram(path))
            break;
        const System::Lock lock = System::lockFile(systemPath(path), std::nullopt);
        if (lock.result == System::LockResult::Busy)
            break;
        const bool isTaken = lock.result == System::LockResult::Taken;
        if (!QFile::exists(path) || QFile::remove(path)) {
            if (isTaken)
                System::unlockFile(lock, {});
            break;
        }
        if (isTaken)
            m_inherited << lock;
        device.insert(device.lastIndexOf('/'), "/.");
    }
    return device;
}

void PortLock::release()
{
    for (const System::Lock &lock : std::exchange(m_inherited, {}))
        System::unlockFile(lock, {});
}
