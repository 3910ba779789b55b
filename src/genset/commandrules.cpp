#include "commandrules.h"

#include "tr.h"

#include <algorithm>

namespace {

const char *const remoteLock = "control.remote_lock";

} // namespace

QList<int> CommandRules::pointsToCheck(const Profile &profile, const CommandSpec &spec)
{
    QList<int> points;
    for (const Condition &condition : spec.confirm + spec.toggleFrom)
        points << condition.point;
    if (spec.needsManual)
        points << profile.modes.values();
    if (spec.needsManual && profile.has(remoteLock))
        points << profile.indexOf(remoteLock);
    return points.isEmpty() ? QList<int>{0} : points;
}

bool CommandRules::hold(const Genset &genset, const QList<Condition> &conditions, Millis since)
{
    return !conditions.isEmpty()
           && std::ranges::all_of(conditions, [&](const Condition &condition) {
                  const Value value = genset.value(condition.point);
                  return value.isGood() && value.readAt >= since
                         && condition.values.contains(int(value.number));
              });
}

QString CommandRules::modeObjection(const Genset &genset, const CommandSpec &spec)
{
    if (!spec.needsManual)
        return {};
    if (genset.value(remoteLock).isOn())
        return Tr::tr("The controller's remote lock is on. Release it at the controller.");
    if (genset.mode() != Mode::Manual) {
        return Tr::tr("This needs Manual mode (now: %1). Select Manual first.")
            .arg(textOf(genset.mode()));
    }
    if (genset.profile().has(remoteLock) && !genset.value(remoteLock).isGood())
        return Tr::tr("The controller's remote lock cannot be read.");
    return {};
}

QString CommandRules::likelyObstacle(const Genset &genset, Command command)
{
    if (!genset.isOnline())
        return genset.contactProblem();
    if (genset.value(remoteLock).isOn())
        return Tr::tr("The controller's remote lock is on. Release it at the controller.");
    const bool isShutDown =
        !genset.alarms().isEmpty() && genset.alarms().first().alarmClass <= AlarmClass::TripStop;
    if (command == Command::Start && isShutDown)
        return Tr::tr("A shutdown alarm is active. Remove its cause and reset it first.");
    return Tr::tr("Check the genset before sending it again.");
}
