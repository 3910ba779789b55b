#pragma once

#include "desk/socket/linkmessage.h"
#include "desk/socket/stationconnection.h"

/// A link of the station's, as an attached desk sees it and its tools use it.
class RemoteLink final : public OpenLink
{
public:
    /// One of the site's.
    RemoteLink(const SiteSettings &site, const LinkSettings &link,
               std::shared_ptr<StationConnection> connection);
    /// One that the station opens for this desk at its first probe.
    RemoteLink(const LinkSettings &link, int loan, std::shared_ptr<StationConnection> connection);
    ~RemoteLink() override;

    /// Whether the station keeps this link running through a change to these settings.
    bool isKeptBy(const SiteSettings &site) const;
    /// False while the station has had no cause to open it.
    bool isOpened() const { return m_isOpened; }
    void setState(const LinkMessage::State &state);
    void setLost(const QString &problem);
    /// On a new connection.
    void resume();

    Counters countersOf(const Genset &genset) const override;
    std::shared_ptr<ProbePort> probePort() const override;
    void addMonitors(int count) override;

private:
    class Port;

    void tellMonitored();

    std::shared_ptr<StationConnection> m_connection;
    std::shared_ptr<Port> m_port;
    QList<GensetSettings> m_gensets;
    int m_loan = 0;
    int m_monitors = 0;
    bool m_isOpened = false;
};
