#include "history/historyservice.h"

#include "site/sitelock.h"
#include "support/tr.h"

#include <QDateTime>
#include <QDir>
#include <QTimer>

namespace {

// In samples, of which an event or a part counts as several: about 10 MB, and as much for events.
constexpr qsizetype mostWaitingSamples = 300000;
constexpr qsizetype recordSize = 8;

} // namespace

HistoryService::HistoryService(QString path, bool isOwner)
    : m_path(std::move(path))
    , m_isOwner(isOwner)
{
}

HistoryService::Report HistoryService::submit(const Batch &batch, quint64 ticket, bool retries)
{
    Report report{.ticket = ticket, .submitted = batch.events};
    m_unwrittenEvents += batch.events.size();
    keep(batch);
    // A fault found while tidying is reported before it is mended, or nobody would hear of it.
    if (m_problem.isEmpty() || (retries && !m_isProblemNew)) {
        attempt([&] {
            claim();
            if (!m_writer) {
                m_writer = std::make_unique<HistoryWriter>(m_path);
                m_files.emplace(m_path);
                const SavedState saved = m_isOwner ? m_writer->takeOver() : SavedState{};
                if (!std::exchange(m_hasOpened, true))
                    report.saved = saved;
            }
            m_writer->write(m_waiting);
            for (const Batch &written : std::exchange(m_waiting, {}))
                report.events << written.events;
            m_unwrittenEvents -= report.events.size();
            m_waitingSize = 0;
            m_problem.clear();
            tidySoon();
        });
    }
    m_isProblemNew = false;
    report.unwrittenEvents = m_unwrittenEvents;
    report.problem = m_problem;
    report.isRefused = m_isRefused && !m_problem.isEmpty();
    return report;
}

void HistoryService::claim()
{
    if (!m_isOwner || (m_lock && m_lock->isHeld() && !m_lock->isLost()))
        return;
    m_lock.reset();
    QDir().mkpath(QFileInfo(m_path).absolutePath());
    try {
        m_lock = lockHistory(m_path);
    } catch (const SiteInUse &error) {
        // Written later, these would lie over the other site's record of the same time.
        for (Batch &batch : m_waiting) {
            batch.episodes.clear();
            for (const StretchPart &part : std::exchange(batch.parts, {})) {
                m_waitingSize -= recordSize + part.entries.size();
                if (part.isLast)
                    m_brokenStretches.remove(part.stretch);
                else
                    m_brokenStretches << part.stretch;
            }
        }
        throw HistoryError(HistoryError::Cause::Refused, error.message());
    }
}

void HistoryService::checkFileIsInPlace()
{
    if (!m_writer || !m_files)
        return;
    Database &database = m_writer->database();
    const bool isOverwritten = m_files->isOverwritten([&] {
        qint64 size = -1;
        std::ignore = problemOf([&] {
            size = database.value("PRAGMA page_count").toLongLong()
                   * database.value("PRAGMA page_size").toLongLong();
        });
        return size;
    });
    if (!isOverwritten && !m_files->haveMoved())
        return;
    // A file that was only moved is made whole under its new name.
    if (isOverwritten)
        m_files->emptyLog();
    else
        std::ignore = problemOf([&] { database.value("PRAGMA wal_checkpoint(TRUNCATE)"); });
    m_writer.reset();
    m_files->removeOrphans();
    throw HistoryError(HistoryError::Cause::Unavailable,
                       Tr::tr("%1 was deleted, moved or replaced while in use. Recording goes on "
                              "under that name, in a new file if there is none.")
                           .arg(QDir::toNativeSeparators(m_path)));
}

void HistoryService::keep(Batch batch)
{
    batch.parts.removeIf([this](const StretchPart &part) {
        if (m_waitingSize > mostWaitingSamples)
            m_brokenStretches << part.stretch;
        if (part.isLast ? m_brokenStretches.remove(part.stretch)
                        : m_brokenStretches.contains(part.stretch))
            return true;
        m_waitingSize += recordSize + part.entries.size();
        return false;
    });
    if (m_waitingSize > 2 * mostWaitingSamples)
        batch.events.clear();
    m_waitingSize += recordSize * batch.events.size();

    // Only the latest of these is worth keeping, so they move up into the newest batch.
    if (!m_waiting.isEmpty()) {
        Batch &before = m_waiting.last();
        if (const auto alarms = std::exchange(before.alarms, std::nullopt); !batch.alarms)
            batch.alarms = alarms;
        for (const Episode &episode : std::exchange(before.episodes, {})) {
            if (std::ranges::count(batch.episodes, episode.id, &Episode::id) == 0)
                batch.episodes << episode;
        }
        if (before.events.isEmpty() && before.parts.isEmpty() && before.gensets.isEmpty())
            m_waiting.removeLast();
    }
    m_waiting << batch;
}

void HistoryService::attempt(const std::function<void()> &work)
{
    try {
        checkFileIsInPlace();
        work();
        if (m_files)
            m_files->noteSize();
    } catch (const HistoryError &error) {
        m_writer.reset();
        m_problem = error.message();
        m_isProblemNew = true;
        m_isRefused = error.cause() == HistoryError::Cause::Refused;
        if (error.cause() == HistoryError::Cause::Damaged && m_isOwner)
            setAside();
    }
}

void HistoryService::setAside()
{
    const QString stem =
        m_path + ".damaged-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss");
    QString name = stem;
    for (int number = 2; QFileInfo::exists(name); ++number)
        name = stem + '-' + QString::number(number);
    if (!QDir().rename(m_path, name))
        return;
    for (const char *companion : {"-wal", "-shm"})
        QDir().rename(m_path + companion, name + companion);
    m_problem = Tr::tr("The history file was damaged. It is kept as %1, and a new one is begun.")
                    .arg(QDir::toNativeSeparators(name));
}

void HistoryService::prune(const HistorySettings &settings, Utc now)
{
    m_retention.emplace(settings, now);
    tidySoon();
}

void HistoryService::checkIntegrity()
{
    attempt([this] {
        if (m_writer && m_writer->database().value("PRAGMA quick_check(1)") != "ok")
            throw HistoryError(HistoryError::Cause::Damaged,
                               Tr::tr("The history file is damaged."));
    });
}

// One step at a time with a pause after each, so that batches and other programs get their turn.
void HistoryService::tidySoon()
{
    if (!m_isOwner || std::exchange(m_isTidyingDue, true))
        return;
    QTimer::singleShot(20ms, this, [this] {
        m_isTidyingDue = false;
        attempt([this] {
            if (!m_writer || m_isClosing)
                return;
            if (m_writer->compactOne() || (m_retention && m_retention->step(m_writer->database())))
                tidySoon();
            else
                m_retention.reset();
        });
    });
}
