#pragma once

#include "history/segment.h"

/// Round figures for a chart's axes.
namespace Ticks {

/// Every value axis has this many, so that they share one grid.
constexpr int valueSteps = 5;

/// The ends of an axis that holds these values, no finer than `smallestStep`.
std::pair<double, double> valueRange(double low, double high, double smallestStep);
/// Round local times within the range, with their labels.
QList<std::pair<Utc, QString>> times(TimeRange range, int most);

} // namespace Ticks
