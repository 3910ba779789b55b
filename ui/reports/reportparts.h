#pragma once

#include "history/eventwords.h"
#include "history/loadtest.h"
#include "history/runfacts.h"
#include "report/reportframe.h"

/// `events` are newest first, as they come from the log.
void addEventTable(Report &report, const QList<LoggedEvent> &events, const EventWords &words,
                   bool withGenset, const QString &whenEmpty);

constexpr int mostReportedEvents = 500;
