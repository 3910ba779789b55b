#pragma once

#include "report/report.h"

/// With the time of writing and its zone, and the mark of a simulation.
Report beginReport(const QString &title, const QString &subject, bool isSimulation);
/// The lines to sign, and the limits of the record.
void endReport(Report &report, const QStringList &signatories);
