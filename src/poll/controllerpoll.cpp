#include "controllerpoll.h"

#include "decode.h"

#include <algorithm>

namespace {

constexpr Millis lateReplyWindow = 5s;
constexpr Millis offlineSilence = 3s;
constexpr Millis longOfflineSilence = 10s;

bool showsState(const Point &point)
{
    return point.alarmClass || point.id.startsWith("mode.") || point.id.startsWith("breaker.");
}

} // namespace

ControllerPoll::ControllerPoll(const ProfilePtr &profile, Millis now)
    : m_profile(profile)
    , m_silentSince(now)
{
    for (const PlannedRead &read : planReads(*profile))
        m_tasks.push_back({PollTask(profile, read)});
}

// Probes take turns, in case the controller ignores one kind of request. After the link was down
// the alarms come first, which is also the quickest way to find everyone again.
int ControllerPoll::probeTask() const
{
    const auto quick = std::ranges::count_if(
        m_tasks, [](const Task &task) { return task.pollClass() != PollClass::Slow; });
    constexpr int everyNthIsAnother = 3;
    if (quick < 2 || m_failures % everyNthIsAnother != everyNthIsAnother - 1)
        return m_isReturning && quick > 1 && m_failures == 0 && m_tasks.front().lastTurn ? 1 : 0;
    return 1 + m_failures / everyNthIsAnother % int(quick - 1);
}

Millis ControllerPoll::safeFrom(const Block &block) const
{
    Millis safe{};
    for (const OpenReply &open : m_openReplies) {
        if (open.block != block && open.block.area == block.area
            && open.block.byteCount() == block.byteCount())
            safe = std::max(safe, open.until);
    }
    return safe;
}

void ControllerPoll::noteRead(const Block &block, ReadResult result, Millis began, Millis now)
{
    m_openReplies.removeIf([now](const OpenReply &open) { return open.until <= now; });
    // A CAN reply names its request. On Modbus an unanswered one may come late, and any twice.
    if (block.area != Area::CanFrame && result == ReadResult::Silence)
        m_openReplies << OpenReply{block, now + lateReplyWindow};
    else if (block.area != Area::CanFrame && result == ReadResult::Data)
        m_openReplies << OpenReply{block, now + (now - began) + 20ms};
}

void ControllerPoll::begin(int task, Millis now)
{
    Task &chosen = m_tasks[size_t(task)];
    if (!chosen.poll.isInPass() || chosen.failures > 0)
        chosen.passBeganAt = now;
    chosen.poll.begin();
}

PollTask::Progress ControllerPoll::finish(int task, ReadResult result, const QList<quint16> &words,
                                          Millis began, Millis now)
{
    Task &chosen = m_tasks[size_t(task)];
    const Block block = chosen.poll.block();
    noteRead(block, result, began, now);

    if (result == ReadResult::Silence)
        noteSilence(now);
    else
        noteAnswer(now);
    if (result == ReadResult::Silence || result == ReadResult::Busy) {
        // One retry is prompt. After that the task waits its turn, so it cannot hog the line.
        if (++chosen.failures > 1) {
            chosen.lastTurn = began;
            chosen.isExpedited = false;
        }
        return {};
    }

    chosen.failures = 0;
    const PollTask::Progress progress =
        result == ReadResult::Data ? chosen.poll.onData(now) : chosen.poll.onRefused(now);
    if (!progress.pointsRead.isEmpty()) {
        chosen.cost += (double((now - began).count()) - chosen.cost) / 4;
        noticeStateChange(chosen, block, progress.pointsRead, words);
    }
    if (progress.passEnded) {
        chosen.lastTurn = chosen.passBeganAt;
        chosen.isExpedited = false;
    }
    return progress;
}

void ControllerPoll::noteAnswer(Millis now)
{
    m_failures = 0;
    m_silentSince = now;
    // Coming back takes two answers, so that one frame that slips through noise does not end the
    // communication alarm only for the next failure to raise it again.
    if (m_contact == Contact::Offline && !std::exchange(m_isReturning, true)) {
        m_lastFailure.reset();
        return;
    }
    if (m_contact == Contact::Offline) {
        for (Task &task : m_tasks) {
            task.failures = 0;
            task.poll.recheckMap();
        }
        expediteValues();
    }
    m_isReturning = false;
    m_contact = Contact::Online;
}

void ControllerPoll::noteSilence(Millis now)
{
    m_failures = m_failures % 1000000 + 1;
    m_lastFailure = now;
    const Millis silence = now - m_silentSince;
    if (silence >= offlineSilence)
        m_isReturning = false;
    const bool waitedEnough = m_contact == Contact::Unknown || silence >= offlineSilence;
    if ((m_failures >= 3 && waitedEnough) || (m_failures >= 2 && silence >= longOfflineSilence))
        m_contact = Contact::Offline;
}

void ControllerPoll::noticeStateChange(Task &task, const Block &block, const QList<int> &points,
                                       const QList<quint16> &words)
{
    if (task.pollClass() != PollClass::Alarm || points.first() != task.poll.plan().points.first())
        return;
    size_t fingerprint = 0;
    for (const int index : points) {
        const Point &point = m_profile->points[index];
        if (decode(point, block, words).number != 0 && showsState(point))
            fingerprint = qHashMulti(fingerprint, index);
    }
    if (std::exchange(task.stateFingerprint, fingerprint).value_or(fingerprint) != fingerprint)
        expediteValues();
}

void ControllerPoll::expediteValues()
{
    for (Task &task : m_tasks) {
        if (task.pollClass() == PollClass::Main)
            task.isExpedited = true;
    }
}

void ControllerPoll::onLinkDown()
{
    m_contact = Contact::Offline;
    m_failures = 0;
    m_lastFailure.reset();
    // The link was at fault and not the controller, so its first answer is enough.
    m_isReturning = true;
    for (Task &task : m_tasks)
        task.lastTurn.reset();
}
