#include "consolerun.h"
#include "history/exports.h"
#include "history/packing.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "support/language.h"
#include "virtualplant.h"

#include <QRandomGenerator>
#include <QTest>

namespace {

// Qt on Windows keeps to the system's zone, whatever TZ says. There the same instant has to do.
const bool obeysTz = QSysInfo::kernelType() != u"winnt";

QString localTime(const QString &inTestsZone)
{
    return obeysTz ? inTestsZone.section('+', 0, 0)
                   : QDateTime::fromString(inTestsZone, Qt::ISODate)
                         .toLocalTime()
                         .toString("yyyy-MM-ddTHH:mm");
}

bool beginsWithTime(const QString &line, const QString &time)
{
    const QString cell = line.section(',', 0, 0);
    return obeysTz ? cell == time
                   : QDateTime::fromString(cell, Qt::ISODateWithMs)
                         == QDateTime::fromString(time, Qt::ISODateWithMs);
}

constexpr Utc minute = 60000;
constexpr int patience = 60000;

Channel battery()
{
    return {"g1", "battery.voltage", "V"};
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

/// Recording and reading back, in virtual time.
class TestHistory : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>(QDir::tempPath() + "/历史 #%20-XXXXXX");
        m_path = m_folder->filePath("history.sqlite");
    }

    void segmentsComeBackExactlyAndDamageIsNoticed()
    {
        QRandomGenerator random(1);
        Segment segment{utcHour, 2 * utcHour};
        for (Utc time = segment.start; time < segment.end;
             time += sampleTick * random.bounded(30)) {
            const qint64 raw =
                random.bounded(9) == 0 ? -qint64(random.generate()) * 1000 : random.bounded(5);
            segment.samples << Sample{time,
                                      random.bounded(20) == 0 ? std::nullopt : std::optional(raw)};
        }
        const QByteArray blob = segment.pack();
        QVERIFY(Segment::unpack(segment.start, segment.end, blob).samples == segment.samples);
        for (const QByteArray &bad :
             {QByteArray(), blob.chopped(1), QByteArray("\1\xFF\xFF\xFF\xFFzz"),
              '\0' + QByteArray(12, '\xFF'), Packing::pack({3, 0, 0, 0, 7})})
            QVERIFY_THROWS_EXCEPTION(HistoryError, Segment::unpack(0, 0, bad));
    }

    void everyChangeAndGapIsKeptThroughCompaction()
    {
        VirtualPlant plant(standbySite(m_path), ManualClock().utc() - 10000);
        const auto hold = [&](double volts, Millis time) {
            plant.controller().pin("battery.voltage", volts);
            plant.run(time);
        };
        hold(25.4, 5s);
        hold(19.1, 1s);
        hold(25.4, 10s);
        hold(3276.6, 2s);
        hold(25.5, 3s);
        plant.controller().setFault(Fault::Dead);
        plant.run(10s);
        plant.controller().setFault(Fault::None);
        hold(25.5, 5s);
        plant.stop();

        const QStringList expected{"07:59:51 25.4", "07:59:56 19.1", "07:59:57 25.4", "08:00:06 ",
                                   "08:00:09 25.5", "08:00:11 ",     "08:00:22 25.5", "08:00:26 "};
        QCOMPARE(batteryRows(plant.site()), expected);
        compact();
        QCOMPARE(batteryRows(plant.site()), expected);

        // The dip shows at every zoom, and the mean is over the time that had a value.
        const Utc hour = ManualClock().utc();
        for (const Utc reach : {minute, 12 * utcHour, 3 * utcDay, 400 * utcDay}) {
            const Trend trend = trendOf({hour - reach, hour + reach});
            QCOMPARE(trend.isCoarse, reach > 12 * utcHour);
            QCOMPARE(trend.slices.total().low, 19.1);
            QCOMPARE(trend.slices.total().high, 25.5);
            QCOMPARE(qRound(trend.slices.total().covered), 21000);
            QCOMPARE(qRound(trend.slices.total().mean() * 100),
                     2513); // (25.4 * 14 + 19.1 + 25.5 * 6) / 21
        }
        const Slices around = trendOf({hour + 10000, hour + 24000}, 14).slices;
        QVERIFY(around.isWhole(0) && !around.all()[1].hasData() && !around.all()[11].hasData()
                && around.isWhole(12));
        QVERIFY(!trendOf({hour + minute, hour + 2 * minute}).slices.total().hasData());
    }

    void aSuspendIsAGap()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.run(5s);
        plant.clock.time += 3h;
        plant.run(5s);
        plant.stop();
        QCOMPARE(batteryRows(plant.site()),
                 (QStringList{"08:00:01 25.4", "08:00:05 ", "11:00:06 25.4", "11:00:10 "}));
    }

    void anOutageIsLoggedAndMeasured()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.periods = {3s, 3s, 9s};
        const Machine::State before = plant.machine().state();
        playOutage(plant);
        plant.stop();

        QCOMPARE(eventsOf({.kinds = {EventKind::Mains, EventKind::Breaker, EventKind::Mode}}),
                 "normal auto gen.open mains.closed failed mains.open gen.closed normal gen.open "
                 "mains.closed");
        QVERIFY(eventsOf({.kinds = {EventKind::State}})
                    .contains(QRegularExpression("^standby .*crank.* running cooling .*standby$")));

        // The same machine, watched every tenth of a second.
        const GensetSettings settings = plant.site().gensets.first();
        Machine truth(settings.profile(), settings.rated);
        truth.setMode(Mode::Auto);
        truth.advance(300);
        truth.setMainsPresent(false);
        Millis toLoad{};
        for (; !truth.state().genBreaker; toLoad += 100ms)
            truth.advance(0.1);

        const QList<Episode> all = episodes();
        QCOMPARE(all.size(), 2);
        const Episode &run = all[0];
        const Episode &outage = all[1];
        QVERIFY(run.kind == EpisodeKind::Run && !run.isOpen && !run.hasGaps && !outage.hasGaps);
        QCOMPARE(outage.uncertainty, 3s);
        QVERIFY(abs(outage.transfer.value_or(0ms) - toLoad) <= outage.uncertainty);
        QVERIFY(outage.duration >= 40min && outage.duration <= 40min + 20s);

        const Machine::State &after = plant.machine().state();
        const auto isNear = [](std::optional<double> value, double truly) {
            return std::abs(value.value_or(0) / truly - 1) < 0.02;
        };
        QVERIFY(isNear(toSeconds(run.duration), after.runSeconds - before.runSeconds));
        QVERIFY(isNear(run.kilowattHours, after.kilowattHours - before.kilowattHours));
        QVERIFY(isNear(run.fuelLitres, after.litresUsed - before.litresUsed));
        QVERIFY(outage.fuelLitres < run.fuelLitres
                && isNear(outage.fuelLitres, run.fuelLitres.value_or(0)));
        QVERIFY(std::abs(run.fuelPercent.value_or(0) - (before.fuelPercent - after.fuelPercent))
                <= 1);
    }

    void fuelCountsBeforeTheFirstReadingAndAfterTheLast()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.periods = {1s, 1s, 110s};
        plant.controller().pin("ecu.fuel_rate", 72);
        plant.run(30s);
        plant.machine().runOnLoad();
        // The rate is read 80 s and 190 s into the run.
        plant.run(135s);
        plant.controller().pin("ecu.fuel_rate", 36);
        plant.run(101s);
        plant.stop();
        QCOMPARE(episodes().value(0).duration, 235s);
        QCOMPARE(episodes().value(0).fuelLitres.value_or(0), (72 * 135 + 36 * 100) / 3600.0);
    }

    void aHoldEndsAtTheFirstLowReadingOrGap()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.run(5s);
        plant.machine().runOnLoad();
        const auto carry = [&](double kilowatts, double fuel, Millis time) {
            plant.controller().pin("gen.power.active", kilowatts);
            plant.controller().pin("fuel.level", fuel);
            plant.run(time);
        };
        carry(200, 80, 61s);
        carry(120, 78, 60s);
        carry(119, 79, 1s);
        carry(150, 77, 101s);
        plant.controller().setFault(Fault::Dead);
        plant.run(10s);
        plant.controller().setFault(Fault::None);
        carry(150, 100, 20s);
        carry(150, 98, 20s);
        plant.stop();
        const Episode run = episodes().value(0);
        QVERIFY(run.hasGaps && run.isOpen);
        QCOMPARE(run.peakKilowatts, 200);
        QCOMPARE(run.longestHold(201), 0s);
        QCOMPARE(run.longestHold(200), 60s);
        QCOMPARE(run.longestHold(150), 100s);
        QCOMPARE(run.longestHold(120), 120s);
        QCOMPARE(run.longestHold(100), 222s);
        // From 80 down to 77, and after refuelling two more.
        QCOMPARE(run.fuelPercent, 5);
    }

    void alarmsShelvingAndAnOutageSurviveARestart()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.machine().setMode(Mode::Auto);
        plant.run(10s);
        plant.machine().setMainsPresent(false);
        plant.machine().raise("warning.maintenance_due");
        plant.run(2s);
        plant.machine().clearWarnings();
        for (const char *id : {"warning.low_fuel_level", "warning.charge_failure"})
            plant.machine().raise(id);
        plant.run(5min);
        plant.station().alarmBook().acknowledge({{"g1", "warning.low_fuel_level"}}, {});
        plant.station().alarmBook().shelve({"g1", "warning.charge_failure"}, "belt on order", 1h,
                                           {});
        plant.stop();
        plant.run(10min);
        plant.start();
        plant.run(1min);

        const AlarmBook &book = plant.station().alarms();
        QTRY_COMPARE(book.alarms().size(), 4);
        QCOMPARE(book.find({"g1", OwnAlarm::mainsFailed})->life.count, 1);
        QCOMPARE(book.find({"g1", "warning.maintenance_due"})->life.state(), AlarmState::Cleared);
        QCOMPARE(book.find({"g1", "warning.low_fuel_level"})->life.state(),
                 AlarmState::Acknowledged);
        const Alarm shelved = *book.find({"g1", "warning.charge_failure"});
        QCOMPARE(shelved.reason, "belt on order");
        QCOMPARE(shelved.life.shelvedUntil, plant.clock.now() + 49min);

        plant.machine().setMainsPresent(true);
        plant.run(1min);
        plant.stop();
        QCOMPARE(eventsOf({.kinds = {EventKind::AlarmRaised}}).count("low_fuel_level"), 1);
        QCOMPARE(episodes().size(), 2);
        const Episode outage = episodes().last();
        QVERIFY(!outage.isOpen && outage.hasGaps && outage.transfer);
        QCOMPARE(outage.range.length() / minute, 16);
        QCOMPARE(outage.duration / 1min, 6);
    }

    void clockStepsBendNoDuration_data()
    {
        QTest::addColumn<int>("hours");
        QTest::newRow("forward") << 5;
        QTest::newRow("back") << -5;
        QTest::newRow("daylight saving alone") << 0;
    }

    void clockStepsBendNoDuration()
    {
        QFETCH(int, hours);
        // Central Europe puts its clocks back at 01:00 UTC that day.
        const QByteArray zone = qgetenv("TZ");
        const auto restore = qScopeGuard([&] { qputenv("TZ", zone); });
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        VirtualPlant plant(
            standbySite(m_path),
            QDateTime::fromString("2026-10-25T00:55:00Z", Qt::ISODate).toMSecsSinceEpoch());
        plant.run(5s);
        plant.machine().runOnLoad();
        plant.controller().pin("gen.power.active", 360);
        plant.run(3min);
        plant.clock.step(hours * 1h);
        plant.run(7min + 1s);
        plant.stop();

        const Episode run = episodes().value(0);
        QCOMPARE(run.duration, 10min);
        QCOMPARE(run.longestHold(360), 10min);
        QCOMPARE(run.kilowattHours.value_or(0), 60.0);
        QCOMPARE(eventsOf({.kinds = {EventKind::ClockStep}}).isNull(), hours == 0);
        QCOMPARE(qRound(trendOf(TimeRange::always(), 1).slices.total().covered / 1000), 605);
        const QStringList lines =
            exported(plant.site(), [](Exports &exports) { return exports.events({}); });
        QVERIFY(beginsWithTime(lines[1], "2026-10-25T02:55:00.000+02:00"));
        QVERIFY(hours != 0 || beginsWithTime(lines.last(), "2026-10-25T02:05:06.000+01:00"));
    }

    void retentionKeepsShutdownsAndRollUps()
    {
        VirtualPlant plant(standbySite(m_path));
        const Utc began = plant.clock.utc();
        plant.periods = {5s, 5s, 60s};
        plant.machine().runOnLoad();
        plant.run(122min);
        plant.machine().raise("shutdown.over_speed");
        plant.run(5min);
        plant.stop();
        const TimeRange recording =
            eventList({.onlyRecordings = true}).value(0).recording().value_or(TimeRange{});
        QCOMPARE(recording, (TimeRange{began + 117 * minute + 5000, began + 123 * minute + 5000}));

        const Channel speed{"g1", "engine.speed", "rpm"};
        const auto ageTo = [&](int days, int daysRecorded) {
            Database database(m_path, Database::Access::Write);
            for (int day = days; day > days - daysRecorded; --day)
                database.run("INSERT OR IGNORE INTO recorded_day VALUES (?)",
                             {floorTo(began, utcDay) + day * utcDay});
            for (Retention retention({}, began + days * utcDay); retention.step(database);) {
            }
        };
        ageTo(29, 1);
        QVERIFY(!trendOf({began, began + 30 * minute}, 10, speed).isCoarse);

        // The recorder does this by itself when it starts.
        plant.clock.time += 31 * 24h;
        plant.start();
        plant.run(20s);
        QTRY_VERIFY_WITH_TIMEOUT(trendOf({began, began + 30 * minute}, 10, speed).isCoarse,
                                 patience);
        plant.stop();
        ageTo(31, 1);
        QCOMPARE(qRound(trendOf({began, began + 30 * minute}, 10, speed).slices.total().mean()),
                 1500);
        const Trend kept = trendOf(recording, 72, speed);
        QVERIFY(!kept.isCoarse && kept.slices.isWhole(0) && kept.slices.isWhole(71));
        QVERIFY(kept.slices.all().first().low > 1490 && kept.slices.all().last().high < 100);

        ageTo(9000, 1);
        QVERIFY2(!eventList({.onlyRecordings = true}).isEmpty(),
                 "a clock that is years out wiped the record");
        ageTo(1825, 7);
        QVERIFY(!trendOf(recording, 72, speed).isCoarse && !episodes().isEmpty());
        ageTo(1828, 7);
        QVERIFY(eventList({.range = {began, began + utcDay}}).isEmpty() && episodes().isEmpty());
        QVERIFY(!trendOf({began, began + utcDay}, 10, speed).slices.total().hasData());
    }

    void theLogIsSearchedInTheReadersLanguageAndPaged()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.run(2s);
        plant.machine().raise("shutdown.over_speed");
        plant.controller().setFault(Fault::None);
        plant.run(2s);
        plant.station().placeTag("g1", "100% sure");
        plant.controller().setFault(Fault::Dead);
        plant.run(2s);
        plant.controller().setFault(Fault::None);
        plant.run(2s);
        plant.stop();

        QCOMPARE(eventsOf({.search = "OVERSPEED 1号"}), "shutdown.over_speed");
        QCOMPARE(eventList({.search = "0%"}).size(), 1);
        QVERIFY(eventList({.search = "1_0"}).isEmpty() && eventList({.gensets = {"g2"}}).isEmpty());
        QCOMPARE(eventList({.kinds = {EventKind::LinkLost, EventKind::LinkBack}}).size(), 2);
        const auto restore = qScopeGuard([] { setLanguage(Language::English); });
        setLanguage(Language::Chinese);
        QCOMPARE(eventsOf({.search = "超速"}), "shutdown.over_speed");

        Database database(m_path, Database::Access::Read);
        const EventWords words(plant.site());
        QList<qint64> ids;
        for (auto page = EventLog::page(database, {}, words, 3); !page.isEmpty();
             page = EventLog::page(database, {}, words, 3, ids.last())) {
            for (const LoggedEvent &event : std::as_const(page))
                ids << event.id;
        }
        QCOMPARE(ids.size(), EventLog::newestId(database));
        QVERIFY(std::ranges::is_sorted(ids, std::greater()));
    }

    void theConsoleExportsWhatExcelOpens()
    {
        SiteSettings site = standbySite(m_path);
        site.gensets[0].name = "=1号, \"北\"";
        site.gensets[0].points["input.aux_1"].name = "@door";
        VirtualPlant plant(site);
        plant.controller().pin("engine.coolant_temperature", -12);
        plant.run(10s);
        for (const char *note : {"+1", "-2", "@3"})
            plant.station().placeTag("g1", note);
        plant.machine().runOnLoad();
        plant.run(20min);
        plant.stop();
        const QString sitePath = m_folder->filePath("site.json");
        const QString out = m_folder->filePath("导出.csv");
        SiteFile::save(sitePath, plant.site());
        const auto run = [&](const QStringList &words) {
            return ConsoleRun(QStringList{"export", "--site", sitePath} + words, {{"TZ", "CST-8"}});
        };
        const auto lines = [&](const QStringList &words) {
            QFile::remove(out);
            return run(words + QStringList{"--out", out}).status == 0
                       ? QString::fromUtf8(contentsOf(out)).split("\r\n", Qt::SkipEmptyParts)
                       : QStringList();
        };

        const QStringList samples = lines({"--what", "samples", "--genset", "g1", "--from",
                                           localTime("2026-03-01T16:05+08:00"), "--to",
                                           "2026-03-01T08:05:03Z", "--lang", "zh"});
        QVERIFY(contentsOf(out).startsWith("\xEF\xBB\xBFtime,genset,name,"));
        QCOMPARE(samples.size(), 4);
        QVERIFY(samples[0].contains("(V) [battery.voltage],") && samples[0].contains("电池")
                && samples[0].contains(",'@door [input.aux_1],"));
        QVERIFY(beginsWithTime(samples[1], "2026-03-01T16:05:00.000+08:00"));
        QVERIFY(samples[1].section(',', 1).startsWith("g1,\"'=1号, \"\"北\"\"\","));
        QVERIFY(samples[1].contains(",-12,") && samples[1].contains(",27.6,"));
        QCOMPARE(samples[1].count(','), samples[0].count(',') + 1);

        const QDate day =
            QDateTime::fromString(localTime("2026-03-01T16:05+08:00"), Qt::ISODate).date();
        const QString events =
            lines({"--what", "events", "--to", day.toString(Qt::ISODate)}).join('\n');
        QVERIFY(events.contains(",'+1\n") && events.contains(",'-2\n")
                && events.contains(",'@3\n"));
        QCOMPARE(lines({"--what", "events", "--from", day.addDays(1).toString(Qt::ISODate)}).size(),
                 1);
        QCOMPARE(lines({"--what", "rollups"}).size(), 3);
        QVERIFY(lines({"--what", "runs"}).value(1).contains(",run,1199,"));

        QCOMPARE(run({"--what", "samples", "--from", "yesterday", "--out", out}).status, 2);
        QVERIFY(run({"--what", "events", "--out", m_path}).errors.contains("the site's own files"));
        QVERIFY(run({"--what", "events", "--out", m_folder->filePath("absent/x.csv")})
                    .errors.contains("cannot save"));
    }

    void newerAndForeignFilesAreRefusedUntouched()
    {
        const QString sitePath = m_folder->filePath("site.json");
        SiteSettings site = standbySite(m_path);
        site.links[0].port = m_folder->filePath("absent");
        SiteFile::save(sitePath, site);
        for (const auto &[change, message] :
             {std::pair("PRAGMA user_version = 2", "newer Genset Desk"),
              std::pair("PRAGMA application_id = 7", "another program's")}) {
            QFile::remove(m_path);
            Database(m_path, Database::Access::Write).run(change);
            const QByteArray before = contentsOf(m_path);
            for (const QStringList &words :
                 {QStringList{"serve"}, QStringList{"export", "--what", "events", "--out",
                                                    m_folder->filePath("x.csv")}}) {
                const ConsoleRun run(words + QStringList{"--site", sitePath});
                QCOMPARE(run.status, 2);
                QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
            }
            VirtualPlant plant(site);
            plant.run(30s);
            QVERIFY(
                plant.station().alarms().find({{}, OwnAlarm::history})->detail.contains(message));
            plant.stop();
            QCOMPARE(contentsOf(m_path), before);
        }
    }

    // Never regenerate this file: every later version has to open it as it is.
    void opensAFileOfSchemaVersionOne()
    {
        writeFile(m_path, contentsOf(FIXTURES "/history-v1.sqlite"));
        const auto check = [this] {
            QCOMPARE(eventsOf({.kinds = {EventKind::AlarmRaised, EventKind::Mains}}),
                     "normal failed normal shutdown.over_speed");
            QCOMPARE(episodes().size(), 2);
            QCOMPARE(episodes().last().transfer, 22s);
            QCOMPARE(episodes().first().longestHold(120) / 1min, 39);
            // The first hour is compacted, and the second is still in the journal.
            const Utc began = ManualClock().utc();
            for (const Utc reach : {2 * utcHour, 30 * utcDay}) {
                const Aggregate total = trendOf({began, began + reach}).slices.total();
                QCOMPARE(total.high, 27.6);
                QCOMPARE(qRound(total.covered / 1000), 3899);
            }
        };
        check();

        QList<QStringList> steps = schemaSteps();
        steps << QStringList{"ALTER TABLE event ADD COLUMN extra TEXT", "NOT SQL"};
        QVERIFY_THROWS_EXCEPTION(HistoryError, Database(m_path, Database::Access::Read, steps));
        check();

        VirtualPlant plant(standbySite(m_path), ManualClock().utc() + 40 * utcDay);
        QTRY_VERIFY(plant.station().alarms().find({"g1", "shutdown.over_speed"}));
        plant.stop();
        steps.last().removeLast();
        QCOMPARE(Database(m_path, Database::Access::Read, steps)
                     .value("SELECT count(*) FROM event WHERE extra IS NULL AND id <= 10")
                     .toInt(),
                 10);
    }

private:
    void compact() const
    {
        HistoryWriter writer(m_path);
        writer.takeOver();
        QVERIFY(writer.compactOne());
        while (writer.compactOne()) {
        }
        QCOMPARE(writer.database().value("SELECT count(*) FROM journal").toInt(), 0);
    }

    Trend trendOf(TimeRange range, int slices = 500, const Channel &channel = battery()) const
    {
        Database database(m_path, Database::Access::Read);
        return SampleReader(database).trends({channel}, range, slices).first();
    }

    QList<LoggedEvent> eventList(const EventFilter &filter) const
    {
        Database database(m_path, Database::Access::Read);
        QList<LoggedEvent> events;
        EventLog::forEach(database, filter, EventWords(standbySite(m_path)),
                          [&](const LoggedEvent &event) { events << event; });
        return events;
    }

    /// Their subjects, or null for none.
    QString eventsOf(const EventFilter &filter) const
    {
        QString subjects;
        for (const LoggedEvent &event : eventList(filter))
            subjects += ' ' + event.subject;
        return subjects.mid(1);
    }

    QList<Episode> episodes() const
    {
        Database database(m_path, Database::Access::Read);
        return Episode::load(database, TimeRange::always());
    }

    QStringList exported(const SiteSettings &site,
                         const std::function<qint64(Exports &)> &write) const
    {
        Database database(m_path, Database::Access::Read);
        Exports exports(database, EventWords(site), m_folder->filePath("out.csv"));
        write(exports);
        return QString::fromUtf8(contentsOf(m_folder->filePath("out.csv")))
            .split("\r\n", Qt::SkipEmptyParts);
    }

    QStringList batteryRows(const SiteSettings &site) const
    {
        QStringList rows;
        for (const QString &line : exported(site, [](Exports &exports) {
                                       return exports.samples({.channels = {battery()}});
                                   }).mid(1))
            rows << QDateTime::fromString(line.section(',', 0, 0), Qt::ISODate)
                            .toUTC()
                            .toString("HH:mm:ss ")
                        + line.section(',', 3);
        return rows;
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
};

QTEST_GUILESS_MAIN(TestHistory)
#include "tst_history.moc"
