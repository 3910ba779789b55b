#pragma once

#include "profile/point.h"
#include "support/clock.h"

enum class EventKind {
    AlarmRaised,
    AlarmCleared,
    AlarmAcknowledged,
    AlarmShelved,
    AlarmUnshelved,
    State,
    Mode,
    Breaker,
    Mains,
    LinkLost,
    LinkBack,
    Command,
    Outcome,
    Login,
    LoginFailed,
    Logout,
    Configuration,
    Tagged,
    Untagged,
    RecordingStarted,
    RecordingStopped,
    ClockStep,
    Readiness,
    Refuelled,
    Serviced,
    HoursReset,
    MessageSent,
    MessageFailed
};
const QStringList &enumKeys(EventKind);
QString textOf(EventKind kind);

/// Something that happened at a station. It holds ids, and is put into words when it is shown.
struct Event
{
    EventKind kind = EventKind::Configuration;
    /// Empty for the station itself.
    QString genset;
    /// The alarm, the new state, the command and so on.
    QString subject;
    std::optional<AlarmClass> alarmClass;
    QString user;
    /// Free text, in the language of the moment.
    QString note;
    Utc time = 0;
};
