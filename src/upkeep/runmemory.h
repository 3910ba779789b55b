#pragma once

#include "genset/gensetsettings.h"
#include "history/episode.h"

/// As much of one genset's runs as says when it last started, when it last held its load test, and
/// how much fuel it burns.
class RunMemory
{
public:
    /// In any order. A run that is known already is replaced.
    void take(const Episode &run, const GensetSettings &genset);
    const QList<Episode> &runs() const { return m_runs; }

    std::optional<Utc> lastStart() const;
    std::optional<Utc> lastTest(const GensetSettings &genset) const;
    /// Empty until enough has been burnt on load to tell.
    std::optional<double> litresPerKilowattHour(const GensetSettings &genset) const;

private:
    /// Newest first.
    QList<Episode> m_runs;
};
