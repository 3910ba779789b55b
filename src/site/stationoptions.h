#pragma once

#include "poll/polling.h"
#include "support/clock.h"

struct StationOptions
{
    Polling polling = Polling::Continuous;
    bool viewOnly = false;
    const Clock *clock = &Clock::system();
};
