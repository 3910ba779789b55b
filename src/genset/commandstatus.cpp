#include "genset/commandstatus.h"

#include "genset/commandrules.h"
#include "support/enumrow.h"

namespace {

EnumRow rowOf(Outcome outcome)
{
    switch (outcome) {
    case Outcome::Confirmed:
        return {"confirmed", QT_TRANSLATE_NOOP("Tr", "Confirmed")};
    case Outcome::Accepted:
        return {"accepted", QT_TRANSLATE_NOOP("Tr", "Accepted")};
    case Outcome::Unchanged:
        return {"unchanged", QT_TRANSLATE_NOOP("Tr", "Unchanged")};
    case Outcome::Refused:
        return {"refused", QT_TRANSLATE_NOOP("Tr", "Refused")};
    case Outcome::Unconfirmed:
        return {"unconfirmed", QT_TRANSLATE_NOOP("Tr", "Not confirmed")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Outcome)
{
    return keysOfRows<Outcome>(rowOf);
}

QString textOf(Outcome outcome)
{
    return rowOf(outcome).text();
}

Refusal heldRefusal(Millis left)
{
    return {Refusal::Code::ToggleHeld,
            {QString::number(std::chrono::ceil<std::chrono::seconds>(left).count())}};
}

// On another model the same coil may work a breaker.
Refusal modelObjection(const Genset &genset)
{
    return genset.isWrongModel() ? Refusal{Refusal::Code::WrongModel, {genset.profile().name}}
                                 : Refusal();
}

Refusal CommandStatus::standingObjection(const Genset &genset, Command command,
                                         const Refusal &access) const
{
    const Profile &profile = genset.profile();
    if (command == Command::WriteRegister ? !profile.modbus.writesRegisters
                                          : !profile.command(command))
        return {Refusal::Code::NoSuchCommand, {profile.name}};
    if (!access.isEmpty() || command == Command::Stop)
        return access;
    return inProgress ? Refusal{Refusal::Code::Busy} : modelObjection(genset);
}

Refusal CommandStatus::objection(const Genset &genset, Command command, const Refusal &access) const
{
    if (Refusal objection = standingObjection(genset, command, access);
        !objection.isEmpty() || command == Command::Stop)
        return objection;
    if (!genset.isOnline())
        return {Refusal::Code::Offline};
    const CommandSpec *spec = genset.profile().command(command);
    if (!spec)
        return {};
    const Refusal objection = CommandRules::modeObjection(genset, *spec);
    return objection.isEmpty() ? toggleObjection(genset, *spec) : objection;
}

Refusal CommandStatus::toggleObjection(const Genset &genset, const CommandSpec &spec) const
{
    const Millis left = heldUntil.value(spec.address) - genset.clock().now();
    return !spec.toggleFrom.isEmpty() && left > 0ms ? heldRefusal(left)
                                                    : CommandRules::transferObjection(genset, spec);
}
