#pragma once

#include "genset/genset.h"

/// Where a genset stands in the fleet's totals.
enum class Standing { Ready, Running, NotReady, Offline, Unknown };

/// Whether a genset would start if it were needed.
struct Readiness
{
    /// The gravest first.
    enum class Reason { Offline, Shutdown, Tagged, NotInAuto, BatteryLow, FuelLow };

    /// Empty when nothing speaks against it, but what would have to is not live.
    std::optional<bool> isReady;
    QList<Reason> reasons;
    Standing standing = Standing::Unknown;

    static Readiness of(const Genset &genset, bool isTagged);
};

/// Its load is dead, and the controller is not in the middle of putting that right.
bool isLoadLost(const Genset &genset);

QString textOf(Standing standing);
QString textOf(Readiness::Reason reason);
