#include "linkpoller.h"

#include "linkfactory.h"

namespace {

// Long enough for the genset's thread to answer a fresh read with its write.
constexpr Millis holdTime = 150ms;
constexpr Millis oldestBasis = 2s;
// Stop relies on no reading. It only must not fire long after it was given, as after a suspend.
constexpr Millis oldestStop = 15s;
constexpr Millis onDemandLifetime = 5min;
// A poll that is due goes between probes this often, which leaves polling about half a full line.
constexpr Millis probingTurn = 60ms;

ReadResult readResultOf(const Reply &reply)
{
    if (reply.status == Reply::Status::Ok)
        return ReadResult::Data;
    if (reply.status != Reply::Status::Exception)
        return ReadResult::Silence;
    return reply.isRefusal() ? ReadResult::Refused : ReadResult::Busy;
}

bool isModbusRead(const Request &request)
{
    return request.kind == Request::Kind::ReadCoils || request.kind == Request::Kind::ReadRegisters;
}

WriteResult writeResultOf(const Reply &reply, const CommandSpec &spec)
{
    constexpr int stillWorking = 5; // The exception that means "accepted, not done yet"
    if (reply.status == Reply::Status::NotSent)
        return WriteResult::NotSent;
    if (reply.status == Reply::Status::Exception)
        return reply.exceptionCode == stillWorking ? WriteResult::Unanswered
                                                   : WriteResult::Rejected;
    if (reply.status != Reply::Status::Ok)
        return WriteResult::Unanswered;
    if (reply.words.isEmpty() || quint8(reply.words.first()) == spec.canSuccess)
        return WriteResult::Acknowledged;
    // Only 00 is documented as failure. Any other byte proves nothing either way.
    return quint8(reply.words.first()) == 0 ? WriteResult::Rejected : WriteResult::Unanswered;
}

} // namespace

LinkPoller::LinkPoller(const LinkSettings &settings, Polling polling, const Clock &clock)
    : m_clock(clock)
    , m_polling(polling)
    , m_link(createLink(settings, this))
    , m_scheduler(settings.interval, clock.now())
    , m_wakeTimer(this)
    , m_statisticsTimer(this)
    , m_statisticsAt(clock.now())
{
    m_wakeTimer.setSingleShot(true);
    m_wakeTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_wakeTimer, &QTimer::timeout, this, &LinkPoller::dispatch);
    connect(&m_statisticsTimer, &QTimer::timeout, this, &LinkPoller::publishStatistics);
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
    return controller;
}

void LinkPoller::start()
{
    m_statisticsTimer.start(1s);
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
    m_writes << PendingWrite{controller, order};
    dispatch();
}

void LinkPoller::probe(const Probe &probe)
{
    if (m_isDown) {
        probe.reply->set_value({.status = Reply::Status::NotSent, .problem = m_link->problem()});
        return;
    }
    m_probes << probe;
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
    if (now < m_heldUntil) {
        wakeAt(m_heldUntil, now);
        return;
    }
    if (!m_jobs.isEmpty()) {
        const ReadJob &job = m_jobs.first();
        const ControllerPoll &poll = m_scheduler.controller(job.controller());
        const Millis safe = poll.safeFrom(poll.tasks()[size_t(job.task())].poll.block());
        if (safe <= now) {
            sendRead({job.controller(), job.task()}, now);
            return;
        }
        wakeAt(safe, now);
    }
    const Scheduler::Decision decision =
        m_polling == Polling::Continuous ? m_scheduler.next(now) : Scheduler::Decision{};
    const bool isProbesTurn = !decision.turn || m_probingTime < probingTurn;
    if (isProbesTurn && sendProbe(now))
        return;
    if (isProbesTurn && now < m_nextProbeAwaitedUntil)
        wakeAt(m_nextProbeAwaitedUntil, now);
    else if (decision.turn)
        sendRead(*decision.turn, now);
    else if (decision.wakeAt != Millis::max())
        wakeAt(decision.wakeAt, now);
}

// A probe's reply must no more pass for a poll's than one poll's for another's.
bool LinkPoller::sendProbe(Millis now)
{
    if (m_probes.isEmpty())
        return false;
    Request &request = m_probes.first().request;
    const qsizetype controller = isModbusRead(request) ? m_addresses.indexOf(request.address) : -1;
    if (const Millis safe =
            controller < 0 ? now
                           : m_scheduler.controller(int(controller)).safeFrom(blockOf(request));
        safe > now) {
        wakeAt(safe, now);
        return false;
    }
    request.isToStranger = controller < 0;
    m_probeInFlight = m_probes.takeFirst();
    m_sentAt = now;
    m_link->send(m_probeInFlight->request);
    return true;
}

void LinkPoller::finishProbe(const Probe &probe, const Reply &reply, Millis now)
{
    const Request &request = probe.request;
    if (!request.isToStranger)
        m_scheduler.controller(int(m_addresses.indexOf(request.address)))
            .noteRead(blockOf(request), readResultOf(reply), m_sentAt, now);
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

bool LinkPoller::sendWrite(Millis now)
{
    while (!m_writes.isEmpty()) {
        PendingWrite write = m_writes.takeFirst();
        const CommandSpec &spec = write.order.spec;
        const Millis limit = (spec.command == Command::Stop ? oldestStop : oldestBasis)
                             + 2 * m_link->settings().gap.value_or(0ms);
        const bool isCurrent =
            m_upSince && write.order.basis >= *m_upSince && now - write.order.basis <= limit;
        if (!isCurrent || !write.order.ticket.claim()) {
            emit writeFinished(write.controller, write.order.id, WriteResult::NotSent, 0);
            continue;
        }
        const bool isCan = m_scheduler.controller(write.controller).profile().can.has_value();
        const auto modbusKind = spec.command == Command::WriteRegister
                                    ? Request::Kind::WriteRegister
                                    : Request::Kind::WriteCoil;
        m_heldUntil = {};
        m_writeInFlight = write;
        m_sentAt = now;
        m_link->send({.kind = isCan ? Request::Kind::CanCommand : modbusKind,
                      .address = m_addresses[write.controller],
                      .start = spec.coil,
                      .value = spec.coilValue,
                      .canRequestId = spec.canRequestId,
                      .canReplyId = spec.canReplyId});
        return true;
    }
    return false;
}

void LinkPoller::sendRead(Scheduler::Turn turn, Millis now)
{
    ControllerPoll &poll = m_scheduler.controller(turn.controller);
    poll.begin(turn.task, now);
    m_readInFlight = turn;
    m_probingTime = {};
    m_sentAt = now;
    m_wakeTimer.stop();
    m_link->send(requestFor(turn.controller, poll.tasks()[size_t(turn.task)].poll.block()));
}

Request LinkPoller::requestFor(int controller, const Block &block)
{
    return readRequest(m_scheduler.controller(controller).profile(), m_addresses[controller],
                       block);
}

void LinkPoller::onFinished(const Reply &reply)
{
    const Millis now = m_clock.now();
    const auto count = [&](int controller) {
        m_statistics.total.count(reply, now - m_sentAt);
        m_statistics.controllers[controller].count(reply, now - m_sentAt);
    };
    if (const auto write = std::exchange(m_writeInFlight, std::nullopt)) {
        count(write->controller);
        finishWrite(*write, reply);
    } else if (const auto turn = std::exchange(m_readInFlight, std::nullopt)) {
        count(turn->controller);
        finishRead(*turn, reply, now);
    } else if (const auto probe = std::exchange(m_probeInFlight, std::nullopt)) {
        finishProbe(*probe, reply, now);
    }
}

void LinkPoller::finishWrite(const PendingWrite &write, const Reply &reply)
{
    m_scheduler.controller(write.controller).expediteValues();
    emit writeFinished(write.controller, write.order.id, writeResultOf(reply, write.order.spec),
                       reply.exceptionCode);
}

void LinkPoller::finishRead(Scheduler::Turn turn, const Reply &reply, Millis now)
{
    ControllerPoll &poll = m_scheduler.controller(turn.controller);
    const Contact before = poll.contact();
    const Block block = poll.tasks()[size_t(turn.task)].poll.block();
    const ReadResult result = readResultOf(reply);
    // The gap is part of what a request costs, and so of how long its values have to last.
    const Millis began = m_sentAt - m_link->settings().gap.value_or(0ms);
    const PollTask::Progress progress = m_scheduler.finish(turn, result, reply.words, began, now);

    if (!progress.pointsUnsupported.isEmpty())
        emit pointsUnsupported(turn.controller, progress.pointsUnsupported);
    if (!progress.pointsRead.isEmpty()) {
        const bool continuous = m_polling == Polling::Continuous;
        const Millis life = continuous ? m_scheduler.lifetime(turn) : onDemandLifetime;
        const Millis contact = continuous ? m_scheduler.contactLifetime(turn.controller) : life;
        emit blockRead(turn.controller, {block, progress.pointsRead, reply.words, m_sentAt,
                                         m_sentAt + life, m_sentAt + contact});
    }
    if (poll.contact() != before)
        emit contactChanged(turn.controller, poll.contact());

    for (ReadJob &job : m_jobs) {
        if (job.controller() == turn.controller)
            job.onRead(poll, turn.task, result);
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

void LinkPoller::publishStatistics()
{
    const Millis now = m_clock.now();
    const Millis length = now - std::exchange(m_statisticsAt, now);
    m_statistics.total.closeInterval(length);
    for (Counters &counters : m_statistics.controllers)
        counters.closeInterval(length);
    emit statisticsChanged(m_statistics);
}
