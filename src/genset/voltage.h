#pragma once

#include "genset/genset.h"

/// The point to show for a voltage such as `gen.voltage.a` or `mains.voltage.ab`. That is the point
/// itself, unless the wiring has none of its kind: a set with no neutral has only line voltages,
/// and a single-phase one only a phase voltage. Any other point's id comes back as it is.
QString voltageToShow(const Genset &genset, const QString &pointId);
