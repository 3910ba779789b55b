#include "poll/polltask.h"

#include <algorithm>

namespace {

// Exceptions may have been a passing fault, so what a search found is checked again: the whole
// plan often, which costs one short exception, and the search itself ever more rarely.
constexpr Millis firstSearchInterval = 10s;
constexpr Millis longestSearchInterval = 30min;

} // namespace

PollTask::PollTask(ProfilePtr profile, PlannedRead plan)
    : m_profile(std::move(profile))
    , m_plan(std::move(plan))
{
}

QList<int> PollTask::pointsOf(MapSearch::Range range) const
{
    return m_plan.points.mid(range.first, range.count);
}

Block PollTask::block() const
{
    if (m_search)
        return blockSpanning(*m_profile, pointsOf(m_search->probe()));
    return m_piece < 0 ? m_plan.block : blockSpanning(*m_profile, pointsOf(m_pieces[m_piece]));
}

void PollTask::begin()
{
    if (!isInPass())
        ++m_passesBegun;
}

PollTask::Progress PollTask::onData(Millis now)
{
    // The search begins with the whole plan. If that is answered, the exception was a passing one.
    if (m_search && wantsData()) {
        m_search.reset();
        m_piece = -1;
    }
    if (m_search)
        return advanceSearch(*m_search, true, now);
    if (m_piece < 0) {
        m_isNarrowed = m_endsInSilence = false;
        m_searchInterval = {};
        return endPass({m_plan.points}, now);
    }
    const Progress progress{pointsOf(m_pieces[m_piece])};
    return ++m_piece < m_pieces.size() ? progress : endPass(progress, now);
}

PollTask::Progress PollTask::onRefused(bool bySilence, Millis now)
{
    m_endsInSilence = m_endsInSilence || bySilence;
    if (m_search)
        return advanceSearch(*m_search, false, now);
    if (m_piece >= 0 || !m_isNarrowed || now >= m_searchAgainAt) {
        MapSearch &search = m_search.emplace(int(m_plan.points.size()));
        // Silence has been tried more than once already.
        return bySilence && m_piece < 0 ? advanceSearch(search, false, now) : Progress{};
    }
    m_tryWholeAt = now + tryWholeInterval();
    m_piece = 0;
    return m_pieces.isEmpty() ? endPass({}, now) : Progress{};
}

// Silence costs a whole timeout.
Millis PollTask::tryWholeInterval() const
{
    return m_endsInSilence ? std::min<Millis>(m_searchInterval, 2min) : 3s;
}

void PollTask::recheckMap()
{
    m_tryWholeAt = {};
    m_searchAgainAt = {};
    m_searchInterval = {};
}

PollTask::Progress PollTask::advanceSearch(MapSearch &search, bool readable, Millis now)
{
    search.answer(readable);
    if (!search.isDone())
        return {};

    m_pieces = search.readable();
    m_search.reset();
    m_isNarrowed = true;
    m_piece = 0;
    m_searchInterval = std::clamp(m_searchInterval * 4, firstSearchInterval, longestSearchInterval);
    m_tryWholeAt = now + tryWholeInterval();
    m_searchAgainAt = now + m_searchInterval;

    Progress progress{.pointsUnsupported = m_plan.points};
    for (const MapSearch::Range &piece : std::as_const(m_pieces)) {
        for (const int point : pointsOf(piece))
            progress.pointsUnsupported.removeOne(point);
    }
    return m_pieces.isEmpty() ? endPass(progress, now) : progress;
}

PollTask::Progress PollTask::endPass(Progress progress, Millis now)
{
    m_passesEnded = m_passesBegun;
    m_piece = m_isNarrowed && !m_pieces.isEmpty() && now < m_tryWholeAt ? 0 : -1;
    progress.passEnded = true;
    return progress;
}
