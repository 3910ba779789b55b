#pragma once

#include <QByteArray>

/// With this many decimals. What rounds to zero has no sign, unlike in Qt's `number`. It gives
/// bytes, since an export writes millions of these.
inline QByteArray numberText(double value, int decimals)
{
    QByteArray text = QByteArray::number(value, 'f', decimals);
    if (text.startsWith('-') && text.toDouble() == 0)
        text.remove(0, 1);
    return text;
}
