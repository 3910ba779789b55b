#include "link/link.h"

#include "support/tr.h"

namespace {

constexpr Millis reopenInterval = 1s;
constexpr Millis openingLimit = 3s;
constexpr Millis quietTime = 100ms;
// A line that never falls silent must not hold a Stop back for ever.
constexpr Millis longestQuiet = 600ms;

} // namespace

Link::Link(LinkSettings settings, QObject *parent, const Clock &clock)
    : QObject(parent)
    , m_settings(std::move(settings))
    , m_clock(clock)
    , m_timer(this)
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Link::onTimer);
}

void Link::start()
{
    reopen();
}

void Link::send(const Request &request)
{
    Q_ASSERT(isReady());
    m_request = request;
    enter(State::Busy, patience(request));
    transmit(request);
}

void Link::opened(Next next)
{
    if (m_state != State::Opening)
        return;
    m_lastAnswer = now();
    m_problem = {};
    m_quietLimit = m_lastAnswer + (next == Next::StayQuiet ? longestQuiet : 0ms);
    enter(State::Resting,
          m_settings.gap.value_or(0ms) + (next == Next::StayQuiet ? quietTime : 0ms));
    if (!std::exchange(m_isUp, true))
        emit wentUp();
}

void Link::fail(const LinkProblem &problem)
{
    if (m_state == State::Closed)
        return;
    const bool owesReply = m_state == State::Busy || m_state == State::Completed;
    const Reply reply = m_state == State::Completed ? m_reply : Reply{Reply::Status::LinkLost};
    enter(State::Closed, reopenInterval);
    m_isUp = false;
    // This is called from inside the device's own handlers, where it cannot be closed.
    QMetaObject::invokeMethod(
        this,
        [this, owesReply, reply, problem] {
            closeDevice();
            if (owesReply)
                emit finished(reply);
            if (std::exchange(m_problem, problem).text != problem.text)
                emit wentDown(problem.text);
        },
        Qt::QueuedConnection);
}

void Link::complete(const Reply &reply, Next next)
{
    if (m_state != State::Busy)
        return;
    m_reply = reply;
    m_next = next;
    if (reply.isAnswer())
        m_lastAnswer = now();
    enter(State::Completed, 0ms);
}

void Link::reconnect()
{
    if (m_state == State::Busy)
        complete({Reply::Status::LinkLost}, Next::Reopen);
    else if (m_state == State::Completed)
        m_next = Next::Reopen;
    else if (isOpen())
        enter(State::Closed, 0ms);
}

void Link::heardStrayBytes()
{
    if (m_state == State::Resting && now() < m_quietLimit)
        m_timer.start(std::max(quietTime, m_timer.remainingTimeAsDuration()));
}

bool Link::isLongSilent(Millis limit) const
{
    return now() - m_lastAnswer > limit;
}

void Link::enter(State state, Millis timeLimit)
{
    m_state = state;
    m_timer.start(timeLimit);
}

void Link::onTimer()
{
    switch (m_state) {
    case State::Closed:
        reopen();
        break;
    case State::Opening:
        fail(Tr::tr("%1 does not respond. Check the address, the network and the power.")
                 .arg(m_settings.place()));
        break;
    case State::Busy:
        giveUp();
        break;
    case State::Completed:
        report();
        break;
    case State::Resting:
        becomeReady();
        break;
    case State::Ready:
        break;
    }
}

void Link::reopen()
{
    enter(State::Opening, openingLimit);
    closeDevice();
    openDevice();
}

void Link::report()
{
    m_state = State::Resting;
    emit finished(m_reply);

    const Millis rest =
        m_settings.gap.value_or(0ms) + (m_next == Next::StayQuiet ? quietTime : 0ms);
    m_quietLimit = now() + longestQuiet;
    if (m_next == Next::Reopen)
        reopen();
    else if (rest > 0ms)
        m_timer.start(rest);
    else
        becomeReady();
}

void Link::becomeReady()
{
    m_state = State::Ready;
    emit ready();
}
