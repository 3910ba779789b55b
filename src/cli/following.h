#pragma once

#include "station/station.h"

/// Says on standard error how many messages a link of type mqtt has dropped, once a second at most.
void reportDroppedMessagesOf(const Station &station);
/// Until each followed genset is known to be online or offline, for a few seconds at most.
void awaitFollowedStations(const Station &station);
/// Says on standard error why a link of type mqtt has no gensets. Returns whether any has none.
bool reportEmptyFeedsOf(const Station &station);
