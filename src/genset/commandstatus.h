#pragma once

#include "genset/genset.h"
#include "genset/refusal.h"
#include "support/phrase.h"

#include <QDateTime>

enum class Outcome { Confirmed, Accepted, Unchanged, Refused, Unconfirmed };
const QStringList &enumKeys(Outcome);
QString textOf(Outcome outcome);

struct CommandResult
{
    Command command = Command::Stop;
    Outcome outcome = Outcome::Refused;
    /// What there is to say of an outcome that has no `refusal`.
    Phrase remark;
    Refusal refusal;
    QDateTime time = QDateTime::currentDateTimeUtc();
    /// Who gave it.
    QString user;

    QString reason() const { return refusal.isEmpty() ? remark.text() : refusal.text(); }
};

struct CommandOptions
{
    /// Skips the need for Manual mode and no remote lock, and nothing else.
    bool force = false;
    Millis confirmTimeout = 5s;
};

/// How one genset's commands stand. A desk asks it which buttons to offer, and `Commander` asks it
/// again when one is pressed. `access` is what stands between this user and this command.
struct CommandStatus
{
    std::optional<Command> inProgress;
    std::optional<CommandResult> lastResult;
    /// For models that do not report the breaker: the last breaker command that they accepted.
    std::optional<Command> lastBreakerCommand;
    /// By coil: until when a toggle that went unconfirmed may still be taking effect.
    QHash<int, Millis> heldUntil;

    /// Why it would be refused, going by what is known now. Empty if it may be tried.
    Refusal objection(const Genset &genset, Command command, const Refusal &access) const;
    /// The part of that which no fresh read can change.
    Refusal standingObjection(const Genset &genset, Command command, const Refusal &access) const;
    Refusal toggleObjection(const Genset &genset, const CommandSpec &spec) const;
};

Refusal heldRefusal(Millis left);
Refusal modelObjection(const Genset &genset);
