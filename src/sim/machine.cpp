#include "sim/machine.h"

#include "support/enumkeys.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace {

constexpr double tick = 0.1;
constexpr double mainsFailureDelay = 3;
constexpr double mainsReturnDelay = 6;
constexpr double autoStartDelay = 2;
constexpr double autoStopDelay = 4;
constexpr double transferRest = 1;
constexpr double slowTransfer = 7;
constexpr int mostCrankAttempts = 3;
constexpr double tankHoursAtFullLoad = 8;

// Seconds, in the order of EngineState. Shorter than on site, so that a demo does not drag.
constexpr std::array<double, 17> stateDelays{0, 2, 1, 3, 4, 3, 3, 4, 1, 0, 8, 3, 3, 2, 0, 2, 0};

// True at the moment that the timer runs out.
bool countDown(double &timer, double seconds)
{
    const bool wasRunning = timer > 0;
    timer = timer - seconds < tick / 2 ? 0 : timer - seconds;
    return wasRunning && timer == 0;
}

void approach(double &value, double goal, double seconds, double timeConstant)
{
    value += (goal - value) * std::min(1.0, seconds / timeConstant);
}

double speedGoal(EngineState state)
{
    if (isAtSpeed(state))
        return 1;
    if (state == EngineState::Crank)
        return 0.14;
    const bool idles = state == EngineState::SafetyDelay || state == EngineState::StartIdle
                       || state == EngineState::StopIdle;
    return idles ? 0.5 : 0;
}

} // namespace

Machine::Machine(ProfilePtr profile, const Rating &rating)
    : m_profile(std::move(profile))
    , m_rating{rating.kilowatts.value_or(200),
               rating.volts.value_or(m_profile->has("gen.voltage.ab") ? 400 : 230),
               rating.hertz.value_or(50), rating.rpm.value_or(1500),
               rating.batteryVolts.value_or(24)}
    , m_hasMains(m_profile->has("mains.normal"))
    , m_wantsMainsBreaker(m_hasMains)
{
    m_state.mainsBreaker = m_hasMains;
}

double Machine::litresPerHour() const
{
    return m_rating.kilowatts.value_or(0) * m_state.speed * (0.03 + 0.24 * m_state.load);
}

void Machine::advance(double seconds)
{
    m_unspentSeconds += seconds;
    while (m_unspentSeconds >= tick - 1e-9) {
        step(tick);
        m_unspentSeconds -= tick;
    }
}

void Machine::step(double seconds)
{
    m_state.elapsed += seconds;
    stepMains(seconds);
    stepAutoStart(seconds);
    stepBreakers(seconds);
    stepSequence(seconds);
    stepPhysics(seconds);
}

bool Machine::press(Command command)
{
    if (m_state.remoteLock)
        return false;
    switch (command) {
    case Command::Start:
        if (m_state.mode != Mode::Manual || hasAlarm(AlarmClass::Shutdown)
            || hasAlarm(AlarmClass::TripStop))
            return false;
        m_wantsRun = true;
        return true;
    case Command::Stop:
        m_wantsRun = false;
        m_state.mode = m_profile->modes.contains("stop") ? Mode::Stop : Mode::Manual;
        if (!m_profile->command(Command::Clear))
            resetLatches();
        return true;
    case Command::Clear:
        resetLatches();
        return true;
    case Command::Auto:
    case Command::Manual:
    case Command::Test:
        m_state.mode = enumFromKey<Mode>(keyOf(command)).value_or(m_state.mode);
        return true;
    default:
        return m_state.mode == Mode::Manual && switchBreaker(command);
    }
}

bool Machine::switchBreaker(Command command)
{
    if (command == Command::GenClose && !canTakeLoad())
        return false;
    if (m_hasSlowBreaker && (command == Command::GenClose || command == Command::MainsClose)) {
        bool &wanted = command == Command::GenClose ? m_wantsGenBreaker : m_wantsMainsBreaker;
        if (wanted && m_state.transferDelay > 0
            && !m_profile->command(command)->toggleFrom.isEmpty()) {
            wanted = false;
            return true;
        }
        m_state.transferDelay = slowTransfer;
    }
    // Closing one breaker opens the other: they are interlocked.
    if (command != Command::MainsOpen)
        m_wantsGenBreaker = command == Command::GenClose;
    if (command != Command::GenOpen)
        m_wantsMainsBreaker = command == Command::MainsClose;
    return true;
}

void Machine::runOnLoad()
{
    m_state.mode = Mode::Manual;
    m_state.engine = EngineState::Running;
    m_state.speed = 1;
    m_state.load = m_demand;
    m_state.temperature = 82;
    m_wantsRun = m_wantsGenBreaker = m_state.genBreaker = true;
    m_wantsMainsBreaker = m_state.mainsBreaker = false;
}

void Machine::raise(const QString &alarmId)
{
    if (m_profile->has(alarmId))
        m_state.alarms.insert(alarmId);
}

void Machine::clearWarnings()
{
    std::erase_if(m_state.alarms, [this](const QString &id) {
        return m_profile->point(id)->alarmClass == AlarmClass::Warning;
    });
}

void Machine::resetLatches()
{
    std::erase_if(m_state.alarms, [this](const QString &id) {
        return m_profile->point(id)->alarmClass != AlarmClass::Warning;
    });
}

bool Machine::hasAlarm(AlarmClass alarmClass) const
{
    return std::ranges::any_of(m_state.alarms, [&](const QString &id) {
        return m_profile->point(id)->alarmClass == alarmClass;
    });
}

bool Machine::canTakeLoad() const
{
    return m_state.engine == EngineState::Running && m_wantsRun && !hasAlarm(AlarmClass::Trip);
}

void Machine::stepMains(double seconds)
{
    m_state.remoteStart = !m_hasMains && !m_state.mainsPresent;
    if (m_state.mainsPresent == m_state.mainsAccepted)
        m_state.mainsDelay = 0;
    else if (m_state.mainsDelay == 0)
        m_state.mainsDelay = m_state.mainsPresent ? mainsReturnDelay : mainsFailureDelay;
    else if (countDown(m_state.mainsDelay, seconds))
        m_state.mainsAccepted = m_state.mainsPresent;
}

void Machine::stepAutoStart(double seconds)
{
    const bool isBlocked = hasAlarm(AlarmClass::Shutdown) || hasAlarm(AlarmClass::TripStop);
    const bool isNeeded = !m_state.mainsAccepted;
    if (isBlocked || m_state.mode == Mode::Test)
        m_wantsRun = !isBlocked;

    if (isBlocked || m_state.mode != Mode::Auto || isNeeded == m_wantsRun)
        m_state.autoStartDelay = 0;
    else if (m_state.autoStartDelay == 0)
        m_state.autoStartDelay = isNeeded ? autoStartDelay : autoStopDelay;
    else if (countDown(m_state.autoStartDelay, seconds))
        m_wantsRun = isNeeded;
}

void Machine::stepBreakers(double seconds)
{
    if (m_state.mode != Mode::Manual) {
        m_wantsGenBreaker = m_state.mode == Mode::Test || !m_state.mainsAccepted;
        m_wantsMainsBreaker =
            m_hasMains && m_state.mainsAccepted && !(m_wantsGenBreaker && canTakeLoad());
    } else if (!m_profile->command(Command::GenClose)) {
        // With no breaker to command, the load is taken as soon as the engine is ready.
        m_wantsGenBreaker = true;
        m_wantsMainsBreaker = m_hasMains && !canTakeLoad();
    }
    m_wantsGenBreaker = m_wantsGenBreaker && canTakeLoad();

    const bool opens = (m_state.genBreaker && !m_wantsGenBreaker)
                       || (m_state.mainsBreaker && !m_wantsMainsBreaker);
    countDown(m_state.transferDelay, seconds);
    if (opens && m_hasMains)
        m_state.transferDelay = std::max(m_state.transferDelay, transferRest);
    const bool mayClose = m_state.transferDelay == 0;
    m_state.genBreaker = m_wantsGenBreaker && (m_state.genBreaker || mayClose);
    m_state.mainsBreaker = m_wantsMainsBreaker && (m_state.mainsBreaker || mayClose);
}

void Machine::stepSequence(double seconds)
{
    using enum EngineState;
    const EngineState now = m_state.engine;
    const bool isDelayOver = countDown(m_state.engineDelay, seconds);
    const bool isFuelled = now > Standby && now < EnergiseToStop;

    // A shutdown skips the cooling, and so does a stop before the engine has carried load.
    if (isFuelled && (hasAlarm(AlarmClass::Shutdown) || (!m_wantsRun && now < WaitForLoad))) {
        enter(EnergiseToStop);
    } else if (!m_wantsRun && (now == WaitForLoad || now == Running)) {
        enter(Cooling);
    } else if (m_wantsRun && (now == Standby || now == Cooling)) {
        m_crankAttempts = 0;
        enter(now == Standby ? Preheat : WaitForLoad);
    } else if (isDelayOver) {
        if (now == Crank && m_state.fuelPercent > 0)
            ++m_state.starts;
        else if (now == Crank && ++m_crankAttempts == mostCrankAttempts)
            raise("shutdown.start_failure");
        enter(nextState());
    }
}

EngineState Machine::nextState() const
{
    using enum EngineState;
    switch (m_state.engine) {
    case Crank:
        return m_state.fuelPercent > 0 ? SafetyDelay : CrankRest;
    case CrankRest:
        return Crank;
    case WaitForStop:
        return AfterStop;
    case AfterStop:
        return Standby;
    default:
        return EngineState(int(m_state.engine) + 1);
    }
}

void Machine::enter(EngineState state)
{
    // A status table that stops early has no such state.
    const Point *point = m_profile->point("engine.state");
    const bool isKnown =
        !point
        || std::any_of(point->statuses.begin(), point->statuses.end(),
                       [&](const StatusCode &code) { return code.key == keyOf(state); });
    m_state.engine = isKnown ? state : EngineState::Standby;
    m_state.engineDelay = stateDelays.at(size_t(m_state.engine));
}

void Machine::stepPhysics(double seconds)
{
    State &state = m_state;
    approach(state.speed, speedGoal(state.engine), seconds, 0.6);
    if (state.speed < 0.01)
        state.speed = 0;
    const double drift =
        0.06 * std::sin(state.elapsed / 47 + state.starts) + 0.015 * std::sin(state.elapsed / 5.3);
    approach(state.load, m_demand + drift, seconds, 1);
    if (!state.genBreaker)
        state.load = 0;

    const bool isFiring = state.speed > 0.3;
    approach(state.temperature, isFiring ? 74 + 14 * state.load : 24, seconds, isFiring ? 45 : 600);
    if (!isFiring)
        return;

    const double hours = seconds / 3600;
    const double kilowatts = m_rating.kilowatts.value_or(0);
    state.runSeconds += seconds;
    state.kilowattHours += kilowatts * state.load * hours;
    state.litresUsed += litresPerHour() * hours;
    const double tankLitres = kilowatts * 0.27 * tankHoursAtFullLoad;
    state.fuelPercent =
        std::max(0.0, state.fuelPercent - 100 * litresPerHour() * hours / tankLitres);
    if (state.fuelPercent < 10)
        raise("warning.low_fuel_level");
    if (state.fuelPercent == 0)
        raise(m_profile->has("shutdown.under_speed") ? "shutdown.under_speed"
                                                     : "shutdown.under_frequency");
}
