#include "poll/scheduler.h"

#include <QVarLengthArray>

#include <algorithm>
#include <cmath>

namespace {

// The targets stand below the periods that we promise, by the wait for other requests.
constexpr Millis shortestAlarmTarget = 2120ms;
constexpr Millis alarmTarget = 2750ms;
constexpr Millis alarmTargetBesideFocus = 3150ms;
constexpr Millis shortestMainTarget = 3650ms;
constexpr Millis mainTarget = 11100ms;
constexpr Millis restingMainTarget = 28600ms;
constexpr Millis slowTarget = 117s;
constexpr Millis focusedMainTarget = 960ms;
constexpr Millis focusedSlowTarget = 60s;

// Faster than this tells an operator nothing more.
constexpr Millis defaultFloor = 400ms;
constexpr Millis slowFloor = 2s;
// A slow read waits for a gap between the quick ones, but no longer than this many floors.
constexpr int slowPatience = 4;

constexpr Millis offlineProbeFloor = 1s;
constexpr Millis offlineProbeSpacing = 4s;
constexpr Millis offlineRound = 30s;
constexpr Millis longestBackoff = 8s;
constexpr Millis longestAlarmBackoff = 2s;

// On a line that cannot meet the targets, values give way before alarms do, but only so far.
double givenWay(double share)
{
    return share * std::clamp(share, 1.0, 1.5);
}

} // namespace

Scheduler::Scheduler(std::optional<Millis> interval, Millis now)
    : m_floor(interval.value_or(defaultFloor))
    , m_startedAt(now)
{
}

int Scheduler::add(const ProfilePtr &profile, Millis now)
{
    m_controllers.emplace_back(profile, now);
    return controllerCount() - 1;
}

void Scheduler::setFocus(int controller)
{
    m_focus = controller;
    measureLoad();
}

void Scheduler::onLinkUp(Millis now)
{
    m_startedAt = now;
    m_retryAllowedAt = {};
    m_offlineProbeAllowedAt = {};
}

const Scheduler::Task &Scheduler::taskOf(Turn turn) const
{
    return m_controllers[size_t(turn.controller)].tasks()[size_t(turn.task)];
}

// A reading that was promised a short life gets its refresh even after the operator has moved on.
bool Scheduler::isFocused(Turn turn) const
{
    return turn.controller == m_focus || taskOf(turn).promisedAsFocused;
}

Millis Scheduler::floorFor(const Task &task) const
{
    return task.pollClass() == PollClass::Slow ? std::max(m_floor, slowFloor) : m_floor;
}

Millis Scheduler::target(Turn turn, double crowding) const
{
    const auto between = [crowding](Millis shortest, Millis longest) {
        return shortest + Millis(qRound64(double((longest - shortest).count()) * crowding));
    };
    const Task &task = taskOf(turn);
    Millis period =
        between(shortestAlarmTarget, m_focus < 0 ? alarmTarget : alarmTargetBesideFocus);
    if (task.pollClass() == PollClass::Slow)
        period = isFocused(turn) ? focusedSlowTarget : slowTarget;
    else if (task.pollClass() == PollClass::Main && isFocused(turn))
        period = focusedMainTarget;
    else if (task.pollClass() == PollClass::Main)
        period = task.isResting ? restingMainTarget : between(shortestMainTarget, mainTarget);
    return std::max(period, floorFor(task));
}

Millis Scheduler::dueAt(Turn turn) const
{
    const Task &task = taskOf(turn);
    Millis due{};
    if (task.lastTurn && task.failures > 1) {
        const Millis backoff =
            std::min(defaultFloor * (1 << std::min(task.failures - 2, 5)),
                     task.pollClass() == PollClass::Alarm ? longestAlarmBackoff : longestBackoff);
        due = *task.lastTurn + std::max(floorFor(task), backoff);
    } else if (task.lastTurn && !task.isExpedited) {
        due = *task.lastTurn + floorFor(task);
    }
    return std::max(due, task.notBefore);
}

double Scheduler::urgency(Turn turn, Millis now) const
{
    const Task &task = taskOf(turn);
    // What was never read starts nearly due, alarms first. Values start staggered, since reads that
    // once fall due together go on doing so, and delay everything else each time.
    const double place = double(turn.controller) / controllerCount();
    const double atStart = task.pollClass() == PollClass::Alarm ? 1.0 : 0.8 * (1 - place);
    const double share =
        toSeconds(now - task.lastTurn.value_or(m_startedAt)) / toSeconds(target(turn))
        + (task.lastTurn ? 0 : atStart);
    // Out of turn, but never ahead of overdue alarms. On a very slow line a first reading would
    // otherwise take minutes.
    if (task.isExpedited
        || (!task.lastTurn && m_load > 1.5 && task.pollClass() != PollClass::Alarm))
        return std::max(share, (task.pollClass() == PollClass::Slow ? 1 : 1.05)
                                   * givenWay(std::max(1.0, m_load)));
    if (task.pollClass() != PollClass::Main || isFocused(turn))
        return task.pollClass() == PollClass::Alarm ? givenWay(share) : share;
    // The resting ones are first read in one burst, so their second reads are spread out.
    const double spread =
        share + (task.isResting && task.poll.passesEnded() == 1 ? 0.7 * (1 - place) : 0);
    if (m_crowding > 0.25 || m_load < 0.9)
        return spread;
    // The short targets leave little margin, so a read that is nearly due or just late weighs more.
    const double weight = std::min(spread, 1.1);
    return task.isResting ? spread * weight : spread * std::pow(std::max(weight, 1.0), 2);
}

void Scheduler::measureLoad()
{
    // By the shortest and the longest target, of which there are only a few pairs.
    QVarLengthArray<std::tuple<Millis, Millis, double>, 8> costs;
    double probing = 0;
    for (int controller = 0; controller < controllerCount(); ++controller) {
        const ControllerPoll &poll = m_controllers[size_t(controller)];
        if (poll.contact() == Contact::Offline && poll.lastFailure()) {
            probing = 0.1;
            continue;
        }
        for (int index = 0; index < int(poll.tasks().size()); ++index) {
            const Turn turn{controller, index};
            const Task &task = taskOf(turn);
            const auto targets = std::pair(target(turn, 0), target(turn, 1));
            auto sum = std::ranges::find(costs, targets, [](const auto &entry) {
                return std::pair(std::get<0>(entry), std::get<1>(entry));
            });
            if (sum == costs.end())
                sum = &costs.emplace_back(targets.first, targets.second, 0);
            // On a slow line, what has not been read yet will be slow too.
            std::get<2>(*sum) += std::max(
                task.cost, task.wasRead ? 0 : double(m_pace.replyTime.value_or(0ms).count()));
        }
    }
    const auto loadAt = [&](double crowding) {
        double load = 0;
        for (const auto &[shortest, longest, cost] : costs)
            load += cost / std::lerp(double(shortest.count()), double(longest.count()), crowding);
        return load;
    };
    constexpr int steps = 50;
    int step = 0;
    while (step < steps && loadAt(double(step) / steps) + probing > 1)
        ++step;
    m_crowding = double(step) / steps;
    m_load = loadAt(m_crowding);
    m_crowdedLoad = loadAt(1);
}

// For a lost reply and its retry, or for the wait that a slow or silent neighbour causes.
Millis Scheduler::margin() const
{
    Millis stall = 2 * m_pace.replyTime.value_or(0ms);
    if (m_pace.awaitsGateway && controllerCount() > 1)
        stall = std::max(stall, Pace::firstWait);
    if (!std::ranges::all_of(m_controllers, &ControllerPoll::isAnswering))
        stall = std::max(stall, m_pace.timeout);
    return 1300ms + std::max(500ms, stall);
}

// More engines may start before the next read, so the targets of a full line count too.
Millis Scheduler::lifetime(Turn turn) const
{
    const Task &task = taskOf(turn);
    const auto periodAt = [&](double crowding, double load) {
        const Millis nominal = target(turn, crowding);
        return nominal > floorFor(task)
                   ? fromSeconds(toSeconds(nominal)
                                 * (task.pollClass() == PollClass::Alarm ? load : givenWay(load)))
                   : 0ms;
    };
    const Millis floor = floorFor(task) * (task.pollClass() == PollClass::Slow ? slowPatience : 1);
    return 2 * std::max({floor, periodAt(m_crowding, m_load), periodAt(1, m_crowdedLoad)})
           + margin();
}

Millis Scheduler::alarmPeriod() const
{
    const Millis nominal = m_focus < 0 ? alarmTarget : alarmTargetBesideFocus;
    return std::max(m_floor, fromSeconds(toSeconds(nominal) * m_crowdedLoad));
}

Scheduler::Decision Scheduler::next(Millis now) const
{
    Decision decision;
    const auto poll = bestPoll(now, decision.wakeAt);
    const auto probe = bestProbe(now, poll.has_value(), decision.wakeAt);
    if (probe && (!poll || probe->urgency > poll->urgency))
        decision.turn = probe->turn;
    else if (poll)
        decision.turn = focusedReadAtRisk(poll->turn, now).value_or(poll->turn);
    return decision;
}

std::optional<Scheduler::Candidate> Scheduler::bestPoll(Millis now, Millis &wakeAt) const
{
    std::optional<Candidate> quick;
    std::optional<Candidate> slow;
    Millis nextQuick = Millis::max();
    Turn nextQuickTurn;
    for (int controller = 0; controller < controllerCount(); ++controller) {
        const ControllerPoll &poll = m_controllers[size_t(controller)];
        for (int task = 0; poll.isAnswering() && task < int(poll.tasks().size()); ++task) {
            const Turn turn{controller, task};
            const bool isSlow = taskOf(turn).pollClass() == PollClass::Slow;
            if (const Millis due = dueAt(turn); due > now) {
                wakeAt = std::min(wakeAt, due);
                if (!isSlow && due < nextQuick) {
                    nextQuick = due;
                    nextQuickTurn = turn;
                }
                continue;
            }
            std::optional<Candidate> &best = isSlow ? slow : quick;
            if (const double score = urgency(turn, now); !best || score > best->urgency)
                best = {turn, score};
        }
    }
    if (!slow)
        return quick;

    const Task &task = taskOf(slow->turn);
    const bool hasWaited = !task.lastTurn || now - *task.lastTurn > floorFor(task) * slowPatience;
    if (quick)
        return hasWaited && slow->urgency > quick->urgency ? slow : quick;
    const bool fits = double((nextQuick - now).count()) >= task.cost;
    if (hasWaited || fits)
        return slow;
    // Quick reads drift apart until no gap is long enough. Taking one early joins two gaps.
    const Task &early = taskOf(nextQuickTurn);
    const bool mayGoEarly = m_floor == defaultFloor && early.failures == 0
                            && nextQuick - now < m_floor / 2 && early.notBefore <= now;
    return mayGoEarly ? std::optional(Candidate{nextQuickTurn}) : std::nullopt;
}

// Each unanswered request costs a whole timeout, so the link rations them.
std::optional<Scheduler::Candidate> Scheduler::bestProbe(Millis now, bool othersWait,
                                                         Millis &wakeAt) const
{
    const bool anyOnline = std::ranges::any_of(m_controllers, &ControllerPoll::isAnswering);
    std::optional<Candidate> best;
    for (int controller = 0; controller < controllerCount(); ++controller) {
        const ControllerPoll &poll = m_controllers[size_t(controller)];
        if (poll.isAnswering())
            continue;
        const Turn turn{controller, poll.probeTask()};
        Millis due = poll.lastFailure() ? 0ms : taskOf(turn).notBefore;
        double score = 2;
        if (const auto failedAt = poll.lastFailure()) {
            const bool isOffline = poll.contact() == Contact::Offline;
            if (isOffline)
                due = std::max({due, *failedAt + std::max(m_floor, offlineProbeFloor),
                                anyOnline ? m_offlineProbeAllowedAt : 0ms});
            // An offline one is rationed already. A doubtful one competes as an alarm read does.
            score = toSeconds(now - *failedAt) / toSeconds(alarmTarget) + (isOffline ? 1 : 0.3);
        }
        if (othersWait && now < m_retryAllowedAt)
            continue;
        if (due > now)
            wakeAt = std::min(wakeAt, due);
        else if (!best || score > best->urgency)
            best = {turn, score};
    }
    return best;
}

// The period on screen is so short that one long read in front of it would break it.
std::optional<Scheduler::Turn> Scheduler::focusedReadAtRisk(Turn instead, Millis now) const
{
    if (m_focus < 0 || m_load > 1.1 || !m_controllers[size_t(m_focus)].isAnswering())
        return std::nullopt;
    const Millis freeAt = now + Millis(qRound(taskOf(instead).cost));
    for (int task = 0; task < int(m_controllers[size_t(m_focus)].tasks().size()); ++task) {
        const Turn turn{m_focus, task};
        const Task &candidate = taskOf(turn);
        if (candidate.pollClass() == PollClass::Main && candidate.lastTurn && dueAt(turn) <= now
            && freeAt - *candidate.lastTurn > target(turn))
            return turn;
    }
    return std::nullopt;
}

PollTask::Progress Scheduler::finish(Turn turn, ReadResult result, const QList<quint16> &words,
                                     Millis began, Millis now)
{
    ControllerPoll &poll = controller(turn.controller);
    const bool wasOffline = poll.contact() == Contact::Offline;
    const PollTask::Progress progress = poll.finish(turn.task, result, words, began, now);
    if (!progress.pointsRead.isEmpty())
        poll.tasks()[size_t(turn.task)].promisedAsFocused = turn.controller == m_focus;

    if (result == ReadResult::Silence) {
        m_retryAllowedAt = now + (now - began);
        if (wasOffline) {
            const auto offline =
                std::ranges::count(m_controllers, Contact::Offline, &ControllerPoll::contact);
            m_offlineProbeAllowedAt =
                now
                + std::max(std::min(offlineProbeSpacing, offlineRound / offline),
                           3 * (now - began));
        }
    } else if (wasOffline) {
        // Controllers tend to come back together.
        m_offlineProbeAllowedAt = {};
    }
    measureLoad();
    return progress;
}
