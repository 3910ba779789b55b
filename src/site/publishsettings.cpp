#include "site/publishsettings.h"

std::optional<PublishSettings> PublishSettings::read(const JsonReader &section)
{
    if (section.keys().isEmpty())
        return std::nullopt;
    return PublishSettings{BrokerSettings::read(section, {"interval_ms", "home_assistant"}),
                           Millis(section.integer("interval_ms", 100, int(longestInterval.count()),
                                                  int(PublishSettings{}.interval.count()))),
                           section.flag("home_assistant")};
}

QJsonObject PublishSettings::toJson() const
{
    QJsonObject json = broker.toJson();
    if (interval != PublishSettings{}.interval)
        json["interval_ms"] = qint64(interval.count());
    if (announcesToHomeAssistant)
        json["home_assistant"] = true;
    return json;
}
