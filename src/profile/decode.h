#pragma once

#include "profile/point.h"

enum class Quality { Good, Waiting, Stale, NoData, Invalid, Unsupported };
const QStringList &enumKeys(Quality);
QString textOf(Quality quality);

struct Decoded
{
    Quality quality = Quality::Waiting;
    double number = 0; ///< 0 or 1 for a bit, the code for a status

    bool operator==(const Decoded &) const = default;
};

/// The point's value in the reply to a block. Invalid when the reply does not hold it.
Decoded decode(const Point &point, const Block &block, const QList<quint16> &words);
