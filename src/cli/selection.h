#pragma once

#include "arguments.h"
#include "sitesettings.h"

/// The options that choose gensets: a site file, or one model at one place.
namespace Selection {

void addOptions(Arguments &arguments);
/// The simulator needs no place, takes TCP port 0, and takes a list of addresses such as 1-32.
SiteSettings read(const Arguments &arguments, bool forSimulator = false);
bool namesPlace(const Arguments &arguments);

} // namespace Selection
