#include "alarm/alarmlist.h"

#include <QSet>

#include <algorithm>

QList<Alarm> AlarmList::alarmsOf(const QString &gensetId) const
{
    QList<Alarm> alarms;
    for (const qsizetype place : m_places.value(gensetId))
        alarms << m_shown[place];
    return alarms;
}

const Alarm *AlarmList::find(const AlarmKey &key) const
{
    for (const qsizetype place : m_places.value(key.genset)) {
        if (m_shown[place].key.id == key.id)
            return &m_shown[place];
    }
    return nullptr;
}

std::optional<AlarmClass> AlarmList::sounding() const
{
    // The list is in order of urgency.
    const auto first =
        std::ranges::find_if(m_shown, [](const Alarm &alarm) { return alarm.life.isSounding; });
    return first == m_shown.cend() ? std::nullopt : std::optional(first->tone());
}

AlarmText AlarmList::textOf(const AlarmKey &key) const
{
    const Genset *genset = m_gensets.value(key.genset);
    AlarmText text = genset ? AlarmText::of(key.id, genset->profile(), genset->settings().limits)
                            : AlarmText::of(key.id, {}, {});
    if (text.label.isEmpty() && genset)
        text.label = genset->labelOf({key.id});
    // A limit that has been removed stays in the list until it is acknowledged.
    if (text.label.isEmpty() && genset)
        text = AlarmText::of(key.id, genset->profile(), {Limit::fromAlarmId(key.id)});
    if (text.label.isEmpty())
        text.label = key.id;
    return text;
}

QString AlarmList::linkOf(const AlarmKey &key) const
{
    const Genset *genset = m_gensets.value(key.genset);
    return genset ? genset->settings().link : QString();
}

bool AlarmList::isVerified(const AlarmKey &key) const
{
    const Genset *genset = m_gensets.value(key.genset);
    return !genset || genset->isAlarmLive(key.id);
}

void AlarmList::setGensets(const QList<const Genset *> &gensets)
{
    m_gensets.clear();
    for (const Genset *genset : gensets)
        m_gensets.insert(genset->id(), genset);
}

void AlarmList::show(const QList<Alarm> &alarms)
{
    QSet<AlarmKey> wereSounding;
    for (const Alarm &alarm : std::as_const(m_shown)) {
        if (alarm.life.isSounding)
            wereSounding << alarm.key;
    }
    m_shown = alarms;
    m_places.clear();
    for (qsizetype place = 0; place < alarms.size(); ++place)
        m_places[alarms[place].key.genset] << place;
    QList<Alarm> beganToSound;
    for (const Alarm &alarm : alarms) {
        if (alarm.life.isSounding && !wereSounding.contains(alarm.key))
            beganToSound << alarm;
    }
    emit changed();
    if (!beganToSound.isEmpty())
        emit annunciated(beganToSound);
}
