#include "consolerun.h"
#include "history/exports.h"
#include "history/fuelmeter.h"
#include "history/roster.h"
#include "history/runfacts.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "support/language.h"
#include "virtualplant.h"

#include <QRandomGenerator>
#include <QTest>

#include <cmath>

/// A record belongs to one machine and one run, and holds only what was seen.
class TestRecords : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath("history.sqlite");
    }

    void cleanup() { setLanguage(Language::English); }

    void anIdThatTheHistoryKnowsIsNotHandedOut()
    {
        const SiteSettings site = standbySite(m_path);
        QCOMPARE(unusedGensetId(site), "g2");
        recordASecondSet();
        QCOMPARE(unusedGensetId(site), "g3");
        QCOMPARE(unusedGensetId(site, m_folder->filePath("scratch.sqlite")), "g3");
        QCOMPARE(unusedGensetId({}, m_path), "g3");
        QVERIFY(hasReadingsOf("g2", m_path));
        QVERIFY(!hasReadingsOf("g3", m_path));
    }

    void aHistoryThatCannotBeReadGivesNoUsualId()
    {
        writeFile(m_path, QByteArray(4096, 'x'));
        QCOMPARE_GT(unusedGensetId(standbySite(m_path)).size(), 12);
        QVERIFY(hasReadingsOf("g1", m_path));
    }

    void aRemovedGensetKeepsItsNameAndItsWords()
    {
        recordASecondSet();
        setLanguage(Language::Chinese);
        SiteSettings site = standbySite(m_path);
        EventWords words = wordsOf(site);
        QCOMPARE(words.nameOf("g2"), "North");
        QCOMPARE(words.alarmLabel("g2", "shutdown.over_speed"), "超速");
        QVERIFY(words.genset("g2"));
        QCOMPARE(words.genset("g2")->rated.kilowatts, 200);

        site.gensets << GensetSettings{"g3", "North", "mgc120", "line", 2};
        words.setSite(site);
        QCOMPARE(words.nameOf("g2"), "North (g2)");
        QCOMPARE(words.nameOf("g3"), "North");
        words.setSite({});
        QCOMPARE(words.nameOf("g1"), "1号机组");
    }

    void aFileWithoutARosterStillGivesIdsAndWords()
    {
        QVERIFY(QFile::copy(FIXTURES "/history-v1.sqlite", m_path));
        const SiteSettings site{.history = {.path = m_path}};
        QCOMPARE(unusedGensetId(site), "g2");

        setLanguage(Language::Chinese);
        const EventWords words = wordsOf(site);
        QCOMPARE(words.nameOf("g1"), "g1");
        Database database(m_path, Database::Access::Read);
        const QList<LoggedEvent> shutdowns =
            EventLog::page(database, {.onlyRecordings = true}, words, 9);
        QCOMPARE(shutdowns.size(), 1);
        QCOMPARE(words.subjectOf(shutdowns.first()), "停机报警：超速");
    }

    void exportsNameARemovedGensetAndItsShutdown()
    {
        recordASecondSet();
        setLanguage(Language::Chinese);
        const QString out = m_folder->filePath("out.csv");
        Database database(m_path, Database::Access::Read);
        Exports exports(database, EventWords(standbySite(m_path)), out);
        exports.events({.onlyRecordings = true});
        QVERIFY(readTextFile(out).contains(",g2,North,alarm_raised,"));
        QVERIFY(readTextFile(out).contains("停机报警：超速"));
        exports.episodes(episodes(EpisodeKind::Run));
        QVERIFY(readTextFile(out).contains(",g2,North,run,"));
        QVERIFY(readTextFile(out).contains(",shutdown.over_speed,超速"));
    }

    void theConsoleExportsARemovedGensetByItsId()
    {
        recordASecondSet();
        SiteSettings site = standbySite(m_path);
        site.links[0].port = "absent";
        const QString sitePath = m_folder->filePath("site.json");
        const QString out = m_folder->filePath("out.csv");
        SiteFile::save(sitePath, site);
        const auto exportRuns = [&](const QString &id) {
            return ConsoleRun(
                {"export", "--site", sitePath, "--what", "runs", "--genset", id, "--out", out});
        };
        QCOMPARE(exportRuns("g2").status, 0);
        QVERIFY(readTextFile(out).contains(",g2,North,run,"));
        QVERIFY(exportRuns("g3").errors.contains("--genset"));
    }

    void unseenTimeIsNotCounted_data()
    {
        QTest::addColumn<bool>("isProgramOff");
        QTest::addColumn<int>("startsAfter");
        QTest::addColumn<QList<int>>("seconds");
        QTest::newRow("program off, the same run") << true << 500 << QList{20};
        QTest::newRow("program off, another start") << true << 501 << QList{10, 10};
        QTest::newRow("link lost, the same run") << false << 500 << QList{20};
        QTest::newRow("link lost, another start") << false << 501 << QList{10, 10};
    }

    void unseenTimeIsNotCounted()
    {
        QFETCH(bool, isProgramOff);
        QFETCH(int, startsAfter);
        QFETCH(QList<int>, seconds);
        VirtualPlant plant(standbySite(m_path));
        plant.periods = {1s, 1s, 4s};
        plant.controller().pin("counter.starts", 500);
        plant.controller().pin("gen.power.active", 360);
        plant.machine().runOnLoad();
        plant.controller().pin("mains.normal", 0);
        plant.run(11s);
        if (isProgramOff)
            plant.stop();
        plant.controller().setFault(Fault::Dead);
        plant.run(25s);
        plant.controller().pin("counter.starts", startsAfter);
        plant.controller().setFault(Fault::None);
        if (isProgramOff)
            plant.start();
        plant.run(11s);
        plant.stop();

        for (const EpisodeKind kind : {EpisodeKind::Run, EpisodeKind::Outage}) {
            QList<int> seen;
            for (const Episode &episode : episodes(kind)) {
                seen << int(episode.duration / 1s);
                QVERIFY(episode.hasGaps);
                QCOMPARE(episode.isOpen, seen.size() == seconds.size());
                QCOMPARE(episode.kilowattHours.value_or(0), seen.last() / 10.0);
                QCOMPARE(episode.longestHold(360), 10s);
            }
            QCOMPARE(seen, seconds);
        }
    }

    void aStartCounterThatIsReadLateStillPartsTwoRuns()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.periods = {1s, 1s, 110s};
        plant.controller().pin("counter.starts", 500);
        plant.machine().runOnLoad();
        plant.run(11s);
        plant.controller().setFault(Fault::Dead);
        plant.run(25s);
        plant.controller().pin("counter.starts", 501);
        plant.controller().setFault(Fault::None);
        plant.run(121s);
        plant.stop();
        const QList<Episode> runs = episodes(EpisodeKind::Run);
        QCOMPARE(runs.size(), 2);
        QCOMPARE(runs[0].duration, 10s);
        QCOMPARE(runs[1].duration, 120s);
    }

    void anOutageSaysThatTheLoadWentDark()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.machine().setMode(Mode::Auto);
        plant.run(10s);
        plant.machine().setMainsPresent(false);
        plant.run(1min);
        plant.machine().setMainsPresent(true);
        plant.run(5min);
        plant.machine().raise("shutdown.low_oil_pressure");
        plant.machine().setMainsPresent(false);
        plant.run(1min);
        plant.stop();
        Database database(m_path, Database::Access::Read);
        const QList<EpisodeWithEnd> outages =
            withShutdowns(database, episodes(EpisodeKind::Outage));
        QCOMPARE(outages.size(), 2);
        QVERIFY(!outages[0].hadDeadLoad);
        QVERIFY(outages[1].hadDeadLoad);
    }

    void aSecondRunHasNothingOfTheFirst()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.machine().setMode(Mode::Auto);
        plant.run(10s);
        plant.machine().setMainsPresent(false);
        plant.run(1min);
        plant.machine().raise("shutdown.low_oil_pressure");
        plant.run(15s);
        QVERIFY(plant.machine().press(Command::Stop));
        plant.run(1s);
        plant.machine().runOnLoad();
        plant.run(1min);
        QVERIFY(plant.machine().press(Command::Stop));
        plant.run(2min);
        plant.machine().raise("shutdown.emergency_stop");
        plant.run(5s);
        plant.stop();

        const QList<Episode> runs = episodes(EpisodeKind::Run);
        QCOMPARE(runs.size(), 2);
        Database database(m_path, Database::Access::Read);
        QCOMPARE(outageOf(database, runs[0]).value_or(Episode{}).transfer, 22s);
        const std::optional<Episode> outage = outageOf(database, runs[1]);
        QVERIFY(outage);
        QCOMPARE(outage.value_or(Episode{}).transfer, std::nullopt);

        const LoggedEvent shutdown = shutdownOf(database, runs[0]).value_or(LoggedEvent{});
        QCOMPARE(shutdown.subject, "shutdown.low_oil_pressure");
        QVERIFY(!runs[1].isOpen);
        QVERIFY(!shutdownOf(database, runs[1]));
        QCOMPARE_LT(runs[1].rangeWithMargins().from, shutdown.time);
        QCOMPARE_GT(ownRangeOf(database, runs[1]).from, shutdown.time);
        QCOMPARE(ownRangeOf(database, runs[0]).to, runs[1].range.from);
    }

    void aRunThatNeverTookTheLoadHasNoTimeToLoad()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.run(10s);
        plant.machine().setMainsPresent(false);
        plant.run(5s);
        QVERIFY(plant.machine().press(Command::Start));
        plant.run(1min);
        QVERIFY(plant.machine().press(Command::Stop));
        plant.run(2min);
        plant.machine().runOnLoad();
        plant.run(20s);
        plant.stop();

        const QList<Episode> runs = episodes(EpisodeKind::Run);
        QCOMPARE(runs.size(), 2);
        Database database(m_path, Database::Access::Read);
        QCOMPARE(outageOf(database, runs[0]).value_or(Episode{.transfer = 1s}).transfer,
                 std::nullopt);
        QCOMPARE_GT(outageOf(database, runs[1]).value_or(Episode{}).transfer.value_or(0s), 3min);
    }

    void aBreakerClosedOnADeadGeneratorTakesNoLoad()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.run(10s);
        plant.controller().pin("mains.normal", 0);
        plant.run(3s);
        plant.controller().pin("breaker.gen", 1);
        plant.run(10s);
        plant.machine().runOnLoad();
        plant.run(5s);
        plant.stop();
        QCOMPARE(episodes(EpisodeKind::Outage).value(0).transfer, 13s);
    }

    void aStopThatFailsIsPartOfTheRun_data()
    {
        QTest::addColumn<QList<int>>("states");
        QTest::addColumn<QList<int>>("seconds");
        QTest::newRow("it stops") << QList{9, 12, 13, 0} << QList{10};
        QTest::newRow("it fails to") << QList{9, 12, 13, 14, 0} << QList{40};
        QTest::newRow("it is started again") << QList{9, 12, 9, 0} << QList{10, 10};
    }

    void aStopThatFailsIsPartOfTheRun()
    {
        QFETCH(QList<int>, states);
        QFETCH(QList<int>, seconds);
        VirtualPlant plant(standbySite(m_path));
        plant.run(5s);
        playStates(plant, states, 10s);
        plant.stop();
        QList<int> seen;
        for (const Episode &run : episodes(EpisodeKind::Run)) {
            seen << int(run.duration / 1s);
            QVERIFY(!run.hasGaps);
        }
        QCOMPARE(seen, seconds);
    }

    void aFailedStartIsNotBlamedOnTheRunBefore()
    {
        VirtualPlant plant(standbySite(m_path));
        playStates(plant, {0, 9, 0, 3}, 3s);
        plant.controller().pin("shutdown.start_failure", 1);
        playStates(plant, {0}, 3s);
        plant.stop();
        const QList<Episode> runs = episodes(EpisodeKind::Run);
        QCOMPARE(runs.size(), 1);
        Database database(m_path, Database::Access::Read);
        QCOMPARE(
            EventLog::page(database, {.onlyRecordings = true}, wordsOf(plant.site()), 9).size(), 1);
        QVERIFY(!shutdownOf(database, runs.first()));
    }

    void aPowerThatCannotBeTrueIsLeftOut_data()
    {
        QTest::addColumn<int>("kilowatts");
        QTest::addColumn<int>("apparent");
        QTest::newRow("far above the kVA") << 1000 << 100;
        QTest::newRow("far above the rating") << 30000 << 30000;
    }

    void aPowerThatCannotBeTrueIsLeftOut()
    {
        QFETCH(int, kilowatts);
        QFETCH(int, apparent);
        VirtualPlant plant(standbySite(m_path));
        plant.run(5s);
        plant.machine().runOnLoad();
        const auto carry = [&](int active, int total, Millis time) {
            plant.controller().pin("gen.power.active", active);
            plant.controller().pin("gen.power.apparent", total);
            plant.run(time);
        };
        carry(360, 400, 11s);
        carry(kilowatts, apparent, 2s);
        carry(360, 400, 11s);
        plant.stop();
        const Episode run = episodes(EpisodeKind::Run).value(0);
        QCOMPARE(run.peakKilowatts, 360);
        QCOMPARE(run.kilowattHours.value_or(0), 2.0);
        QVERIFY(run.hasGaps);
    }

    void fuelReadingsThatCannotBeTrueAreLeftOut()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.periods = {1s, 1s, 1s};
        plant.machine().runOnLoad();
        const auto burn = [&](int litresAnHour, int level, Millis time) {
            plant.controller().pin("ecu.fuel_rate", litresAnHour);
            plant.controller().pin("fuel.level", level);
            plant.run(time);
        };
        burn(0, 103, 5s);
        burn(0, 100, 5s);
        plant.stop();
        QCOMPARE(episodes(EpisodeKind::Run).value(0).fuelLitres, std::nullopt);
        QCOMPARE(episodes(EpisodeKind::Run).value(0).fuelPercent, 0);

        plant.start();
        burn(36, 100, 5s);
        burn(3000, 100, 2s);
        burn(36, 100, 4s);
        plant.stop();
        QCOMPARE(episodes(EpisodeKind::Run).value(0).fuelLitres.value_or(0), 0.1);
    }

    void aSuddenDropOfTheLevel_data()
    {
        // A level and the seconds that it stands, in turn.
        QTest::addColumn<QList<int>>("steps");
        QTest::addColumn<double>("used");
        QTest::newRow("out at the end") << QList{60, 20, 0, 2} << 0.0;
        QTest::newRow("high at the start") << QList{100, 2, 60, 20} << 0.0;
        QTest::newRow("high at the start of a long run") << QList{100, 2, 60, 600, 57, 5} << 3.0;
        QTest::newRow("out for good") << QList{22, 60, 20, 3600, 0, 600} << 2.0;
        QTest::newRow("low for minutes") << QList{60, 3600, 10, 300, 60, 300, 57, 5} << 3.0;
        QTest::newRow("a sensor in eighths") << QList{75, 1800, 62, 1800, 50, 60} << 25.0;
    }

    void aSuddenDropOfTheLevel()
    {
        QFETCH(QList<int>, steps);
        QFETCH(double, used);
        FuelMeter meter;
        Millis time{};
        for (qsizetype i = 0; i < steps.size(); i += 2) {
            for (int second = 0; second < steps[i + 1]; ++second)
                meter.add(steps[i], time += 1s);
        }
        QCOMPARE(meter.percentUsed(), used);
    }

    void aSwingingLevelUsesNoFuel()
    {
        VirtualPlant plant(standbySite(m_path));
        plant.machine().runOnLoad();
        for (int second = 0; second < 18; ++second) {
            plant.controller().pin("fuel.level", second % 2 == 0 ? 62 : 58);
            plant.run(1s);
        }
        plant.stop();
        QCOMPARE(episodes(EpisodeKind::Run).value(0).fuelPercent, 0);
    }

    void fuelUsed_data()
    {
        QTest::addColumn<int>("pollMilliseconds");
        QTest::addColumn<double>("burntInAnHour");
        QTest::addColumn<double>("refill");
        QTest::addColumn<int>("noise");
        QTest::addColumn<bool>("dropsOut");
        for (const int poll : {250, 1000, 11000}) {
            QTest::addRow("steady, %d ms", poll) << poll << 10.0 << 0.0 << 0 << false;
            QTest::addRow("refilled, %d ms", poll) << poll << 10.0 << 30.0 << 0 << false;
            QTest::addRow("only noise, %d ms", poll) << poll << 0.0 << 0.0 << 2 << false;
            QTest::addRow("noisy, %d ms", poll) << poll << 10.0 << 0.0 << 2 << false;
            QTest::addRow("noisy and refilled, %d ms", poll) << poll << 10.0 << 30.0 << 2 << false;
            QTest::addRow("dropping out, %d ms", poll) << poll << 10.0 << 0.0 << 0 << true;
        }
    }

    // Two hours, with any refill taking the three minutes after the first.
    void fuelUsed()
    {
        QFETCH(int, pollMilliseconds);
        QFETCH(double, burntInAnHour);
        QFETCH(double, refill);
        QFETCH(int, noise);
        QFETCH(bool, dropsOut);
        QRandomGenerator random(4);
        FuelMeter meter;
        for (Millis time{}; time <= 2h; time += Millis(pollMilliseconds)) {
            const double hours = toSeconds(time) / 3600;
            const double level =
                60 - burntInAnHour * hours + refill * std::clamp((hours - 1) * 20, 0.0, 1.0);
            const double read = std::round(level) + random.bounded(-noise, noise + 1);
            meter.add(dropsOut && random.bounded(50) == 0 ? 0 : read, time);
        }
        QCOMPARE_LE(std::abs(meter.percentUsed() - 2 * burntInAnHour), 2);
    }

private:
    /// Oldest first.
    QList<Episode> episodes(EpisodeKind kind) const
    {
        Database database(m_path, Database::Access::Read);
        QList<Episode> all = Episode::load(database, TimeRange::always());
        all.removeIf([kind](const Episode &episode) { return episode.kind != kind; });
        std::ranges::reverse(all);
        return all;
    }

    /// By the HGM6100's codes.
    static void playStates(VirtualPlant &plant, const QList<int> &states, Millis each)
    {
        for (const int state : states) {
            plant.controller().pin("engine.state", state);
            plant.run(each);
        }
    }

    void recordASecondSet() const
    {
        SiteSettings site = standbySite(m_path);
        site.gensets << GensetSettings{"g2", "North", "hgm6120", "line", 2, {200}};
        VirtualPlant plant(site);
        plant.run(5s);
        plant.machine("g2").runOnLoad();
        plant.run(20s);
        plant.machine("g2").raise("shutdown.over_speed");
        plant.run(20s);
        plant.stop();
    }

    EventWords wordsOf(const SiteSettings &site) const
    {
        Database database(m_path, Database::Access::Read);
        EventWords words(site);
        words.recall(database);
        return words;
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
};

QTEST_GUILESS_MAIN(TestRecords)
#include "tst_records.moc"
