#pragma once

#include "cli/arguments.h"
#include "cli/subcommands.h"
#include "commission/prober.h"
#include "station/siteeditor.h"

/// One link opened for a commissioning subcommand, with progress on a terminal's standard error and
/// Ctrl+C to cancel.
class ToolLink
{
public:
    /// `site` has the one link.
    explicit ToolLink(const SiteSettings &site);
    ~ToolLink();

    Prober &prober() { return m_prober; }

private:
    Station m_station;
    Prober m_prober;
};

/// Logs in, and saves a change of the site that --site names. No other program may be running it.
ExitStatus changeSite(const Arguments &arguments,
                      const std::function<void(SiteSettings &)> &change);
