#include "site/historysettings.h"

HistorySettings HistorySettings::read(const JsonReader &section)
{
    section.allowOnly({"enabled", "path", "full_days", "years", "postgres"});
    const HistorySettings usual;
    return {section.flag("enabled", usual.isEnabled), section.text("path", {}),
            section.integer("full_days", 1, 3650, usual.fullDays),
            section.integer("years", 1, 50, usual.years), section.text("postgres", {})};
}

QJsonObject HistorySettings::toJson() const
{
    const HistorySettings usual;
    QJsonObject json;
    if (!isEnabled)
        json["enabled"] = false;
    if (!path.isEmpty())
        json["path"] = path;
    if (fullDays != usual.fullDays)
        json["full_days"] = fullDays;
    if (years != usual.years)
        json["years"] = years;
    if (!postgres.isEmpty())
        json["postgres"] = postgres;
    return json;
}
