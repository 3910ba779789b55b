#pragma once

#include "poll/mapsearch.h"
#include "poll/pollplan.h"
#include "support/clock.h"

/// Keeps one planned read up to date. A pass over it is one request, unless the controller has a
/// shorter map: then it is one for each readable piece, after a search for them.
class PollTask
{
public:
    struct Progress
    {
        QList<int> pointsRead;
        QList<int> pointsUnsupported;
        bool passEnded = false;
        /// The request has been dealt with, one way or the other.
        bool hasAdvanced = false;
    };

    PollTask(ProfilePtr profile, PlannedRead plan);

    const PlannedRead &plan() const { return m_plan; }
    /// The next request of the pass.
    Block block() const;

    /// False for a request that only tries whether points can be read.
    bool wantsData() const { return !m_search || m_search->probe().count == m_plan.points.size(); }
    /// Whether that request may be past the end of a map that is known to end in silence.
    bool expectsSilence() const { return m_endsInSilence && (m_search || m_piece < 0); }

    /// Call when that request goes out.
    void begin();
    Progress onData(Millis now);
    /// The controller answered that it has no such function or address, or else ignores the
    /// request.
    Progress onRefused(bool bySilence, Millis now);
    /// Has the next pass try the whole plan again, as the controller may have been replaced.
    void recheckMap();

    bool isInPass() const { return m_passesBegun > m_passesEnded; }
    quint64 passesBegun() const { return m_passesBegun; }
    quint64 passesEnded() const { return m_passesEnded; }

private:
    QList<int> pointsOf(MapSearch::Range range) const;
    Progress advanceSearch(MapSearch &search, bool readable, Millis now);
    Millis tryWholeInterval() const;
    Progress endPass(Progress progress, Millis now);

    ProfilePtr m_profile;
    PlannedRead m_plan;

    std::optional<MapSearch> m_search;
    bool m_isNarrowed = false;
    bool m_endsInSilence = false;
    QList<MapSearch::Range> m_pieces;
    /// The piece to read next, or -1 for the whole plan.
    qsizetype m_piece = -1;
    Millis m_tryWholeAt{};
    Millis m_searchAgainAt{};
    Millis m_searchInterval{};

    quint64 m_passesBegun = 0;
    quint64 m_passesEnded = 0;
};
