#pragma once

#include "event.h"
#include "genset.h"

/// Notices a genset's changes of state, mode, breakers, mains and contact. What was unknown for a
/// while and comes back the same has not changed.
class ChangeWatch
{
public:
    /// The events since the last call, without their time. First sightings count, so that the log
    /// says how things stood when recording began.
    QList<Event> observe(const Genset &genset);

private:
    QHash<QString, QString> m_last;
};

/// Empty when it is not known. A blackout counts at once, before the controller's own delay.
std::optional<bool> isMainsFailed(const Genset &genset);
