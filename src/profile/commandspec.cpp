#include "profile/commandspec.h"

#include "support/enumrow.h"

namespace {

EnumRow rowOf(Command command)
{
    switch (command) {
    case Command::Start:
        return {"start", QT_TRANSLATE_NOOP("Tr", "Start")};
    case Command::Stop:
        return {"stop", QT_TRANSLATE_NOOP("Tr", "Stop")};
    case Command::Auto:
        return {"auto", QT_TRANSLATE_NOOP("Tr", "Auto mode")};
    case Command::Manual:
        return {"manual", QT_TRANSLATE_NOOP("Tr", "Manual mode")};
    case Command::Test:
        return {"test", QT_TRANSLATE_NOOP("Tr", "Test mode")};
    case Command::GenClose:
        return {"gen-close", QT_TRANSLATE_NOOP("Tr", "Close generator breaker")};
    case Command::GenOpen:
        return {"gen-open", QT_TRANSLATE_NOOP("Tr", "Open generator breaker")};
    case Command::MainsClose:
        return {"mains-close", QT_TRANSLATE_NOOP("Tr", "Close mains breaker")};
    case Command::MainsOpen:
        return {"mains-open", QT_TRANSLATE_NOOP("Tr", "Open mains breaker")};
    case Command::Clear:
        return {"clear", QT_TRANSLATE_NOOP("Tr", "Reset alarms")};
    case Command::WriteRegister:
        return {"write-register", QT_TRANSLATE_NOOP("Tr", "Write a register")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Command)
{
    return keysOfRows<Command>(rowOf);
}

QString textOf(Command command)
{
    return rowOf(command).text();
}

QStringList profileCommandKeys()
{
    return enumKeys(Command{}).first(int(Command::WriteRegister));
}
