#include "genset/units.h"

#include "support/enumrow.h"
#include "support/numbertext.h"

#include <atomic>

namespace {

std::atomic<PressureUnit> chosenPressure = PressureUnit::Kilopascal;
std::atomic<TemperatureUnit> chosenTemperature = TemperatureUnit::Celsius;

EnumRow rowOf(PressureUnit unit)
{
    switch (unit) {
    case PressureUnit::Kilopascal:
        return {"kpa"};
    case PressureUnit::Bar:
        return {"bar"};
    case PressureUnit::Psi:
        return {"psi"};
    }
    return {};
}

EnumRow rowOf(TemperatureUnit unit)
{
    switch (unit) {
    case TemperatureUnit::Celsius:
        return {"celsius"};
    case TemperatureUnit::Fahrenheit:
        return {"fahrenheit"};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(PressureUnit)
{
    return keysOfRows<PressureUnit>(rowOf);
}

const QStringList &enumKeys(TemperatureUnit)
{
    return keysOfRows<TemperatureUnit>(rowOf);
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
