#pragma once

#include "outlets/mqtt/publisher.h"
#include "outlets/outlet.h"

/// Publishes the site's own gensets, if it has an "mqtt" section.
class MqttOutlet : public Outlet
{
public:
    explicit MqttOutlet(Station &station);

    QString alarmId() const override;
    void configure() override;
    QString problem() const override;

private:
    Station &m_station;
    std::unique_ptr<Publisher> m_publisher;
};
