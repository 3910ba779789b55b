#pragma once

#include "station/station.h"

/// A tool's way onto a link that may not be in the site yet. A port has one owner, so a link that
/// is running at that place carries the tool between its polls. Any other is opened meanwhile.
class ToolPort
{
public:
    explicit ToolPort(const Station &station)
        : m_station(station)
    {
    }

    /// In place of the one before.
    std::shared_ptr<ProbePort> open(const LinkSettings &link);
    /// Returns once the site can have the port.
    void close() { m_borrower.reset(); }

private:
    const Station &m_station;
    std::unique_ptr<Station> m_borrower;
};
