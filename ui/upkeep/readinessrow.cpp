#include "ui/upkeep/readinessrow.h"

#include "genset/fueloutlook.h"
#include "genset/snapshot.h"
#include "support/timetext.h"

#include <algorithm>

namespace {

QString liveOrDashes(const Genset &genset, const char *pointId)
{
    return genset.value(pointId).isGood() ? liveText(genset, genset.profile().indexOf(pointId))
                                          : "--";
}

ReadinessRow readinessRowOf(const Genset &genset)
{
    constexpr int toTheMinute = 16;
    constexpr int toTheDay = 10;
    const Readiness readiness = Readiness::of(genset);
    const UpkeepFacts &upkeep = genset.upkeep();
    const FuelOutlook fuel = FuelOutlook::of(genset);
    QStringList details;
    if (fuel.hours)
        details << Tr::tr("Fuel for %1").arg(fuel.hoursText()) + Tr::tr(", ") + fuel.basisText();
    if (!upkeep.services.isEmpty())
        details << upkeep.serviceText();
    return {
        genset.id(),
        readiness,
        {genset.name(), readiness.verdictText(), liveOrDashes(genset, "battery.voltage"),
         liveOrDashes(genset, "fuel.level") + (fuel.litres ? ", " + fuel.litresText() : QString()),
         fuel.hoursText(), upkeep.lastStart ? timeText(*upkeep.lastStart).left(toTheMinute) : "--",
         upkeep.lastTest ? timeText(*upkeep.lastTest).left(toTheDay) : "--", readiness.whyText()},
        details.join("  ·  ")};
}

} // namespace

QStringList ReadinessRow::headings()
{
    return {Tr::tr("Genset"),         Tr::tr("Readiness"),  Tr::tr("Battery"),
            Tr::tr("Fuel"),           Tr::tr("Hours left"), Tr::tr("Last start"),
            Tr::tr("Load test held"), Tr::tr("Remarks")};
}

QList<ReadinessRow> ReadinessRow::of(const QList<const Genset *> &gensets)
{
    QList<ReadinessRow> rows;
    for (const Genset *genset : gensets)
        rows << readinessRowOf(*genset);
    std::ranges::stable_sort(rows, {}, [](const ReadinessRow &row) {
        return std::tuple(row.readiness.isReady != false, row.readiness.isReady.has_value(),
                          row.readiness.remarks.isEmpty());
    });
    return rows;
}
