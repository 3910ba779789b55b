#include "scale.h"

#include <cmath>

namespace {

// The next figure that divides into six round steps.
double roundMaximum(double value)
{
    const double decade = std::pow(10.0, std::floor(std::log10(value / 6)));
    for (const double step : {1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0}) {
        if (6 * step * decade >= value - 1e-9)
            return 6 * step * decade;
    }
    return 60 * decade;
}

Scale around(std::optional<double> rated, double low, double high, double usual, double present)
{
    if (!rated)
        return {roundMaximum(std::max(usual, present))};
    return {roundMaximum(*rated * std::max(1.2, high)), *rated * low, *rated * high};
}

} // namespace

Scale Scale::of(const Genset &genset, const QString &pointId)
{
    const Rating &rated = genset.settings().rated;
    const double present = genset.value(pointId).number;
    if (pointId == "gen.power.active")
        return around(rated.kilowatts, 0, 1, 300, present);
    if (pointId == "gen.frequency")
        return around(rated.hertz, 0.96, 1.04, 90, present);
    if (pointId.startsWith("gen.voltage"))
        return around(rated.volts, 0.9, 1.1, 480, present);
    if (pointId == "engine.speed")
        return around(rated.rpm, 0.95, 1.05, 3600, present);
    if (pointId == "battery.voltage")
        return around(rated.batteryVolts, 1, 1.22, 36, present);
    if (pointId == "engine.coolant_temperature")
        return {120, 0, 95};
    // No oil pressure is normal on a stopped engine, so the band is for a running one.
    if (pointId == "engine.oil_pressure")
        return isAtSpeed(genset.state()) ? Scale{900, 200, 700} : Scale{900};
    if (pointId == "fuel.level")
        return {100, 20, 100};
    return pointId == "engine.load" ? Scale{120, 0, 100}
                                    : Scale{roundMaximum(std::max(120.0, present))};
}
