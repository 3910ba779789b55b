#include "genset/state.h"

#include "support/enumrow.h"

namespace {

EnumRow rowOf(EngineState state)
{
    switch (state) {
    case EngineState::Standby:
        return {"standby"};
    case EngineState::Preheat:
        return {"preheat"};
    case EngineState::FuelOutput:
        return {"fuel_output"};
    case EngineState::Crank:
        return {"crank"};
    case EngineState::CrankRest:
        return {"crank_rest"};
    case EngineState::SafetyDelay:
        return {"safety_delay"};
    case EngineState::StartIdle:
        return {"start_idle"};
    case EngineState::WarmingUp:
        return {"warming_up"};
    case EngineState::WaitForLoad:
        return {"wait_for_load"};
    case EngineState::Running:
        return {"running"};
    case EngineState::Cooling:
        return {"cooling"};
    case EngineState::StopIdle:
        return {"stop_idle"};
    case EngineState::EnergiseToStop:
        return {"energise_to_stop"};
    case EngineState::WaitForStop:
        return {"wait_for_stop"};
    case EngineState::StopFailure:
        return {"stop_failure"};
    case EngineState::AfterStop:
        return {"after_stop"};
    case EngineState::Unknown:
        return {"unknown"};
    }
    return {};
}

EnumRow rowOf(Mode mode)
{
    switch (mode) {
    case Mode::Stop:
        return {"stop", QT_TRANSLATE_NOOP("Tr", "Stop mode")};
    case Mode::Manual:
        return {"manual", QT_TRANSLATE_NOOP("Tr", "Manual mode")};
    case Mode::Auto:
        return {"auto", QT_TRANSLATE_NOOP("Tr", "Auto mode")};
    case Mode::Test:
        return {"test", QT_TRANSLATE_NOOP("Tr", "Test mode")};
    case Mode::Unknown:
        return {"unknown", QT_TRANSLATE_NOOP("Tr", "Mode unknown")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(EngineState)
{
    return keysOfRows<EngineState>(rowOf);
}

bool isAtSpeed(EngineState state)
{
    return state >= EngineState::WarmingUp && state <= EngineState::Cooling;
}

const QStringList &enumKeys(Mode)
{
    return keysOfRows<Mode>(rowOf);
}

QString textOf(Mode mode)
{
    return rowOf(mode).text();
}
