#include "profile/commandspec.h"

#include "support/tr.h"

const QStringList &enumKeys(Command)
{
    static const QStringList keys{"start",      "stop",      "auto",          "manual",
                                  "test",       "gen-close", "gen-open",      "mains-close",
                                  "mains-open", "clear",     "write-register"};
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
                       Tr::tr("Reset alarms"),
                       Tr::tr("Write a register")}
        .at(int(command));
}

QStringList profileCommandKeys()
{
    return enumKeys(Command{}).first(int(Command::WriteRegister));
}
