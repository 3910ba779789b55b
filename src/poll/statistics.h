#pragma once

#include "link/frames/pace.h"

#include <QStringList>

#include <optional>

struct Reply;

/// Counted since the site was opened.
struct Counters
{
    qint64 requests = 0;
    qint64 timeouts = 0;
    qint64 crcErrors = 0;
    /// Something arrived that was not the answer: cut short, late, or from another address.
    qint64 badReplies = 0;
    qint64 exceptions = 0;
    /// Bytes around or between the replies that were part of none.
    qint64 strayBytes = 0;
    qint64 busWarnings = 0;
    /// From handing a request to the link to the end of its answer, over the recent answers.
    std::optional<double> replyMilliseconds;
    /// The share of the last few seconds in which a request was open, from 0 to 1.
    double busLoad = 0;

    /// For a table.
    static QStringList headings();
    QStringList cells() const;

    void count(const Reply &reply, Millis duration);
    /// Folds the time since the last call into the bus load.
    void closeInterval(Millis length);

private:
    Millis m_busy{};
    int m_intervals = 0;
};

struct LinkStatistics
{
    Counters total;
    QList<Counters> controllers;
    Pace pace;
    /// How often it means to read each genset's alarms.
    Millis alarmPeriod{};
};
