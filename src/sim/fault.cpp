#include "sim/fault.h"

const QStringList &enumKeys(Fault)
{
    static const QStringList keys =
        QString("none lost late very-late lagging slow doubled cut-short split corrupt "
                "wrong-address stray-byte trailing-byte exception false-exception refuse-all blank "
                "no-coils short-map silent-end flood dead echo crank-noise deaf slow-breaker "
                "slow-gateway hang-up idle-close zero-transaction zero-unit one-client stuck-port "
                "bus-off cable-out adapter-reset slow-open other-master exact-baud")
            .split(' ');
    return keys;
}
