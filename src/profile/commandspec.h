#pragma once

#include <QList>
#include <QStringList>

enum class Command {
    Start,
    Stop,
    Auto,
    Manual,
    Test,
    GenClose,
    GenOpen,
    MainsClose,
    MainsOpen,
    Clear,
    WriteRegister ///< An engineer's raw write, which no profile lists
};
const QStringList &enumKeys(Command);
QString textOf(Command command);
/// Those that a profile may list.
QStringList profileCommandKeys();

/// Holds when the point has one of the values (0 or 1 for a bit, the codes for a status).
struct Condition
{
    int point = 0;
    QList<int> values;
};

/// How a model takes a command, and how its own state shows that it did.
struct CommandSpec
{
    Command command = Command::Stop;

    /// Of the coil, or for a raw write of the register.
    int address = 0;
    quint16 value = 0xFF00;

    quint32 canRequestId = 0;
    quint32 canReplyId = 0;
    quint8 canSuccess = 0;

    bool needsManual = false;
    /// Not empty for a coil that toggles: what a fresh read must show before it is written.
    QList<Condition> toggleFrom;
    /// Empty when the model offers nothing to read back.
    QList<Condition> confirm;
};
