#include "poll/mapsearch.h"

// It starts with the whole row again, so that one spurious exception changes nothing.
MapSearch::MapSearch(int pointCount)
    : m_total(pointCount)
{
}

MapSearch::Range MapSearch::probe() const
{
    const int middle = (m_low + m_high) / 2;
    switch (m_step) {
    case Step::WholeRest:
        return {m_first, m_total - m_first};
    case Step::FirstPoint:
        return {m_first, 1};
    case Step::LengthOfRun:
        return {m_first, middle};
    case Step::LastPoint:
        return {m_total - 1, 1};
    case Step::EndOfHole:
        break;
    }
    return {middle, 1};
}

void MapSearch::answer(bool readable)
{
    const int middle = (m_low + m_high) / 2;
    switch (m_step) {
    case Step::WholeRest:
        m_step = Step::FirstPoint;
        if (readable) {
            m_readable << Range{m_first, m_total - m_first};
            resumeAt(m_total);
        }
        break;
    case Step::FirstPoint:
        m_step = Step::LastPoint;
        if (readable)
            bisect(Step::LengthOfRun, 1, m_total - m_first);
        break;
    case Step::LengthOfRun:
        bisect(m_step, readable ? middle : m_low, readable ? m_high : middle);
        break;
    case Step::LastPoint:
        if (readable)
            bisect(Step::EndOfHole, m_first, m_total - 1);
        else
            resumeAt(m_total);
        break;
    case Step::EndOfHole:
        bisect(m_step, readable ? m_low : middle, readable ? middle : m_high);
        break;
    }
}

// For a run, `low` points can be read and `high` cannot. For a hole, point `low` is in it and
// point `high` is past it.
void MapSearch::bisect(Step step, int low, int high)
{
    m_step = step;
    m_low = low;
    m_high = high;
    if (high - low > 1)
        return;
    if (step == Step::LengthOfRun) {
        m_readable << Range{m_first, low};
        resumeAt(m_first + low);
    } else {
        // Always past this point, even if the controller contradicted itself.
        resumeAt(std::max(high, m_first + 1));
    }
}

void MapSearch::resumeAt(int first)
{
    m_first = first;
    m_step = Step::WholeRest;
}
