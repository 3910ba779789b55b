#include "alarm/event.h"

#include "support/enumrow.h"

namespace {

EnumRow rowOf(EventKind kind)
{
    switch (kind) {
    case EventKind::AlarmRaised:
        return {"alarm_raised", QT_TRANSLATE_NOOP("Tr", "Alarm raised")};
    case EventKind::AlarmCleared:
        return {"alarm_cleared", QT_TRANSLATE_NOOP("Tr", "Alarm cleared")};
    case EventKind::AlarmAcknowledged:
        return {"alarm_acknowledged", QT_TRANSLATE_NOOP("Tr", "Alarm acknowledged")};
    case EventKind::AlarmShelved:
        return {"alarm_shelved", QT_TRANSLATE_NOOP("Tr", "Alarm shelved")};
    case EventKind::AlarmUnshelved:
        return {"alarm_unshelved", QT_TRANSLATE_NOOP("Tr", "Shelving ended")};
    case EventKind::State:
        return {"state", QT_TRANSLATE_NOOP("Tr", "Engine state")};
    case EventKind::Mode:
        return {"mode", QT_TRANSLATE_NOOP("Tr", "Mode")};
    case EventKind::Breaker:
        return {"breaker", QT_TRANSLATE_NOOP("Tr", "Breaker")};
    case EventKind::Mains:
        return {"mains", QT_TRANSLATE_NOOP("Tr", "Mains")};
    case EventKind::LinkLost:
        return {"link_lost", QT_TRANSLATE_NOOP("Tr", "Link lost")};
    case EventKind::LinkBack:
        return {"link_back", QT_TRANSLATE_NOOP("Tr", "Link back")};
    case EventKind::Command:
        return {"command", QT_TRANSLATE_NOOP("Tr", "Command given")};
    case EventKind::Outcome:
        return {"outcome", QT_TRANSLATE_NOOP("Tr", "Command outcome")};
    case EventKind::Login:
        return {"login", QT_TRANSLATE_NOOP("Tr", "Logged in")};
    case EventKind::LoginFailed:
        return {"login_failed", QT_TRANSLATE_NOOP("Tr", "Login failed")};
    case EventKind::Logout:
        return {"logout", QT_TRANSLATE_NOOP("Tr", "Logged out")};
    case EventKind::Configuration:
        return {"configuration", QT_TRANSLATE_NOOP("Tr", "Configuration changed")};
    case EventKind::Tagged:
        return {"tagged", QT_TRANSLATE_NOOP("Tr", "Tag placed")};
    case EventKind::Untagged:
        return {"untagged", QT_TRANSLATE_NOOP("Tr", "Tag removed")};
    case EventKind::RecordingStarted:
        return {"recording_started", QT_TRANSLATE_NOOP("Tr", "Recording started")};
    case EventKind::RecordingStopped:
        return {"recording_stopped", QT_TRANSLATE_NOOP("Tr", "Recording stopped")};
    case EventKind::ClockStep:
        return {"clock_step", QT_TRANSLATE_NOOP("Tr", "Clock changed")};
    case EventKind::Readiness:
        return {"readiness", QT_TRANSLATE_NOOP("Tr", "Readiness")};
    case EventKind::Refuelled:
        return {"refuelled", QT_TRANSLATE_NOOP("Tr", "Refuelled")};
    case EventKind::Serviced:
        return {"service", QT_TRANSLATE_NOOP("Tr", "Service recorded")};
    case EventKind::HoursReset:
        return {"hours_changed", QT_TRANSLATE_NOOP("Tr", "Hour counter changed")};
    case EventKind::MessageSent:
        return {"message_sent", QT_TRANSLATE_NOOP("Tr", "Message sent")};
    case EventKind::MessageFailed:
        return {"message_failed", QT_TRANSLATE_NOOP("Tr", "Message failed")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(EventKind)
{
    return keysOfRows<EventKind>(rowOf);
}

QString textOf(EventKind kind)
{
    return rowOf(kind).text();
}
