#pragma once

#include <QStringList>

/// The same on every model, whatever code its status table gives.
enum class EngineState {
    Standby,
    Preheat,
    FuelOutput,
    Crank,
    CrankRest,
    SafetyDelay,
    StartIdle,
    WarmingUp,
    WaitForLoad,
    Running,
    Cooling,
    StopIdle,
    EnergiseToStop,
    WaitForStop,
    StopFailure,
    AfterStop,
    Unknown
};
const QStringList &enumKeys(EngineState);

/// Whether the engine is meant to be at its rated speed.
bool isAtSpeed(EngineState state);

enum class Mode { Stop, Manual, Auto, Test, Unknown };
const QStringList &enumKeys(Mode);
QString textOf(Mode mode);
