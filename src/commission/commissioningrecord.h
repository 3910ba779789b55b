#pragma once

#include "commission/iochecklist.h"
#include "report/report.h"

/// A genset as it stands now: its settings, identity, link statistics, readings and checked I/O.
Report commissioningRecord(const Desk &desk, const Genset &genset, const IoChecklist &checklist,
                           bool isSimulation);
