#pragma once

#include "cli/arguments.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "commission/prober.h"

/// One link opened for a commissioning subcommand, with progress on a terminal's standard error and
/// Ctrl+C to cancel.
class ToolLink
{
public:
    /// `site` has the one link.
    ToolLink(Workplace &workplace, const SiteSettings &site);
    ~ToolLink();

    Prober &prober() { return m_prober; }

private:
    Prober m_prober;
};

/// Logs in, and saves a change of the site that --site names.
ExitStatus changeSite(const Arguments &arguments, Workplace &workplace,
                      const std::function<void(SiteSettings &)> &change);
