#pragma once

#include "genset/genset.h"

/// Why a value stands out: it is out of its band, or an active alarm is about it.
struct ValueMark
{
    /// High or Low.
    ValueCondition side = ValueCondition::High;
    /// Of the worst alarm about it. Medium for a value that is only out of its band.
    Priority priority = Priority::Medium;

    bool operator==(const ValueMark &) const = default;

    /// Empty for a value that is in order, or is not live.
    static std::optional<ValueMark> of(const Genset &genset, int point);
    static std::optional<ValueMark> of(const Genset &genset, const QString &pointId);
};
