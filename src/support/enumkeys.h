#pragma once

#include "support/inputerror.h"
#include "support/tr.h"

#include <QStringList>

#include <optional>

// An enumeration that appears in files or JSON declares `const QStringList &enumKeys(Enum)`,
// which lists its untranslated keys in the order of its values. `EnumRow` makes that list.

template<typename Enum>
QString keyOf(Enum value)
{
    return enumKeys(value).at(qsizetype(value));
}

template<typename Enum>
std::optional<Enum> enumFromKey(const QString &key)
{
    const qsizetype index = enumKeys(Enum{}).indexOf(key.trimmed().toLower());
    return index < 0 ? std::nullopt : std::optional(Enum(index));
}

inline QString notAllowedText(const QString &value, const QStringList &allowed)
{
    return Tr::tr("\"%1\" is not allowed. Use one of: %2.").arg(value, allowed.join(", "));
}
