#pragma once

#include <QStringList>

/// The statements that lead from each schema version to the next, beginning with an empty file. A
/// file's `user_version` says how many it has had. Add a step; never change one that is released.
const QList<QStringList> &schemaSteps();
