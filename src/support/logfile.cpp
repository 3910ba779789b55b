#include "support/logfile.h"

#include "support/paths.h"

#include <QFile>
#include <QFileInfo>
#include <QMutex>
#include <QThread>
#include <QWaitCondition>

namespace {

constexpr qsizetype longestLogLine = 1000;
constexpr int lastLinesPatienceMs = 2000;

// Opened for each batch, so that a log which somebody has deleted begins again.
bool appendToLog(const QString &path, const QByteArray &bytes, qint64 mostBytes)
{
    // A file of another user's makes way as a full one does.
    if (const QFileInfo old(path);
        old.isFile() && (old.size() + bytes.size() > mostBytes || !old.isWritable())) {
        QFile::remove(LogFile::olderPathOf(path));
        std::error_code error;
        std::filesystem::rename(systemPath(path), systemPath(LogFile::olderPathOf(path)), error);
        if (error && !QFile::resize(path, 0))
            return false;
    }
    const bool isNew = !QFileInfo::exists(path);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Append | QIODevice::Unbuffered))
        return false;
    if (isNew)
        System::shareWithFoldersGroup(systemPath(path));
    const qint64 before = file.size();
    if (file.write(bytes) == bytes.size())
        return true;
    file.resize(before);
    return false;
}

} // namespace

/// Outlives the log if a disk that hangs holds the thread.
struct LogFile::Shared
{
    QMutex mutex;
    QWaitCondition woken;
    QString path;
    qint64 mostBytes = 0;
    QByteArray waiting;
    qint64 dropped = 0;
    bool isClosing = false;
};

LogFile::LogFile(const QString &path, qint64 mostBytes)
    : m_shared(std::make_shared<Shared>())
    , m_thread(QThread::create([shared = m_shared] { run(*shared); }))
{
    m_shared->path = path;
    m_shared->mostBytes = mostBytes;
    m_thread->setObjectName("log");
    m_thread->start();
}

LogFile::~LogFile()
{
    {
        const QMutexLocker locker(&m_shared->mutex);
        m_shared->isClosing = true;
        m_shared->woken.wakeAll();
    }
    QObject::connect(m_thread, &QThread::finished, m_thread, &QObject::deleteLater);
    if (m_thread->wait(QDeadlineTimer(lastLinesPatienceMs)))
        delete m_thread;
}

void LogFile::append(const QString &text)
{
    // A warning about writing the log would otherwise be written, and warn again.
    if (QThread::currentThread() == m_thread)
        return;
    const QByteArray line = text.left(longestLogLine).simplified().toUtf8() + '\n';
    const QMutexLocker locker(&m_shared->mutex);
    // Half, so that a batch and its notice always fit in a new file.
    if (m_shared->waiting.size() + line.size() > m_shared->mostBytes / 2)
        ++m_shared->dropped;
    else
        m_shared->waiting += line;
    m_shared->woken.wakeAll();
}

void LogFile::moveTo(const QString &path)
{
    const QMutexLocker locker(&m_shared->mutex);
    m_shared->path = path;
}

void LogFile::run(Shared &shared)
{
    qint64 unreported = 0;
    QMutexLocker locker(&shared.mutex);
    while (!shared.waiting.isEmpty() || !shared.isClosing) {
        if (shared.waiting.isEmpty()) {
            shared.woken.wait(&shared.mutex);
            continue;
        }
        const QByteArray lines = std::exchange(shared.waiting, {});
        const QString path = shared.path;
        unreported += std::exchange(shared.dropped, 0);
        locker.unlock();
        const QByteArray notice =
            unreported > 0 ? "Lines lost: " + QByteArray::number(unreported) + '\n' : QByteArray();
        unreported = appendToLog(path, notice + lines, shared.mostBytes)
                         ? 0
                         : unreported + lines.count('\n');
        locker.relock();
    }
}

QString LogFile::olderPathOf(const QString &path)
{
    return path + ".1";
}

QStringList LogFile::lastLines(const QString &path, qsizetype count)
{
    QStringList lines;
    for (const QString &name : {olderPathOf(path), path}) {
        QFile file(name);
        if (!QFileInfo(name).isFile() || !file.open(QIODevice::ReadOnly))
            continue;
        // No character takes more than three bytes.
        file.seek(std::max<qint64>(0, file.size() - count * (3 * longestLogLine + 1)));
        lines << QString::fromUtf8(file.readAll()).split('\n', Qt::SkipEmptyParts);
    }
    return lines.last(std::min(count, lines.size()));
}
