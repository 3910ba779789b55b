#include "fault.h"

const QStringList &enumKeys(Fault)
{
    static const QStringList keys{
        "none",      "lost",          "late",         "doubled",     "cut-short", "split",
        "corrupt",   "wrong-address", "stray-byte",   "crank-noise", "exception", "refuse-all",
        "short-map", "echo",          "flood",        "bus-off",     "cable-out", "adapter-reset",
        "slow-open", "dead",          "other-master", "exact-baud"};
    return keys;
}
