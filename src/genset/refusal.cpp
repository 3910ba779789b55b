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
    case Refusal::Code::NeedsReason:
        return {"needs_reason",
                QT_TRANSLATE_NOOP("Tr", "Give the reason, so that the next shift knows.")};
    case Refusal::Code::ShutdownNotShelved:
        return {"shutdown_not_shelved",
                QT_TRANSLATE_NOOP("Tr", "A shutdown alarm cannot be shelved.")};
    case Refusal::Code::ShelvedTooLong:
        return {"shelved_too_long",
                QT_TRANSLATE_NOOP("Tr", "An alarm can be shelved for seven days at most.")};
    case Refusal::Code::AlarmGone:
        return {"alarm_gone", QT_TRANSLATE_NOOP("Tr", "This alarm is no longer in the list.")};
    case Refusal::Code::WrongPassword:
        return {"wrong_password", QT_TRANSLATE_NOOP("Tr", "Wrong name or password.")};
    case Refusal::Code::TooManyPasswords:
        return {"too_many_passwords",
                QT_TRANSLATE_NOOP("Tr", "Too many wrong passwords. Try again in %1 s.")};
    case Refusal::Code::ChangedOnDisk:
        return {"changed_on_disk",
                QT_TRANSLATE_NOOP("Tr", "%1 was changed by another program. Open it again first, "
                                        "or restart the service that runs it.")};
    case Refusal::Code::ChangedMeanwhile:
        return {"changed_meanwhile",
                QT_TRANSLATE_NOOP("Tr", "The site was changed at another desk meanwhile. Look at "
                                        "it as it is now, and begin again.")};
    case Refusal::Code::Failed:
        return {"failed"};
    case Refusal::Code::HeldUp:
        return {"held_up",
                QT_TRANSLATE_NOOP(
                    "Tr",
                    "The program was held up, so this came too late and was dropped. Try again.")};
    case Refusal::Code::DeskGone:
        return {"desk_gone",
                QT_TRANSLATE_NOOP("Tr", "The desk that gave it was closed or lost first.")};
    case Refusal::Code::MayOnlyWatch:
        return {"may_only_watch",
                QT_TRANSLATE_NOOP("Tr", "Your user on this computer may not write the site file, "
                                        "so this desk can only watch.")};
    case Refusal::Code::OnlyAtStation:
        return {"only_at_station",
                QT_TRANSLATE_NOOP("Tr", "Another program is running this site. This can only be "
                                        "done once that has stopped.")};
    case Refusal::Code::StationLost:
        return {"station_lost",
                QT_TRANSLATE_NOOP("Tr", "The station that runs this site does not answer. Check "
                                        "its service or its window.")};
    case Refusal::Code::NoReply:
        return {
            "no_reply",
            QT_TRANSLATE_NOOP(
                "Tr",
                "The station stopped answering. When it is back, check whether this was done.")};
    case Refusal::Code::NoAccess:
        return {"no_access",
                QT_TRANSLATE_NOOP(
                    "Tr", "%1 is running, but your user or the station's may not read it.")};
    case Refusal::Code::OtherVersion:
        return {"other_version",
                QT_TRANSLATE_NOOP("Tr", "This site is run by another version of Genset Desk (%1). "
                                        "Start both programs again from the same version.")};
    case Refusal::Code::OtherClock:
        return {"other_clock",
                QT_TRANSLATE_NOOP("Tr", "The station runs on another clock, as it may in a "
                                        "container, so the age of its values cannot be told.")};
    case Refusal::Code::TooManyDesks:
        return {"too_many_desks",
                QT_TRANSLATE_NOOP("Tr", "Too many desks are attached to this station. Close one.")};
    case Refusal::Code::Oversized:
        return {"oversized",
                QT_TRANSLATE_NOOP("Tr",
                                  "A message between desk and station was longer than %1 bytes.")};
    case Refusal::Code::Malformed:
        return {
            "malformed",
            QT_TRANSLATE_NOOP("Tr", "A message between desk and station was not understood. %1")};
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
    return QList{Code::Unreachable,  Code::NotReadInTime, Code::LinkNotFree,
                 Code::HeldUp,       Code::StationLost,   Code::NoReply,
                 Code::OtherVersion, Code::OtherClock,    Code::TooManyDesks}
        .contains(code);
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
