#pragma once

#include "genset/gensetsettings.h"

/// The ids of the alarms that are ours and not a controller's.
namespace OwnAlarm {
inline constexpr QLatin1String communicationLost("fault.communication_lost");
inline constexpr QLatin1String alarmsUnreadable("fault.alarms_unreadable");
inline constexpr QLatin1String blankReadings("fault.blank_readings");
inline constexpr QLatin1String wrongModel("fault.wrong_model");
inline constexpr QLatin1String notInAuto("fault.not_in_auto");
inline constexpr QLatin1String mainsFailed("fault.mains_failed");
inline constexpr QLatin1String loadNotSupplied("fault.load_not_supplied");
inline constexpr QLatin1String fuelDrop("fault.fuel_drop");
inline constexpr QLatin1String serviceDue("fault.service_due");
inline constexpr QLatin1String testOverdue("fault.test_overdue");
/// And the point and the threshold.
inline constexpr QLatin1String limit("fault.limit.");
inline constexpr QLatin1String history("fault.history");
inline constexpr QLatin1String publishing("fault.mqtt");
inline constexpr QLatin1String forwarding("fault.postgres");
inline constexpr QLatin1String notify("fault.notify");
inline constexpr QLatin1String horn("fault.horn");
// These two are an attached desk's own, and are not in its station's list.
inline constexpr QLatin1String deskHorn("fault.desk_horn");
inline constexpr QLatin1String stationLost("fault.station_lost");
inline constexpr QLatin1String desks("fault.desks");
inline constexpr QLatin1String maySleep("fault.may_sleep");
inline constexpr QLatin1String slept("fault.slept");
/// And a link's id: a followed station is lost before any genset of it is known.
inline constexpr QLatin1String station("fault.station:");
} // namespace OwnAlarm

struct AlarmText
{
    /// Empty for an alarm that the genset does not have.
    QString label;
    /// Likely causes, and what to check.
    QString advice;

    static AlarmText of(const QString &alarmId, const Profile &profile, const QList<Limit> &limits);
};
