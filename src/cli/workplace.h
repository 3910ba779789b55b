#pragma once

#include "cli/arguments.h"
#include "desk/local/localdesk.h"

/// Where one run of the console does its work: at the station that is running the site of --site,
/// or else at a station of its own.
class Workplace
{
public:
    /// Whether it follows readings and alarms, for which the event loop has to run.
    enum class Interest { Readings, RequestsOnly };

    Workplace(const Arguments &arguments, Interest interest);

    /// Done at first, and worth doing again after a wait. Throws Refused for a station that is
    /// there and does not take this desk.
    void attachIfRunning();
    /// Null unless a station is running the site.
    Desk *running() const { return m_attached.get(); }
    /// The running station's desk, which has the whole site. Otherwise one for these settings,
    /// until the next call.
    Desk &desk(const SiteSettings &site, const StationOptions &options,
               Host::Duty duty = Host::Duty::Glance);

private:
    QString m_sitePath;
    Interest m_interest;
    std::unique_ptr<Desk> m_attached;
    std::unique_ptr<LocalDesk> m_own;
};

/// A history that cannot be written is reported on standard error, and stops nothing.
void reportProblemsOf(const Recorder &recorder);
