#pragma once

#include <QStringList>

#include <memory>

class QThread;

/// Appends lines to a file from a thread of its own. A file that is full becomes the older one, so
/// the two never hold more than twice `mostBytes`. Lines that the disk refuses or is too slow for
/// are dropped, and the next write that works says how many.
class LogFile
{
public:
    explicit LogFile(const QString &path, qint64 mostBytes = 1000000);
    /// Writes what is left, but does not wait more than two seconds for the disk.
    ~LogFile();
    Q_DISABLE_COPY_MOVE(LogFile)

    /// From any thread, and never waits for the disk. It becomes one line, cut if it is very long.
    void append(const QString &text);
    /// What is not yet written goes to the new path.
    void moveTo(const QString &path);

    static QString olderPathOf(const QString &path);
    /// Of both files, oldest first.
    static QStringList lastLines(const QString &path, qsizetype count);

private:
    struct Shared;
    static void run(Shared &shared);

    std::shared_ptr<Shared> m_shared;
    QThread *m_thread;
};
