#pragma once

#include <QJsonObject>

/// Writes `Report::toJson` as a PDF. Safe in any thread. Throws InputError, and then leaves an
/// older file as it was.
void printReport(const QJsonObject &report, const QString &path);
