#include "genset/commander.h"

#include <QPointer>

#include <algorithm>

namespace {

constexpr Millis readBackInterval = 300ms;
// The user has walked away by then, and would not expect the engine to move.
constexpr Millis longestCheck = 10s;
constexpr Millis longestLookBeforeStop = 1s;
// Longer than any breaker takes.
constexpr Millis toggleHold = 30s;

// Finding the end of a map that ends in silence takes longer than the usual time to confirm.
bool isStillUnread(const Genset &genset, const CommandSpec &spec, Millis since, Millis usualTime)
{
    constexpr Millis longestSearch = 10s;
    return genset.contact() != Contact::Offline
           && genset.clock().now() < since + usualTime + longestSearch
           && std::ranges::any_of(
               spec.confirm,
               [&](const Condition &condition) {
                   return genset.value(condition.point).quality == Quality::Waiting;
               });
}

Refusal lostContact(const Genset &genset)
{
    return {Refusal::Code::Unreachable, {genset.contactProblem()}};
}

} // namespace

Commander::Commander(Genset &genset, Guard guard, WhenRecorded whenRecorded)
    : m_genset(genset)
    , m_guard(std::move(guard))
    , m_whenRecorded(std::move(whenRecorded))
{
    m_readBackTimer.setSingleShot(true);
    m_deadline.setSingleShot(true);
    m_deadline.setTimerType(Qt::PreciseTimer);
    connect(&m_readBackTimer, &QTimer::timeout, this, &Commander::readBack);
    connect(&m_deadline, &QTimer::timeout, this, &Commander::onDeadline);
}

// A Stop that was given still goes out; anything else is withdrawn.
Commander::~Commander()
{
    if (m_run && m_run->spec.command != Command::Stop)
        m_run->ticket.claim();
    else if (m_run && m_run->phase <= Phase::Checking)
        write(*m_run, m_run->phaseBegan);
}

void Commander::withdraw()
{
    if (m_run && m_run->spec.command != Command::Stop && m_run->ticket.claim())
        refuseLate({Refusal::Code::DeskGone});
}

void Commander::abandon()
{
    withdraw();
    if (m_run && m_run->phase <= Phase::Checking)
        write(*m_run, m_run->phaseBegan);
    finish(Outcome::Unconfirmed,
           Phrase::of(QT_TRANSLATE_NOOP(
               "Tr", "The station stopped before the effect was seen. Check the genset.")));
}

std::optional<Command> Commander::inProgress() const
{
    return m_run ? std::optional(m_run->spec.command) : std::nullopt;
}

CommandStatus Commander::status() const
{
    return {inProgress(), m_lastResult, m_lastBreakerCommand, m_heldUntil};
}

Refusal Commander::accessOf(const Giver &giver, Command command) const
{
    const Refusal objection = giver.objection ? giver.objection() : Refusal();
    return objection.isEmpty() ? m_guard(m_genset, command) : objection;
}

Refusal Commander::objection(Command command) const
{
    return status().objection(m_genset, command, accessOf({}, command));
}

// Before it is written, so that the hold outlives a program that is killed while it waits.
Refusal Commander::takeToggle(Run &run)
{
    if (run.spec.toggleFrom.isEmpty())
        return {};
    if (Refusal objection = status().toggleObjection(m_genset, run.spec); !objection.isEmpty())
        return objection;
    const Millis left =
        m_sharer ? m_sharer(run.spec.address, run.options.confirmTimeout + toggleHold, true) : 0ms;
    run.holdsToggle = left <= 0ms;
    return run.holdsToggle ? Refusal() : heldRefusal(left);
}

void Commander::give(Command command, const CommandOptions &options, const Giver &giver)
{
    if (const CommandSpec *spec = m_genset.profile().command(command))
        begin(*spec, options, giver);
    else
        report({command,
                Outcome::Refused,
                {},
                {Refusal::Code::NoSuchCommand, {m_genset.profile().name}}},
               giver);
}

void Commander::writeRegister(int address, quint16 value, const Giver &giver)
{
    begin({Command::WriteRegister, address, value}, {}, giver);
}

void Commander::begin(const CommandSpec &spec, const CommandOptions &options, const Giver &giver)
{
    if (const Refusal objection =
            status().standingObjection(m_genset, spec.command, accessOf(giver, spec.command));
        !objection.isEmpty()) {
        report({spec.command, Outcome::Refused, {}, objection}, giver);
        return;
    }
    if (m_run)
        yieldToStop(*m_run);

    const quint64 order = ++m_lastOrder;
    m_run = Run{spec, options, giver, Phase::Recording, m_genset.clock().now(), order};
    emit started(spec, giver.user);
    m_whenRecorded([commander = QPointer(this), order] {
        if (commander)
            commander->proceed(order);
    });
}

void Commander::proceed(quint64 order)
{
    if (!m_run || m_run->order != order)
        return;
    m_run->phase = Phase::Checking;
    const bool isStop = m_run->spec.command == Command::Stop;
    if (isStop && m_genset.contact() != Contact::Unknown) {
        write(*m_run, m_run->phaseBegan);
        return;
    }
    // A genset that was never read gets one short look even before Stop, which goes out whatever
    // comes of it. Otherwise a lost acknowledgement would leave nothing to compare with.
    if (isStop)
        m_deadline.start(longestLookBeforeStop);
    m_run->order = ++m_lastOrder;
    emit readOrdered(
        {m_lastOrder, CommandRules::pointsToCheck(m_genset.profile(), m_run->spec), true, isStop});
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
    else if (m_run->phase == Phase::Checking && m_run->spec.command == Command::Stop)
        write(*m_run, m_run->phaseBegan);
    else if (m_run->phase == Phase::Checking)
        decide(*m_run, succeeded);
    else if (isConfirmed(*m_run, succeeded))
        finish(Outcome::Confirmed,
               Phrase::of(QT_TRANSLATE_NOOP("Tr", "The controller's state shows it.")));
    else
        m_readBackTimer.start(readBackInterval);
}

bool Commander::isConfirmed(const Run &run, bool readSucceeded) const
{
    return CommandRules::showsResult(m_genset, run.spec, run.phaseBegan)
           && (run.wasAcknowledged
               || ((readSucceeded || run.spec.command != Command::Stop)
                   && CommandRules::hasChanged(m_genset, run.spec, run.before)));
}

void Commander::decide(Run &run, bool readSucceeded)
{
    const CommandSpec &spec = run.spec;
    const Millis now = m_genset.clock().now();
    if (!readSucceeded || !m_genset.isOnline()
        || now - run.phaseBegan > longestCheck + 6 * m_genset.slowness()) {
        refuseLate(m_genset.isOnline() ? Refusal{Refusal::Code::NotReadInTime}
                                       : lostContact(m_genset));
        return;
    }
    Refusal objection = accessOf(run.giver, spec.command);
    if (objection.isEmpty())
        objection = modelObjection(m_genset);
    if (objection.isEmpty() && !run.options.force)
        objection = CommandRules::modeObjection(m_genset, spec);
    if (!objection.isEmpty()) {
        refuse(objection);
    } else if (CommandRules::hold(m_genset, spec.confirm, run.phaseBegan)) {
        const bool isHeld = !spec.toggleFrom.isEmpty()
                            && (m_heldUntil.value(spec.address) > now
                                || (m_sharer && m_sharer(spec.address, 0ms, true) > 0ms));
        finish(Outcome::Unchanged,
               isHeld ? Phrase::of(QT_TRANSLATE_NOOP(
                            "Tr", "It is already so, and nothing was sent. But the last toggle was "
                                  "not confirmed, and may still take effect."))
                      : Phrase::of(QT_TRANSLATE_NOOP("Tr", "It is already so. Nothing was sent.")));
    } else if (!spec.toggleFrom.isEmpty()
               && !CommandRules::hold(m_genset, spec.toggleFrom, run.phaseBegan)) {
        refuse({Refusal::Code::ToggleUnclear});
    } else if (const Refusal held = takeToggle(run); !held.isEmpty()) {
        refuseLate(held);
    } else {
        Millis basis = run.phaseBegan;
        for (const int point : CommandRules::pointsToCheck(m_genset.profile(), spec))
            basis = std::max(basis, m_genset.value(point).readAt.value_or(basis));
        write(run, basis);
    }
}

void Commander::write(Run &run, Millis basis)
{
    m_deadline.stop();
    run.phase = Phase::Writing;
    run.before = CommandRules::stateBefore(m_genset, run.spec);
    run.order = ++m_lastOrder;
    emit writeOrdered({run.order, run.spec, basis, run.ticket, run.stall->test()});
}

void Commander::onWriteFinished(quint64 id, WriteResult result, int exceptionCode)
{
    if (!m_run || m_run->order != id)
        return;
    m_run->wasAcknowledged = result == WriteResult::Acknowledged;
    m_run->exceptionCode = exceptionCode;
    if (result == WriteResult::NotSent && m_run->stall->hasStalled()) {
        refuseLate({Refusal::Code::HeldUp});
    } else if (result == WriteResult::NotSent) {
        refuseLate(m_genset.isLinkUp() ? Refusal{Refusal::Code::LinkNotFree}
                                       : lostContact(m_genset));
    } else if (result == WriteResult::Rejected) {
        refuse(exceptionCode == 0
                   ? Refusal{Refusal::Code::ByController}
                   : Refusal{Refusal::Code::ByException, {QString::number(exceptionCode)}});
    } else if (!m_run->spec.confirm.isEmpty()) {
        // An acknowledgement is not a confirmation, and a lost one is not a failure.
        m_run->phase = Phase::Confirming;
        m_run->phaseBegan = m_genset.clock().now();
        m_deadline.start(m_run->options.confirmTimeout + 3 * m_genset.slowness());
        readBack();
    } else if (m_run->wasAcknowledged) {
        finish(Outcome::Accepted,
               Phrase::of(QT_TRANSLATE_NOOP(
                   "Tr", "Acknowledged. This model does not report the result.")));
    } else {
        onDeadline();
    }
}

void Commander::readBack()
{
    if (!m_run)
        return;
    // With no acknowledgement the alarms are read last, to see any that explains the state.
    m_run->order = orderRead(
        CommandRules::pointsToConfirm(m_genset.profile(), m_run->spec, m_run->wasAcknowledged),
        !m_run->wasAcknowledged && m_run->spec.command == Command::Stop);
}

void Commander::onDeadline()
{
    if (!m_run)
        return;
    const Millis usualTime = m_run->options.confirmTimeout;
    if (m_run->phase == Phase::Checking)
        write(*m_run, m_run->phaseBegan);
    else if (m_run->wasAcknowledged && isConfirmed(*m_run, false))
        finish(Outcome::Confirmed,
               Phrase::of(QT_TRANSLATE_NOOP("Tr", "The controller's state shows it.")));
    else if (m_run->wasAcknowledged && usualTime > 0ms
             && isStillUnread(m_genset, m_run->spec, m_run->phaseBegan, usualTime))
        m_deadline.start(readBackInterval);
    else
        finish(Outcome::Unconfirmed, unconfirmedText(*m_run));
}

Phrase Commander::unconfirmedText(const Run &run) const
{
    const Phrase obstacle = CommandRules::likelyObstacle(m_genset, run.spec.command);
    if (run.wasAcknowledged)
        return Phrase::of(
            QT_TRANSLATE_NOOP("Tr", "Sent once and acknowledged, but no effect was seen. %1"),
            {obstacle});
    if (CommandRules::showsResult(m_genset, run.spec, run.phaseBegan)) {
        return Phrase::of(
            QT_TRANSLATE_NOOP(
                "Tr", "Sent once, with no acknowledgement. The engine is not running, but nothing "
                      "shows that the command arrived. %1"),
            {obstacle});
    }
    if (run.exceptionCode != 0) {
        return Phrase::of(
            QT_TRANSLATE_NOOP("Tr",
                              "Sent once. The answer was exception %1, and no effect was seen. %2"),
            {QString::number(run.exceptionCode), obstacle});
    }
    return Phrase::of(
        QT_TRANSLATE_NOOP("Tr", "Sent once, with no acknowledgement and no effect seen. %1"),
        {obstacle});
}

void Commander::yieldToStop(Run &run)
{
    if (run.ticket.claim())
        refuse({Refusal::Code::WithdrawnForStop});
    else
        finish(Outcome::Unconfirmed,
               Phrase::of(QT_TRANSLATE_NOOP("Tr", "Sent once, and then overtaken by Stop.")));
}

void Commander::refuse(const Refusal &refusal)
{
    finish(Outcome::Refused, {}, refusal);
}

void Commander::refuseLate(Refusal refusal)
{
    refusal.isLate = true;
    refuse(refusal);
}

void Commander::finish(Outcome outcome, const Phrase &remark, const Refusal &refusal)
{
    m_readBackTimer.stop();
    m_deadline.stop();
    const std::optional<Run> run = std::exchange(m_run, std::nullopt);
    if (!run)
        return;
    if (run->holdsToggle) {
        const Millis hold = outcome == Outcome::Unconfirmed ? toggleHold : 0ms;
        m_heldUntil[run->spec.address] = m_genset.clock().now() + hold;
        if (m_sharer)
            m_sharer(run->spec.address, hold, false);
    }
    report({run->spec.command, outcome, remark, refusal}, run->giver);
}

void Commander::report(CommandResult result, const Giver &giver)
{
    result.user = giver.user;
    const bool isBreaker =
        result.command == Command::GenClose || result.command == Command::GenOpen;
    if (isBreaker && result.outcome == Outcome::Accepted)
        m_lastBreakerCommand = result.command;
    else if (isBreaker && result.outcome == Outcome::Unconfirmed)
        m_lastBreakerCommand.reset();
    m_lastResult = result;
    emit finished(result);
    if (giver.hear)
        giver.hear(result);
}
