#include "genset/valuemark.h"

#include "genset/alarmtext.h"

#include <array>

namespace {

struct AlarmSubject
{
    /// The beginning of what follows the class in the alarm's id.
    const char *cause;
    /// The beginning of the ids of the values.
    const char *points;
    ValueCondition side;
};

constexpr std::array alarmSubjects{
    AlarmSubject{"over_speed", "engine.speed", ValueCondition::High},
    AlarmSubject{"under_speed", "engine.speed", ValueCondition::Low},
    AlarmSubject{"over_frequency", "gen.frequency", ValueCondition::High},
    AlarmSubject{"under_frequency", "gen.frequency", ValueCondition::Low},
    AlarmSubject{"over_voltage", "gen.voltage.", ValueCondition::High},
    AlarmSubject{"under_voltage", "gen.voltage.", ValueCondition::Low},
    AlarmSubject{"over_current", "gen.current.", ValueCondition::High},
    AlarmSubject{"over_power", "gen.power.active", ValueCondition::High},
    AlarmSubject{"reverse_power", "gen.power.active", ValueCondition::Low},
    AlarmSubject{"high_temperature", "engine.coolant_temperature", ValueCondition::High},
    AlarmSubject{"low_temperature", "engine.coolant_temperature", ValueCondition::Low},
    AlarmSubject{"low_oil_pressure", "engine.oil_pressure", ValueCondition::Low},
    AlarmSubject{"low_fuel_level", "fuel.level", ValueCondition::Low},
    AlarmSubject{"low_coolant_level", "ecu.coolant_level", ValueCondition::Low},
    AlarmSubject{"battery_under_voltage", "battery.voltage", ValueCondition::Low},
    AlarmSubject{"battery_over_voltage", "battery.voltage", ValueCondition::High},
    AlarmSubject{"charge_failure", "battery.charger_voltage", ValueCondition::Low},
};

// Empty if the alarm is not about this value.
std::optional<ValueCondition> sideOf(const QString &alarmId, const QString &pointId)
{
    if (alarmId.startsWith(OwnAlarm::limit + pointId + ".above_"))
        return ValueCondition::High;
    if (alarmId.startsWith(OwnAlarm::limit + pointId + ".below_"))
        return ValueCondition::Low;
    const QString cause = alarmId.section('.', 1);
    if (pointId.startsWith("sensor.value_")) {
        const QString sensor = "sensor_" + pointId.section('_', -1);
        if (cause == sensor + "_high" || cause == sensor + "_low")
            return cause.endsWith("_high") ? ValueCondition::High : ValueCondition::Low;
    }
    for (const AlarmSubject &subject : alarmSubjects) {
        if (cause.startsWith(QLatin1String(subject.cause))
            && pointId.startsWith(QLatin1String(subject.points)))
            return subject.side;
    }
    return std::nullopt;
}

} // namespace

std::optional<ValueMark> ValueMark::of(const Genset &genset, int point)
{
    if (!genset.value(point).isGood())
        return std::nullopt;
    const ValueCondition condition =
        genset.situation().condition(point).value_or(ValueCondition::Normal);
    const QString &pointId = genset.profile().points[point].id;
    for (const ActiveAlarm &alarm : genset.alarms()) {
        const std::optional<ValueCondition> side =
            alarm.id == OwnAlarm::mainsFailed && pointId.startsWith("mains.")
                ? condition
                : sideOf(alarm.id, pointId);
        // What the value is now counts for more than what a latched alarm says that it was.
        if (side && side != ValueCondition::Normal
            && (condition == ValueCondition::Normal || condition == side))
            return ValueMark{*side, alarm.priority};
    }
    return condition == ValueCondition::Normal ? std::nullopt : std::optional(ValueMark{condition});
}

std::optional<ValueMark> ValueMark::of(const Genset &genset, const QString &pointId)
{
    return of(genset, genset.profile().indexOf(pointId));
}
