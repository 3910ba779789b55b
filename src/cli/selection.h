#pragma once

#include "arguments.h"
#include "sitesettings.h"

/// The options that choose gensets: a site file, or one model at one place.
namespace Selection {

// For the subcommands that take a site file and nothing else.
void addSiteOption(Arguments &arguments);
SiteSettings wholeSite(const Arguments &arguments);
/// Empty without --genset.
QString gensetId(const Arguments &arguments, const SiteSettings &site);

void addOptions(Arguments &arguments);
/// The simulator needs no place, takes TCP port 0, and takes a list of addresses such as 1-32.
SiteSettings read(const Arguments &arguments, bool forSimulator = false);
bool namesPlace(const Arguments &arguments);

} // namespace Selection
