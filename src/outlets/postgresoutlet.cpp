#include "outlets/postgresoutlet.h"

#include "genset/alarmtext.h"

PostgresOutlet::PostgresOutlet(const Station &station)
    : m_station(station)
{
}

QString PostgresOutlet::alarmId() const
{
    return OwnAlarm::forwarding;
}

void PostgresOutlet::configure()
{
    const SiteSettings &site = m_station.settings();
    if (!hasOwnGensets(site) || !site.history.isEnabled || site.history.postgres.isEmpty())
        m_forwarder.reset();
    else if (m_forwarder)
        m_forwarder->setSite(site);
    else
        m_forwarder = std::make_unique<Forwarder>(site);
}

QString PostgresOutlet::problem() const
{
    return m_forwarder ? m_forwarder->problem() : QString();
}
