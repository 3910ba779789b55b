#include "outlets/outlets.h"

#include "outlets/messageoutlet.h"
#include "outlets/mqttoutlet.h"
#include "outlets/postgresoutlet.h"
#include "support/logging.h"

namespace {

// A server that is only being restarted should not sound the horn.
constexpr Millis alarmDelay = 10s;

Outlets::List everyOutlet(Station &station)
{
    Outlets::List outlets;
    outlets.push_back(std::make_unique<MqttOutlet>(station));
    outlets.push_back(std::make_unique<PostgresOutlet>(station));
    outlets.push_back(std::make_unique<MessageOutlet>(station));
    return outlets;
}

} // namespace

Outlets::Outlets(Station &station)
    : Outlets(station, everyOutlet(station))
{
}

Outlets::Outlets(Station &station, List outlets)
    : m_station(station)
{
    for (std::unique_ptr<Outlet> &outlet : outlets) {
        connect(outlet.get(), &Outlet::warned, this,
                [this, id = outlet->alarmId()](const QString &problem) { report(id, problem); });
        connect(&station, &Station::reconfigured, outlet.get(), &Outlet::configure);
        m_entries.push_back({std::move(outlet)});
    }
    for (const Entry &entry : m_entries)
        entry.outlet->configure();
    connect(&m_timer, &QTimer::timeout, this, [this] {
        for (Entry &entry : m_entries)
            watch(entry);
    });
    m_timer.start(500ms);
}

Outlets::~Outlets()
{
    while (!m_entries.empty())
        m_entries.pop_back();
}

void Outlets::watch(Entry &entry)
{
    const QString problem = entry.outlet->problem();
    const Millis now = m_station.clock().now();
    if (entry.problem.isEmpty())
        entry.since = now;
    if (std::exchange(entry.problem, problem) != problem)
        report(entry.outlet->alarmId(), problem);
    if (problem.isEmpty() || now - entry.since >= alarmDelay)
        m_station.alarmBook().setStationAlarm(entry.outlet->alarmId(), problem);
}

void Outlets::report(const QString &alarmId, const QString &problem)
{
    qCInfo(Log::outlet).noquote() << alarmId << (problem.isEmpty() ? "is over" : problem);
    if (!problem.isEmpty())
        emit failed(problem);
}
