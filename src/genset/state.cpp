#include "genset/state.h"

#include "support/tr.h"

const QStringList &enumKeys(EngineState)
{
    static const QStringList keys{"standby",          "preheat",       "fuel_output",  "crank",
                                  "crank_rest",       "safety_delay",  "start_idle",   "warming_up",
                                  "wait_for_load",    "running",       "cooling",      "stop_idle",
                                  "energise_to_stop", "wait_for_stop", "stop_failure", "after_stop",
                                  "unknown"};
    return keys;
}

bool isAtSpeed(EngineState state)
{
    return state >= EngineState::WarmingUp && state <= EngineState::Cooling;
}

const QStringList &enumKeys(Mode)
{
    static const QStringList keys{"stop", "manual", "auto", "test", "unknown"};
    return keys;
}

QString textOf(Mode mode)
{
    return QStringList{Tr::tr("Stop mode"), Tr::tr("Manual mode"), Tr::tr("Auto mode"),
                       Tr::tr("Test mode"), Tr::tr("Mode unknown")}
        .at(int(mode));
}
