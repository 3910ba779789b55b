#pragma once

#include <QStringList>

/// What can go wrong between a controller and us. The manual describes each.
enum class Fault {
    None,
    Lost,
    Late,
    Doubled,
    CutShort,
    Split,
    Corrupt,
    WrongAddress,
    StrayByte,
    CrankNoise,
    Exception,
    RefuseAll,
    ShortMap,
    Echo,
    Flood,
    BusOff,
    CableOut,
    AdapterReset,
    SlowOpen,
    Dead,
    OtherMaster,
    ExactBaud
};
const QStringList &enumKeys(Fault);
