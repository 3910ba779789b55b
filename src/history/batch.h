#pragma once

#include "genset/gensetsettings.h"
#include "history/episode.h"
#include "history/eventlog.h"

#include <QByteArray>

/// What one genset's stretch of the journal has gained.
struct StretchPart
{
    struct Entry
    {
        int point = 0;
        Sample sample;
    };

    QString genset;
    ProfilePtr profile;
    qint64 stretch = 0;
    /// From the start of the whole stretch.
    TimeRange range;
    /// No more will follow.
    bool isLast = false;
    QList<Entry> entries;
};

/// What crosses to the database's thread, and is written in one transaction.
struct Batch
{
    QList<LoggedEvent> events;
    QList<StretchPart> parts;
    QList<Episode> episodes;
    std::optional<QByteArray> alarms;
    /// For the roster.
    QList<GensetSettings> gensets;
};

/// What was going on when the last recording ended.
struct SavedState
{
    QByteArray alarms;
    QList<Episode> openEpisodes;
};
