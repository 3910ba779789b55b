#pragma once

#include "genset/readiness.h"

/// One genset's line of the morning round, the same on the page and in the monthly report.
struct ReadinessRow
{
    QString gensetId;
    Readiness readiness;
    QStringList cells;
    /// What the hours of fuel rest on, and when each service is due.
    QString detail;

    static QStringList headings();
    /// Those that need somebody come first.
    static QList<ReadinessRow> of(const QList<const Genset *> &gensets);
};
