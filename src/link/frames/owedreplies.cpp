#include "link/frames/owedreplies.h"

#include <algorithm>

namespace {

// No reply is expected after this, even from a line that has said nothing since.
constexpr Millis longestOwed = 2min;

} // namespace

void OwedReplies::add(const Entry &entry)
{
    m_entries.removeIf(
        [&](const Entry &old) { return entry.givenUpAt - old.givenUpAt >= longestOwed; });
    m_entries << entry;
}

void OwedReplies::noteAnswer(int address, Millis sentAt)
{
    m_answered[address] = m_lastAnswered = sentAt;
    m_entries.removeIf([&](const Entry &old) { return sentAt - old.givenUpAt >= longestOwed; });
}

bool OwedReplies::isOvertaken(const Entry &entry) const
{
    return m_answered.value(entry.request.address) > entry.sentAt;
}

bool OwedReplies::isOwed(const Test &test, Millis now) const
{
    return std::ranges::any_of(m_entries, [&](const Entry &entry) {
        return test(entry) && now - entry.givenUpAt < (isOvertaken(entry) ? m_window : longestOwed);
    });
}

const OwedReplies::Entry *OwedReplies::newest(const Test &test) const
{
    const auto found = std::find_if(m_entries.crbegin(), m_entries.crend(), test);
    return found == m_entries.crend() ? nullptr : &*found;
}

void OwedReplies::settle(const Test &test, Millis lateness)
{
    const auto oldest = std::find_if(m_entries.cbegin(), m_entries.cend(), test);
    if (oldest == m_entries.cend())
        return;
    constexpr Millis widestWindow = 30s;
    if (isOvertaken(*oldest))
        m_window = std::clamp(lateness * 3 / 2, m_window, widestWindow);
    m_entries.erase(oldest);
}
