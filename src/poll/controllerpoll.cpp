#include "poll/controllerpoll.h"

#include "profile/decode.h"

#include <algorithm>

namespace {

constexpr Millis offlineSilence = 3s;
constexpr Millis longOfflineSilence = 10s;
// A controller that restarts is blank for less than this.
constexpr Millis lastingBlank = 4s;
constexpr Millis blankRetry = 2s;
// A register may follow its bit a moment later.
constexpr Millis activeAfterChange = 10s;

// These are read with the alarms, so they tell when a resting engine's values are worth reading.
bool drivesEngine(const Point &point)
{
    return point.id == "output.start" || point.id == "output.fuel";
}

bool showsActivity(const Point &point, const Decoded &value)
{
    if (point.id == "engine.state")
        return value.quality != Quality::Good
               || point.statuses.value(int(value.number)).key != "standby";
    return value.number != 0 && (drivesEngine(point) || point.id.endsWith(".delay"));
}

} // namespace

ControllerPoll::ControllerPoll(const ProfilePtr &profile, Millis now)
    : m_profile(profile)
    , m_zeros(profile)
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

int ControllerPoll::taskOrAnother(int task) const
{
    if (m_failures != 2 || m_tasks.size() < 2)
        return task;
    return task == 0 ? 1 : 0;
}

Blankness ControllerPoll::blankness() const
{
    Blankness worst = Blankness::None;
    for (const Task &task : m_tasks) {
        if (task.pollClass() == PollClass::Slow)
            continue;
        if (task.blankRun) {
            const bool lasts = task.blankRun->second - task.blankRun->first >= lastingBlank;
            worst = std::max(worst, lasts ? Blankness::Lasting : Blankness::Brief);
        } else if (task.poll.passesEnded() == 0) {
            worst = std::max(worst, Blankness::Unknown);
        }
    }
    return worst;
}

Fetch ControllerPoll::begin(int task, Millis now)
{
    Task &chosen = m_tasks[size_t(task)];
    if (!chosen.poll.isInPass() || chosen.failures > 0)
        chosen.passBeganAt = now;
    chosen.poll.begin();
    m_isProbing = m_failures >= 3 || (m_contact == Contact::Offline && !m_isReturning);
    const Fetch::Purpose purpose = m_isProbing ? Fetch::Purpose::Probe : Fetch::Purpose::Data;
    return {*m_profile, m_zeros, chosen.poll.block(),
            chosen.poll.wantsData() ? purpose : Fetch::Purpose::Search};
}

// Some controllers meet a read past the end of their map with silence, not with an exception.
bool ControllerPoll::isIgnored(const Task &task) const
{
    const int enough = task.poll.expectsSilence() ? 1 : task.wasRead ? 6 : 3;
    return m_contact == Contact::Online && m_failures == 0 && task.silences >= enough
           && !m_profile->can;
}

PollTask::Progress ControllerPoll::finish(int task, ReadResult result, const QList<quint16> &words,
                                          Millis began, Millis now)
{
    Task &chosen = m_tasks[size_t(task)];
    const Block block = chosen.poll.block();
    // While nothing is answered, the silence is not this request's fault.
    if (result != ReadResult::Silence)
        chosen.silences = 0;
    else if (m_failures < 2)
        ++chosen.silences;
    const bool wasIgnored = result == ReadResult::Silence && isIgnored(chosen);

    if (result == ReadResult::Silence)
        noteSilence(now);
    else if (result == ReadResult::Undated)
        noteUndated(chosen, now);
    else
        noteAnswer(now);
    if (result != ReadResult::Data && result != ReadResult::Refused && !wasIgnored) {
        noteFailure(chosen, result, began, now);
        return {};
    }

    chosen.failures = chosen.silences = 0;
    PollTask::Progress progress = result == ReadResult::Data
                                      ? chosen.poll.onData(now)
                                      : chosen.poll.onRefused(wasIgnored, now);
    progress.hasAdvanced = true;
    if (!progress.pointsRead.isEmpty()) {
        // At once when it grows a lot, since the readings' lives follow from it.
        const double excess = double((now - began).count()) - chosen.cost;
        chosen.cost += !chosen.wasRead || excess > 1000 ? std::max(excess, excess / 4) : excess / 4;
        noteData(chosen, block, progress.pointsRead, words, now);
    }
    if (progress.passEnded) {
        chosen.lastTurn = chosen.passBeganAt;
        chosen.isExpedited = false;
        chosen.notBefore = wasIgnored ? now + 10 * (now - began) : 0ms;
    }
    return progress;
}

void ControllerPoll::noteFailure(Task &task, ReadResult result, Millis began, Millis now)
{
    // One retry is prompt. After that the task waits its turn, so it cannot hog the line.
    if (++task.failures > 1) {
        task.lastTurn = began;
        task.isExpedited = false;
    }
    if (result != ReadResult::Blank)
        return;
    task.blankRun = {task.blankRun.value_or(std::pair(now, now)).first, now};
    // Whether it lasts has to be known soon, and so has its end.
    if (task.pollClass() != PollClass::Slow && task.failures > 1) {
        task.failures = 1;
        task.isExpedited = true;
        task.notBefore = now + std::min(blankRetry, 400ms + (now - task.blankRun->first) / 2);
    }
}

// Something is there, so the next read is worth its pieces. That alone can bring it back online.
void ControllerPoll::noteUndated(Task &task, Millis now)
{
    // No length was free. Asking on would keep it so.
    constexpr Millis longerThanUsuallyOwed = 9s;
    constexpr Millis longerThanEverOwed = 31s;
    const bool hasWaitedOnce = task.failures > 0 && now - task.notBefore < longerThanUsuallyOwed;
    if (!m_isProbing)
        task.notBefore = now + (hasWaitedOnce ? longerThanEverOwed : longerThanUsuallyOwed);
    m_failures = 0;
    m_lastFailure.reset();
    m_isReturning = m_contact == Contact::Offline;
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
            task.failures = task.silences = 0;
            task.wasRead = false;
            task.poll.recheckMap();
        }
        expediteValues(now);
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

void ControllerPoll::giveUpIfSilentFor(Millis time, bool isLineDead, Millis now)
{
    if (m_contact == Contact::Offline || now - m_silentSince < time)
        return;
    if (m_failures > 0)
        m_contact = Contact::Offline;
    else if (isLineDead)
        onLinkDown();
}

void ControllerPoll::noteData(Task &task, const Block &block, const QList<int> &points,
                              const QList<quint16> &words, Millis now)
{
    task.wasRead = true;
    task.blankRun.reset();
    if (task.pollClass() == PollClass::Slow)
        return;
    size_t fingerprint = 0;
    for (const int index : points) {
        const Point &point = m_profile->points[index];
        const Decoded value = decode(point, block, words);
        if (value.number != 0 && point.type == PointType::Bit)
            fingerprint = qHashMulti(fingerprint, index);
        if (showsActivity(point, value))
            m_activePoints << index;
        else if (!m_activePoints.isEmpty())
            m_activePoints.remove(index);
    }
    if (task.pollClass() == PollClass::Main) {
        const Point *starter = m_profile->point("output.start");
        task.isResting = m_activePoints.isEmpty() && now >= m_activeUntil && starter
                         && starter->pollClass == PollClass::Alarm
                         && m_profile->has("engine.state");
    } else if (points.first() == task.poll.plan().points.first()
               && std::exchange(task.bitsFingerprint, fingerprint).value_or(fingerprint)
                      != fingerprint) {
        expediteValues(now);
    }
}

void ControllerPoll::expediteValues(Millis now)
{
    m_activeUntil = now + activeAfterChange;
    for (Task &task : m_tasks) {
        if (task.pollClass() == PollClass::Main) {
            task.isExpedited = true;
            task.isResting = false;
        }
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
