#pragma once

#include "genset.h"

// What a genset's state means for a command. The console and the window both come through here.
namespace CommandRules {

/// The points to read before deciding on the command. Never empty, so that a controller which
/// cannot be reached is not sent anything but Stop.
QList<int> pointsToCheck(const Profile &profile, const CommandSpec &spec);

/// Whether every condition holds on a live value that was asked for at or after `since`.
bool hold(const Genset &genset, const QList<Condition> &conditions, Millis since);

/// Why Manual mode and the remote lock forbid the command. Empty if they allow it.
QString modeObjection(const Genset &genset, const CommandSpec &spec);

/// What in the genset's state could explain a command that had no effect.
QString likelyObstacle(const Genset &genset, Command command);

} // namespace CommandRules
