#include "ui/reports/monthreport.h"

#include "genset/alarmtext.h"
#include "support/timetext.h"
#include "ui/history/episodetext.h"
#include "ui/upkeep/readinessrow.h"

MonthReport MonthReport::read(Database &database, const EventWords &words, QDate month, Utc now)
{
    const QDate first(month.year(), month.month(), 1);
    const TimeRange whole{first.startOfDay().toMSecsSinceEpoch(),
                          first.addMonths(1).startOfDay().toMSecsSinceEpoch()};
    if (now <= whole.from)
        throw InputError(Tr::tr("That month has not begun yet."));
    MonthReport report{first,
                       {whole.from, std::min(whole.to, now)},
                       withShutdowns(database, Episode::load(database, whole)),
                       EventLog::page(database, {.range = whole, .onlyRecordings = true}, words,
                                      mostReportedEvents),
                       EventLog::page(database,
                                      {.range = whole,
                                       .kinds = {EventKind::Readiness, EventKind::Refuelled,
                                                 EventKind::HoursReset}},
                                      words, mostReportedEvents)};
    EventLog::forEach(database, {.range = whole, .kinds = {EventKind::AlarmRaised}}, words,
                      [&](const LoggedEvent &event) {
                          // An outage is no fault of the genset, and has a table of its own.
                          if (!event.recording() && event.subject != OwnAlarm::mainsFailed)
                              ++report.warningCounts[event.genset];
                      });
    for (const GensetSettings &genset : words.site().gensets + words.removedGensets().values()) {
        const QList<Trend> trends = SampleReader(database).trends(
            {{genset.id, "gen.power.active", "kW"}, {genset.id, "engine.state", {}}}, whole, 1);
        report.power[genset.id] = trends[0].slices.total();
        report.recordedMilliseconds[genset.id] = trends[1].slices.total().covered;
    }
    return report;
}

bool MonthReport::hasRecordOf(const QString &gensetId) const
{
    return recordedMilliseconds[gensetId] > 0 || warningCounts[gensetId] > 0
           || std::ranges::count(episodes, gensetId, &Episode::genset) > 0;
}

QStringList MonthReport::rowOf(const GensetSettings &genset, const QString &name,
                               const LoadTest &test) const
{
    int runs = 0;
    Millis running{};
    double kilowattHours = 0;
    double peak = 0;
    std::optional<double> litres;
    std::optional<double> percent;
    QString tested = test.kilowattsFor(genset) && genset.modelProfile()->has("gen.power.active")
                         ? Tr::tr("No")
                         : "--";
    for (const Episode &run : episodes) {
        if (run.genset != genset.id || run.kind != EpisodeKind::Run)
            continue;
        const Utc inMonth = std::min(run.range.to, range.to) - std::max(run.range.from, range.from);
        const double share =
            run.range.length() > 0
                ? std::clamp(double(inMonth) / double(run.range.length()), 0.0, 1.0)
                : 1;
        ++runs;
        running += fromSeconds(toSeconds(run.duration) * share);
        kilowattHours += run.kilowattHours.value_or(0) * share;
        peak = std::max(peak, run.peakKilowatts.value_or(0));
        if (run.fuelLitres)
            litres = litres.value_or(0) + *run.fuelLitres * share;
        if (run.fuelPercent)
            percent = percent.value_or(0) + *run.fuelPercent * share;
        // One test does not pass for two months.
        if (run.range.from >= range.from && test.judge(run, genset) == LoadTest::Verdict::Held)
            tested = timeText(run.range.from).section(' ', 0, 0);
    }
    const double recorded = recordedMilliseconds[genset.id];
    // Rounded down, so that 100 % means all of it.
    const QString coverage =
        QString::number(
            std::min(100.0, std::floor(1000 * recorded / double(range.length()) + 1e-6) / 10), 'f',
            1)
        + " %";
    if (recorded == 0 && runs == 0)
        return QStringList{name, coverage} + QStringList(7, "--");
    // The samples hold every reading, even one that no run believed, but none of another month.
    const Aggregate &load = power[genset.id];
    return {name,
            coverage,
            QString::number(runs),
            durationText(running),
            figureText(load.hasData() ? std::optional(kilowattHours) : std::nullopt, 0, "kWh"),
            figureText(load.hasData() ? std::optional(std::min(peak, load.high)) : std::nullopt, 0,
                       "kW"),
            fuelText(litres, percent),
            QString::number(warningCounts[genset.id]),
            tested};
}

void MonthReport::addUpkeep(Report &report, const EventWords &words) const
{
    report.addHeading(Tr::tr("Changes of readiness, and refuelling"));
    addEventTable(report, upkeepEvents, words, true, Tr::tr("None was recorded."));
    if (!desk)
        return;
    report.addHeading(Tr::tr("Service journal"));
    const ServiceJournal &journal = desk->journal();
    QList<QStringList> rows;
    for (const ServiceEntry &entry : journal.entries) {
        if (entry.date >= month && entry.date < month.addMonths(1))
            rows << journal.cellsOf(entry, words.nameOf(entry.genset));
    }
    report.addTable(ServiceJournal::headings(), rows,
                    journal.problem.isEmpty() ? Tr::tr("None was recorded.") : journal.problem);
    if (desk->gensets().isEmpty())
        return;

    report.addHeading(Tr::tr("Readiness at %1").arg(timeText(desk->clock().utc())));
    rows.clear();
    QStringList details;
    for (const ReadinessRow &row : ReadinessRow::of(desk->gensets())) {
        rows << row.cells;
        if (!row.detail.isEmpty())
            details << Tr::tr("%1: %2").arg(row.cells.first(), row.detail);
    }
    report.addTable(ReadinessRow::headings(), rows, {});
    if (!details.isEmpty())
        report.addNote(details.join('\n'));
}

Report MonthReport::compose(const EventWords &words, const LoadTest &test, bool isSimulation) const
{
    const SiteSettings &site = words.site();
    Report report =
        beginReport(Tr::tr("Monthly site summary"),
                    site.nameOf({}) + "  ·  " + month.toString("yyyy-MM"), isSimulation);
    report.addHeading(Tr::tr("Gensets"));
    QList<QStringList> rows;
    for (const GensetSettings &genset : site.gensets)
        rows << rowOf(genset, genset.displayName(), test);
    for (const GensetSettings &genset : words.removedGensets()) {
        // Another station's may only be waiting to be described.
        const QString name = words.nameOf(genset.id);
        if (hasRecordOf(genset.id))
            rows << rowOf(
                genset, site.isFollowed(genset.id) ? name : Tr::tr("%1, removed").arg(name), test);
    }
    report.addTable({Tr::tr("Genset"), Tr::tr("Recorded"), Tr::tr("Runs"), Tr::tr("Running time"),
                     Tr::tr("Energy"), Tr::tr("Peak load"), Tr::tr("Fuel used"),
                     Tr::tr("Warnings and faults"), Tr::tr("Load test held")},
                    rows, Tr::tr("The list is empty."));
    report.addNote(Tr::tr("%1: %2").arg(Tr::tr("Load test"), test.requirement()) + '\n'
                   + Tr::tr("Recorded is the share of %1 to %2 with live readings; the figures "
                            "cover only that. A run "
                            "across the month's edge counts in proportion to its time.")
                         .arg(timeText(range.from), timeText(range.to)));

    report.addHeading(Tr::tr("Mains outages"));
    rows.clear();
    for (const EpisodeWithEnd &outage : episodes) {
        if (const EpisodeText text(outage, words); outage.kind == EpisodeKind::Outage)
            rows.prepend({text.start, words.nameOf(outage.genset), text.duration, text.transfer,
                          text.energy, text.remarks});
    }
    report.addTable({Tr::tr("Began"), Tr::tr("Genset"), Tr::tr("Duration"), Tr::tr("Time to load"),
                     Tr::tr("Energy"), Tr::tr("Remarks")},
                    rows, Tr::tr("None was recorded."));
    report.addHeading(Tr::tr("Runs that ended in a shutdown"));
    rows.clear();
    for (const EpisodeWithEnd &run : episodes) {
        if (run.shutdown && run.range.to < range.to) {
            const EpisodeText text(run, words);
            rows.prepend({text.start, words.nameOf(run.genset), text.duration, text.remarks});
        }
    }
    report.addTable({Tr::tr("Began"), Tr::tr("Genset"), Tr::tr("Duration"), Tr::tr("Details")},
                    rows, Tr::tr("None was recorded."));
    report.addHeading(Tr::tr("Shutdowns and trips"));
    addEventTable(report, shutdowns, words, true, Tr::tr("None was recorded."));
    addUpkeep(report, words);
    endReport(report, {Tr::tr("Prepared by"), Tr::tr("Checked by")});
    return report;
}
