#include "site/upkeepkeys.h"

#include <QJsonArray>

#include <algorithm>

namespace {

FuelSettings readFuel(const JsonReader &section)
{
    constexpr double highestRate = 50000;
    section.allowOnly({"tank_litres", "idle_lph", "full_lph"});
    FuelSettings fuel{section.number("tank_litres", 1, 1e7)};
    if (section.has("full_lph"))
        fuel.fullRate = section.number("full_lph", 0.01, highestRate);
    if (section.has("idle_lph") && !fuel.fullRate)
        section.fail("idle_lph", Tr::tr("needs \"%1\".").arg("full_lph"));
    if (section.has("idle_lph"))
        fuel.idleRate = section.number("idle_lph", 0, fuel.fullRate.value_or(0));
    return fuel;
}

ServiceInterval readInterval(const JsonReader &entry, const GensetSettings &genset)
{
    entry.allowOnly({"kind", "hours", "months"});
    const ServiceInterval interval{entry.text("kind").simplified(),
                                   entry.integer("hours", 1, 100000, 0),
                                   entry.integer("months", 1, 240, 0)};
    if (interval.hours == 0 && interval.months == 0)
        entry.fail({}, Tr::tr("needs \"hours\", \"months\" or both."));
    if (interval.hours > 0 && !genset.modelProfile()->has("counter.run_hours"))
        entry.fail("hours",
                   Tr::tr("%1 does not count running hours.").arg(genset.modelProfile()->name));
    const auto isSameKind = [&](const ServiceInterval &other) {
        return other.kind.compare(interval.kind, Qt::CaseInsensitive) == 0;
    };
    if (std::ranges::any_of(genset.service, isSameKind))
        entry.fail("kind", Tr::tr("\"%1\" is used twice.").arg(interval.kind));
    return interval;
}

} // namespace

void UpkeepKeys::read(const JsonReader &entry, GensetSettings &genset)
{
    if (entry.has("fuel"))
        genset.fuel = readFuel(entry.object("fuel"));
    if (genset.fuel && !genset.modelProfile()->has("fuel.level"))
        entry.fail("fuel", Tr::tr("%1 reports no fuel level.").arg(genset.modelProfile()->name));
    for (const JsonReader &interval : entry.objects("service"))
        genset.service << readInterval(interval, genset);

    const JsonReader test = entry.object("load_test");
    test.allowOnly({"percent", "minutes", "days"});
    const LoadTestPlan usual;
    genset.loadTest = {test.number("percent", 1, 110, usual.percent),
                       test.integer("minutes", 1, 1440, int(usual.time / 1min)) * 1min,
                       test.integer("days", 0, 3660, usual.days)};
}

void UpkeepKeys::write(const GensetSettings &genset, QJsonObject &entry)
{
    if (const std::optional<FuelSettings> &fuel = genset.fuel) {
        QJsonObject json{{"tank_litres", fuel->tankLitres}};
        if (fuel->idleRate)
            json["idle_lph"] = *fuel->idleRate;
        if (fuel->fullRate)
            json["full_lph"] = *fuel->fullRate;
        entry["fuel"] = json;
    }
    QJsonArray intervals;
    for (const ServiceInterval &interval : genset.service) {
        QJsonObject json{{"kind", interval.kind}};
        if (interval.hours > 0)
            json["hours"] = interval.hours;
        if (interval.months > 0)
            json["months"] = interval.months;
        intervals << json;
    }
    if (!intervals.isEmpty())
        entry["service"] = intervals;
    if (const LoadTestPlan &test = genset.loadTest; test != LoadTestPlan{}) {
        entry["load_test"] = QJsonObject{
            {"percent", test.percent}, {"minutes", int(test.time / 1min)}, {"days", test.days}};
    }
}
