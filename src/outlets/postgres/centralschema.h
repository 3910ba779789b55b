#pragma once

#include <QStringList>

/// The statements that lead from each version of the central schema to the next, beginning with
/// none. Users query it, and stations of several versions share it: add a step, and never change
/// one or take a column away.
const QList<QStringList> &centralSchemaSteps();
