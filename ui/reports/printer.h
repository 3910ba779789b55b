#pragma once

#include <QJsonObject>

/// Writes `Paper::toJson` as a PDF. Safe in any thread. Throws InputError, and then leaves an older
/// file as it was.
void printPaper(const QJsonObject &paper, const QString &path);
