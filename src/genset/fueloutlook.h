#pragma once

#include "genset/genset.h"

/// How much fuel is left, and for how long. Empty without a tank size or a live level.
struct FuelOutlook
{
    /// Where the rate of use comes from, the best first.
    enum class Basis { Ecu, Configured, Measured };

    std::optional<double> litres;
    /// At the present load, or at rest at the rated load. Empty if no rate is known.
    std::optional<double> hours;
    double litresPerHour = 0;
    Basis basis = Basis::Ecu;
    bool isAtRatedLoad = false;

    static FuelOutlook of(const Genset &genset);

    QString litresText() const;
    QString hoursText() const;
    QString loadText() const;
    QString sourceText() const;
    /// Both of those.
    QString basisText() const;
};

const QStringList &enumKeys(FuelOutlook::Basis);

/// The ECU's litres an hour. Not good if it is in another unit, or more than the engine could burn.
Value believableFuelRate(const Genset &genset);
