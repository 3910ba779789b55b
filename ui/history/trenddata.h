#pragma once

#include "history/eventwords.h"
#include "history/historysource.h"

/// What a chart shows, as it comes from the history.
struct TrendData
{
    static constexpr int mostMarkers = 300;

    TimeRange range;
    QList<Channel> channels;
    QList<Trend> trends;
    /// The newest alarms, commands, mains changes and lost links of the channels' gensets.
    QList<LoggedEvent> events;

    static TrendData read(HistorySource &source, const QList<Channel> &channels, TimeRange range,
                          int sliceCount);
};

/// The genset's points among these ids, in this order.
QList<Channel> channelsOf(const GensetSettings &genset, const QStringList &pointIds);
/// What is looked at first: on a new trend, and after a shutdown.
QList<Channel> mainChannelsOf(const GensetSettings &genset, int most);
