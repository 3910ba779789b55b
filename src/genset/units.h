#pragma once

#include <QStringList>

enum class PressureUnit { Kilopascal, Bar, Psi };
const QStringList &enumKeys(PressureUnit);

enum class TemperatureUnit { Celsius, Fahrenheit };
const QStringList &enumKeys(TemperatureUnit);

/// How people are shown a value. Files, JSON and the history always hold the profile's own unit.
struct ShownUnit
{
    QString symbol;
    double factor = 1;
    double offset = 0;
    int extraDecimals = 0;

    /// For values in this unit of a profile, by the present choice.
    static ShownUnit of(const QString &unit);
    static ShownUnit of(PressureUnit unit);
    static ShownUnit of(TemperatureUnit unit);
    static void choose(PressureUnit pressure, TemperatureUnit temperature);

    double shown(double value) const { return value * factor + offset; }
    double stored(double shownValue) const { return (shownValue - offset) / factor; }
    /// `decimals` is what the value has in its own unit.
    QString digits(double value, int decimals) const;
};
