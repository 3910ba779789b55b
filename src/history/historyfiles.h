#pragma once

#include "support/systemfiles.h"

#include <QString>

#include <array>
#include <functional>

/// A history file, and the two that SQLite keeps beside it, as they were when this was made. SQLite
/// itself goes on writing to files that have lost their names.
class HistoryFiles
{
public:
    explicit HistoryFiles(const QString &path);

    /// A reader that may not write the history leaves its own empty log behind, which keeps every
    /// other user from writing. This removes such a log once nobody has the history open.
    static void removeOtherUsersLeftovers(const QString &path);

    /// Whether any of the three has been deleted, moved, or had another moved over it.
    bool haveMoved() const;
    /// Whether another file has been copied into it, as far as its size shows. `wholeSize` gives
    /// the size that it would have with all of its log.
    bool isOverwritten(const std::function<qint64()> &wholeSize) const;
    /// After a write of our own.
    void noteSize();

    /// Before closing an overwritten file, or SQLite would write the log into the new contents.
    void emptyLog() const;
    /// After closing. SQLite would apply the log to whatever file has the name.
    void removeOrphans() const;

private:
    bool isInPlace(size_t file) const;

    std::array<QString, 3> m_paths;
    std::array<std::optional<System::FileId>, 3> m_ids;
    qint64 m_size = 0;
};
