#include "alarm/event.h"

#include "support/tr.h"

const QStringList &enumKeys(EventKind)
{
    static const QStringList keys{"alarm_raised",
                                  "alarm_cleared",
                                  "alarm_acknowledged",
                                  "alarm_shelved",
                                  "alarm_unshelved",
                                  "state",
                                  "mode",
                                  "breaker",
                                  "mains",
                                  "link_lost",
                                  "link_back",
                                  "command",
                                  "outcome",
                                  "login",
                                  "login_failed",
                                  "logout",
                                  "configuration",
                                  "tagged",
                                  "untagged",
                                  "recording_started",
                                  "recording_stopped",
                                  "clock_step"};
    return keys;
}

QString textOf(EventKind kind)
{
    return QStringList{Tr::tr("Alarm raised"),
                       Tr::tr("Alarm cleared"),
                       Tr::tr("Alarm acknowledged"),
                       Tr::tr("Alarm shelved"),
                       Tr::tr("Shelving ended"),
                       Tr::tr("Engine state"),
                       Tr::tr("Mode"),
                       Tr::tr("Breaker"),
                       Tr::tr("Mains"),
                       Tr::tr("Link lost"),
                       Tr::tr("Link back"),
                       Tr::tr("Command given"),
                       Tr::tr("Command outcome"),
                       Tr::tr("Logged in"),
                       Tr::tr("Login failed"),
                       Tr::tr("Logged out"),
                       Tr::tr("Configuration changed"),
                       Tr::tr("Tag placed"),
                       Tr::tr("Tag removed"),
                       Tr::tr("Recording started"),
                       Tr::tr("Recording stopped"),
                       Tr::tr("Clock changed")}
        .at(int(kind));
}
