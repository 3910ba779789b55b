#include "genset/commandrules.h"

#include "genset/headline.h"
#include "genset/mapfit.h"
#include "support/enumkeys.h"
#include "support/tr.h"

#include <algorithm>

namespace {

const char *const remoteLock = "control.remote_lock";
const char *const transferDelay = "transfer.delay";
const char *const autoStartState = "auto_start.state";
const char *const autoStartDelay = "auto_start.delay";

bool isCountingDown(const Genset &genset, const QString &delayKey)
{
    const Value state = genset.value(autoStartState);
    return state.isGood() && genset.value(autoStartDelay).isOn()
           && genset.profile().point(autoStartState)->statuses.value(int(state.number)).key
                  == delayKey;
}

// An engine that is counting down to its start has not been stopped. Where Stop is a mode, it also
// resets shutdowns, so one that a shutdown or the lock holds at rest in another mode shows nothing.
bool beliesStop(const Genset &genset)
{
    const bool isInOtherMode =
        genset.profile().modes.contains("stop") && genset.mode() != Mode::Stop;
    const bool isLockedAtRest =
        genset.value(remoteLock).isOn() && genset.state() == EngineState::Standby;
    return isCountingDown(genset, "start_delay")
           || (isInOtherMode && (isLockedAtRest || isShutDown(genset)));
}

} // namespace

QList<int> CommandRules::pointsToCheck(const Profile &profile, const CommandSpec &spec)
{
    QList<int> points = pointsToConfirm(profile, spec, true);
    for (const Condition &condition : spec.toggleFrom)
        points << condition.point;
    if (!spec.toggleFrom.isEmpty() && profile.has(transferDelay))
        points << profile.indexOf(transferDelay);
    if (spec.needsManual || spec.command == Command::Stop)
        points << profile.modes.values();
    // With no mode to check, nothing else would show a wrong model to a program that has just
    // begun.
    if (spec.command != Command::Stop && profile.modes.isEmpty())
        points << pointsThatShowTheMap(profile);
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

CommandRules::Before CommandRules::stateBefore(const Genset &genset, const CommandSpec &spec)
{
    const auto fails = [&](const Condition &condition) {
        const Value value = genset.value(condition.point);
        return value.isGood() && !condition.values.contains(int(value.number));
    };
    if (spec.command != Command::Stop)
        return {std::ranges::any_of(spec.confirm, fails)};
    // An engine whose stop delay is running stops by itself.
    return {std::ranges::any_of(spec.confirm, fails) && !isCountingDown(genset, "stop_delay"),
            genset.mode()};
}

QList<int> CommandRules::pointsToConfirm(const Profile &profile, const CommandSpec &spec,
                                         bool wasAcknowledged)
{
    QList<int> points;
    for (const Condition &condition : spec.confirm)
        points << condition.point;
    for (int index = 0; spec.command == Command::Stop && index < profile.points.size(); ++index) {
        const Point &point = profile.points[index];
        if (point.id == autoStartState || point.id == autoStartDelay
            || (!wasAcknowledged && (point.alarmClass || point.id.startsWith("mode."))))
            points << index;
    }
    return points;
}

bool CommandRules::showsResult(const Genset &genset, const CommandSpec &spec, Millis since)
{
    return hold(genset, spec.confirm, since)
           && (spec.command != Command::Stop || !beliesStop(genset));
}

bool CommandRules::hasChanged(const Genset &genset, const CommandSpec &spec, const Before &before)
{
    if (spec.command != Command::Stop)
        return before.wasOtherwise;
    if (genset.mode() == Mode::Stop && before.mode != Mode::Unknown && before.mode != Mode::Stop)
        return true;
    // A shutdown stops the engine just as well.
    return before.wasOtherwise && genset.areAlarmsVerified() && !isShutDown(genset);
}

Refusal CommandRules::transferObjection(const Genset &genset, const CommandSpec &spec)
{
    const Value delay = genset.value(transferDelay);
    if (spec.toggleFrom.isEmpty() || !genset.profile().has(transferDelay))
        return {};
    if (delay.quality == Quality::Unsupported)
        return {Refusal::Code::TransferUnknown};
    if (!delay.isOn())
        return {};
    return {Refusal::Code::TransferUnderWay, {QString::number(delay.number)}};
}

Refusal CommandRules::modeObjection(const Genset &genset, const CommandSpec &spec)
{
    if (!spec.needsManual)
        return {};
    if (genset.value(remoteLock).isOn())
        return {Refusal::Code::RemoteLock};
    if (genset.mode() != Mode::Manual)
        return {Refusal::Code::NeedsManual, {keyOf(genset.mode())}};
    if (genset.profile().has(remoteLock) && !genset.value(remoteLock).isGood())
        return {Refusal::Code::RemoteLockUnreadable};
    return {};
}

Phrase CommandRules::likelyObstacle(const Genset &genset, Command command)
{
    if (!genset.isOnline())
        return genset.contactProblem();
    if (genset.value(remoteLock).isOn())
        return Phrase::of(QT_TRANSLATE_NOOP(
            "Tr", "The controller's remote lock is on. Release it at the controller."));
    if (command == Command::Start && isShutDown(genset))
        return Phrase::of(QT_TRANSLATE_NOOP(
            "Tr", "A shutdown alarm is active. Remove its cause and reset it first."));
    if (const CommandSpec *spec = genset.profile().command(command);
        spec && !spec->toggleFrom.isEmpty())
        return Phrase::of(QT_TRANSLATE_NOOP(
            "Tr", "It may still take effect, and a second would undo it. Check the genset."));
    return Phrase::of(QT_TRANSLATE_NOOP("Tr", "Check the genset before sending it again."));
}
