#pragma once

#include "genset/genset.h"

/// The range of a gauge or bar, in the point's own unit.
struct Scale
{
    double minimum = 0;
    double step = 20;
    int steps = 5;
    /// Where the value is normal while the engine runs.
    Band band;
    /// It is expanded about the rating, and what lies beyond is squeezed into its two ends.
    bool isExpanded = false;

    static Scale of(const Genset &genset, const QString &pointId);
    double maximum() const { return minimum + step * steps; }
    /// From 0 to 1.
    double share(double value) const;
};

/// Whether this value's scale and band come from a rating that the genset has not been given.
bool lacksRating(const Genset &genset, const QString &pointId);
