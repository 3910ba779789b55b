#pragma once

#include <QStringList>

/// What can go wrong between a controller and us. The manual describes each.
enum class Fault {
    None,
    // These strike single requests.
    Lost,
    Late,
    VeryLate,
    Lagging,
    Slow,
    Doubled,
    CutShort,
    Split,
    Corrupt,
    WrongAddress,
    StrayByte,
    TrailingByte,
    Exception,
    FalseException,
    RefuseAll,
    Blank,
    NoCoils,
    ShortMap,
    SilentEnd,
    Flood,
    Dead,
    // These are habits of the controller, the adapter or the gateway.
    Echo,
    CrankNoise,
    Deaf,
    SlowBreaker,
    SlowGateway,
    HangUp,
    IdleClose,
    ZeroTransaction,
    ZeroUnit,
    OneClient,
    StuckPort,
    BusOff,
    CableOut,
    AdapterReset,
    SlowOpen,
    OtherMaster,
    ExactBaud
};
const QStringList &enumKeys(Fault);

inline bool isHabit(Fault fault)
{
    return fault >= Fault::Echo;
}
