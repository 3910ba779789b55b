#pragma once

#include "outlets/outlet.h"
#include "outlets/postgres/forwarder.h"
#include "station/station.h"

/// Forwards the history of the site's own gensets, if it names a central database.
class PostgresOutlet : public Outlet
{
public:
    explicit PostgresOutlet(const Station &station);

    QString alarmId() const override;
    void configure() override;
    QString problem() const override;

private:
    const Station &m_station;
    std::unique_ptr<Forwarder> m_forwarder;
};
