#include "ui/history/trenddata.h"

TrendData TrendData::read(HistorySource &source, const QList<Channel> &channels, TimeRange range,
                          int sliceCount)
{
    EventFilter filter{.range = range,
                       .kinds = {EventKind::AlarmRaised, EventKind::Command, EventKind::Mains}};
    for (const Channel &channel : channels)
        filter.gensets << channel.genset;
    return {range, channels, source.trends(channels, range, sliceCount),
            channels.isEmpty() ? QList<LoggedEvent>() : source.events(filter, mostMarkers)};
}

QList<Channel> channelsOf(const GensetSettings &genset, const QStringList &pointIds)
{
    const ProfilePtr profile = genset.profile();
    QList<Channel> channels;
    for (const QString &id : pointIds) {
        if (const Point *point = profile->point(id))
            channels << Channel{genset.id, id, point->unit};
    }
    return channels;
}

QList<Channel> mainChannelsOf(const GensetSettings &genset, int most)
{
    return channelsOf(genset, {"gen.power.active", "engine.speed", "engine.coolant_temperature",
                               "engine.oil_pressure", "gen.voltage.a", "battery.voltage",
                               "gen.frequency", "engine.load"})
        .mid(0, most);
}
