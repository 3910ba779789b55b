#pragma once

#include "genset.h"

/// The range of a gauge or bar. It has a normal band only where the rating or physics gives one.
struct Scale
{
    double maximum = 100;
    double normalFrom = 0;
    double normalTo = 0;

    static Scale of(const Genset &genset, const QString &pointId);
    double share(double value) const { return std::clamp(value / maximum, 0.0, 1.0); }
};
