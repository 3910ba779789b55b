#pragma once

#include "support/systemfiles.h"

#include <QString>

#include <chrono>

/// A lock that the kernel holds on a file, and ends with the process. What the file says, and who
/// made it, decide nothing. It excludes a QLockFile of the same name, and the other way round.
class FileLock
{
public:
    struct Holder
    {
        QString process;
        QString program;
        QString host;
    };

    explicit FileLock(QString path, std::chrono::milliseconds patience = {});
    ~FileLock();
    Q_DISABLE_COPY_MOVE(FileLock)

    /// If it is neither held nor busy, this user cannot make a lock there.
    bool isHeld() const { return m_lock.result == System::LockResult::Taken; }
    bool isBusy() const { return m_lock.result == System::LockResult::Busy; }
    /// Held, but its file has been deleted, so that it keeps nobody out.
    bool isLost() const;
    /// Who has a busy lock, with a question mark for what the file does not say.
    Holder holder() const;

private:
    QString m_path;
    System::Lock m_lock;
    std::optional<System::FileId> m_id;
};
