#include "genset/fueloutlook.h"

#include "genset/headline.h"
#include "support/enumrow.h"

#include <algorithm>
#include <cmath>

namespace {

// An engine with no load still burns about this share of what it does at its rating.
constexpr double idleShare = 0.3;

EnumRow rowOf(FuelOutlook::Basis basis)
{
    switch (basis) {
    case FuelOutlook::Basis::Ecu:
        return {"ecu", QT_TRANSLATE_NOOP("Tr", "ECU's rate")};
    case FuelOutlook::Basis::Configured:
        return {"configured", QT_TRANSLATE_NOOP("Tr", "configured rates")};
    case FuelOutlook::Basis::Measured:
        return {"measured", QT_TRANSLATE_NOOP("Tr", "measured runs")};
    }
    return {};
}

// Of the rated power.
std::optional<double> loadShareOf(const Genset &genset)
{
    const std::optional<double> &rated = genset.settings().rated.kilowatts;
    const Profile &profile = genset.profile();
    const bool isByPower = rated && profile.has("gen.power.active");
    const Value load = genset.value(isByPower                 ? "gen.power.active"
                                    : profile.has("gen.load") ? "gen.load"
                                                              : "engine.load");
    return load.isGood() ? std::optional(std::max(0.0, load.number / (isByPower ? *rated : 100)))
                         : std::nullopt;
}

std::pair<FuelOutlook::Basis, double> rateOf(const Genset &genset, const FuelSettings &fuel,
                                             bool isRunning)
{
    // An ECU that sends no rate reads zero.
    if (const Value rate = believableFuelRate(genset);
        isRunning && rate.isGood() && rate.number > 0)
        return {FuelOutlook::Basis::Ecu, rate.number};
    const std::optional<double> share = isRunning ? loadShareOf(genset) : 1;
    if (!share)
        return {};
    if (fuel.fullRate) {
        return {
            FuelOutlook::Basis::Configured,
            std::lerp(fuel.idleRate.value_or(idleShare * *fuel.fullRate), *fuel.fullRate, *share)};
    }
    return {FuelOutlook::Basis::Measured, genset.upkeep().litresPerKilowattHour.value_or(0)
                                              * genset.settings().rated.kilowatts.value_or(0)
                                              * std::max(*share, idleShare)};
}

} // namespace

const QStringList &enumKeys(FuelOutlook::Basis)
{
    return keysOfRows<FuelOutlook::Basis>(rowOf);
}

FuelOutlook FuelOutlook::of(const Genset &genset)
{
    const std::optional<FuelSettings> &fuel = genset.settings().fuel;
    const Value level = genset.value("fuel.level");
    if (!fuel || !level.isGood() || level.number < 0 || level.number > 100)
        return {};
    const double litres = fuel->tankLitres * level.number / 100;
    const std::optional<bool> isRunning = isEngineRunning(genset);
    if (!isRunning)
        return {litres};
    const auto [basis, rate] = rateOf(genset, *fuel, *isRunning);
    return rate > 0 ? FuelOutlook{litres, litres / rate, rate, basis, !*isRunning}
                    : FuelOutlook{litres};
}

QString FuelOutlook::litresText() const
{
    return litres ? QString::number(*litres, 'f', 0) + " L" : "--";
}

// Rounded down, so that it never promises more than there is.
QString FuelOutlook::hoursText() const
{
    if (!hours)
        return "--";
    const double steps = *hours < 100 ? 10 : 1;
    return QString::number(std::floor(*hours * steps + 1e-9) / steps, 'f', steps > 1 ? 1 : 0)
           + " h";
}

QString FuelOutlook::loadText() const
{
    if (!hours)
        return "--";
    return isAtRatedLoad ? Tr::tr("rated load") : Tr::tr("present load");
}

QString FuelOutlook::sourceText() const
{
    return hours ? rowOf(basis).text() : "--";
}

QString FuelOutlook::basisText() const
{
    return Tr::tr("at the %1, by the %2").arg(loadText(), sourceText());
}

// A diesel burns about 0.3 L/h for each kilowatt.
Value believableFuelRate(const Genset &genset)
{
    constexpr double largestKilowatts = 5000;
    constexpr double mostAtIdle = 20;
    Value rate = genset.value("ecu.fuel_rate");
    // The EP4300 reports one too, but in no known unit.
    if ((rate.isGood() && genset.profile().point("ecu.fuel_rate")->unit != u"L/h")
        || rate.number < 0
        || rate.number > mostAtIdle + genset.settings().rated.kilowatts.value_or(largestKilowatts))
        rate.quality = Quality::Invalid;
    return rate;
}
