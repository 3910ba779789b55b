#include "poll/readjob.h"

#include <algorithm>

ReadJob::ReadJob(int controller, const ControllerPoll &poll, const ReadOrder &order)
    : m_controller(controller)
    , m_id(order.id)
    , m_holdsLine(order.holdsLine)
    , m_attempts(order.isBestEffort ? 1 : 4)
{
    const auto isWanted = [&](int point) { return order.points.contains(point); };
    for (int task = 0; task < int(poll.tasks().size()); ++task) {
        const PollTask &candidate = poll.tasks()[size_t(task)].poll;
        if (std::ranges::any_of(candidate.plan().points, isWanted))
            m_needs << Need{task, candidate.passesBegun() + 1};
    }
    // Before a command the mode and the breakers are read last, so that they are the freshest.
    if (m_holdsLine)
        std::ranges::reverse(m_needs);
}

void ReadJob::onRead(const ControllerPoll &poll, int task, bool hasAdvanced, bool wasHeard)
{
    m_silences = wasHeard ? 0 : m_silences + 1;
    const auto need = std::ranges::find(m_needs, task, &Need::task);
    if (m_silences >= m_attempts && !isDone()) {
        m_needs.clear();
        m_succeeded = false;
    } else if (need == m_needs.end()) {
        return;
    } else if (hasAdvanced) {
        need->failures = 0;
        if (poll.tasks()[size_t(task)].poll.passesEnded() >= need->pass)
            m_needs.erase(need);
    } else if (++need->failures >= m_attempts) {
        m_needs.erase(need);
        m_succeeded = false;
    }
}
