#include "genset/readiness.h"

#include "genset/alarmtext.h"
#include "genset/headline.h"
#include "support/enumrow.h"

#include <QJsonArray>

namespace {

Standing standingOf(const Genset &genset, const Readiness &readiness)
{
    const EngineState state = genset.state();
    if (genset.contact() == Contact::Offline)
        return Standing::Offline;
    const bool isTurning = state > EngineState::Standby && state < EngineState::AfterStop;
    if (isTurning && !readiness.reasons.contains(Readiness::Reason::Shutdown))
        return Standing::Running;
    if (!readiness.isReady)
        return Standing::Unknown;
    return *readiness.isReady ? Standing::Ready : Standing::NotReady;
}

EnumRow rowOf(Readiness::Reason reason)
{
    switch (reason) {
    case Readiness::Reason::Offline:
        return {"offline", QT_TRANSLATE_NOOP("Tr", "Offline")};
    case Readiness::Reason::LoadNotSupplied:
        return {"load_not_supplied", QT_TRANSLATE_NOOP("Tr", "Load not supplied")};
    case Readiness::Reason::Shutdown:
        return {"shutdown", QT_TRANSLATE_NOOP("Tr", "Shut down")};
    case Readiness::Reason::Trip:
        return {"trip", QT_TRANSLATE_NOOP("Tr", "Tripped")};
    case Readiness::Reason::Blocked:
        return {"blocked", QT_TRANSLATE_NOOP("Tr", "Blocked by an alarm")};
    case Readiness::Reason::NoRunTime:
        return {"no_run_time", QT_TRANSLATE_NOOP("Tr", "In scheduled no-run time")};
    case Readiness::Reason::Tagged:
        return {"tagged", QT_TRANSLATE_NOOP("Tr", "Under maintenance")};
    case Readiness::Reason::NotInAuto:
        return {"not_in_auto", QT_TRANSLATE_NOOP("Tr", "Not in Auto")};
    case Readiness::Reason::BatteryLow:
        return {"battery_low", QT_TRANSLATE_NOOP("Tr", "Battery low")};
    case Readiness::Reason::FuelLow:
        return {"fuel_low", QT_TRANSLATE_NOOP("Tr", "Fuel low")};
    case Readiness::Reason::BatteryUnknown:
        return {"battery_unknown", QT_TRANSLATE_NOOP("Tr", "Battery voltage unknown")};
    case Readiness::Reason::FuelUnknown:
        return {"fuel_unknown", QT_TRANSLATE_NOOP("Tr", "Fuel level unknown")};
    case Readiness::Reason::NotLive:
        return {"not_live", QT_TRANSLATE_NOOP("Tr", "Not fully read")};
    case Readiness::Reason::TestOverdue:
        return {"test_overdue", QT_TRANSLATE_NOOP("Tr", "Load test overdue")};
    case Readiness::Reason::ServiceDue:
        return {"service_due", QT_TRANSLATE_NOOP("Tr", "Service due")};
    }
    return {};
}

bool isLow(const Genset &genset, const char *pointId, const char *warningId)
{
    return genset.value(warningId).isOn()
           || genset.situation().condition(genset.profile().indexOf(pointId))
                  == ValueCondition::Low;
}

// Without a rating it is taken for a battery of 12 or 24 V, whichever is nearer.
bool isUnratedBatteryLow(const Genset &genset)
{
    const Value volts = genset.value("battery.voltage");
    if (genset.settings().rated.batteryVolts || !volts.isGood()
        || genset.state() != EngineState::Standby)
        return false;
    return volts.number < lowestBatteryShare * (volts.number < 17 ? 12 : 24);
}

QList<Readiness::Reason> faultsOf(const Genset &genset, Mode mode)
{
    using enum Readiness::Reason;
    const bool isTripped =
        std::ranges::count(genset.alarms(), AlarmClass::Trip, &ActiveAlarm::alarmClass) > 0;
    const bool isBlocked = std::ranges::any_of(genset.alarms(), [](const ActiveAlarm &alarm) {
        return alarm.id.startsWith("warning.block.");
    });
    QList<Readiness::Reason> reasons;
    for (const auto &[reason, holds] :
         {std::pair(LoadNotSupplied,
                    genset.situation().isLoadDead()
                        && std::ranges::count(genset.alarms(), OwnAlarm::loadNotSupplied,
                                              &ActiveAlarm::id)
                               > 0),
          {Shutdown, isShutDown(genset)},
          {Trip, isTripped},
          {Blocked, isBlocked},
          {NoRunTime, genset.value("control.scheduled_not_run").isOn()},
          {Tagged, genset.upkeep().isTagged == true},
          {NotInAuto, mode != Mode::Auto && mode != Mode::Unknown},
          {BatteryLow, isLow(genset, "battery.voltage", "warning.battery_under_voltage")
                           || isUnratedBatteryLow(genset)},
          {FuelLow, isLow(genset, "fuel.level", "warning.low_fuel_level")}}) {
        if (holds)
            reasons << reason;
    }
    return reasons;
}

// Many sets have no level sensor, so its silence is only a remark until the site describes a tank.
void addUnknowns(const Genset &genset, Readiness &readiness)
{
    if (genset.profile().has("battery.voltage") && !genset.value("battery.voltage").isGood())
        readiness.reasons << Readiness::Reason::BatteryUnknown;
    const Quality fuel = genset.value("fuel.level").quality;
    if (!genset.profile().has("fuel.level") || fuel == Quality::Good)
        return;
    const bool mayLackSensor =
        !genset.settings().fuel && (fuel == Quality::NoData || fuel == Quality::Unsupported);
    (mayLackSensor ? readiness.remarks : readiness.reasons) << Readiness::Reason::FuelUnknown;
}

} // namespace

const QStringList &enumKeys(Readiness::Reason)
{
    return keysOfRows<Readiness::Reason>(rowOf);
}

Readiness Readiness::of(const Genset &genset)
{
    // A controller that watches a mains is there to stand by, whether or not the site says so.
    const bool needsAuto = !genset.profile().modes.isEmpty()
                           && (genset.settings().isStandby || genset.situation().hasMains());
    const Mode mode = needsAuto ? genset.mode() : Mode::Auto;
    const UpkeepFacts &upkeep = genset.upkeep();
    Readiness readiness{.reasons = faultsOf(genset, mode)};
    if (!readiness.reasons.isEmpty())
        readiness.isReady = false;
    if (genset.contact() == Contact::Offline) {
        readiness.reasons.prepend(Reason::Offline);
    } else if (genset.state() != EngineState::Unknown) {
        addUnknowns(genset, readiness);
        if (readiness.reasons.isEmpty() && mode == Mode::Auto && genset.areAlarmsVerified()
            && upkeep.isTagged.has_value())
            readiness.isReady = true;
    }
    if (!readiness.isReady && readiness.reasons.isEmpty() && genset.isOnline())
        readiness.reasons << Reason::NotLive;
    if (upkeep.isTestOverdue == true)
        readiness.remarks << Reason::TestOverdue;
    if (upkeep.isServiceDue == true)
        readiness.remarks << Reason::ServiceDue;
    readiness.standing = standingOf(genset, readiness);
    return readiness;
}

QString Readiness::verdictText() const
{
    if (!isReady)
        return textOf(Standing::Unknown);
    return textOf(*isReady ? Standing::Ready : Standing::NotReady);
}

QString Readiness::whyText() const
{
    QStringList texts;
    for (const Reason reason : reasons + remarks)
        texts << textOf(reason);
    return texts.join(Tr::tr("; "));
}

QJsonObject Readiness::toJson() const
{
    QJsonArray list;
    for (const Reason reason : reasons + remarks)
        list << QJsonObject{{"id", keyOf(reason)}, {"text", textOf(reason)}};
    return {{"ready", isReady ? QJsonValue(*isReady) : QJsonValue()}, {"reasons", list}};
}

bool isLoadLost(const Genset &genset)
{
    return genset.situation().isLoadDead()
           && Headline::of(genset).kind == Headline::Kind::LoadNotSupplied;
}

QString textOf(Standing standing)
{
    switch (standing) {
    case Standing::Ready:
        return Tr::tr("Ready");
    case Standing::Running:
        return Tr::tr("Running");
    case Standing::NotReady:
        return Tr::tr("Not ready");
    case Standing::Offline:
        return Tr::tr("Offline");
    case Standing::Unknown:
        break;
    }
    return Tr::tr("Unknown");
}

QString textOf(Readiness::Reason reason)
{
    return rowOf(reason).text();
}
