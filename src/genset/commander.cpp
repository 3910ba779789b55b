#include "commander.h"

#include "commandrules.h"
#include "enumkeys.h"

#include <QPointer>

#include <algorithm>

namespace {

constexpr Millis readBackInterval = 300ms;
// The user has walked away by then, and would not expect the engine to move.
constexpr Millis longestCheck = 10s;

QString noSuchCommandText(const Profile &profile)
{
    return Tr::tr("%1 has no such command.").arg(profile.name);
}

} // namespace

const QStringList &enumKeys(Outcome)
{
    static const QStringList keys{"confirmed", "accepted", "unchanged", "refused", "unconfirmed"};
    return keys;
}

QString textOf(Outcome outcome)
{
    return QStringList{Tr::tr("Confirmed"), Tr::tr("Accepted"), Tr::tr("Unchanged"),
                       Tr::tr("Refused"), Tr::tr("Not confirmed")}
        .at(int(outcome));
}

Commander::Commander(Genset &genset, Guard guard, Witness witness)
    : m_genset(genset)
    , m_guard(std::move(guard))
    , m_witness(std::move(witness))
{
    m_readBackTimer.setSingleShot(true);
    m_deadline.setSingleShot(true);
    m_deadline.setTimerType(Qt::PreciseTimer);
    connect(&m_readBackTimer, &QTimer::timeout, this, &Commander::readBack);
    connect(&m_deadline, &QTimer::timeout, this, &Commander::onConfirmTimeout);
}

// A Stop that was given still goes out; anything else is withdrawn.
Commander::~Commander()
{
    if (m_run && m_run->spec.command != Command::Stop)
        m_run->ticket.claim();
    else if (m_run && m_run->phase == Phase::Recording)
        write(*m_run, m_run->phaseBegan);
}

std::optional<Command> Commander::inProgress() const
{
    return m_run ? std::optional(m_run->spec.command) : std::nullopt;
}

// What no fresh read can change.
QString Commander::standingObjection(Command command) const
{
    if (command == Command::WriteRegister ? !m_genset.profile().modbus.writesRegisters
                                          : !m_genset.profile().command(command))
        return noSuchCommandText(m_genset.profile());
    if (QString objection = m_guard(m_genset, command); !objection.isEmpty())
        return objection;
    if (m_run && command != Command::Stop)
        return Tr::tr("Another command is still in progress.");
    return {};
}

QString Commander::objection(Command command) const
{
    if (QString objection = standingObjection(command); !objection.isEmpty())
        return objection;
    if (command == Command::Stop)
        return {};
    if (!m_genset.isOnline())
        return Tr::tr("The genset is offline.");
    const CommandSpec *spec = m_genset.profile().command(command);
    return spec ? CommandRules::modeObjection(m_genset, *spec) : QString();
}

void Commander::give(Command command, const CommandOptions &options)
{
    if (const CommandSpec *spec = m_genset.profile().command(command))
        begin(*spec, options);
    else
        report({command, Outcome::Refused, noSuchCommandText(m_genset.profile())});
}

void Commander::writeRegister(int address, quint16 value)
{
    begin({Command::WriteRegister, address, value}, {});
}

void Commander::begin(const CommandSpec &spec, const CommandOptions &options)
{
    if (const QString objection = standingObjection(spec.command); !objection.isEmpty()) {
        report({spec.command, Outcome::Refused, objection});
        return;
    }
    if (m_run)
        yieldToStop(*m_run);

    const quint64 order = ++m_lastOrder;
    m_run = Run{spec, options, Phase::Recording, m_genset.clock().now(), order};
    emit started(spec);
    m_witness([commander = QPointer(this), order] {
        if (commander)
            commander->proceed(order);
    });
}

void Commander::proceed(quint64 order)
{
    if (!m_run || m_run->order != order)
        return;
    m_run->phase = Phase::Checking;
    if (m_run->spec.command == Command::Stop)
        write(*m_run, m_run->phaseBegan);
    else
        m_run->order =
            orderRead(CommandRules::pointsToCheck(m_genset.profile(), m_run->spec), true);
}

quint64 Commander::orderRead(const QList<int> &points, bool holdsLine)
{
    emit readOrdered({++m_lastOrder, points, holdsLine});
    return m_lastOrder;
}

void Commander::onReadFinished(quint64 id, bool succeeded)
{
    if (!m_run || m_run->order != id)
        emit readFinished(id, succeeded);
    else if (m_run->phase == Phase::Checking)
        decide(*m_run, succeeded);
    else if (CommandRules::hold(m_genset, m_run->spec.confirm, m_run->phaseBegan))
        finish(Outcome::Confirmed, Tr::tr("The controller's state shows it."));
    else
        m_readBackTimer.start(readBackInterval);
}

void Commander::decide(Run &run, bool readSucceeded)
{
    const CommandSpec &spec = run.spec;
    const Millis now = m_genset.clock().now();
    if (!readSucceeded || !m_genset.isOnline() || now - run.phaseBegan > longestCheck) {
        const QString problem = m_genset.isOnline()
                                    ? Tr::tr("The controller's state could not be read in time.")
                                    : m_genset.contactProblem();
        finish(Outcome::Refused, Tr::tr("Nothing was sent. %1").arg(problem), true);
        return;
    }
    QString objection = m_guard(m_genset, spec.command);
    if (objection.isEmpty() && !run.options.force)
        objection = CommandRules::modeObjection(m_genset, spec);
    if (!objection.isEmpty()) {
        finish(Outcome::Refused, objection);
    } else if (CommandRules::hold(m_genset, spec.confirm, run.phaseBegan)) {
        finish(Outcome::Unchanged, Tr::tr("It is already so. Nothing was sent."));
    } else if (spec.toggleFrom.isEmpty()
               || CommandRules::hold(m_genset, spec.toggleFrom, run.phaseBegan)) {
        Millis basis = run.phaseBegan;
        for (const int point : CommandRules::pointsToCheck(m_genset.profile(), spec))
            basis = std::max(basis, m_genset.value(point).readAt.value_or(basis));
        write(run, basis);
    } else {
        finish(Outcome::Refused,
               Tr::tr("This command toggles, and the present state is unclear. Nothing was sent."));
    }
}

void Commander::write(Run &run, Millis basis)
{
    run.phase = Phase::Writing;
    run.order = ++m_lastOrder;
    emit writeOrdered({run.order, run.spec, basis, run.ticket});
}

void Commander::onWriteFinished(quint64 id, WriteResult result, int exceptionCode)
{
    if (!m_run || m_run->order != id)
        return;
    m_run->wasAcknowledged = result == WriteResult::Acknowledged;
    if (result == WriteResult::NotSent) {
        const QString problem = m_genset.isLinkUp() ? Tr::tr("The link was not free in time.")
                                                    : m_genset.contactProblem();
        finish(Outcome::Refused, Tr::tr("Nothing was sent. %1").arg(problem), true);
    } else if (result == WriteResult::Rejected) {
        finish(
            Outcome::Refused,
            exceptionCode == 0
                ? Tr::tr("The controller refused the command.")
                : Tr::tr("The controller refused the command (exception %1).").arg(exceptionCode));
    } else if (!m_run->spec.confirm.isEmpty()) {
        // An acknowledgement is not a confirmation, and a lost one is not a failure.
        m_run->phase = Phase::Confirming;
        m_run->phaseBegan = m_genset.clock().now();
        m_deadline.start(m_run->options.confirmTimeout);
        readBack();
    } else if (m_run->wasAcknowledged) {
        finish(Outcome::Accepted, Tr::tr("Acknowledged. This model does not report the result."));
    } else {
        onConfirmTimeout();
    }
}

void Commander::readBack()
{
    if (!m_run)
        return;
    QList<int> points;
    for (const Condition &condition : std::as_const(m_run->spec.confirm))
        points << condition.point;
    m_run->order = orderRead(points);
}

void Commander::onConfirmTimeout()
{
    if (!m_run)
        return;
    const QString obstacle = CommandRules::likelyObstacle(m_genset, m_run->spec.command);
    finish(Outcome::Unconfirmed,
           m_run->wasAcknowledged
               ? Tr::tr("Sent once and acknowledged, but no effect was seen. %1").arg(obstacle)
               : Tr::tr("Sent once, with no acknowledgement and no effect seen. %1").arg(obstacle));
}

void Commander::yieldToStop(Run &run)
{
    if (run.ticket.claim())
        finish(Outcome::Refused, Tr::tr("Withdrawn for Stop. Nothing was sent."));
    else
        finish(Outcome::Unconfirmed, Tr::tr("Sent once, and then overtaken by Stop."));
}

void Commander::finish(Outcome outcome, const QString &reason, bool unreachable)
{
    m_readBackTimer.stop();
    m_deadline.stop();
    if (const auto run = std::exchange(m_run, std::nullopt))
        report({run->spec.command, outcome, reason, unreachable});
}

void Commander::report(const CommandResult &result)
{
    const bool isBreaker =
        result.command == Command::GenClose || result.command == Command::GenOpen;
    if (isBreaker && result.outcome == Outcome::Accepted)
        m_lastBreakerCommand = result.command;
    else if (isBreaker && result.outcome == Outcome::Unconfirmed)
        m_lastBreakerCommand.reset();
    m_lastResult = result;
    emit finished(result);
}
