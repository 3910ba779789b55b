#include "ui/genset/scale.h"

#include <cmath>

namespace {

constexpr double squeezedShare = 0.09;

double roundStep(double atLeast)
{
    const double decade = std::pow(10.0, std::floor(std::log10(atLeast)));
    for (const double step : {1.0, 2.0, 2.5, 4.0, 5.0}) {
        if (step * decade >= atLeast - 1e-9)
            return step * decade;
    }
    return 10 * decade;
}

Scale scaleUpTo(double highest)
{
    const double step = roundStep(highest / 6);
    return {0, step, int(std::ceil(highest / step - 1e-9))};
}

Scale scaleAbout(double rated, double reach)
{
    const double step = roundStep(rated * reach / 2);
    return {rated - 2 * step, step, 4, {}, true};
}

using RatingPart = std::optional<double> Rating::*;

RatingPart ratingBehind(const QString &pointId)
{
    static const QHash<QString, RatingPart> parts{
        {"gen.power.active", &Rating::kilowatts}, {"gen.frequency", &Rating::hertz},
        {"gen.voltage.a", &Rating::volts},        {"gen.voltage.ab", &Rating::volts},
        {"engine.speed", &Rating::rpm},           {"battery.voltage", &Rating::batteryVolts}};
    return parts.value(pointId, nullptr);
}

Scale rangeOf(const Genset &genset, const QString &pointId)
{
    const RatingPart part = ratingBehind(pointId);
    if (const std::optional<double> rated = part ? genset.settings().rated.*part : std::nullopt) {
        if (part == &Rating::batteryVolts)
            return {*rated * 2 / 3, *rated / 6, 4};
        if (part == &Rating::kilowatts || !genset.profile().has("gen.frequency"))
            return scaleUpTo(1.2 * *rated);
        return scaleAbout(*rated, part == &Rating::volts ? 0.2 : 0.08);
    }
    static const QHash<QString, double> usualHighest{
        {"gen.power.active", 300},    {"gen.frequency", 80},  {"gen.voltage.a", 300},
        {"gen.voltage.ab", 500},      {"engine.speed", 4000}, {"battery.voltage", 40},
        {"engine.oil_pressure", 800}, {"fuel.level", 100}};
    double highest = std::max(usualHighest.value(pointId, 120), genset.value(pointId).number);
    for (const Limit &limit : genset.settings().limits) {
        if (limit.point == pointId)
            highest = std::max(highest, limit.threshold);
    }
    return scaleUpTo(highest);
}

} // namespace

Scale Scale::of(const Genset &genset, const QString &pointId)
{
    Scale scale = rangeOf(genset, pointId);
    scale.band = Band::of(genset, genset.profile().indexOf(pointId), Duty::running());
    return scale;
}

double Scale::share(double value) const
{
    const double within = std::clamp((value - minimum) / (step * steps), 0.0, 1.0);
    if (!isExpanded)
        return within;
    return squeezedShare
               * (std::clamp(value / minimum, 0.0, 1.0)
                  + std::clamp(value / maximum() - 1, 0.0, 1.0))
           + (1 - 2 * squeezedShare) * within;
}

bool lacksRating(const Genset &genset, const QString &pointId)
{
    const RatingPart part = ratingBehind(pointId);
    return part && genset.profile().has(pointId) && !(genset.settings().rated.*part);
}
