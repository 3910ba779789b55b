#pragma once

#include "history/historyfiles.h"
#include "history/historywriter.h"
#include "history/retention.h"
#include "support/filelock.h"

#include <QObject>

#include <atomic>

/// The database's thread. It writes batches as they come, tidies up between them, and keeps what it
/// could not write until the file can be used again.
class HistoryService : public QObject
{
    Q_OBJECT

public:
    struct Report
    {
        /// Every batch up to this one has been dealt with.
        quint64 ticket = 0;
        /// These are now on disk.
        QList<LoggedEvent> events;
        /// Those of this batch, whether or not they could be written.
        QList<LoggedEvent> submitted;
        /// All that are waiting in memory, or had to be dropped.
        qsizetype unwrittenEvents = 0;
        /// Empty if the file is in order.
        QString problem;
        bool isRefused = false;
        /// Once, when the file has first been opened.
        std::optional<SavedState> saved;
    };

    /// Only the owner, which samples the site, compacts the file or sets it aside.
    HistoryService(QString path, bool isOwner);

    /// While the file is faulty it is only tried again with `retries`, since that can take a while.
    Report submit(const Batch &batch, quint64 ticket, bool retries);
    void prune(const HistorySettings &settings, Utc now);
    /// From any thread, before the last batch. What is left to tidy waits for the next start.
    void stopTidying() { m_isClosing = true; }
    /// A reader found damage that writing may never come across.
    void checkIntegrity();

private:
    void claim();
    void checkFileIsInPlace();
    void keep(Batch batch);
    void attempt(const std::function<void()> &work);
    void setAside();
    void tidySoon();

    QString m_path;
    bool m_isOwner;
    std::unique_ptr<FileLock> m_lock;
    std::unique_ptr<HistoryWriter> m_writer;
    /// What the writer has open.
    std::optional<HistoryFiles> m_files;
    bool m_hasOpened = false;
    QString m_problem;
    bool m_isRefused = false;
    bool m_isProblemNew = false;

    QList<Batch> m_waiting;
    qsizetype m_waitingSize = 0;
    qsizetype m_unwrittenEvents = 0;
    /// Part of each was dropped, so what follows would bridge the hole.
    QSet<qint64> m_brokenStretches;

    std::optional<Retention> m_retention;
    bool m_isTidyingDue = false;
    std::atomic<bool> m_isClosing = false;
};
