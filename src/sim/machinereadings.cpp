#include "sim/machinereadings.h"

#include "support/enumkeys.h"

#include <QDateTime>

#include <cmath>
#include <numbers>

namespace {

using Readings = QHash<QString, double>;

double bit(bool on)
{
    return on ? 1 : 0;
}

void addStatus(Readings &readings, const Machine &machine, const QString &name, const QString &key,
               double delay)
{
    const Point *point = machine.profile().point(name + ".state");
    if (!point)
        return;
    for (auto status = point->statuses.begin(); status != point->statuses.end(); ++status) {
        if (status->key == key) {
            readings[point->id] = status.key();
            readings[name + ".delay"] = status->timed ? std::ceil(delay - 1e-6) : 0;
        }
    }
}

void addControl(Readings &readings, const Machine &machine)
{
    const Machine::State &state = machine.state();
    const auto timer = [](double delay, const char *key) { return delay > 0 ? key : "no_delay"; };
    const char *const position = state.genBreaker ? "gen_close" : "breaker_open";
    const char *const transfer = state.mainsBreaker ? "mains_close" : position;
    addStatus(readings, machine, "engine", keyOf(state.engine), state.engineDelay);
    addStatus(readings, machine, "auto_start",
              timer(state.autoStartDelay, state.mainsAccepted ? "stop_delay" : "start_delay"),
              state.autoStartDelay);
    addStatus(readings, machine, "transfer", state.transferDelay > 0 ? "transfer_rest" : transfer,
              state.transferDelay);
    addStatus(
        readings, machine, "mains",
        timer(state.mainsDelay, state.mainsPresent ? "mains_normal_delay" : "mains_abnormal_delay"),
        state.mainsDelay);
    addStatus(readings, machine, "gen_breaker", state.genBreaker ? "closed" : "open", 0);
    addStatus(readings, machine, "mains_breaker", state.mainsBreaker ? "closed" : "open", 0);

    const bool isFuelled = state.engine >= EngineState::FuelOutput
                           && state.engine < EngineState::EnergiseToStop
                           && state.engine != EngineState::CrankRest;
    readings.insert(
        {{"mode." + keyOf(state.mode), 1},
         {"control.remote_mode", 1},
         {"control.remote_lock", bit(state.remoteLock)},
         {"breaker.gen", bit(state.genBreaker)},
         {"breaker.mains", bit(state.mainsBreaker)},
         {"input.emergency_stop", bit(state.alarms.contains("shutdown.emergency_stop"))},
         {"input.remote_start", bit(state.remoteStart)},
         {"input.aux_1", bit(state.remoteStart)},
         {"input.low_oil_pressure", bit(state.speed < 0.3)},
         {"output.start", bit(state.engine == EngineState::Crank)},
         {"output.fuel", bit(isFuelled)},
         {"output.ignition", bit(isFuelled)},
         {"output.aux_1", bit(state.engine == EngineState::Preheat)},
         {"output.aux_2", bit(state.genBreaker)}});

    for (const QString &id : state.alarms) {
        const Profile &profile = machine.profile();
        const QString common =
            keyOf(profile.point(id)->alarmClass.value_or(AlarmClass::Shutdown)) + ".common";
        const bool hasOwn = profile.has(common) || common == u"warning.common";
        readings[id] = readings["alarm.common"] = readings[hasOwn ? common : "shutdown.common"] = 1;
    }
    readings["controller.alarm_count"] = double(state.alarms.size());
}

void addVoltages(Readings &readings, const Machine &machine, const QString &source, double share)
{
    const bool isThreePhase = machine.profile().has("gen.voltage.ab");
    const double volts = machine.rating().volts.value_or(0) * share;
    const QStringList phases{"a", "b", "c"};
    for (int i = 0; i < phases.size(); ++i) {
        const double ripple = 1 + 0.004 * std::sin(machine.state().elapsed / 3 + 2 * i);
        readings[source + ".voltage." + phases[i]] =
            volts * ripple / (isThreePhase ? std::numbers::sqrt3 : 1);
        readings[source + ".voltage." + phases[i] + phases[(i + 1) % 3]] = volts * ripple;
        readings[source + ".angle." + phases[i]] = share > 0 ? 120 * i : 0;
    }
}

void addElectrical(Readings &readings, const Machine &machine)
{
    const Machine::State &state = machine.state();
    const double hertz = machine.rating().hertz.value_or(0);
    const double excitation = state.speed > 0.3 ? state.speed : 0;
    addVoltages(readings, machine, "gen", excitation);
    addVoltages(readings, machine, "mains", bit(state.mainsPresent));

    const double powerFactor = state.load > 0 ? 0.88 : 1;
    const double active = machine.rating().kilowatts.value_or(0) * state.load;
    const double apparent = active / powerFactor;
    const double reactive = std::sqrt(apparent * apparent - active * active);
    const QHash<QString, double> shares{{"a", 0.34}, {"b", 0.325}, {"c", 0.335}};
    for (auto share = shares.begin(); share != shares.end(); ++share) {
        const double volts = std::max(1.0, readings.value("gen.voltage." + share.key()));
        readings["gen.power." + share.key()] = active * share.value();
        readings["gen.reactive_power." + share.key()] = reactive * share.value();
        readings["gen.phase_power_factor." + share.key()] = powerFactor;
        readings["gen.current." + share.key()] = 1000 * apparent * share.value() / volts;
    }
    for (const char *id : {"current.a", "current.b", "current.c"})
        readings[QString("gen.fine.") + id] = readings.value(QString("gen.") + id);
    const bool isHealthy = excitation > 0.9;
    readings.insert(
        {{"gen.frequency", hertz * excitation * (1 + 0.002 * std::sin(state.elapsed / 2))},
         {"gen.power.active", active},
         {"gen.power.apparent", apparent},
         {"gen.fine.power.active", active},
         {"gen.fine.power.apparent", apparent},
         {"gen.fine.power.reactive", reactive},
         {"gen.power.reactive", reactive},
         {"gen.power_factor", powerFactor},
         {"gen.earth_current", 0},
         {"gen.load", 100 * state.load},
         {"gen.normal", bit(isHealthy)},
         {"gen.under_voltage", bit(!isHealthy)},
         {"gen.under_frequency", bit(!isHealthy)},
         {"mains.frequency", state.mainsPresent ? hertz : 0},
         {"mains.normal", bit(state.mainsAccepted)},
         {"mains.fault", bit(!state.mainsAccepted)},
         {"mains.blackout", bit(!state.mainsPresent)}});
}

void addEngine(Readings &readings, const Machine &machine)
{
    const Machine::State &state = machine.state();
    const double battery = machine.rating().batteryVolts.value_or(0);
    const bool isCharging = state.speed > 0.4;
    const double resting = state.engine == EngineState::Crank ? 0.82 : 1.06;
    const double oil = std::sqrt(state.speed) * (520 - 1.3 * state.temperature);
    const double rpm =
        machine.rating().rpm.value_or(0) * state.speed * (1 + 0.002 * std::sin(state.elapsed / 2));
    readings.insert(
        {{"engine.speed", rpm},
         {"engine.load", 100 * state.load},
         {"engine.coolant_temperature", state.temperature},
         {"engine.temperature_sensor", 1100 * std::exp(-state.temperature / 30)},
         {"engine.oil_pressure", oil},
         {"engine.oil_sensor", 10 + 0.18 * oil},
         {"fuel.level", state.fuelPercent},
         {"fuel.sensor", 10 + 1.7 * state.fuelPercent},
         {"battery.voltage", battery * (isCharging ? 1.15 : resting)},
         {"battery.charger_voltage", isCharging ? battery * 1.16 : 0},
         {"sensor.value_1", state.temperature},
         {"sensor.value_2", oil},
         {"sensor.value_3", state.fuelPercent},
         {"ecu.throttle", 20 * state.speed + 70 * state.load},
         {"ecu.coolant_level", 96},
         {"ecu.oil_temperature", state.temperature + 9 * state.speed},
         {"ecu.coolant_pressure", 95 * state.speed},
         {"ecu.fuel_pressure", 410 * state.speed},
         {"ecu.fuel_temperature", 24 + 14 * state.speed},
         {"ecu.inlet_temperature", 24 + 26 * state.load},
         {"ecu.exhaust_temperature", state.temperature + 130 * state.speed + 330 * state.load},
         {"ecu.turbo_pressure", 190 * state.load},
         {"ecu.fuel_rate", machine.litresPerHour()},
         {"ecu.inlet_pressure", 101},
         {"ecu.ambient_pressure", 101},
         {"ecu.temperature", 38},
         {"ecu.shutdown_count", 0},
         {"ecu.warning_count", 0}});
    // Coolant temperature moderately high, for the third time.
    if (state.alarms.contains("warning.ecu"))
        readings.insert({{"ecu.warning_count", 1},
                         {"ecu.active_faults.spn_1", 110},
                         {"ecu.active_faults.fmi_1", 16},
                         {"ecu.active_faults.count_1", 3}});
}

void addRecords(Readings &readings, const Machine &machine)
{
    const Machine::State &state = machine.state();
    const auto seconds = qint64(state.runSeconds);
    const qint64 minutes = seconds / 60;
    constexpr qint64 serviceMinutes = 250LL * 60;
    const auto toService = double(serviceMinutes - minutes % serviceMinutes);
    const QDateTime now = QDateTime::currentDateTime();
    readings.insert({{"counter.run_hours", std::floor(state.runSeconds / 3600)},
                     {"counter.run_minutes", double(minutes % 60)},
                     {"counter.run_seconds", double(seconds % 60)},
                     {"counter.starts", state.starts},
                     {"counter.energy", state.kilowattHours},
                     {"maintenance.hours", std::floor(toService / 60)},
                     {"maintenance.minutes", std::fmod(toService, 60)},
                     {"ecu.fuel_used", state.litresUsed},
                     {"ecu.run_hours", state.runSeconds / 3600},
                     {"controller.software_version", 3.2},
                     {"controller.hardware_version", 1.4},
                     {"controller.temperature", 36},
                     {"controller.release.year", 22},
                     {"controller.release.month", 5},
                     {"controller.release.day", 12},
                     {"clock.year", now.date().year() % 100},
                     {"clock.month", now.date().month()},
                     {"clock.day", now.date().day()},
                     {"clock.weekday", now.date().dayOfWeek() % 7},
                     {"clock.hour", now.time().hour()},
                     {"clock.minute", now.time().minute()},
                     {"clock.second", now.time().second()}});
}

} // namespace

QHash<QString, double> readingsOf(const Machine &machine)
{
    Readings readings;
    addControl(readings, machine);
    addElectrical(readings, machine);
    addEngine(readings, machine);
    addRecords(readings, machine);
    return readings;
}
