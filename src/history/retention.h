#pragma once

#include "history/database.h"
#include "history/segment.h"
#include "site/historysettings.h"

/// One pass of deleting what is too old, in steps short enough for events to be written between.
class Retention
{
public:
    Retention(const HistorySettings &settings, Utc now);

    /// Returns whether there is more to do.
    bool step(Database &database);

private:
    bool isClockCredible(Database &database) const;

    Utc m_now;
    Utc m_samplesFrom;
    Utc m_recordsFrom;
    qint64 m_nextSeries = 0;
};
