#pragma once

#include "support/tr.h"

#include <QStringList>

/// What one value of an enumeration is called. The enumeration's table is a switch that returns
/// these, so the compiler finds a value that was forgotten, and no order has to be kept.
struct EnumRow
{
    /// For files and JSON. Null past the last value.
    const char *key = nullptr;
    /// For people, in the context "Tr".
    const char *label = nullptr;

    QString text() const { return Tr::tr(label); }
};

/// For `enumKeys`.
template<typename Enum>
const QStringList &keysOfRows(EnumRow (*rowOf)(Enum))
{
    static const QStringList keys = [rowOf] {
        QStringList list;
        while (const char *key = rowOf(Enum(list.size())).key)
            list << key;
        return list;
    }();
    return keys;
}
