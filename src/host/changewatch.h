#pragma once

#include "station/station.h"

/// Makes events of the gensets' changes of state, mode, breakers, mains and contact. What was
/// unknown for a while and comes back the same has not changed. First sightings count, so that the
/// log says how things stood when it began.
class ChangeWatch : public QObject
{
public:
    explicit ChangeWatch(Station &station);

private:
    void follow();
    void observe(const Genset &genset);

    Station &m_station;
    /// By genset id, since a change of settings replaces a genset's object.
    std::map<QString, QHash<QString, QString>> m_last;
    std::unique_ptr<QObject> m_connections;
};
