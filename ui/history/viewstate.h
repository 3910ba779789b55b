#pragma once

#include "history/eventlog.h"
#include "history/samplereader.h"

/// The last so long, moving with the clock, or a fixed range.
struct RangeChoice
{
    /// 0 for all time.
    Utc span = 0;
    std::optional<TimeRange> fixed;

    TimeRange at(Utc now) const
    {
        return fixed.value_or(span > 0 ? TimeRange{now - span, now} : TimeRange::always());
    }
};

struct TrendState
{
    QList<Channel> channels;
    RangeChoice range{utcHour / 4};
};

/// Where the user is, kept in the document so that it outlives the widgets.
struct ViewState
{
    QString page;
    QString gensetTab;
    /// "genset:" or "link:", and an id.
    QString toolTarget;
    QString toolTab;
    /// By genset id for its Trend tab, and by the empty id for the Trends page.
    std::map<QString, TrendState> trends;
    bool prefersCentral = true;
    /// The shutdown whose recording the Events page shows.
    std::optional<LoggedEvent> recording;
};
