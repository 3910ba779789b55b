#pragma once

#include <QByteArray>
#include <QList>

/// Whole numbers as a blob: a byte that says whether the rest is compressed (`qCompress`), and then
/// each number zigzag-coded in seven-bit groups, lowest first. Small numbers take one byte.
namespace Packing {

QByteArray pack(const QList<qint64> &numbers, bool mayCompress = true);
/// Throws HistoryError for a blob that is not one of ours.
QList<qint64> unpack(const QByteArray &blob);
[[noreturn]] void failDamaged();

} // namespace Packing
