#include "ui/shell/outcomes.h"

Outcomes::Outcomes(const Station &station)
{
    connect(&station, &Station::reconfigured, this, [this, &station] { follow(station); });
    follow(station);
}

void Outcomes::follow(const Station &station)
{
    for (const QMetaObject::Connection &connection : std::exchange(m_connections, {}))
        disconnect(connection);
    for (const Genset *genset : station.gensets()) {
        m_connections << connect(&station.commander(*genset), &Commander::finished, this,
                                 [this, id = genset->id()](const CommandResult &result) {
                                     if (result.outcome != Outcome::Unconfirmed)
                                         return;
                                     m_unconfirmed << Entry{id, result};
                                     emit changed();
                                 });
    }
}

void Outcomes::dismissNewest()
{
    if (m_unconfirmed.isEmpty())
        return;
    m_unconfirmed.removeLast();
    emit changed();
}
