#include "genset/voltage.h"

#include "genset/situation.h"

#include <algorithm>

QString voltageToShow(const Genset &genset, const QString &pointId)
{
    static const QStringList phases{"a", "b", "c"};
    static const QStringList lines{"ab", "bc", "ca"};
    const QString stem = pointId.left(pointId.lastIndexOf('.') + 1);
    const QString ending = pointId.sliced(stem.size());
    const bool isLine = lines.contains(ending);
    if (!stem.endsWith(".voltage.") || (!isLine && !phases.contains(ending)))
        return pointId;

    const QStringList &own = isLine ? lines : phases;
    const QString other = (isLine ? phases : lines).at(own.indexOf(ending));
    // Stale ones count, so that the choice does not change when the link is lost.
    const auto hasVolts = [&](const QString &which) {
        const Value volts = genset.value(stem + which);
        return volts.hasNumber() && volts.number >= deadVolts;
    };
    // One dead phase beside live ones is a fault, and has to show.
    const bool isOtherBetter = genset.profile().has(pointId)
                                   ? hasVolts(other) && std::ranges::none_of(own, hasVolts)
                                   : genset.profile().has(stem + other);
    return isOtherBetter ? stem + other : pointId;
}
