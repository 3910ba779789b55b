#include "outlets/mqttoutlet.h"

#include "genset/alarmtext.h"

MqttOutlet::MqttOutlet(Station &station)
    : m_station(station)
{
}

QString MqttOutlet::alarmId() const
{
    return OwnAlarm::publishing;
}

void MqttOutlet::configure()
{
    const SiteSettings &site = m_station.settings();
    std::optional<PublishSettings> wanted = hasOwnGensets(site) ? site.mqtt : std::nullopt;
    if (wanted)
        wanted->broker = wanted->broker.within(site.folder);
    if (m_publisher && m_publisher->settings() != wanted)
        m_publisher.reset();
    if (!m_publisher && wanted) {
        m_publisher = std::make_unique<Publisher>(m_station, *wanted);
        connect(m_publisher.get(), &Publisher::warned, this, &Outlet::warned);
    }
}

QString MqttOutlet::problem() const
{
    return m_publisher ? m_publisher->problem() : QString();
}
