#include "alarm/alarmbook.h"
#include "feeder.h"
#include "follow/feedmessage.h"
#include "follow/followedgenset.h"
#include "follow/sitedescription.h"
#include "genset/headline.h"
#include "genset/readiness.h"
#include "genset/snapshot.h"
#include "genset/valuemark.h"
#include "manualclock.h"
#include "poll/pollplan.h"
#include "sim/simcontroller.h"
#include "site/gensetfile.h"
#include "site/sitefile.h"
#include "support/enumkeys.h"

#include <QJsonDocument>
#include <QTest>

namespace {

using Values = QHash<QString, double>;

const Rating nameplate{400, 400, 50, 1500, 24};

Values operator+(Values first, const Values &second)
{
    first.insert(second);
    return first;
}

Values voltagesOf(const QString &source, double phase, double line)
{
    Values values;
    for (const char *name : {"a", "b", "c"})
        values[source + ".voltage." + name] = phase;
    for (const char *name : {"ab", "bc", "ca"})
        values[source + ".voltage." + name] = line;
    return values;
}

const Values atRest = voltagesOf("mains", 231, 400)
                      + Values{{"mains.normal", 1},
                               {"breaker.mains", 1},
                               {"mode.auto", 1},
                               {"mains.frequency", 50},
                               {"battery.voltage", 25.4},
                               {"fuel.level", 80},
                               {"engine.coolant_temperature", 30}};
const Values running =
    atRest + voltagesOf("gen", 231, 400)
    + Values{{"engine.state", 9},    {"gen.normal", 1},           {"gen.frequency", 50},
             {"engine.speed", 1500}, {"gen.current.a", 400},      {"gen.current.b", 390},
             {"gen.current.c", 410}, {"engine.oil_pressure", 400}};
const Values onLoad = running + Values{{"breaker.gen", 1}, {"breaker.mains", 0}};
const Values noMains = voltagesOf("mains", 0, 0)
                       + Values{{"mains.normal", 0}, {"mains.blackout", 1}, {"mains.frequency", 0}};

struct Bench
{
    explicit Bench(GensetSettings settings = {.id = "g1", .model = "hgm6120", .rated = nameplate})
        : genset(std::move(settings), clock)
    {
        book.follow({&genset});
    }

    void poll(const Values &values = {}, Millis after = 1s)
    {
        clock.time += after;
        feeder.poll(values);
    }

    QStringList alarms() const
    {
        QStringList ids;
        for (const Alarm &alarm : book.alarms()) {
            if (alarm.life.isActive)
                ids << alarm.key.id;
        }
        return ids;
    }

    ManualClock clock;
    Genset genset;
    Feeder feeder{genset};
    AlarmBook book{clock, [](const std::function<void()> &proceed) { proceed(); }};
};

// "fuel.level low", in the order of the ids.
QString outOfBand(const Genset &genset)
{
    QStringList found;
    const QJsonObject points = snapshotOf(genset)["points"].toObject();
    for (const QString &id : points.keys()) {
        if (const QString condition = points[id]["condition"].toString("normal");
            condition != "normal")
            found << id + ' ' + condition;
    }
    return found.join(", ");
}

void relay(const QJsonObject &json, FollowedGenset &follower)
{
    FeedMessage::Any message =
        FeedMessage::read({"p/g1/snapshot", QJsonDocument(json).toJson()}, "p", "north");
    auto &snapshot = std::get<FeedMessage::Snapshot>(message);
    snapshot.seemsFrom = follower.genset().clock().now();
    follower.take(snapshot, true);
}

} // namespace

class TestSituation : public QObject
{
    Q_OBJECT

private slots:
    void supply_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Values>("values");
        QTest::addColumn<QString>("supply");
        QTest::addColumn<QString>("mains");
        QTest::addColumn<QString>("headline");
        const auto row = [](const char *name, const char *model,
                            const Values &values) -> QTestData & {
            return QTest::newRow(name) << model << values;
        };
        const Values shutdown{{"shutdown.high_temperature", 1}};
        row("standing by", "hgm6120", atRest) << "mains" << "normal" << "Standby";
        row("out of Auto", "hgm6120", atRest + Values{{"mode.auto", 0}, {"mode.stop", 1}})
            << "mains" << "normal" << "Stopped";
        row("in no known mode", "hgm6120", atRest + Values{{"mode.auto", 0}})
            << "mains" << "normal" << "At rest, mode unknown";
        row("exercising", "hgm6120", running) << "mains" << "normal" << "Running off load";
        row("outage", "hgm6120", onLoad + noMains) << "generator" << "failed" << "On load";
        row("closed on a dead mains", "hgm6120", atRest + noMains + Values{{"engine.state", 3}})
            << "none" << "failed" << "Starting";
        row("brownout", "hgm6120",
            atRest + voltagesOf("mains", 180, 310) + Values{{"mains.normal", 0}})
            << "mains" << "failed" << "Standby";
        row("between sources", "hgm6120", running + Values{{"breaker.mains", 0}})
            << "none" << "normal" << "Transferring";
        row("closed on a dead generator", "hgm6120",
            atRest + noMains + shutdown + Values{{"breaker.gen", 1}})
            << "none" << "failed" << "Load not supplied";
        row("shut down", "hgm6120", atRest + shutdown) << "mains" << "normal" << "Shut down";
        row("no mains, at rest", "hgm6110", atRest) << "none" << "" << "Standby";
        row("no mains, on load", "hgm6110", onLoad) << "generator" << "" << "On load";
        row("switch at mains", "mgc120", atRest + Values{{"transfer.state", 2}})
            << "mains" << "normal" << "Standby";
        row("switch at generator", "mgc120", running + noMains + Values{{"transfer.state", 4}})
            << "generator" << "failed" << "On load";
        row("switch not saying", "mgc120", running) << "unknown" << "normal" << "Engine running";
        row("no breaker reported", "sg81", onLoad) << "unknown" << "" << "Engine running";
        row("no generator", "ep4300", running + Values{{"transfer.state", 4}})
            << "unknown" << "" << "Engine running";
    }

    void supply()
    {
        QFETCH(QString, model);
        QFETCH(Values, values);
        Bench bench({.id = "g1", .model = model});
        QCOMPARE(snapshotOf(bench.genset)["supply"], "unknown");
        bench.poll(values);
        const QJsonObject snapshot = snapshotOf(bench.genset);
        QTEST(snapshot["supply"].toString(), "supply");
        QTEST(snapshot["mains"].toString(), "mains");
        QTEST(Headline::of(bench.genset).text, "headline");
    }

    void nothingIsKnownFromOldReadings()
    {
        Bench bench;
        bench.poll(onLoad + Values{{"fuel.level", 4}});
        QCOMPARE(outOfBand(bench.genset), "fuel.level low");
        bench.clock.time += bench.feeder.life;
        QCOMPARE(bench.genset.situation().supply(), Supply::Unknown);
        QCOMPARE(bench.genset.situation().mains(), Mains::Unknown);
        QCOMPARE(outOfBand(bench.genset), "");
        QCOMPARE(Headline::of(bench.genset).severity, Severity::Blind);
    }

    void aBlackoutRaisesBothAlarmsInTheirTime()
    {
        Bench bench;
        bench.poll(atRest);
        bench.poll(noMains + Values{{"shutdown.start_failure", 1}});
        bench.poll({}, 2s);
        QCOMPARE(bench.alarms(), QStringList{"shutdown.start_failure"});
        bench.poll();
        QCOMPARE(bench.alarms(), QStringList({"shutdown.start_failure", "fault.mains_failed"}));
        bench.poll({}, 26s);
        QCOMPARE(bench.alarms().size(), 2);
        bench.poll();
        QCOMPARE(bench.alarms(), QStringList({"shutdown.start_failure", "fault.load_not_supplied",
                                              "fault.mains_failed"}));
        const QJsonArray alarms = snapshotOf(bench.genset)["alarms"].toArray();
        QCOMPARE(alarms[1].toObject(), QJsonObject({{"id", "fault.load_not_supplied"},
                                                    {"class", "fault"},
                                                    {"label", "Load not supplied"},
                                                    {"priority", "critical"},
                                                    {"source", "site"}}));
        QCOMPARE(alarms[2]["priority"], "high");
        const Headline headline = Headline::of(bench.genset);
        QCOMPARE(headline.severity, Severity::Critical);
        QCOMPARE(headline.remarks,
                 QStringList({"Shut down", "Load dead for 00:00:30", "Mains failed 00:00:30 ago"}));
    }

    void theAlarmsClearOnlyOnFreshEvidence()
    {
        Bench bench({.id = "g1", .model = "hgm6120", .transferTime = 5s});
        bench.poll(atRest + noMains);
        bench.poll({}, 5s);
        const QStringList both{"fault.load_not_supplied", "fault.mains_failed"};
        QCOMPARE(bench.alarms(), both);
        QCOMPARE(Headline::of(bench.genset).remarks.last(), "Mains failed at least 00:00:05 ago");

        bench.genset.setContact(Contact::Offline);
        QCOMPARE(bench.alarms(), QStringList({both[0], "fault.communication_lost", both[1]}));
        QVERIFY(!bench.book.isVerified({"g1", OwnAlarm::loadNotSupplied}));

        Bench restarted({.id = "g1", .model = "hgm6120", .transferTime = 5s});
        restarted.book.restore(bench.book.save());
        restarted.poll(atRest + noMains);
        QCOMPARE(restarted.alarms(), both);
        QCOMPARE(snapshotOf(restarted.genset)["alarms"].toArray().size(), 2);
        restarted.poll(onLoad + noMains);
        QCOMPARE(restarted.alarms(), QStringList{"fault.mains_failed"});
        restarted.poll(onLoad + Values{{"mains.blackout", 0}});
        QCOMPARE(restarted.alarms(), QStringList());
    }

    void aDelayedLimitStaysInTheSnapshotThroughARestart()
    {
        const GensetSettings settings{
            .id = "g1",
            .model = "hgm6120",
            .limits = {{.point = "fuel.level", .threshold = 90, .delay = 10s}}};
        Bench bench(settings);
        bench.poll(atRest);
        bench.poll({}, 10s);
        Bench restarted(settings);
        restarted.book.restore(bench.book.save());
        restarted.poll(atRest);
        QCOMPARE(snapshotOf(restarted.genset)["alarms"][0]["id"],
                 "fault.limit.fuel.level.below_90");
        restarted.poll({{"fuel.level", 95}});
        QCOMPARE(restarted.alarms(), QStringList());
    }

    void readingsThatTurnStaleBetweenPolls_data()
    {
        QTest::addColumn<int>("seconds");
        QTest::addColumn<bool>("wasOffline");
        QTest::addColumn<bool>("isRaised");
        QTest::newRow("a busy line") << 10 << false << true;
        QTest::newRow("a long gap") << 31 << false << false;
        QTest::newRow("a short loss of contact") << 10 << true << true;
        QTest::newRow("a long loss of contact") << 31 << true << false;
    }

    void readingsThatTurnStaleBetweenPolls()
    {
        QFETCH(int, seconds);
        QFETCH(bool, wasOffline);
        Bench bench;
        bench.feeder.life = 5s;
        bench.poll(onLoad + noMains);
        bench.clock.time += seconds * 1s;
        bench.feeder.readBlockOf("fuel.level");
        QCOMPARE(bench.genset.situation().mains(), Mains::Unknown);
        if (wasOffline)
            bench.genset.setContact(Contact::Offline);
        bench.poll();
        QTEST(bench.alarms().contains(OwnAlarm::mainsFailed), "isRaised");
    }

    void aLooseCableDoesNotHoldOffTheDeadLoadAlarm()
    {
        Bench bench;
        for (int round = 0; round < 3; ++round) {
            bench.poll(atRest + noMains, 4s);
            QVERIFY(!bench.alarms().contains(OwnAlarm::loadNotSupplied));
            bench.poll({}, 9s);
            bench.genset.setContact(Contact::Offline);
        }
        QVERIFY(bench.alarms().contains(OwnAlarm::loadNotSupplied));
        QVERIFY(Readiness::of(bench.genset).isReady != true);
        bench.poll();
        QVERIFY(Readiness::of(bench.genset).reasons.contains(Readiness::Reason::LoadNotSupplied));
    }

    void aMainsThatIsNotConnectedNeverFails()
    {
        Bench bench(
            {.id = "g1", .model = "hgm6120", .rated = nameplate, .isMainsConnected = false});
        bench.poll(atRest + noMains);
        bench.poll({}, 20s);
        bench.poll({}, 20s);
        QVERIFY(!snapshotOf(bench.genset).contains("mains"));
        QCOMPARE(bench.alarms(), QStringList());
        QCOMPARE(outOfBand(bench.genset), "");
        QCOMPARE(Headline::of(bench.genset).text, "Standby");
    }

    void aNormalOutageMarksNothingButTheMains_data()
    {
        QTest::addColumn<QString>("model");
        for (const QString &model : Catalogue::models())
            QTest::newRow(qPrintable(model)) << model;
    }

    // Every reading of a whole start, transfer, return and stop, one request at a time.
    void aNormalOutageMarksNothingButTheMains()
    {
        QFETCH(QString, model);
        ManualClock clock;
        const GensetSettings settings{.id = "g1", .model = model, .rated = nameplate};
        SimController controller(settings, clock, 1);
        Genset genset(settings, clock);
        const Profile &profile = genset.profile();
        const QList<PlannedRead> plan = planReads(profile);
        QSet<QString> seen;
        QSet<EngineState> states;
        const auto run = [&](Millis time) {
            for (const Millis end = clock.time + time; clock.time < end;) {
                for (const PlannedRead &read : plan) {
                    const Millis now = clock.time += 1200ms / plan.size();
                    genset.apply({read.block, read.points, controller.wordsOf(read.block), now,
                                  now + 5s, now + 5s});
                    genset.setContact(Contact::Online);
                    states << genset.state();
                    for (const ActiveAlarm &alarm : genset.alarms())
                        seen << alarm.id;
                    for (int point = 0; point < profile.points.size(); ++point) {
                        if (profile.points[point].group != Group::Mains
                            && ValueMark::of(genset, point))
                            seen << profile.points[point].id;
                    }
                }
            }
        };
        const bool hasModes = !profile.modes.isEmpty();
        controller.machine().setMode(hasModes ? Mode::Auto : Mode::Manual);
        run(3s);
        QCOMPARE(outOfBand(genset), "");
        controller.machine().setMainsPresent(false);
        if (!hasModes)
            controller.machine().press(Command::Start);
        run(40s);
        QCOMPARE(genset.state(), EngineState::Running);
        controller.machine().setMainsPresent(true);
        if (!hasModes)
            controller.machine().press(Command::Stop);
        run(40s);
        QCOMPARE(genset.state(), EngineState::Standby);
        QVERIFY(states.contains(EngineState::Crank));
        QCOMPARE(seen.values(),
                 profile.has("mains.normal") ? QStringList{"fault.mains_failed"} : QStringList());
    }

    void bands_data()
    {
        QTest::addColumn<Values>("values");
        QTest::addColumn<QString>("expected");
        QTest::newRow("at rest") << atRest << "";
        QTest::newRow("on load") << onLoad << "";
        QTest::newRow("overloaded")
            << onLoad
                   + Values{{"gen.power.active", 470},
                            {"gen.frequency", 46.2},
                            {"engine.coolant_temperature", 108},
                            {"fuel.level", 4}}
            << "engine.coolant_temperature high, fuel.level low, gen.frequency low, "
               "gen.power.active high";
        QTest::newRow("no oil") << onLoad + Values{{"engine.oil_pressure", 90}}
                                << "engine.oil_pressure low";
        QTest::newRow("flat battery")
            << atRest + Values{{"battery.voltage", 20.5}} << "battery.voltage low";
        QTest::newRow("cranking") << atRest + Values{{"battery.voltage", 19}, {"engine.state", 3}}
                                  << "";
        QTest::newRow("lost phase") << onLoad + Values{{"gen.voltage.b", 120}, {"gen.current.b", 0}}
                                    << "gen.current.b low, gen.voltage.b low";
        QTest::newRow("two lost phases")
            << onLoad + Values{{"gen.voltage.b", 0}, {"gen.voltage.c", 0}}
            << "gen.voltage.b low, gen.voltage.c low";
        QTest::newRow("unbalanced within the rating")
            << onLoad + Values{{"gen.voltage.c", 213}} << "gen.voltage.c low";
        QTest::newRow("light uneven load")
            << onLoad + Values{{"gen.current.a", 40}, {"gen.current.b", 2}, {"gen.current.c", 25}}
            << "";
        QTest::newRow("three wires") << onLoad + voltagesOf("gen", 0, 400) << "";
        QTest::newRow("wired to one phase")
            << onLoad + voltagesOf("gen", 0, 0)
                   + Values{{"gen.voltage.a", 400}, {"gen.current.b", 0}, {"gen.current.c", 0}}
            << "";
    }

    void bands()
    {
        QFETCH(Values, values);
        Bench bench;
        bench.poll(values);
        QTEST(outOfBand(bench.genset), "expected");
    }

    void aLostPhaseNeedsNoRating()
    {
        Bench bench({.id = "g1", .model = "hgm6120"});
        bench.poll(onLoad
                   + Values{{"gen.voltage.b", 0}, {"gen.current.b", 0}, {"gen.power.active", 900}});
        QCOMPARE(outOfBand(bench.genset), "gen.current.b low, gen.voltage.b low");
    }

    void aValueAtTheEdgeDoesNotFlicker()
    {
        Bench bench;
        bench.poll(onLoad);
        QStringList seen;
        for (const double kilowatts : {400, 401, 399, 401, 393, 392, 399}) {
            bench.poll({{"gen.power.active", kilowatts}});
            seen << snapshotOf(bench.genset)
                        .value("points")["gen.power.active"]["condition"]
                        .toString();
        }
        QCOMPARE(seen.join(' '), "normal high high high high normal normal");
    }

    void aLimitReplacesAUsualFigureButNotTheRating()
    {
        Bench bench({.id = "g1",
                     .model = "hgm6120",
                     .rated = nameplate,
                     .limits = {{"engine.coolant_temperature", true, 104},
                                {"gen.power.active", true, 500},
                                {"fuel.level", false, 90}}});
        bench.poll(onLoad + Values{{"engine.coolant_temperature", 100}, {"gen.power.active", 450}});
        QCOMPARE(outOfBand(bench.genset), "fuel.level low, gen.power.active high");
    }

    void anAlarmMarksItsValue()
    {
        Bench bench;
        bench.poll(atRest + Values{{"shutdown.high_temperature", 1}, {"fuel.level", 4}});
        QCOMPARE(ValueMark::of(bench.genset, "engine.coolant_temperature"),
                 ValueMark({ValueCondition::High, Priority::Critical}));
        QCOMPARE(ValueMark::of(bench.genset, "fuel.level"),
                 ValueMark({ValueCondition::Low, Priority::Medium}));
        QVERIFY(!ValueMark::of(bench.genset, "engine.oil_pressure"));
    }

    void aLimitSortsAndSoundsByItsPriority()
    {
        const Limit limit{.point = "fuel.level", .threshold = 10, .priority = Priority::Critical};
        Bench bench({.id = "g1", .model = "hgm6120", .limits = {limit}});
        bench.poll(atRest + Values{{"warning.charge_failure", 1}});
        QCOMPARE(bench.book.sounding(), AlarmClass::Warning);
        bench.poll({{"fuel.level", 4}});
        QCOMPARE(bench.alarms(), QStringList({limit.alarmId(), "warning.charge_failure"}));
        QCOMPARE(bench.book.sounding(), AlarmClass::Shutdown);
        QVERIFY(!bench.book.alarms().first().isProgramFault());
        QCOMPARE(
            Alarm::fromJson(QJsonDocument::fromJson(bench.book.save())[0].toObject(), bench.clock)
                .priority,
            Priority::Critical);
    }

    void aFollowerIsToldWhatItsOwnerWorkedOut()
    {
        const Limit limit{.point = "fuel.level", .threshold = 90, .priority = Priority::High};
        Bench owner({.id = "g1", .model = "hgm6120", .rated = nameplate, .limits = {limit}});
        owner.poll(onLoad + Values{{"gen.power.active", 470}});
        owner.poll(noMains);
        owner.poll({}, 20s);
        ManualClock clock;
        clock.time = 9h;
        FollowedGenset follower({.id = "far", .model = "hgm6120", .remoteId = "g1"}, clock);
        relay(snapshotOf(owner.genset), follower);
        QCOMPARE(outOfBand(follower.genset()), outOfBand(owner.genset));
        QCOMPARE(snapshotOf(follower.genset()).value("alarms"),
                 snapshotOf(owner.genset).value("alarms"));
        QCOMPARE(follower.genset().situation().supply(), Supply::Generator);
        QCOMPARE(Headline::of(follower.genset()).remarks, QStringList{"Mains failed 00:00:20 ago"});
        clock.time += FollowedGenset::patience;
        QCOMPARE(follower.genset().situation().supply(), Supply::Unknown);
    }

    void aFollowerWorksItOutForAnOwnerThatDoesNot()
    {
        Bench owner;
        owner.poll(atRest + noMains);
        QJsonObject snapshot = snapshotOf(owner.genset);
        for (const char *key : {"supply", "mains", "mains_failure", "dead_load"})
            snapshot.remove(key);
        FollowedGenset follower({.id = "far", .model = "hgm6120", .remoteId = "g1"}, owner.clock);
        relay(snapshot, follower);
        QVERIFY(follower.genset().situation().isLoadDead());
    }

    void theDescriptionGivesALimitOnlyTheKeysThatOldFollowersAllow()
    {
        const SiteSettings site{
            .gensets = {{.id = "g1",
                         .model = "hgm6120",
                         .limits = {{.point = "fuel.level", .priority = Priority::High}}}}};
        QCOMPARE(SiteDescription::of(site).value("gensets")[0]["limits"][0].toObject().keys(),
                 QStringList({"below", "deadband", "delay_s", "only_running", "point"}));
    }

    void aReleasedSiteFileKeepsItsKeysAndGetsTheDefaults()
    {
        const QString path = QFINDTESTDATA("site-released.json");
        const SiteSettings site = SiteFile::load(path);
        const GensetSettings &genset = site.gensets.first();
        QVERIFY(genset.isMainsConnected);
        QCOMPARE(genset.transferTime, 30s);
        QCOMPARE(genset.limits.first().priority, Priority::Medium);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(SiteFile::toJson(site).value("gensets"),
                 QJsonDocument::fromJson(file.readAll())["gensets"]);
    }

    void theSiteKeysAreReadAndWritten_data()
    {
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("problem");
        QTest::newRow("all") << QByteArray(
            R"("mains": false, "transfer_s": 45, "limits": [{"point": "fuel.level",
            "below": 9, "deadband": 0, "delay_s": 0, "only_running": false, "priority": "low"}])")
                             << "";
        QTest::newRow("no time") << QByteArray(R"("transfer_s": 0)") << "transfer_s";
        QTest::newRow("not a flag") << QByteArray(R"("mains": "no")") << "mains";
        QTest::newRow("no such priority") << QByteArray(
            R"("limits": [{"point": "fuel.level", "below": 9, "priority": "urgent"}])")
                                          << "critical, high, medium, low";
    }

    void theSiteKeysAreReadAndWritten()
    {
        QFETCH(QByteArray, keys);
        QFETCH(QString, problem);
        const QJsonObject json =
            QJsonDocument::fromJson(
                R"({"id": "g1", "model": "hgm6120", "link": "line", "address": 1, )" + keys + '}')
                .object();
        try {
            QCOMPARE(
                GensetFile::toJson(GensetFile::read({json, "site.json"}, {.links = {{"line"}}})),
                json);
            QCOMPARE(problem, "");
        } catch (const InputError &error) {
            QVERIFY2(!problem.isEmpty(), qPrintable(error.message()));
            QVERIFY2(error.message().contains(problem), qPrintable(error.message()));
        }
    }
};

QTEST_GUILESS_MAIN(TestSituation)
#include "tst_situation.moc"
