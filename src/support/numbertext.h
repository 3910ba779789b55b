#pragma once

#include <QString>

/// With this many decimals. What rounds to zero has no sign, unlike in `QString::number`.
inline QString numberText(double value, int decimals)
{
    const QString text = QString::number(value, 'f', decimals);
    return text.startsWith('-') && text.toDouble() == 0 ? text.sliced(1) : text;
}
