#pragma once

#include "sim/machine.h"

/// What the machine's controller would report, by point id and in the points' own units. A bit
/// that is absent is clear; a number that is absent has no data.
QHash<QString, double> readingsOf(const Machine &machine);
