#include "genset/refusal.h"

#include "genset/state.h"
#include "support/enumkeys.h"
#include "support/enumrow.h"
#include "support/timetext.h"

namespace {

EnumRow rowOf(Refusal::Code code)
{
    switch (code) {
    case Refusal::Code::None:
        return {"none"};
    case Refusal::Code::NeedsOperator:
        return {"needs_operator", QT_TRANSLATE_NOOP("Tr", "Log in as an operator to do this.")};
    case Refusal::Code::NeedsEngineer:
        return {"needs_engineer", QT_TRANSLATE_NOOP("Tr", "Log in as an engineer to do this.")};
    case Refusal::Code::ViewOnly:
        return {"view_only", QT_TRANSLATE_NOOP("Tr", "This station is view-only.")};
    case Refusal::Code::NoSiteFile:
        return {"no_site_file",
                QT_TRANSLATE_NOOP("Tr", "The demo and a replay cannot be changed.")};
    case Refusal::Code::Followed:
        return {
            "followed",
            QT_TRANSLATE_NOOP(
                "Tr", "Another station owns this genset, so it can only be watched from here.")};
    case Refusal::Code::TagsUnreadable:
        return {"tags_unreadable",
                QT_TRANSLATE_NOOP(
                    "Tr", "The maintenance tags cannot be read, so only Stop is allowed. %1")};
    case Refusal::Code::Tagged:
        return {"tagged", QT_TRANSLATE_NOOP("Tr", "Only Stop is allowed. %1")};
    case Refusal::Code::NoSuchCommand:
        return {"no_such_command", QT_TRANSLATE_NOOP("Tr", "%1 has no such command.")};
    case Refusal::Code::Busy:
        return {"busy", QT_TRANSLATE_NOOP("Tr", "Another command is still in progress.")};
    case Refusal::Code::WrongModel:
        return {"wrong_model",
                QT_TRANSLATE_NOOP(
                    "Tr",
                    "This controller does not answer like an %1, so its readings and alarms cannot "
                    "be trusted. Check its label, and correct the genset's model or address.")};
    case Refusal::Code::Offline:
        return {"offline", QT_TRANSLATE_NOOP("Tr", "The genset is offline.")};
    case Refusal::Code::Unreachable:
        return {"unreachable"};
    case Refusal::Code::NotReadInTime:
        return {"not_read_in_time",
                QT_TRANSLATE_NOOP("Tr", "The controller's state could not be read in time.")};
    case Refusal::Code::LinkNotFree:
        return {"link_not_free", QT_TRANSLATE_NOOP("Tr", "The link was not free in time.")};
    case Refusal::Code::RemoteLock:
        return {"remote_lock",
                QT_TRANSLATE_NOOP(
                    "Tr", "The controller's remote lock is on. Release it at the controller.")};
    case Refusal::Code::RemoteLockUnreadable:
        return {"remote_lock_unreadable",
                QT_TRANSLATE_NOOP("Tr", "The controller's remote lock cannot be read.")};
    case Refusal::Code::NeedsManual:
        return {"needs_manual",
                QT_TRANSLATE_NOOP("Tr", "This needs Manual mode (now: %1). Select Manual first.")};
    case Refusal::Code::TransferUnderWay:
        return {"transfer_under_way",
                QT_TRANSLATE_NOOP("Tr", "A transfer is under way, with %1 s to go. This command "
                                        "toggles, and could undo it. Wait until it has ended.")};
    case Refusal::Code::TransferUnknown:
        return {"transfer_unknown",
                QT_TRANSLATE_NOOP("Tr", "This command toggles, and the controller does not say "
                                        "whether a transfer is under way.")};
    case Refusal::Code::ToggleHeld:
        return {"toggle_held",
                QT_TRANSLATE_NOOP(
                    "Tr", "This command toggles, and the last one has not been confirmed. It may "
                          "still take effect, and a second would undo it. Wait %1 s.")};
    case Refusal::Code::ToggleUnclear:
        return {
            "toggle_unclear",
            QT_TRANSLATE_NOOP(
                "Tr", "This command toggles, and the present state is unclear. Nothing was sent.")};
    case Refusal::Code::WithdrawnForStop:
        return {"withdrawn_for_stop",
                QT_TRANSLATE_NOOP("Tr", "Withdrawn for Stop. Nothing was sent.")};
    case Refusal::Code::ByController:
        return {"by_controller", QT_TRANSLATE_NOOP("Tr", "The controller refused the command.")};
    case Refusal::Code::ByException:
        return {"by_exception",
                QT_TRANSLATE_NOOP("Tr", "The controller refused the command (exception %1).")};
    }
    return {};
}

QString argumentText(const Refusal &refusal)
{
    const QString first = refusal.arguments.value(0);
    if (refusal.code == Refusal::Code::Tagged)
        return maintenanceText(first, refusal.arguments.value(1),
                               refusal.arguments.value(2).toLongLong());
    if (refusal.code == Refusal::Code::NeedsManual)
        return textOf(enumFromKey<Mode>(first).value_or(Mode::Unknown));
    return refusal.arguments.value(0);
}

} // namespace

const QStringList &enumKeys(Refusal::Code)
{
    return keysOfRows<Refusal::Code>(rowOf);
}

bool Refusal::isUnreachable() const
{
    return code == Code::Unreachable || code == Code::NotReadInTime || code == Code::LinkNotFree;
}

QString Refusal::text() const
{
    const EnumRow row = rowOf(code);
    QString words = row.label ? row.text() : argumentText(*this);
    if (row.label && words.contains("%1"))
        words = words.arg(argumentText(*this));
    return isLate ? Tr::tr("Nothing was sent. %1").arg(words) : words;
}

void throwIfAny(const Refusal &refusal)
{
    if (!refusal.isEmpty())
        throw Refused(refusal);
}

QString maintenanceText(const QString &note, const QString &user, Utc time)
{
    return Tr::tr("Under maintenance: %1 (%2)").arg(note, (user + ' ' + timeText(time)).trimmed());
}
