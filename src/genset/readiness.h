#pragma once

#include "genset/genset.h"

/// Where a genset stands in the fleet's totals.
enum class Standing { Ready, Running, NotReady, Offline, Unknown };

/// Whether a genset would start if it were needed.
struct Readiness
{
    /// The gravest first.
    enum class Reason {
        Offline,
        LoadNotSupplied,
        Shutdown,
        Trip,
        Blocked,
        NoRunTime,
        Tagged,
        NotInAuto,
        BatteryLow,
        FuelLow,
        BatteryUnknown,
        FuelUnknown,
        NotLive,
        TestOverdue,
        ServiceDue
    };

    /// Empty when nothing speaks against it, but what would have to is not live.
    std::optional<bool> isReady;
    /// Why it is not ready, or why that is not known.
    QList<Reason> reasons;
    QList<Reason> remarks;
    Standing standing = Standing::Unknown;

    static Readiness of(const Genset &genset);

    /// "Ready", "Not ready" or "Unknown".
    QString verdictText() const;
    /// The reasons, and then the remarks.
    QString whyText() const;
    QJsonObject toJson() const;
};

const QStringList &enumKeys(Readiness::Reason);

/// Its load is dead, and the controller is not in the middle of putting that right.
bool isLoadLost(const Genset &genset);

QString textOf(Standing standing);
QString textOf(Readiness::Reason reason);
