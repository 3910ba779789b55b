#pragma once

#include "genset/gensetsettings.h"
#include "history/episode.h"

/// Whether a run held a share of the rated power for a time.
struct LoadTest
{
    enum class Verdict { Held, NotHeld, NotShown, Unknown };

    double percent = LoadTestPlan{}.percent;
    Millis time = LoadTestPlan{}.time;

    /// Empty without a rating.
    std::optional<double> kilowattsFor(const GensetSettings &genset) const;
    /// A run with gaps can show that the load was held, but not that it was not.
    Verdict judge(const Episode &run, const GensetSettings &genset) const;
    QString requirement() const;
};

QString textOf(LoadTest::Verdict verdict);
