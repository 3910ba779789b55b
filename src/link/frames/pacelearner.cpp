#include "link/frames/pacelearner.h"

#include <algorithm>
#include <array>

namespace {

// Values that take longer than this are no use to an operator, and the link counts as lost.
constexpr Millis slowestReply = 3s;
constexpr Millis slowestGateway = 5s;
// Some controllers are deaf for a moment after a frame, and a command is never sent again.
constexpr Millis silenceBeforeCommand = 100ms;
// While late replies follow each other within this, more are on their way.
constexpr Millis drainTime = slowestReply + 300ms;

// The last is never used: a line that would need it loses requests for some other reason.
constexpr std::array<Millis, 6> gapSteps{0ms, 60ms, 120ms, 250ms, 500ms, 700ms};
// Of a gap that has worked. A noisy line loses this many in a row too seldom to matter.
constexpr int missesToWiden = 5;

} // namespace

Millis PaceLearner::Gap::length() const
{
    return gapSteps.at(size_t(m_step));
}

bool PaceLearner::Gap::isTight(Millis quiet) const
{
    return quiet < gapSteps.at(size_t(m_step) + 1);
}

void PaceLearner::Gap::moveTo(int step, Millis now)
{
    m_step = step;
    m_misses = 0;
    m_isProven = false;
    m_changedAt = now;
}

void PaceLearner::Gap::onAnswered(Millis quiet, Millis now)
{
    constexpr Millis timerSlack = 20ms;
    if (quiet > length() + timerSlack)
        return;
    ++m_successes;
    m_misses = 0;
    m_isProven = true;
    // A shorter one is tried ever more rarely, in case noise had passed for deafness.
    if (m_step > 0 && now - m_changedAt > m_keepFor) {
        m_keepFor = std::min<Millis>(4 * m_keepFor, 1h);
        moveTo(m_step - 1, now);
    }
}

void PaceLearner::Gap::onMissed(Millis now)
{
    if (now < m_frozenUntil || (++m_misses < missesToWiden && m_isProven))
        return;
    const bool isPointless = m_step + 2 == int(gapSteps.size());
    moveTo(isPointless ? 0 : m_step + 1, now);
    if (isPointless)
        m_frozenUntil = now + 5min;
}

PaceLearner::PaceLearner(LinkSettings settings)
    : m_settings(std::move(settings))
{
}

// A controller that has never answered is given the time of the quickest that has.
Millis PaceLearner::learnedAllowance(int address) const
{
    std::optional<Millis> replyTime = m_controllers.value(address).replyTime;
    if (!replyTime) {
        for (const Controller &other : m_controllers) {
            if (other.replyTime)
                replyTime = std::min(*other.replyTime, replyTime.value_or(Millis::max()));
        }
    }
    return std::max(std::min(replyTime.value_or(0ms), slowestReply) * 3 / 2,
                    m_gatewayTime.value_or(0ms) * 5 / 4);
}

bool PaceLearner::waitsOut(const Request &request) const
{
    return !m_hasWaitedOut && !request.isCommand()
           && (m_settings.type == LinkType::Tcp || (!m_lastReplyAt && !request.allowance));
}

Millis PaceLearner::allowanceFor(const Request &request) const
{
    const Millis learned =
        std::max(learnedAllowance(request.address), waitsOut(request) ? Pace::firstWait : 0ms);
    return std::max(request.allowance.value_or(m_settings.allowance()),
                    std::min(learned, m_settings.timeout.value_or(Millis::max())));
}

Millis PaceLearner::quietUntil(const Request &request) const
{
    Millis until = request.isCommand() ? m_lastByteAt + silenceBeforeCommand : m_drainingUntil;
    if (request.isUnpaced)
        return until;
    // The gap learned so far may yet prove too short.
    if (request.isCommand()
        && std::max(m_lineGap.length(), m_controllers.value(request.address).gap.length()) > 0ms)
        return m_lastByteAt + gapSteps.at(gapSteps.size() - 2);
    if (m_lastReplyAt)
        until = std::max(until, *m_lastReplyAt + m_lineGap.length());
    if (const auto own = m_controllers.constFind(request.address);
        own != m_controllers.cend() && own->lastReplyAt)
        until = std::max(until, *own->lastReplyAt + own->gap.length());
    return until;
}

Pace PaceLearner::pace() const
{
    Pace pace{.timeout = m_settings.allowance(),
              .lineGap = m_lineGap.length(),
              .gatewayTime = m_gatewayTime,
              .awaitsGateway =
                  m_settings.type == LinkType::Tcp && !m_hasWaitedOut && !m_settings.timeout};
    for (const Controller &controller : m_controllers) {
        pace.replyTime = std::max(pace.replyTime, controller.replyTime);
        pace.ownGap = std::max(pace.ownGap, controller.gap.length());
    }
    if (!m_settings.timeout)
        pace.timeout =
            std::max({pace.timeout, std::min(pace.replyTime.value_or(0ms), slowestReply) * 3 / 2,
                      m_gatewayTime.value_or(0ms) * 5 / 4});
    return pace;
}

void PaceLearner::onReply(const Request &request, const Reply &reply, Millis now)
{
    // Longer than it was waited for: the program stood still, and the line was not slow.
    if (reply.delay > allowanceFor(request) + 500ms)
        return;
    const bool isSilence = reply.status == Reply::Status::Timeout;
    if (isSilence && waitsOut(request))
        m_hasWaitedOut = true;
    if (isSilence && reply.exceptionCode != 0) {
        const Millis eased = m_gatewayTime.value_or(0ms) * 7 / 8;
        m_gatewayTime = std::min(std::max(reply.delay, eased), slowestGateway);
    }
    // Other serial settings make another line.
    if (request.format.value_or(SerialFormat::of(m_settings)) != SerialFormat::of(m_settings)
        || (!isSilence && !reply.isAnswer()))
        return;

    Controller &controller = m_controllers[request.address];
    if (!m_settings.gap)
        learnGap(controller, reply.isAnswer(), now);
    if (isSilence)
        return;
    controller.lastReplyAt = m_lastReplyAt = now;
    // Quick to grow and slow to shrink.
    const Millis before = controller.replyTime.value_or(reply.delay);
    if (!reply.isUndated)
        controller.replyTime = std::max(reply.delay, reply.delay + (before - reply.delay) * 7 / 8);
}

void PaceLearner::learnGap(Controller &controller, bool isAnswer, Millis now)
{
    const auto quietSince = [this](std::optional<Millis> time) {
        return time ? m_sentAt - *time : Millis(1h);
    };
    const Millis ownQuiet = quietSince(controller.lastReplyAt);
    const Millis lineQuiet = quietSince(m_lastReplyAt);
    const bool followsAnother = controller.lastReplyAt != m_lastReplyAt;
    const std::optional<Miss> miss = std::exchange(controller.miss, std::nullopt);
    if (!isAnswer) {
        if (controller.gap.isTight(ownQuiet))
            controller.miss = {true, controller.gap.successes()};
        else if (followsAnother && m_lineGap.isTight(lineQuiet))
            controller.miss = {false, m_lineGap.successes()};
        return;
    }
    if (Gap &gap = miss && miss->isAfterOwnReply ? controller.gap : m_lineGap;
        miss && miss->successes == gap.successes()) {
        gap.onMissed(now);
        return;
    }
    controller.gap.onAnswered(ownQuiet, now);
    if (followsAnother)
        m_lineGap.onAnswered(lineQuiet, now);
}

void PaceLearner::onStraggler(const ReplyFinder::Straggler &straggler, Millis wireTime, Millis now)
{
    // In a queue, each reply takes from the one before it.
    const bool isDraining = now < m_drainingUntil && !straggler.isGatewayTimeout;
    const Millis taken = isDraining ? now - (m_drainingUntil - drainTime) : straggler.lateness;
    const Millis delay = std::max(0ms, taken - wireTime);
    Controller &controller = m_controllers[straggler.request.address];
    // It was heard, so it did not come too soon.
    controller.miss.reset();
    const bool isLearned = straggler.isGatewayTimeout
                               ? delay <= slowestGateway
                               : delay <= slowestReply && !straggler.isOvertaken;
    if (isLearned) {
        std::optional<Millis> &time =
            straggler.isGatewayTimeout ? m_gatewayTime : controller.replyTime;
        time = std::max(time.value_or(0ms), delay);
    }
    if (!straggler.headsQueue)
        m_drainingUntil = {};
    else if (!straggler.isGatewayTimeout && (isLearned || isDraining))
        m_drainingUntil = now + drainTime;
}
