#include "genset/units.h"

#include "support/numbertext.h"

#include <atomic>

namespace {

std::atomic<PressureUnit> chosenPressure = PressureUnit::Kilopascal;
std::atomic<TemperatureUnit> chosenTemperature = TemperatureUnit::Celsius;

} // namespace

const QStringList &enumKeys(PressureUnit)
{
    static const QStringList keys{"kpa", "bar", "psi"};
    return keys;
}

const QStringList &enumKeys(TemperatureUnit)
{
    static const QStringList keys{"celsius", "fahrenheit"};
    return keys;
}

ShownUnit ShownUnit::of(const QString &unit)
{
    if (unit == u"kPa")
        return of(chosenPressure.load());
    return unit == u"°C" ? of(chosenTemperature.load()) : ShownUnit{unit};
}

ShownUnit ShownUnit::of(PressureUnit unit)
{
    constexpr double kilopascalsPerPsi = 6.894757293;
    if (unit == PressureUnit::Bar)
        return {"bar", 0.01, 0, 2};
    return unit == PressureUnit::Psi ? ShownUnit{"psi", 1 / kilopascalsPerPsi, 0, 1}
                                     : ShownUnit{"kPa"};
}

ShownUnit ShownUnit::of(TemperatureUnit unit)
{
    return unit == TemperatureUnit::Fahrenheit ? ShownUnit{"°F", 1.8, 32} : ShownUnit{"°C"};
}

void ShownUnit::choose(PressureUnit pressure, TemperatureUnit temperature)
{
    chosenPressure = pressure;
    chosenTemperature = temperature;
}

QString ShownUnit::digits(double value, int decimals) const
{
    return numberText(shown(value), decimals + extraDecimals);
}
