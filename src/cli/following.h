#pragma once

#include "desk/desk.h"

/// Says on standard error how many messages a link of type mqtt has dropped, once a second at most.
void reportDroppedMessagesOf(Desk &desk);
/// Until each followed genset is known to be online or offline, for a few seconds at most.
void awaitFollowedStations(Desk &desk);
/// Says on standard error why a chosen link of type mqtt has no gensets, and returns if any has
/// none.
bool reportEmptyFeedsOf(Desk &desk, const SiteSettings &chosen);
