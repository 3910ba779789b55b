#pragma once

#include "genset/commandrules.h"
#include "genset/whenrecorded.h"

#include <QDateTime>

enum class Outcome { Confirmed, Accepted, Unchanged, Refused, Unconfirmed };
const QStringList &enumKeys(Outcome);
QString textOf(Outcome outcome);

struct CommandResult
{
    Command command = Command::Stop;
    Outcome outcome = Outcome::Refused;
    /// What there is to say of an outcome that has no `refusal`.
    QString remark;
    Refusal refusal;
    QDateTime time = QDateTime::currentDateTimeUtc();

    QString reason() const { return refusal.isEmpty() ? remark : refusal.text(); }
};

struct CommandOptions
{
    /// Skips the need for Manual mode and no remote lock, and nothing else.
    bool force = false;
    Millis confirmTimeout = 5s;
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
    void give(Command command, const CommandOptions &options = {});
    /// One register with function 06, by the same rules.
    void writeRegister(int address, quint16 value);
    /// Why `give` would refuse, going by what is known now. Empty if the command may be tried.
    Refusal objection(Command command) const;

    std::optional<Command> inProgress() const;
    const std::optional<CommandResult> &lastResult() const { return m_lastResult; }
    /// For models that do not report the breaker: the last breaker command that they accepted.
    std::optional<Command> lastBreakerCommand() const { return m_lastBreakerCommand; }

    /// Has points read at once. The id comes back in `onReadFinished`.
    quint64 orderRead(const QList<int> &points, bool holdsLine = false);

    // From the link.
    void onReadFinished(quint64 id, bool succeeded);
    void onWriteFinished(quint64 id, WriteResult result, int exceptionCode);

signals:
    void started(const CommandSpec &spec);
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
        Phase phase = Phase::Recording;
        Millis phaseBegan{};
        quint64 order = 0;
        WriteTicket ticket;
        bool wasAcknowledged = false;
        int exceptionCode = 0;
        CommandRules::Before before;
        bool holdsToggle = false;
    };

    Refusal standingObjection(Command command) const;
    void begin(const CommandSpec &spec, const CommandOptions &options);
    void proceed(quint64 order);
    void decide(Run &run, bool readSucceeded);
    Refusal toggleObjection(const CommandSpec &spec) const;
    Refusal takeToggle(Run &run);
    void write(Run &run, Millis basis);
    bool isConfirmed(const Run &run, bool readSucceeded) const;
    QString unconfirmedText(const Run &run) const;
    void readBack();
    void onDeadline();
    void yieldToStop(Run &run);
    void finish(Outcome outcome, const QString &remark, const Refusal &refusal = {});
    void refuse(const Refusal &refusal);
    void refuseLate(Refusal refusal);
    void report(const CommandResult &result);

    Genset &m_genset;
    Guard m_guard;
    WhenRecorded m_whenRecorded;
    HoldSharer m_sharer;
    /// By coil: until when a toggle that went unconfirmed may still be taking effect.
    QHash<int, Millis> m_heldUntil;
    std::optional<Run> m_run;
    quint64 m_lastOrder = 0;
    QTimer m_readBackTimer;
    QTimer m_deadline;
    std::optional<CommandResult> m_lastResult;
    std::optional<Command> m_lastBreakerCommand;
};
