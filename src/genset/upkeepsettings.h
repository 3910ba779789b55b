#pragma once

#include "support/clock.h"

#include <QString>

#include <optional>

struct FuelSettings
{
    double tankLitres = 0;
    /// Litres an hour with no load, and at the rated power.
    std::optional<double> idleRate;
    std::optional<double> fullRate;

    bool operator==(const FuelSettings &) const = default;
};

/// Work that is due after so many running hours or months, whichever comes first.
struct ServiceInterval
{
    QString kind;
    /// One of these may be 0, for never.
    int hours = 0;
    int months = 0;

    bool operator==(const ServiceInterval &) const = default;
};

/// The usual monthly test: a share of the rated power, held for a time.
struct LoadTestPlan
{
    double percent = 30;
    Millis time = 30min;
    /// A standby set is reminded when it has not held one for this long. 0 for never.
    int days = 35;

    bool operator==(const LoadTestPlan &) const = default;
};
