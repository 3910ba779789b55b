#include "readjob.h"

#include <algorithm>

namespace {

constexpr int mostAttempts = 4;

} // namespace

ReadJob::ReadJob(int controller, const ControllerPoll &poll, const ReadOrder &order)
    : m_controller(controller)
    , m_id(order.id)
    , m_holdsLine(order.holdsLine)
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

void ReadJob::onRead(const ControllerPoll &poll, int task, ReadResult result)
{
    const auto need = std::ranges::find(m_needs, task, &Need::task);
    if (need == m_needs.end())
        return;
    m_silences = result == ReadResult::Silence ? m_silences + 1 : 0;
    if (result == ReadResult::Data || result == ReadResult::Refused) {
        need->failures = 0;
        if (poll.tasks()[size_t(task)].poll.passesEnded() >= need->pass)
            m_needs.erase(need);
    } else if (m_silences >= mostAttempts) {
        m_needs.clear();
        m_succeeded = false;
    } else if (++need->failures >= mostAttempts) {
        m_needs.erase(need);
        m_succeeded = false;
    } else if (!m_holdsLine) {
        // Another task first: the controller may ignore only this one.
        std::rotate(need, need + 1, m_needs.end());
    }
}
