#include "commandspec.h"

#include "tr.h"

const QStringList &enumKeys(Command)
{
    static const QStringList keys{"start",     "stop",     "auto",        "manual",     "test",
                                  "gen-close", "gen-open", "mains-close", "mains-open", "clear"};
    return keys;
}

QString textOf(Command command)
{
    return QStringList{Tr::tr("Start"),
                       Tr::tr("Stop"),
                       Tr::tr("Auto mode"),
                       Tr::tr("Manual mode"),
                       Tr::tr("Test mode"),
                       Tr::tr("Close generator breaker"),
                       Tr::tr("Open generator breaker"),
                       Tr::tr("Close mains breaker"),
                       Tr::tr("Open mains breaker"),
                       Tr::tr("Reset alarms")}
        .at(int(command));
}
