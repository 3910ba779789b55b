#pragma once

enum class Polling {
    Continuous,
    OnDemand,
    Replay, ///< No link is opened, and a capture feeds the gensets
    Never   ///< No link is opened, and so there are no live gensets
};
