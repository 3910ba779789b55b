#pragma once

#include "genset/genset.h"
#include "genset/refusal.h"
#include "support/phrase.h"

// What a genset's state means for a command. The console and the window both come through here.
namespace CommandRules {

/// The points to read before deciding on the command. Never empty, so that a controller which
/// cannot be reached is not sent anything but Stop.
QList<int> pointsToCheck(const Profile &profile, const CommandSpec &spec);

/// Whether every condition holds on a live value that was asked for at or after `since`.
bool hold(const Genset &genset, const QList<Condition> &conditions, Millis since);

/// What was known of the genset as a command was written.
struct Before
{
    /// A live value showed that the command's result did not hold.
    bool wasOtherwise = false;
    Mode mode = Mode::Unknown;
};
Before stateBefore(const Genset &genset, const CommandSpec &spec);

/// The points that the next two look at.
QList<int> pointsToConfirm(const Profile &profile, const CommandSpec &spec, bool wasAcknowledged);
/// Whether values that were asked for at or after `since` show the command's result.
bool showsResult(const Genset &genset, const CommandSpec &spec, Millis since);
/// Whether only the command can have brought that result about, for one with no acknowledgement.
bool hasChanged(const Genset &genset, const CommandSpec &spec, const Before &before);

/// Why a toggle could do the opposite of what is meant just now. Empty if it could not.
Refusal transferObjection(const Genset &genset, const CommandSpec &spec);

/// Why Manual mode and the remote lock forbid the command. Empty if they allow it.
Refusal modeObjection(const Genset &genset, const CommandSpec &spec);

/// What in the genset's state could explain a command that had no effect.
Phrase likelyObstacle(const Genset &genset, Command command);

} // namespace CommandRules
