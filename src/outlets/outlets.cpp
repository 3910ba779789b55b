#include "outlets/outlets.h"

namespace {

// A server that is only being restarted should not sound the horn.
constexpr Millis alarmDelay = 10s;

} // namespace

Outlets::Outlets(Station &station)
    : m_station(station)
{
    connect(&station, &Station::reconfigured, this, &Outlets::configure);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        watch(m_publishing, OwnAlarm::publishing, m_publisher ? m_publisher->problem() : QString());
        watch(m_forwarding, OwnAlarm::forwarding, m_forwarder ? m_forwarder->problem() : QString());
    });
    m_timer.start(500ms);
    configure();
}

void Outlets::configure()
{
    const SiteSettings &site = m_station.settings();
    const bool hasOwnGensets = !std::ranges::all_of(site.gensets, &GensetSettings::isFollowed);
    std::optional<PublishSettings> wanted = hasOwnGensets ? site.mqtt : std::nullopt;
    if (wanted)
        wanted->broker = wanted->broker.within(site.folder);
    if (m_publisher && m_publisher->settings() != wanted)
        m_publisher.reset();
    if (!m_publisher && wanted) {
        m_publisher = std::make_unique<Publisher>(m_station, *wanted);
        connect(m_publisher.get(), &Publisher::warned, this, &Outlets::failed);
    }

    if (!hasOwnGensets || !site.history.isEnabled || site.history.postgres.isEmpty())
        m_forwarder.reset();
    else if (m_forwarder)
        m_forwarder->setSite(site);
    else
        m_forwarder = std::make_unique<Forwarder>(site);
}

void Outlets::watch(Trouble &trouble, const QString &alarmId, const QString &problem)
{
    const Millis now = m_station.clock().now();
    if (trouble.problem.isEmpty())
        trouble.since = now;
    if (std::exchange(trouble.problem, problem) != problem && !problem.isEmpty())
        emit failed(problem);
    if (problem.isEmpty() || now - trouble.since >= alarmDelay)
        m_station.alarmBook().setStationAlarm(alarmId, problem);
}
