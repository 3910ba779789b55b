#include "alarm/alarmbook.h"

#include "genset/refusal.h"
#include "support/timetext.h"

#include <QJsonDocument>
#include <QSet>

#include <algorithm>

AlarmBook::AlarmBook(const Clock &clock, WhenRecorded whenRecorded)
    : m_clock(clock)
    , m_whenRecorded(std::move(whenRecorded))
{
    connect(&m_timer, &QTimer::timeout, this, &AlarmBook::expire);
    m_timer.start(1s);
    connect(&m_publishTimer, &QTimer::timeout, this, &AlarmBook::publishNow);
}

void AlarmBook::follow(const QList<Genset *> &gensets)
{
    setGensets({gensets.begin(), gensets.end()});
    const auto known = std::exchange(m_gensets, {});
    for (Genset *genset : gensets) {
        m_gensets.insert(genset->id(), genset);
        // Not alarmsChanged: finding that an old row's alarm is off changes no list of the
        // genset's.
        if (known.value(genset->id()) != genset)
            connect(genset, &Genset::changed, this, [this, genset] { update(*genset); });
    }
    m_alarms.removeIf([this](const QMap<AlarmKey, Alarm>::iterator &row) {
        return !row.key().genset.isEmpty() && !m_gensets.contains(row.key().genset);
    });
    restoreRows(std::exchange(m_unclaimed, {}));
    // A followed genset begins with what was last said of it.
    for (const Genset *genset : gensets) {
        if (genset->settings().isFollowed())
            update(*genset);
    }
}

void AlarmBook::update(const Genset &genset)
{
    bool hasChanged = false;
    for (auto row = m_alarms.lowerBound({genset.id()});
         row != m_alarms.end() && row.key().genset == genset.id(); ++row) {
        if (row->life.isActive && genset.isAlarmOff(row.key().id))
            hasChanged = clear(*row);
    }
    QList<ActiveAlarm> newShutdowns;
    for (const ActiveAlarm &active : genset.alarms()) {
        // A limit's priority may be edited while its alarm is on.
        if (const auto row = m_alarms.find({genset.id(), active.id}); row != m_alarms.end())
            hasChanged =
                std::exchange(row->priority, active.priority) != active.priority || hasChanged;
        if (!raise({genset.id(), active.id}, active.alarmClass, active.priority))
            continue;
        hasChanged = true;
        if (active.id == OwnAlarm::communicationLost)
            joinLinkFailure(genset, m_alarms[{genset.id(), active.id}]);
        if (active.alarmClass <= AlarmClass::TripStop && active.point >= 0
            && genset.profile().points[active.point].summary == Summary::None)
            newShutdowns << active;
    }
    if (!newShutdowns.isEmpty())
        markFirstOut(genset, newShutdowns);
    if (hasChanged)
        publish();
}

// One failure has one horn, so what joins a silenced one stays silent. A genset that has answered
// since it began has failed by itself.
void AlarmBook::joinLinkFailure(const Genset &genset, Alarm &loss)
{
    constexpr Millis longestGap = 2min;
    const Millis now = m_clock.now();
    LinkFailure &failure = m_linkFailures[genset.settings().link];
    const AlarmLife first = m_alarms.value(failure.first).life;
    if (failure.first != loss.key && first.isActive && !first.shelvedUntil
        && now - failure.lastJoined < longestGap && genset.lastContact() < failure.began) {
        failure.lastJoined = now;
        loss.life.isSounding = loss.life.isSounding && first.isSounding;
    } else {
        // One that is shelved or chattering makes no sound, and so cannot stand for others.
        failure = loss.life.isSounding ? LinkFailure{loss.key, now, now} : LinkFailure{};
    }
}

// An alarm came first only if each of the others was still seen off once it had been seen on.
void AlarmBook::markFirstOut(const Genset &genset, const QList<ActiveAlarm> &newShutdowns)
{
    const bool isAlone = std::ranges::count_if(genset.alarms(),
                                               [](const ActiveAlarm &active) {
                                                   return active.alarmClass <= AlarmClass::TripStop;
                                               })
                         == 1;
    for (const ActiveAlarm &arrival : newShutdowns) {
        const std::optional<Millis> lastOff = genset.lastSeenOff(arrival.point);
        for (Alarm &alarm : m_alarms) {
            if (alarm.key.genset != genset.id())
                continue;
            if (alarm.key.id == arrival.id) {
                alarm.isFirstOut = isAlone;
                alarm.seenAt = genset.value(arrival.point).readAt.value_or(0ms);
            } else if (isAlone || !lastOff || *lastOff < alarm.seenAt) {
                alarm.isFirstOut = false;
            }
        }
    }
}

void AlarmBook::setStationAlarm(const QString &id, const QString &problem)
{
    const AlarmKey key{{}, id};
    if (problem.isEmpty()
            ? m_alarms.contains(key) && clear(m_alarms[key])
            : raise(key, AlarmClass::Fault, priorityOf(AlarmClass::Fault, id), problem))
        publish();
}

bool AlarmBook::raise(const AlarmKey &key, AlarmClass alarmClass, Priority priority,
                      const QString &detail)
{
    Alarm &alarm = m_alarms[key];
    if (!alarm.life.raise(m_clock.now()))
        return false;
    alarm.key = key;
    alarm.alarmClass = alarmClass;
    alarm.priority = priority;
    alarm.detail = detail;
    alarm.lastRaised = m_clock.utc();
    if (alarm.life.count == 1)
        alarm.firstRaised = alarm.lastRaised;
    report(EventKind::AlarmRaised, alarm, {}, detail);
    return true;
}

bool AlarmBook::clear(Alarm &alarm)
{
    if (!alarm.life.clear(m_clock.now()))
        return false;
    report(EventKind::AlarmCleared, alarm);
    return true;
}

// Only what has been shown: an alarm on its way to the screen has not been heard yet.
void AlarmBook::silence(const QList<AlarmKey> &keys)
{
    const QSet<AlarmKey> wanted(keys.begin(), keys.end());
    QList<Alarm> shown = alarms();
    for (Alarm &alarm : shown) {
        if (const auto row = m_alarms.find(alarm.key);
            wanted.contains(alarm.key) && alarm.life.silence() && row != m_alarms.end())
            row->life.silence();
    }
    show(shown);
}

void AlarmBook::acknowledge(const QList<AlarmKey> &keys, const QString &user)
{
    for (const AlarmKey &key : keys) {
        if (const auto row = m_alarms.find(key); row != m_alarms.end() && row->life.acknowledge()) {
            row->user = user;
            report(EventKind::AlarmAcknowledged, *row, user);
        }
    }
    publish();
}

void AlarmBook::shelve(const AlarmKey &key, const QString &reason, Millis time, const QString &user)
{
    const auto row = m_alarms.find(key);
    if (row != m_alarms.end() && row->isShutdown())
        throw Refused({Refusal::Code::ShutdownNotShelved});
    if (reason.trimmed().isEmpty())
        throw Refused({Refusal::Code::NeedsReason});
    if (time <= 0ms || time > longestShelving)
        throw Refused({Refusal::Code::ShelvedTooLong});
    if (row == m_alarms.end() || !row->life.shelve(m_clock.now() + time))
        throw Refused({Refusal::Code::AlarmGone});
    row->user = user;
    row->reason = reason.trimmed();
    report(EventKind::AlarmShelved, *row, user, row->reason + " (" + durationText(time) + ')');
    publish();
}

void AlarmBook::unshelve(const AlarmKey &key, const QString &user)
{
    if (const auto row = m_alarms.find(key); row != m_alarms.end() && row->life.unshelve()) {
        report(EventKind::AlarmUnshelved, *row, user);
        publish();
    }
}

void AlarmBook::expire()
{
    const Millis now = m_clock.now();
    for (const Alarm &alarm : m_alarms.values()) {
        if (alarm.life.shelvedUntil && *alarm.life.shelvedUntil <= now)
            unshelve(alarm.key, {});
        else if (alarm.life.isOver(now))
            m_alarms.remove(alarm.key);
    }
}

QByteArray AlarmBook::save() const
{
    m_saved.removeIf(
        [this](const decltype(m_saved)::iterator &row) { return !m_alarms.contains(row.key()); });
    QByteArrayList rows;
    for (const Alarm &alarm : m_alarms) {
        if (alarm.life.state() == AlarmState::Normal)
            continue;
        auto &[saved, text] = m_saved[alarm.key];
        // The end of a shelving is saved by the wall clock, which may have stepped.
        if (saved != alarm || alarm.life.shelvedUntil) {
            saved = alarm;
            text = QJsonDocument(alarm.toJson(m_clock)).toJson(QJsonDocument::Compact);
        }
        rows << text;
    }
    return '[' + rows.join(',') + ']';
}

void AlarmBook::restore(const QByteArray &saved)
{
    restoreRows(QJsonDocument::fromJson(saved).array());
}

void AlarmBook::restoreRows(const QJsonArray &rows)
{
    for (const auto &entry : rows) {
        const Alarm alarm = Alarm::fromJson(entry.toObject(), m_clock);
        if (!alarm.key.genset.isEmpty() && !m_gensets.contains(alarm.key.genset))
            m_unclaimed << entry;
        else if (!m_alarms.contains(alarm.key))
            m_alarms.insert(alarm.key, alarm);
    }
    // Or its snapshot would call it clear until its delay had run again.
    for (const Alarm &alarm : m_alarms.values()) {
        if (Genset *genset = m_gensets.value(alarm.key.genset); genset && alarm.life.isActive)
            genset->resumeAlarm(alarm.key.id);
    }
    publish();
}

void AlarmBook::report(EventKind kind, const Alarm &alarm, const QString &user, const QString &note)
{
    emit happened({kind, alarm.key.genset, alarm.key.id, alarm.alarmClass, user, note});
}

// A long list is shown in steps, or a broker that fails would have it sorted a thousand times.
void AlarmBook::publish()
{
    constexpr qsizetype longList = 100;
    if (m_alarms.size() < longList)
        publishNow();
    else if (!m_publishTimer.isActive())
        m_publishTimer.start(20ms);
}

void AlarmBook::publishNow()
{
    m_publishTimer.stop();
    QList<Alarm> alarms = m_alarms.values();
    alarms.removeIf([](const Alarm &alarm) { return alarm.life.state() == AlarmState::Normal; });
    std::ranges::sort(alarms, &Alarm::isMoreUrgentThan);
    m_whenRecorded([book = QPointer(this), alarms] {
        if (book)
            book->showRecorded(alarms);
    });
}

void AlarmBook::showRecorded(QList<Alarm> alarms)
{
    for (Alarm &alarm : alarms) {
        // It may have been silenced while it was being recorded.
        const auto row = m_alarms.constFind(alarm.key);
        alarm.life.isSounding =
            alarm.life.isSounding && row != m_alarms.cend() && row->life.isSounding;
    }
    show(alarms);
}
