#include "history/historyfiles.h"

#include "support/paths.h"

#include <QFile>
#include <QFileInfo>

namespace {

enum HistoryPart : size_t { MainPart, LogPart, IndexPart };

std::array<QString, 3> partsOfHistory(const QString &path)
{
    const QString real = realPath(path);
    return {path, real + "-wal", real + "-shm"};
}

} // namespace

HistoryFiles::HistoryFiles(const QString &path)
    : m_paths(partsOfHistory(path))
{
    for (size_t file = 0; file < m_paths.size(); ++file)
        m_ids.at(file) = System::fileId(systemPath(m_paths.at(file)));
    noteSize();
}

void HistoryFiles::removeOtherUsersLeftovers(const QString &path)
{
    const std::array<QString, 3> paths = partsOfHistory(path);
    for (const HistoryPart part : {LogPart, IndexPart}) {
        // The index holds nothing that the log does not.
        if (const QFileInfo file(paths.at(part)); file.exists() && !file.isWritable()
                                                  && (part == IndexPart || file.size() == 0)
                                                  && !System::mayBeLocked(systemPath(path)))
            QFile::remove(file.filePath());
    }
}

bool HistoryFiles::isInPlace(size_t file) const
{
    return System::fileId(systemPath(m_paths.at(file))) == m_ids.at(file);
}

bool HistoryFiles::haveMoved() const
{
    return !isInPlace(MainPart) || !isInPlace(LogPart) || !isInPlace(IndexPart);
}

// Another program's checkpoint also changes the size, but only towards the whole.
bool HistoryFiles::isOverwritten(const std::function<qint64()> &wholeSize) const
{
    const qint64 size = QFileInfo(m_paths[MainPart]).size();
    if (size == m_size || !isInPlace(MainPart))
        return false;
    const qint64 whole = wholeSize();
    return size != whole && (size < m_size || size > whole);
}

void HistoryFiles::noteSize()
{
    m_size = QFileInfo(m_paths[MainPart]).size();
}

void HistoryFiles::emptyLog() const
{
    if (isInPlace(LogPart))
        QFile::resize(m_paths[LogPart], 0);
}

void HistoryFiles::removeOrphans() const
{
    if (isInPlace(MainPart) && QFileInfo(m_paths[LogPart]).size() > 0)
        return;
    for (const HistoryPart part : {LogPart, IndexPart}) {
        if (isInPlace(part))
            QFile::remove(m_paths.at(part));
    }
}
