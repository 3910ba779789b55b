#include "poll/linkpoller.h"

#include "link/linkfactory.h"

namespace {

// Long enough for the genset's thread to answer a fresh read with its write.
constexpr Millis holdTime = 150ms;
constexpr Millis oldestBasis = 2s;
// Stop relies on no reading. It only must not fire long after it was given, as after a suspend.
constexpr Millis oldestStop = 15s;
constexpr Millis onDemandLifetime = 5min;
// A poll that is due goes between probes this often, which leaves polling about half a full line.
constexpr Millis probingTurn = 60ms;
// However late the polls are.
constexpr Millis longestProbePause = 3s;
// A line that never falls silent must not hold a command back for ever.
constexpr Millis longestWaitForSilence = 700ms;
// A tool takes a reply as it comes, so it waits this long for a late one that would look the same.
constexpr Millis lookalikeWait = 5s;

// Whether a bit has changed, or a reading would turn stale if it had to wait for another probe.
bool isPollPressing(Scheduler &scheduler, Millis now)
{
    // One probe, and then a round of alarms.
    const Millis timeToCatchUp = 250ms + 40ms * scheduler.controllerCount();
    for (int controller = 0; controller < scheduler.controllerCount(); ++controller) {
        const ControllerPoll &poll = scheduler.controller(controller);
        for (int index = 0; poll.isAnswering() && index < int(poll.tasks().size()); ++index) {
            const ControllerPoll::Task &task = poll.tasks()[size_t(index)];
            if (task.lastTurn && task.failures == 0 && task.notBefore <= now
                && (task.isExpedited
                    || now - *task.lastTurn
                           > scheduler.lifetime({controller, index}) - timeToCatchUp))
                return true;
        }
    }
    return false;
}

WriteResult writeResultOf(const Reply &reply, const CommandSpec &spec)
{
    if (reply.status == Reply::Status::NotSent)
        return WriteResult::NotSent;
    // Any other exception may be a gateway's, for a reply that it could not make out.
    if (reply.isRefusal() && !reply.isUndated)
        return WriteResult::Rejected;
    if (reply.status != Reply::Status::Ok || reply.isUndated)
        return WriteResult::Unanswered;
    if (reply.words.isEmpty() || quint8(reply.words.first()) == spec.canSuccess)
        return WriteResult::Acknowledged;
    // Only 00 is documented as failure. Any other byte proves nothing either way.
    return quint8(reply.words.first()) == 0 ? WriteResult::Rejected : WriteResult::Unanswered;
}

} // namespace

LinkPoller::LinkPoller(const LinkSettings &settings, Polling polling, const Clock &clock)
    : LinkPoller(createLink(settings, nullptr), polling, clock)
{
}

LinkPoller::LinkPoller(Link *link, Polling polling, const Clock &clock)
    : m_clock(clock)
    , m_polling(polling)
    , m_link(link)
    , m_scheduler(link->settings().interval, clock.now())
    , m_wakeTimer(this)
    , m_tickTimer(this)
    , m_statisticsAt(clock.now())
{
    m_link->setParent(this);
    m_wakeTimer.setSingleShot(true);
    m_wakeTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_wakeTimer, &QTimer::timeout, this, &LinkPoller::dispatch);
    connect(&m_tickTimer, &QTimer::timeout, this, &LinkPoller::onTick);
    connect(m_link, &Link::traffic, this, &LinkPoller::traffic);
    connect(m_link, &Link::ready, this, &LinkPoller::dispatch);
    connect(m_link, &Link::finished, this, &LinkPoller::onFinished);
    connect(m_link, &Link::wentUp, this, &LinkPoller::onLinkUp);
    connect(m_link, &Link::wentDown, this, &LinkPoller::onLinkDown);
}

int LinkPoller::addController(const ProfilePtr &profile, int address)
{
    const int controller = m_scheduler.add(profile, m_clock.now());
    const Millis gap = m_link->settings().gap.value_or(0ms);
    m_addresses << address;
    m_statistics.controllers.emplaceBack();
    for (ControllerPoll::Task &task : m_scheduler.controller(controller).tasks())
        task.cost =
            double((m_link->estimate(requestFor(controller, task.poll.block())) + gap).count());
    m_scheduler.measureLoad();
    return controller;
}

void LinkPoller::start()
{
    m_tickTimer.start(1s);
    m_link->start();
}

void LinkPoller::setFocus(int controller)
{
    m_scheduler.setFocus(controller);
    dispatch();
}

void LinkPoller::read(int controller, const ReadOrder &order)
{
    if (m_isDown) {
        emit readFinished(controller, order.id, false);
        return;
    }
    m_jobs << ReadJob(controller, m_scheduler.controller(controller), order);
    finishJobs(m_clock.now());
    dispatch();
}

void LinkPoller::write(int controller, const WriteOrder &order)
{
    if (!m_upSince) {
        emit writeFinished(controller, order.id, WriteResult::NotSent, 0);
        return;
    }
    m_writes << PendingWrite{controller, order, m_clock.now()};
    dispatch();
}

void LinkPoller::probe(const Probe &probe)
{
    // A gateway that hangs up on the wrong framing is only open for a moment each second.
    const bool waitsForOpening = probe.request.isInOtherFraming && probe.downs < 2
                                 && m_link->problem().cause == LinkProblem::Cause::Busy;
    if (m_isDown && !waitsForOpening) {
        probe.reply->set_value({.status = Reply::Status::NotSent, .problem = m_link->problem()});
        return;
    }
    m_probes << probe;
    m_probes.last().downs += m_isDown ? 1 : 0;
    dispatch();
}

void LinkPoller::setMonitored(bool isMonitored)
{
    m_link->setMonitored(isMonitored);
}

void LinkPoller::dispatch()
{
    const Millis now = m_clock.now();
    if (!m_link->isReady() || sendWrite(now))
        return;
    if (m_read) {
        continueRead(*m_read, now);
        return;
    }
    if (now < m_heldUntil) {
        wakeAt(m_heldUntil, now);
        return;
    }
    if (!m_jobs.isEmpty()) {
        const ReadJob &job = m_jobs.first();
        const ControllerPoll &poll = m_scheduler.controller(job.controller());
        beginRead({job.controller(), poll.taskOrAnother(job.task())}, now);
        return;
    }
    const Scheduler::Decision decision =
        m_polling == Polling::Continuous ? m_scheduler.next(now) : Scheduler::Decision{};
    const auto mayWait = [&] {
        return m_probes.isEmpty() || now - m_nextProbeAwaitedUntil > longestProbePause
               || !isPollPressing(m_scheduler, now);
    };
    const bool isProbesTurn = !decision.turn || (m_probingTime < probingTurn && mayWait());
    if (isProbesTurn && sendProbe(now))
        return;
    if (isProbesTurn && now < m_nextProbeAwaitedUntil)
        wakeAt(m_nextProbeAwaitedUntil, now);
    else if (decision.turn)
        beginRead(*decision.turn, now);
    else if (decision.wakeAt != Millis::max())
        wakeAt(decision.wakeAt, now);
}

bool LinkPoller::sendProbe(Millis now)
{
    if (m_probes.isEmpty())
        return false;
    Request &request = m_probes.first().request;
    request.isToStranger = !request.isModbusRead() || !m_addresses.contains(request.address);
    const std::optional<Millis> lookalike =
        request.isToStranger ? std::nullopt : m_link->lastLookalike(request);
    std::optional<Millis> &heldSince = m_probes.first().heldSince;
    heldSince = heldSince.value_or(now);
    if (const Millis safe = lookalike ? std::min(*lookalike, *heldSince) + lookalikeWait : now;
        safe > now) {
        wakeAt(safe, now);
        return false;
    }
    // No poll goes meanwhile, since that would start the wait anew.
    if (const Millis quiet = m_link->quietUntil(request); quiet > now) {
        wakeAt(quiet, now);
        return true;
    }
    m_probeInFlight = m_probes.takeFirst();
    m_sentAt = now;
    m_link->send(m_probeInFlight->request);
    return true;
}

void LinkPoller::finishProbe(const Probe &probe, const Reply &reply, Millis now)
{
    m_probingTime += now - m_sentAt;
    // Time for the tool's thread to ask for the next.
    m_nextProbeAwaitedUntil = now + 5ms;
    probe.reply->set_value(reply);
}

void LinkPoller::wakeAt(Millis time, Millis now)
{
    if (!m_wakeTimer.isActive() || m_wakeTimer.remainingTimeAsDuration() > time - now)
        m_wakeTimer.start(time - now);
}

// Returns whether a write has the line, or is waiting for it to fall silent.
bool LinkPoller::sendWrite(Millis now)
{
    while (!m_writes.isEmpty()) {
        const PendingWrite &next = m_writes.first();
        const CommandSpec &spec = next.order.spec;
        const bool isCan = m_scheduler.controller(next.controller).profile().can.has_value();
        const auto modbusKind = spec.command == Command::WriteRegister
                                    ? Request::Kind::WriteRegister
                                    : Request::Kind::WriteCoil;
        const Request request{.kind = isCan ? Request::Kind::CanCommand : modbusKind,
                              .address = m_addresses[next.controller],
                              .start = spec.address,
                              .value = spec.value,
                              .canRequestId = spec.canRequestId,
                              .canReplyId = spec.canReplyId};
        const Millis latest = std::max(next.queuedAt, m_finishedAt) + longestWaitForSilence;
        if (const Millis quiet = std::min(m_link->quietUntil(request), latest); quiet > now) {
            wakeAt(quiet, now);
            return true;
        }

        const Millis limit =
            (spec.command == Command::Stop ? oldestStop + m_statistics.pace.timeout : oldestBasis)
            + 2 * (m_link->settings().gap.value_or(0ms) + slowness())
            + 6 * std::max(m_statistics.pace.ownGap, m_statistics.pace.lineGap);
        PendingWrite write = m_writes.takeFirst();
        const bool isCurrent =
            m_upSince && write.order.basis >= *m_upSince && now - write.order.basis <= limit;
        if (!isCurrent || write.order.hasStalled() || !write.order.ticket.claim()) {
            emit writeFinished(write.controller, write.order.id, WriteResult::NotSent, 0);
            continue;
        }
        m_heldUntil = {};
        m_writeInFlight = write;
        m_sentAt = now;
        m_link->send(request);
        return true;
    }
    return false;
}

Millis LinkPoller::slowness() const
{
    constexpr Millis usualReplyTime = 250ms;
    return std::max(0ms, m_statistics.pace.replyTime.value_or(0ms) - usualReplyTime);
}

void LinkPoller::beginRead(Scheduler::Turn turn, Millis now)
{
    m_probingTime = {};
    // The gap is part of what a request costs, and so of how long its values have to last.
    continueRead(
        m_read.emplace(Read{turn, m_scheduler.controller(turn.controller).begin(turn.task, now),
                            now - m_link->settings().gap.value_or(0ms)}),
        now);
}

void LinkPoller::continueRead(Read &read, Millis now)
{
    const int controller = read.turn.controller;
    const Block block = read.fetch.next(
        [&](const Block &piece) { return m_link->isOwed(requestFor(controller, piece)); });
    const Request request = requestFor(controller, block);
    if (const Millis quiet = m_link->quietUntil(request); quiet > now) {
        wakeAt(quiet, now);
        return;
    }
    read.asked = block;
    m_sentAt = now;
    m_wakeTimer.stop();
    m_link->send(request);
}

Request LinkPoller::requestFor(int controller, const Block &block)
{
    return readRequest(m_scheduler.controller(controller).profile(), m_addresses[controller],
                       block);
}

void LinkPoller::onFinished(const Reply &reply)
{
    const Millis now = m_clock.now();
    m_finishedAt = now;
    m_statistics.pace = m_link->pace();
    m_scheduler.setPace(m_statistics.pace);
    const auto count = [&](int controller) {
        m_statistics.total.count(reply, now - m_sentAt);
        m_statistics.controllers[controller].count(reply, now - m_sentAt);
    };
    if (const auto write = std::exchange(m_writeInFlight, std::nullopt)) {
        count(write->controller);
        finishWrite(*write, reply);
    } else if (m_read && m_read->asked) {
        count(m_read->turn.controller);
        m_silences = reply.isAnswer() ? 0 : m_silences + 1;
        const Block asked = *std::exchange(m_read->asked, std::nullopt);
        if (const auto result = m_read->fetch.onReply(asked, reply, m_sentAt))
            finishRead(*std::exchange(m_read, std::nullopt), *result, now);
    } else if (const auto probe = std::exchange(m_probeInFlight, std::nullopt)) {
        finishProbe(*probe, reply, now);
    }
}

void LinkPoller::finishWrite(const PendingWrite &write, const Reply &reply)
{
    m_scheduler.controller(write.controller).expediteValues(m_clock.now());
    emit writeFinished(write.controller, write.order.id, writeResultOf(reply, write.order.spec),
                       reply.exceptionCode);
}

void LinkPoller::finishRead(const Read &read, ReadResult result, Millis now)
{
    const Scheduler::Turn turn = read.turn;
    const Fetch &fetch = read.fetch;
    ControllerPoll &poll = m_scheduler.controller(turn.controller);
    const Contact contactBefore = poll.contact();
    const Blankness blanknessBefore = poll.blankness();
    if (fetch.wasHeardEarlier() && result == ReadResult::Silence)
        poll.noteAnswer(now);
    const PollTask::Progress progress =
        m_scheduler.finish(turn, result, fetch.words(), read.began, now);

    if (!progress.pointsUnsupported.isEmpty())
        emit pointsUnsupported(turn.controller, progress.pointsUnsupported);
    if (!progress.pointsRead.isEmpty()) {
        const bool continuous = m_polling == Polling::Continuous;
        const Millis life = continuous ? m_scheduler.lifetime(turn) : onDemandLifetime;
        const Millis contact = continuous ? m_scheduler.contactLifetime(turn.controller) : life;
        const Millis askedAt = fetch.askedAt();
        emit blockRead(turn.controller, {fetch.block(), progress.pointsRead, fetch.words(), askedAt,
                                         askedAt + life, askedAt + contact, slowness()});
    }
    if (poll.blankness() != blanknessBefore)
        emit blanknessChanged(turn.controller, poll.blankness());
    if (poll.contact() != contactBefore)
        emit contactChanged(turn.controller, poll.contact());

    for (ReadJob &job : m_jobs) {
        if (job.controller() == turn.controller)
            job.onRead(poll, turn.task, progress.hasAdvanced,
                       result != ReadResult::Silence || fetch.wasHeardEarlier());
    }
    // Confirming a command on a dead controller must not take the line from the others.
    if (result == ReadResult::Silence && m_jobs.size() > 1)
        m_jobs.move(0, m_polling == Polling::Continuous ? m_jobs.size() - 1 : 0);
    finishJobs(now);
}

void LinkPoller::finishJobs(Millis now)
{
    m_jobs.removeIf([&](const ReadJob &job) {
        if (!job.isDone())
            return false;
        if (job.holdsLine() && job.succeeded())
            m_heldUntil = now + holdTime;
        emit readFinished(job.controller(), job.id(), job.succeeded());
        return true;
    });
}

void LinkPoller::onLinkUp()
{
    m_isDown = false;
    m_upSince = m_clock.now();
    m_scheduler.onLinkUp(*m_upSince);
    emit linkChanged({});
}

void LinkPoller::onLinkDown(const QString &reason)
{
    m_isDown = true;
    m_upSince.reset();
    m_read.reset();
    emit linkChanged(reason);
    for (int controller = 0; controller < m_scheduler.controllerCount(); ++controller) {
        m_scheduler.controller(controller).onLinkDown();
        emit contactChanged(controller, Contact::Offline);
    }
    for (const PendingWrite &write : std::exchange(m_writes, {}))
        emit writeFinished(write.controller, write.order.id, WriteResult::NotSent, 0);
    for (const Probe &waiting : std::exchange(m_probes, {}))
        probe(waiting);
    for (const ReadJob &job : std::exchange(m_jobs, {}))
        emit readFinished(job.controller(), job.id(), false);
}

void LinkPoller::giveUpOnSilentControllers(Millis now)
{
    constexpr int silencesOfDeadLine = 6;
    // Soon enough that silence is not taken for alarms that cannot be read.
    const Millis limit = std::max<Millis>(9500ms, 2 * alarmPeriod());
    for (int controller = 0; controller < m_scheduler.controllerCount(); ++controller) {
        ControllerPoll &poll = m_scheduler.controller(controller);
        const Contact before = poll.contact();
        poll.giveUpIfSilentFor(limit, m_silences >= silencesOfDeadLine, now);
        if (poll.contact() != before)
            emit contactChanged(controller, poll.contact());
    }
}

void LinkPoller::onTick()
{
    const Millis now = m_clock.now();
    if (m_polling == Polling::Continuous) {
        giveUpOnSilentControllers(now);
        if (std::chrono::abs(alarmPeriod() - m_announcedPeriod) > 500ms)
            emit alarmPeriodChanged(m_announcedPeriod = alarmPeriod());
    }
    const Millis length = now - std::exchange(m_statisticsAt, now);
    m_statistics.total.closeInterval(length);
    for (Counters &counters : m_statistics.controllers)
        counters.closeInterval(length);
    m_statistics.alarmPeriod = alarmPeriod();
    emit statisticsChanged(m_statistics);
}
