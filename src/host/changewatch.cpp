#include "host/changewatch.h"

#include "history/episodetracker.h"
#include "support/enumkeys.h"

ChangeWatch::ChangeWatch(Station &station)
    : m_station(station)
{
    connect(&station, &Station::reconfigured, this, &ChangeWatch::follow);
    follow();
}

void ChangeWatch::follow()
{
    m_connections = std::make_unique<QObject>();
    for (const Genset *genset : m_station.gensets()) {
        const auto look = [this, genset] { observe(*genset); };
        connect(genset, &Genset::changed, m_connections.get(), look);
        connect(genset, &Genset::pointsRead, m_connections.get(), look);
    }
}

void ChangeWatch::observe(const Genset &genset)
{
    QHash<QString, QString> &last = m_last[genset.id()];
    const auto see = [&](const QString &what, EventKind kind, const QString &subject) {
        if (std::exchange(last[what], subject) != subject)
            m_station.note({kind, genset.id(), subject});
    };
    if (genset.contact() == Contact::Offline) {
        if (std::exchange(last["link"], "lost") != "lost")
            m_station.note({.kind = EventKind::LinkLost,
                            .genset = genset.id(),
                            .note = genset.contactProblem()});
    } else if (genset.isOnline() && std::exchange(last["link"], {}) == "lost") {
        m_station.note({EventKind::LinkBack, genset.id()});
    }
    if (const std::optional<bool> isFailed = isMainsFailed(genset))
        see("mains", EventKind::Mains, *isFailed ? "failed" : "normal");
    if (const Mode mode = genset.mode(); mode != Mode::Unknown)
        see("mode", EventKind::Mode, keyOf(mode));
    if (const EngineState state = genset.state(); state != EngineState::Unknown)
        see("state", EventKind::State, keyOf(state));
    // When one poll finds a whole transfer, the opening came first.
    for (const bool isClosed : {false, true}) {
        for (const QString &source : QStringList{"mains", "gen"}) {
            if (const Value breaker = genset.value("breaker." + source);
                breaker.isGood() && breaker.isOn() == isClosed)
                see(source + ".breaker", EventKind::Breaker,
                    source + (isClosed ? ".closed" : ".open"));
        }
    }
}
