#include "alarm/alarmlife.h"

#include "support/enumrow.h"

#include <utility>

namespace {

EnumRow rowOf(AlarmState state)
{
    switch (state) {
    case AlarmState::Unacknowledged:
        return {"unacknowledged", QT_TRANSLATE_NOOP("Tr", "Unacknowledged")};
    case AlarmState::Cleared:
        return {"cleared", QT_TRANSLATE_NOOP("Tr", "Cleared, unacknowledged")};
    case AlarmState::Acknowledged:
        return {"acknowledged", QT_TRANSLATE_NOOP("Tr", "Acknowledged")};
    case AlarmState::Shelved:
        return {"shelved", QT_TRANSLATE_NOOP("Tr", "Shelved")};
    case AlarmState::Normal:
        return {"normal", QT_TRANSLATE_NOOP("Tr", "Normal")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(AlarmState)
{
    return keysOfRows<AlarmState>(rowOf);
}

QString textOf(AlarmState state)
{
    return rowOf(state).text();
}

AlarmState AlarmLife::state() const
{
    if (shelvedUntil)
        return AlarmState::Shelved;
    if (needsAcknowledging)
        return isActive ? AlarmState::Unacknowledged : AlarmState::Cleared;
    return isActive ? AlarmState::Acknowledged : AlarmState::Normal;
}

bool AlarmLife::isOver(Millis now) const
{
    return state() == AlarmState::Normal && (!clearedAt || now - *clearedAt >= chatterTime);
}

bool AlarmLife::raise(Millis now)
{
    if (isActive)
        return false;
    count = isOver(now) ? 1 : count + 1;
    isActive = true;
    if (shelvedUntil)
        return true;
    // Chatter on a row that still waits for the operator does not undo Silence.
    const bool isChatter = needsAcknowledging && clearedAt && now - *clearedAt < chatterTime;
    isSounding = isSounding || !isChatter;
    needsAcknowledging = true;
    return true;
}

bool AlarmLife::clear(Millis now)
{
    if (!std::exchange(isActive, false))
        return false;
    clearedAt = now;
    return true;
}

bool AlarmLife::silence()
{
    return std::exchange(isSounding, false);
}

bool AlarmLife::acknowledge()
{
    silence();
    return std::exchange(needsAcknowledging, false);
}

bool AlarmLife::shelve(Millis until)
{
    if (state() == AlarmState::Normal)
        return false;
    acknowledge();
    shelvedUntil = until;
    return true;
}

bool AlarmLife::unshelve()
{
    if (!std::exchange(shelvedUntil, std::nullopt))
        return false;
    needsAcknowledging = isSounding = isActive;
    return true;
}
