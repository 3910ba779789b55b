#pragma once

#include <QList>

/// Finds which of a row of points a controller can read, after it refused them as a whole: older
/// firmware has a shorter map. It bisects, so it takes about log2(n) probes for each edge.
class MapSearch
{
public:
    struct Range
    {
        int first = 0;
        int count = 0;

        bool operator==(const Range &) const = default;
    };

    explicit MapSearch(int pointCount);

    bool isDone() const { return m_first >= m_total; }
    /// The points to try next, in one request.
    Range probe() const;
    void answer(bool readable);
    /// Each can be read in one request.
    const QList<Range> &readable() const { return m_readable; }

private:
    enum class Step { WholeRest, FirstPoint, LengthOfRun, LastPoint, EndOfHole };

    void bisect(Step step, int low, int high);
    void resumeAt(int first);

    int m_total;
    int m_first = 0;
    Step m_step = Step::WholeRest;
    int m_low = 0;
    int m_high = 0;
    QList<Range> m_readable;
};
