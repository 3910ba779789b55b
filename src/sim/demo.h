#pragma once

#include "sim/simulator.h"

/// A site with a genset of each family, some on standby and some on load.
std::unique_ptr<Simulator> startDemo(double speed = 1);

/// The demo site with its names in the current language.
SiteSettings withDemoNames(SiteSettings site);
