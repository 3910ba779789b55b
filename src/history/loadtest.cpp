#include "history/loadtest.h"

#include "support/timetext.h"

std::optional<double> LoadTest::kilowattsFor(const GensetSettings &genset) const
{
    const std::optional<double> &rated = genset.rated.kilowatts;
    return rated ? std::optional(*rated * percent / 100) : std::nullopt;
}

LoadTest::Verdict LoadTest::judge(const Episode &run, const GensetSettings &genset) const
{
    const std::optional<double> kilowatts = kilowattsFor(genset);
    if (!kilowatts || !run.peakKilowatts)
        return Verdict::Unknown;
    if (run.longestHold(*kilowatts) >= time)
        return Verdict::Held;
    return run.hasGaps || run.isOpen ? Verdict::NotShown : Verdict::NotHeld;
}

QString LoadTest::requirement() const
{
    return Tr::tr("At least %1 % of the rated power for %2 without a break")
        .arg(QString::number(percent), durationText(time));
}

QString textOf(LoadTest::Verdict verdict)
{
    switch (verdict) {
    case LoadTest::Verdict::Held:
        return Tr::tr("The load was held.");
    case LoadTest::Verdict::NotHeld:
        return Tr::tr("The load was not held.");
    case LoadTest::Verdict::NotShown:
        return Tr::tr(
            "The record does not show that the load was held: not all of the run was seen.");
    case LoadTest::Verdict::Unknown:
        return Tr::tr("It cannot be judged without a rated power and a reading of the power.");
    }
    return {};
}
