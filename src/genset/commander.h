#pragma once

#include "genset/commandrules.h"
#include "genset/commandstatus.h"
#include "genset/whenrecorded.h"
#include "support/stallwatch.h"

/// The desk that a command comes from.
struct Giver
{
    QString user;
    /// Asked when the command is given, and again just before any but Stop is written.
    std::function<Refusal()> objection;
    /// Gets this command's result, and no other's.
    std::function<void(const CommandResult &)> hear;
};

/// Carries a user's command to one genset: checks it against a fresh read, sends it at most once,
/// and reads the state back. This is the only source of writes in the program.
class Commander : public QObject
{
    Q_OBJECT

public:
    /// Says why a command is not allowed here and now, or nothing.
    using Guard = std::function<Refusal(const Genset &, Command)>;

    /// Tells every other program on the site to leave a toggle alone for this long, or 0 to free
    /// it. With `ifFree` it changes nothing if one of them holds it, and returns for how long.
    using HoldSharer = std::function<Millis(int coil, Millis time, bool ifFree)>;

    /// `whenRecorded` is called after `started`, and nothing goes on the wire until it answers.
    Commander(Genset &genset, Guard guard, WhenRecorded whenRecorded);
    ~Commander() override;

    void shareHolds(HoldSharer sharer) { m_sharer = std::move(sharer); }

    /// Every call ends in exactly one `finished`.
    void give(Command command, const CommandOptions &options = {}, const Giver &giver = {});
    /// One register with function 06, by the same rules.
    void writeRegister(int address, quint16 value, const Giver &giver = {});
    /// Nobody is waiting for the command in progress any more. Unless it is Stop, or is on the wire
    /// already, it is not sent.
    void withdraw();
    /// The same as the program ends, when what was not withdrawn has to end as unconfirmed.
    void abandon();
    /// Why `give` would refuse, going by what is known now. Empty if the command may be tried.
    Refusal objection(Command command) const;

    std::optional<Command> inProgress() const;
    const std::optional<CommandResult> &lastResult() const { return m_lastResult; }
    CommandStatus status() const;

    /// Has points read at once. The id comes back in `onReadFinished`.
    quint64 orderRead(const QList<int> &points, bool holdsLine = false);

    // From the link.
    void onReadFinished(quint64 id, bool succeeded);
    void onWriteFinished(quint64 id, WriteResult result, int exceptionCode);

signals:
    void started(const CommandSpec &spec, const QString &user);
    void finished(const CommandResult &result);
    void readFinished(quint64 id, bool succeeded);

    // To the link.
    void readOrdered(const ReadOrder &order);
    void writeOrdered(const WriteOrder &order);

private:
    enum class Phase { Recording, Checking, Writing, Confirming };

    struct Run
    {
        CommandSpec spec;
        CommandOptions options;
        Giver giver;
        Phase phase = Phase::Recording;
        Millis phaseBegan{};
        quint64 order = 0;
        WriteTicket ticket;
        bool wasAcknowledged = false;
        int exceptionCode = 0;
        CommandRules::Before before;
        bool holdsToggle = false;
        std::shared_ptr<StallWatch> stall = std::make_shared<StallWatch>();
    };

    Refusal accessOf(const Giver &giver, Command command) const;
    void begin(const CommandSpec &spec, const CommandOptions &options, const Giver &giver);
    void proceed(quint64 order);
    void decide(Run &run, bool readSucceeded);
    Refusal takeToggle(Run &run);
    void write(Run &run, Millis basis);
    bool isConfirmed(const Run &run, bool readSucceeded) const;
    Phrase unconfirmedText(const Run &run) const;
    void readBack();
    void onDeadline();
    void yieldToStop(Run &run);
    void finish(Outcome outcome, const Phrase &remark, const Refusal &refusal = {});
    void refuse(const Refusal &refusal);
    void refuseLate(Refusal refusal);
    void report(CommandResult result, const Giver &giver);

    Genset &m_genset;
    Guard m_guard;
    WhenRecorded m_whenRecorded;
    HoldSharer m_sharer;
    QHash<int, Millis> m_heldUntil;
    std::optional<Run> m_run;
    quint64 m_lastOrder = 0;
    QTimer m_readBackTimer;
    QTimer m_deadline;
    std::optional<CommandResult> m_lastResult;
    std::optional<Command> m_lastBreakerCommand;
};
