#include "alarm/alarmlist.h"

#include <QSet>

#include <algorithm>

const Alarm *AlarmList::find(const AlarmKey &key) const
{
    const auto found = std::ranges::find(m_shown, key, &Alarm::key);
    return found == m_shown.cend() ? nullptr : &*found;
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
    QList<Alarm> beganToSound;
    for (const Alarm &alarm : alarms) {
        if (alarm.life.isSounding && !wereSounding.contains(alarm.key))
            beganToSound << alarm;
    }
    emit changed();
    if (!beganToSound.isEmpty())
        emit annunciated(beganToSound);
}
