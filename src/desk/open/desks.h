#pragma once

#include "desk/desk.h"
#include "site/stationoptions.h"

class Replay;

/// The window's ways to get a desk. What fails throws InputError.
namespace Desks {

/// Attaches to the station that is running the site, or else hosts one. Throws SiteInUse if what
/// runs it takes no desks: an older version, or a program on another computer.
std::unique_ptr<Desk> open(const QString &sitePath, bool viewOnly);
/// Runs the site in this program, and lets other desks attach to it if it has a file.
std::unique_ptr<Desk> host(const SiteSettings &site, const StationOptions &options);
/// The replay has to outlive it.
std::unique_ptr<Desk> play(Replay &replay);

/// For a site without a file, which takes no edit: gives its gensets these names.
void rename(Desk &desk, const SiteSettings &site);

} // namespace Desks
