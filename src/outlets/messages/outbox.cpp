#include "outlets/messages/outbox.h"

#include "support/enumrow.h"

#include <QJsonArray>
#include <QSet>

#include <algorithm>

namespace {

// One that keeps coming back is told once, and its end only when it has stayed away.
constexpr int chatterCount = 3;
constexpr Millis chatterRest = 5min;

EnumRow rowOf(Notice::Kind kind)
{
    switch (kind) {
    case Notice::Kind::Raised:
        return {"raised"};
    case Notice::Kind::Reminder:
        return {"reminder"};
    case Notice::Kind::Cleared:
        return {"cleared"};
    case Notice::Kind::Summary:
        return {"summary"};
    }
    return {};
}

QJsonObject noticeJson(const Notice &notice)
{
    return {{"kind", keyOf(notice.kind)},
            {"genset", notice.key.genset},
            {"id", notice.key.id},
            {"class", keyOf(notice.alarmClass)},
            {"priority", keyOf(notice.priority)},
            {"caption", notice.caption},
            {"time", notice.time},
            {"queued", notice.queued},
            {"count", notice.count}};
}

Utc savedTime(const QJsonValue &json)
{
    return std::clamp<Utc>(json.toInteger(), 0, Utc(1) << 46);
}

Notice noticeFrom(const QJsonValue &json)
{
    return {enumFromKey<Notice::Kind>(json["kind"].toString()).value_or(Notice::Kind::Raised),
            {json["genset"].toString(), json["id"].toString()},
            enumFromKey<AlarmClass>(json["class"].toString()).value_or(AlarmClass::Fault),
            enumFromKey<Priority>(json["priority"].toString()).value_or(Priority::High),
            json["caption"].toString(),
            savedTime(json["time"]),
            savedTime(json["queued"]),
            std::clamp(json["count"].toInt(), 1, 1000000)};
}

// The station's own alarms concern everybody.
bool concerns(const Recipient &recipient, const Alarm &alarm)
{
    return alarm.priority <= recipient.priority
           && (recipient.gensets.isEmpty() || alarm.key.genset.isEmpty()
               || recipient.gensets.contains(alarm.key.genset));
}

// Under the wrong model, what the controller's bits seem to say is nonsense.
bool isMisread(const Alarm &alarm, const AlarmList &list)
{
    const Alarm *wrongModel = list.find({alarm.key.genset, OwnAlarm::wrongModel});
    return alarm.alarmClass != AlarmClass::Fault && wrongModel && wrongModel->life.isActive;
}

QString captionOf(const Alarm &alarm, const AlarmList &list)
{
    const QString caption =
        alarmCaption(alarm.alarmClass, alarm.key.id, list.textOf(alarm.key).label);
    return alarm.key.id == OwnAlarm::notify ? caption + " · " + alarm.detail : caption;
}

} // namespace

const QStringList &enumKeys(Notice::Kind)
{
    return keysOfRows<Notice::Kind>(rowOf);
}

Outbox::Outbox(const Clock &clock, const QJsonObject &saved)
    : m_clock(clock)
    , m_began(saved.isEmpty() ? clock.utc() : std::min(savedTime(saved["began"]), clock.utc()))
    , m_lastSummary(QDate::fromString(saved["summary"].toString(), Qt::ISODate))
    , m_dropped(std::clamp(saved["dropped"].toInt(), 0, 1000000))
    , m_hasChanged(saved.isEmpty())
{
    for (const auto &entry : saved["told"].toArray()) {
        const QJsonValue json = entry;
        const Notice notice = noticeFrom(json);
        m_told.insert(notice.key, {notice, json["over"].toBool(), false, clock.now()});
    }
    for (const auto &entry : saved["waiting"].toArray()) {
        Notice &notice = m_waiting.emplaceBack(noticeFrom(entry));
        notice.serial = ++m_lastSerial;
        notice.queuedAt = clock.now();
    }
}

QJsonObject Outbox::toJson() const
{
    QJsonArray told;
    for (const Told &one : m_told) {
        QJsonObject json = noticeJson(one.notice);
        json["over"] = one.isOver;
        told << json;
    }
    QJsonArray waiting;
    std::ranges::transform(m_waiting, std::back_inserter(waiting), noticeJson);
    return {{"began", m_began},
            {"summary", m_lastSummary.toString(Qt::ISODate)},
            {"dropped", m_dropped},
            {"told", told},
            {"waiting", waiting}};
}

void Outbox::review(const Recipient &recipient, const AlarmList &list, const IsOff &isOff,
                    bool isFailing)
{
    QSet<AlarmKey> listed;
    for (const Alarm &alarm : list.alarms()) {
        listed << alarm.key;
        if (alarm.life.shelvedUntil || !concerns(recipient, alarm) || isMisread(alarm, list)) {
            m_pending.remove(alarm.key);
            const auto isItsNotice = [&](const Notice &notice) { return notice.key == alarm.key; };
            if (m_told.remove(alarm.key) + m_waiting.removeIf(isItsNotice) > 0)
                m_hasChanged = true;
        } else if (isFailing && alarm.key.id == OwnAlarm::notify) {
            m_told[alarm.key] = {{.key = alarm.key, .time = alarm.lastRaised}, true};
        } else if (!alarm.life.isActive && !isOff(alarm.key)) {
            m_hasChanged = m_told.remove(alarm.key) > 0 || m_hasChanged;
        } else {
            reviewAlarm(recipient, list, alarm);
        }
    }
    for (auto told = m_told.begin(); told != m_told.end();) {
        const std::optional<bool> isKnownOff =
            listed.contains(told.key()) ? false : isOff(told.key());
        if (isKnownOff == true && !told->isOver) {
            told->isAnswered = true;
            noteOff(*told);
        }
        const bool isDone = !isKnownOff || (*isKnownOff && told->isOver);
        m_hasChanged = m_hasChanged || isDone;
        told = isDone ? m_told.erase(told) : std::next(told);
    }
    m_pending.removeIf([&](const decltype(m_pending)::iterator &pending) {
        return !listed.contains(pending.key());
    });
    reviewSummary(recipient);
    bound();
}

void Outbox::reviewAlarm(const Recipient &recipient, const AlarmList &list, const Alarm &alarm)
{
    const AlarmLife &life = alarm.life;
    const Millis now = m_clock.now();
    const bool isUnanswered = life.isActive && life.needsAcknowledging;
    auto told = m_told.find(alarm.key);
    // Whoever acknowledged it may have gone home, so its return is news however often it has come.
    if (told == m_told.end()
        || (told->notice.time != alarm.lastRaised
            && (told->isOver || (told->isAnswered && isUnanswered)))) {
        // What was over or in hand before the recipient was set up is no news.
        const bool isNews = isUnanswered || alarm.lastRaised >= m_began;
        if (recipient.delay > 0ms ? !(isUnanswered && hasLasted(alarm, recipient.delay)) : !isNews)
            return;
        const Notice notice{Notice::Kind::Raised,   alarm.key,
                            alarm.alarmClass,       alarm.priority,
                            captionOf(alarm, list), alarm.lastRaised};
        add(notice);
        m_pending.remove(alarm.key);
        told = m_told.insert(alarm.key, {notice, false, false, now});
    }
    if (told->isOver)
        return;
    told->notice.time = alarm.lastRaised;
    told->isAnswered = !life.needsAcknowledging;
    told->chatters = life.count >= chatterCount;
    if (!life.isActive) {
        noteOff(*told);
        return;
    }
    told->offSince.reset();
    if (isUnanswered && recipient.repeat > 0ms && now - told->lastAt >= recipient.repeat) {
        told->lastAt = now;
        Notice reminder = told->notice;
        reminder.kind = Notice::Kind::Reminder;
        add(reminder);
    }
    const auto isItsReminder = [&](const Notice &notice) {
        return notice.key == alarm.key && notice.kind == Notice::Kind::Reminder;
    };
    if (!isUnanswered && recipient.repeat > 0ms && m_waiting.removeIf(isItsReminder) > 0)
        m_hasChanged = true;
}

// A short break does not begin the time again. Only the wall clock spans a restart.
bool Outbox::hasLasted(const Alarm &alarm, Millis delay)
{
    const Millis now = m_clock.now();
    auto pending = m_pending.find(alarm.key);
    if (pending == m_pending.end() || now - pending->lastOn > AlarmLife::chatterTime)
        pending = m_pending.insert(alarm.key,
                                   {now - std::max(0ms, Millis(m_clock.utc() - alarm.lastRaised))});
    pending->lastOn = now;
    return now - pending->since >= delay;
}

void Outbox::noteOff(Told &told)
{
    const Millis since = told.offSince.value_or(m_clock.now());
    told.offSince = since;
    if (told.chatters && m_clock.now() - since < chatterRest)
        return;
    told.isOver = true;
    Notice recovery = told.notice;
    recovery.kind = Notice::Kind::Cleared;
    recovery.time = m_clock.utcOf(since);
    add(recovery);
}

// One that was missed is made up for on the same day. The first is not, since it was never due.
void Outbox::reviewSummary(const Recipient &recipient)
{
    if (!recipient.summaryAt.isValid()) {
        m_lastSummary = {};
        return;
    }
    const QDateTime now = QDateTime::fromMSecsSinceEpoch(m_clock.utc());
    const bool isPast = now.time() >= recipient.summaryAt;
    if (!m_lastSummary.isValid()) {
        m_lastSummary =
            now.date().addDays(now.time() >= recipient.summaryAt.addSecs(60) && isPast ? 0 : -1);
        m_hasChanged = true;
    }
    if (isPast && std::exchange(m_lastSummary, now.date()) != now.date())
        add({.kind = Notice::Kind::Summary, .time = m_clock.utc()});
}

// Each alarm keeps one notice that it came, and after it at most one that it went.
void Outbox::add(Notice notice)
{
    using enum Notice::Kind;
    m_hasChanged = true;
    notice.queued = m_clock.utc();
    notice.queuedAt = m_clock.now();
    notice.serial = ++m_lastSerial;
    const auto isAbout = [&](const Notice &other) { return other.key == notice.key; };
    if (notice.kind == Reminder && std::ranges::any_of(m_waiting, isAbout))
        return;
    m_waiting.removeIf([&](const Notice &other) {
        if (!isAbout(other) || (other.kind == Raised && notice.kind == Cleared))
            return false;
        if (other.kind == Raised) {
            notice.count += other.count;
            notice.queued = other.queued;
            notice.queuedAt = other.queuedAt;
        }
        return true;
    });
    m_waiting << notice;
}

// The least urgent go first, and the last of each genset goes last.
void Outbox::bound()
{
    if (m_waiting.size() <= mostNotices)
        return;
    std::ranges::stable_sort(m_waiting, {}, [](const Notice &notice) {
        return std::pair(notice.kind, notice.priority);
    });
    QSet<QString> named;
    QList<Notice> firsts;
    QList<Notice> others;
    for (const Notice &notice : std::as_const(m_waiting)) {
        (named.contains(notice.key.genset) ? others : firsts) << notice;
        named << notice.key.genset;
    }
    m_dropped += int(m_waiting.size() - mostNotices);
    m_waiting = (firsts + others).first(mostNotices);
}

void Outbox::settle(const QList<Notice> &sent, int droppedTold)
{
    QSet<qint64> serials;
    for (const Notice &notice : sent)
        serials << notice.serial;
    m_waiting.removeIf([&](const Notice &notice) { return serials.contains(notice.serial); });
    m_dropped = std::max(0, m_dropped - droppedTold);
    m_hasChanged = true;
}
