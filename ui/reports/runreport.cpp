#include "ui/reports/runreport.h"

#include "support/timetext.h"
#include "ui/history/episodetext.h"
#include "ui/history/trendchart.h"

#include <QBuffer>
#include <QDateTime>

namespace {

// Equal steps of round length from the start of the run. The last may be cut short by its end.
Utc readingStep(Utc length)
{
    constexpr int mostRows = 12;
    for (const Millis step :
         QList<Millis>{10s, 30s, 1min, 2min, 5min, 10min, 15min, 30min, 1h, 2h, 6h, 12h}) {
        if (length <= step.count() * mostRows)
            return step.count();
    }
    return (length / mostRows / utcDay + 1) * utcDay;
}

void addChart(Report &report, const TrendData &data, const EventWords &words)
{
    Theme theme = Theme::make(false, 2);
    theme.card = Qt::white;
    TrendChart chart(theme);
    chart.setAttribute(Qt::WA_DontShowOnScreen);
    chart.resize(1700, 620);
    chart.setData(data, words);
    chart.show();
    QBuffer png;
    chart.grab().save(&png, "png");
    report.addPicture(png.data(), double(chart.height()) / chart.width());
}

void addReadings(Report &report, const TrendData &readings, const EventWords &words)
{
    QStringList headings{Tr::tr("From")};
    QList<QStringList> rows;
    const Slices &first = readings.trends.first().slices;
    for (qsizetype row = 0; row < first.all().size(); ++row) {
        const QString format = first.range().length() > utcDay ? "MM-dd HH:mm" : "HH:mm:ss";
        rows << QStringList{
            QDateTime::fromMSecsSinceEpoch(first.rangeOf(row).from).toString(format)};
    }
    QStringList lowest{Tr::tr("Lowest")};
    QStringList highest{Tr::tr("Highest")};
    for (qsizetype column = 0; column < readings.channels.size(); ++column) {
        const Point &point =
            *words.point(readings.channels[column].genset, readings.channels[column].point);
        const ShownUnit unit = ShownUnit::of(point.unit);
        const Slices &slices = readings.trends[column].slices;
        const auto digits = [&](const Aggregate &slice, double value) {
            return slice.hasData() ? unit.digits(value, point.decimals()) : "--";
        };
        headings << point.label.text() + '\n' + unit.symbol;
        for (qsizetype row = 0; row < rows.size(); ++row)
            rows[row] << digits(slices.all()[row], slices.all()[row].mean());
        lowest << digits(slices.total(), slices.total().low);
        highest << digits(slices.total(), slices.total().high);
    }
    report.addTable(headings, rows << lowest << highest, {});
    report.addNote(std::ranges::any_of(readings.trends, &Trend::isCoarse)
                       ? Tr::tr("Each row is a mean, taken from quarter-hour roll-ups that may "
                                "reach beyond the run.")
                       : Tr::tr("Each row is the mean until the next."));
}

} // namespace

RunReport RunReport::read(Database &database, const EventWords &words, const Episode &run)
{
    const GensetSettings &genset = *words.genset(run.genset);
    RunReport report{{run, shutdownOf(database, run)}, outageOf(database, run)};
    const TimeRange around = ownRangeOf(database, run);
    LocalHistory source(database, words);
    report.chart = TrendData::read(source, mainChannelsOf(genset, 4), around, 700);

    const bool isThreePhase = genset.modelProfile()->has("gen.voltage.ab");
    const QList<Channel> columns = channelsOf(
        genset, {"gen.power.active", isThreePhase ? "gen.voltage.ab" : "gen.voltage.a",
                 "gen.current.a", "gen.frequency", "engine.speed", "engine.load",
                 "engine.coolant_temperature", "engine.oil_pressure", "battery.voltage"});
    const Utc length = std::max(sampleTick, run.range.length());
    const Utc step = readingStep(length);
    const auto rows = int((length + step - 1) / step);
    report.readings = {
        .channels = columns,
        .trends = SampleReader(database).trends(
            columns, {run.range.from, run.range.from + rows * step}, rows, run.range.to)};
    report.events = EventLog::page(
        database,
        {around,
         {run.genset},
         {EventKind::AlarmRaised, EventKind::Outcome, EventKind::Mains, EventKind::Breaker}},
        words, mostReportedEvents);
    return report;
}

Report RunReport::compose(const EventWords &words, const LoadTest &test, bool isSimulation) const
{
    const GensetSettings &genset = *words.genset(run.genset);
    const EpisodeText text(run);
    Report report =
        beginReport(Tr::tr("Run and load test record"),
                    words.site().nameOf({}) + "  ·  " + words.nameOf(genset.id), isSimulation);

    report.addHeading(textOf(EpisodeKind::Run));
    if (run.shutdown) {
        report.addText(
            Tr::tr("The run ended in a shutdown: %1").arg(words.alarmLabel(*run.shutdown)), true);
    }
    Report::Facts facts{{Tr::tr("Model"), genset.modelProfile()->title()},
                        {Tr::tr("Rated power"),
                         genset.rated.kilowatts ? QString::number(*genset.rated.kilowatts) + " kW"
                                                : Tr::tr("Not set")},
                        {Tr::tr("Began"), text.start},
                        {Tr::tr("Duration"), text.duration},
                        {Tr::tr("Energy"), text.energy},
                        {Tr::tr("Peak load"), text.peak},
                        {Tr::tr("Fuel used"), text.fuel}};
    if (outage)
        facts.emplaceBack(Tr::tr("Time to load"), EpisodeText(*outage).transfer);
    if (!text.remarks.isEmpty())
        facts.emplaceBack(Tr::tr("Remarks"), text.remarks);
    report.addFacts(facts);

    report.addHeading(Tr::tr("Load test"));
    const LoadTest::Verdict verdict = test.judge(run, genset);
    report.addText(textOf(verdict), true);
    report.addText(test.requirement());
    if (const auto kilowatts = test.kilowattsFor(genset);
        kilowatts && verdict != LoadTest::Verdict::Unknown) {
        report.addText(
            Tr::tr("Longest time with every reading at %1 kW or more: %2")
                .arg(QString::number(*kilowatts), durationText(run.longestHold(*kilowatts))));
    }
    addChart(report, chart, words);
    if (!readings.channels.isEmpty()) {
        report.addHeading(Tr::tr("Readings"));
        addReadings(report, readings, words);
    }
    report.addHeading(Tr::tr("Alarms and switching"));
    addEventTable(report, events, words, false, Tr::tr("None was recorded."));
    endReport(report, {Tr::tr("Tested by"), Tr::tr("Witnessed by")});
    return report;
}
