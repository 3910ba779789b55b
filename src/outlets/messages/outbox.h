#pragma once

#include "alarm/alarmlist.h"
#include "site/recipient.h"

/// One thing that a recipient has yet to be told.
struct Notice
{
    /// In the order of telling.
    enum class Kind { Raised, Reminder, Cleared, Summary };

    Kind kind = Kind::Raised;
    AlarmKey key;
    AlarmClass alarmClass = AlarmClass::Fault;
    Priority priority = Priority::Low;
    /// In the recipient's language.
    QString caption;
    /// When it happened, and when it began to wait here.
    Utc time = 0;
    Utc queued = 0;
    /// How often it has happened while waiting.
    int count = 1;

    // These do not outlive the program.
    qint64 serial = 0;
    Millis queuedAt{};
};

const QStringList &enumKeys(Notice::Kind);

/// Decides what one recipient is to be told, and keeps it until it has been. It sends nothing.
class Outbox
{
public:
    static constexpr qsizetype mostNotices = 2000;

    /// Whether an alarm that is not in the list is known to be off. Empty for one that is no longer
    /// the site's.
    using IsOff = std::function<std::optional<bool>(const AlarmKey &)>;

    /// `saved` is from `toJson`, or empty for a new recipient.
    Outbox(const Clock &clock, const QJsonObject &saved);

    /// While it is failing itself, it is not told that messages fail.
    void review(const Recipient &recipient, const AlarmList &list, const IsOff &isOff,
                bool isFailing);
    const QList<Notice> &waiting() const { return m_waiting; }
    /// How many did not fit, and have not been mentioned yet.
    int dropped() const { return m_dropped; }
    void settle(const QList<Notice> &sent, int droppedTold);

    /// Whether it has changed since this was last asked.
    bool takeChanged() { return std::exchange(m_hasChanged, false); }
    QJsonObject toJson() const;

private:
    /// An alarm that the recipient knows of.
    struct Told
    {
        Notice notice;
        /// Its end has been told too, or needs no telling.
        bool isOver = false;
        bool chatters = false;
        Millis lastAt{};
        std::optional<Millis> offSince;
        /// It has been acknowledged since it was told.
        bool isAnswered = false;
    };

    /// An alarm that is on, and has not been for long enough.
    struct Pending
    {
        Millis since{};
        Millis lastOn{};
    };

    void reviewAlarm(const Recipient &recipient, const AlarmList &list, const Alarm &alarm);
    bool hasLasted(const Alarm &alarm, Millis delay);
    void noteOff(Told &told);
    void reviewSummary(const Recipient &recipient);
    void add(Notice notice);
    void bound();

    const Clock &m_clock;
    /// When the recipient was set up.
    Utc m_began = 0;
    QDate m_lastSummary;
    QMap<AlarmKey, Told> m_told;
    QHash<AlarmKey, Pending> m_pending;
    QList<Notice> m_waiting;
    int m_dropped = 0;
    qint64 m_lastSerial = 0;
    bool m_hasChanged = false;
};
