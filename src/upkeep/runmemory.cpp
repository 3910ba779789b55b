#include "upkeep/runmemory.h"

#include "history/loadtest.h"

#include <algorithm>

namespace {

bool heldTheTest(const Episode &run, const GensetSettings &genset)
{
    return LoadTest{genset.loadTest.percent, genset.loadTest.time}.judge(run, genset)
           == LoadTest::Verdict::Held;
}

// A run with little load says nothing of what the engine burns with much.
bool showsFuelUse(const Episode &run, const GensetSettings &genset)
{
    constexpr double leastLoadShare = 0.2;
    const double fullLoadEnergy =
        genset.rated.kilowatts.value_or(0) * toSeconds(run.duration) / 3600;
    return !run.hasGaps && !run.isOpen && (run.fuelLitres || run.fuelPercent)
           && run.kilowattHours > leastLoadShare * fullLoadEnergy;
}

} // namespace

void RunMemory::take(const Episode &run, const GensetSettings &genset)
{
    constexpr int mostForFuel = 10;
    m_runs.removeIf([&](const Episode &known) { return known.id == run.id; });
    m_runs.insert(std::ranges::find_if(
                      std::as_const(m_runs),
                      [&](const Episode &known) { return known.range.from <= run.range.from; }),
                  run);
    int seen = 0;
    int tests = 0;
    int forFuel = 0;
    QList<Episode> kept;
    for (const Episode &known : std::as_const(m_runs)) {
        const bool isLastTest = heldTheTest(known, genset) && ++tests == 1;
        const bool isForFuel = showsFuelUse(known, genset) && ++forFuel <= mostForFuel;
        if (++seen == 1 || isLastTest || isForFuel)
            kept << known;
    }
    m_runs = kept;
}

std::optional<Utc> RunMemory::lastStart() const
{
    return m_runs.isEmpty() ? std::nullopt : std::optional(m_runs.first().range.from);
}

std::optional<Utc> RunMemory::lastTest(const GensetSettings &genset) const
{
    const auto found =
        std::ranges::find_if(m_runs, [&](const Episode &run) { return heldTheTest(run, genset); });
    return found == m_runs.cend() ? std::nullopt : std::optional(found->range.from);
}

std::optional<double> RunMemory::litresPerKilowattHour(const GensetSettings &genset) const
{
    // The level is read in steps of 1 % of the tank.
    constexpr double leastPercent = 5;
    if (!genset.fuel)
        return std::nullopt;
    const double litresInAPercent = genset.fuel->tankLitres / 100;
    double litres = 0;
    double energy = 0;
    bool isMetered = true;
    for (const Episode &run : m_runs) {
        if (!showsFuelUse(run, genset))
            continue;
        litres += run.fuelLitres.value_or(run.fuelPercent.value_or(0) * litresInAPercent);
        energy += run.kilowattHours.value_or(0);
        isMetered = isMetered && run.fuelLitres;
    }
    return litres > 0 && (isMetered || litres >= leastPercent * litresInAPercent)
               ? std::optional(litres / energy)
               : std::nullopt;
}
