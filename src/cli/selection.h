#pragma once

#include "cli/arguments.h"
#include "desk/desk.h"

/// Only other stations' gensets were chosen, for something that needs the wire.
class NotOwned : public InputError
{
public:
    using InputError::InputError;
};

/// The options that choose gensets: a site file, or one model at one place. Given the desk of a
/// station that is `running` the site, its settings count and not the file's.
namespace Selection {

// For the subcommands that take a site file and nothing else.
void addSiteOption(Arguments &arguments);
SiteSettings wholeSite(const Arguments &arguments, const Desk *running = nullptr);
/// Empty without --genset.
QString gensetId(const Arguments &arguments, const SiteSettings &site);

enum class Use {
    Polling,
    /// Other stations' gensets too.
    Watching,
    /// It needs no place, takes TCP port 0, and takes a list of addresses such as 1-32.
    Simulator,
    /// Without --model, one that fits the kind of link stands in.
    AnyModel
};

void addOptions(Arguments &arguments);
SiteSettings read(const Arguments &arguments, Use use = Use::Polling,
                  const Desk *running = nullptr);
/// By --genset, which may name one that a followed station has only now described.
QList<const Genset *> chosen(const Arguments &arguments, const Desk &desk);
/// Refuses a site of several gensets.
SiteSettings readOne(const Arguments &arguments, const Desk *running);

// For the subcommands that work on one link: a place, or a site and a link of it.
void addLinkOptions(Arguments &arguments);
void addLinkIdOption(Arguments &arguments);
/// The link, and the gensets that the site has on it.
SiteSettings readLink(const Arguments &arguments, const Desk *running);

bool namesPlace(const Arguments &arguments);

} // namespace Selection
