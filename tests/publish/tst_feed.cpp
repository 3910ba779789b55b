#include "consolerun.h"
#include "genset/snapshot.h"
#include "history/segment.h"
#include "manualclock.h"
#include "outlets/outlets.h"
#include "servers.h"
#include "simulatedsite.h"
#include "support/timetext.h"

#include <QJsonArray>
#include <QTest>

namespace {

constexpr int patience = 40000;

SiteSettings followerOf(const Mosquitto &broker, const QList<GensetSettings> &listed = {})
{
    return {.links = {{.id = "north", .type = LinkType::Mqtt, .broker = broker.settings()}},
            .gensets = listed};
}

GensetSettings listed(const QString &model = "hgm6120can")
{
    return {.id = "far", .model = model, .link = "north", .remoteId = "g1"};
}

std::function<void(SiteSettings &)> publishingTo(const Mosquitto &broker)
{
    return [&broker](SiteSettings &site) { site.mqtt = PublishSettings{broker.settings()}; };
}

QJsonObject snapshotWith(double volts, Utc time)
{
    return {{"genset", "g1"},
            {"time", utcText(time)},
            {"online", true},
            {"alarms", QJsonArray()},
            {"points",
             QJsonObject{{"battery.voltage",
                          QJsonObject{{"value", volts}, {"unit", "V"}, {"quality", "good"}}}}}};
}

QByteArray bytesOf(const QJsonObject &json)
{
    return QJsonDocument(json).toJson();
}

bool isActive(const Station &station, const AlarmKey &key)
{
    return station.alarms().find(key) && station.alarms().find(key)->life.isActive;
}

} // namespace

class TestFeed : public QObject
{
    Q_OBJECT

private slots:
    // Its model is a user profile that only the owner has, and the owner's clock is years out.
    void showsWhatTheOwnerKnows()
    {
        const Mosquitto broker;
        const QTemporaryDir folder;
        QFile::copy(DOCS "/examples/pump-panel.json", folder.filePath("panel.json"));
        SiteSettings site{.links = {{"line"}},
                          .gensets = {{"g1", "水泵", "ep4300", "line"}, {"g2", {}, {}, "line", 2}}};
        site.gensets[0].points = {{"sensor.value_1", {"Tank", "m", 0.01}}};
        site.gensets[0].limits = {
            {.point = "battery.voltage", .threshold = 99, .name = "Charge it"}};
        site.gensets[1].setModel(Catalogue::read(folder.filePath("panel.json")));
        const Simulator simulator(site, Simulator::Places::Private);
        site = simulator.site();
        site.mqtt = PublishSettings{broker.settings()};
        struct : Clock
        {
            Millis now() const override { return system().now(); }
            Utc utc() const override { return system().utc() - 900 * utcDay; }
        } slowClock;
        Station owner(site, {.clock = &slowClock});
        const Outlets outlets(owner);
        const Station follower(followerOf(broker));

        const auto essenceOf = [](const Genset *genset) {
            QStringList parts{genset ? stateText(*genset) : QString()};
            for (int point = 0; genset && point < genset->profile().points.size(); ++point) {
                if (const Point &described = genset->profile().points[point]; !described.reserved)
                    parts << described.label.text() + liveText(*genset, point);
            }
            for (const ActiveAlarm &alarm : genset ? genset->alarms() : QList<ActiveAlarm>())
                parts << genset->labelOf(alarm);
            return parts;
        };
        QTRY_VERIFY_WITH_TIMEOUT(
            isActive(follower, {"north/g1", site.gensets[0].limits[0].alarmId()}), patience);
        QTRY_VERIFY_WITH_TIMEOUT(owner.genset("g2")->areAlarmsVerified(), patience);
        for (const QString &id : QStringList{"g1", "g2"})
            QTRY_COMPARE_WITH_TIMEOUT(essenceOf(follower.genset("north/" + id)),
                                      essenceOf(owner.genset(id)), patience);
        const Genset &genset = *follower.genset("north/g1");
        QCOMPARE(genset.name(), "north · 水泵");
        QVERIFY(SiteFile::toJson(follower.settings())["gensets"].toArray().isEmpty());

        // With nothing changing, the heartbeat alone keeps it live and its age true.
        const Millis began = Clock::system().now();
        bool wasStale = false;
        connect(&genset, &Genset::changed, &genset,
                [&] { wasStale = wasStale || !genset.areAlarmsVerified(); });
        QTRY_VERIFY_WITH_TIMEOUT(genset.value("battery.voltage").readAt > began + 7s, patience);
        QVERIFY(!wasStale);
    }

    void takesNoCommand()
    {
        const Mosquitto broker;
        SimulatedSite site(publishingTo(broker));
        const Service owner(site.path);
        Station follower(followerOf(broker, {listed()}));
        QTRY_VERIFY_WITH_TIMEOUT(follower.genset("far")->areAlarmsVerified(), patience);
        Commander &commander = follower.commander(*follower.genset("far"));
        for (const Command command : {Command::Start, Command::Stop}) {
            commander.give(command, {.force = true});
            QCOMPARE(commander.lastResult()->reason(), followedText());
        }
        QCOMPARE(problemOf([&] { follower.placeTag("far", "work"); }), followedText());

        const QString path = site.folder.filePath("follower.json");
        for (const auto &[id, settings] : {std::pair("far", followerOf(broker, {listed()})),
                                           std::pair("north/g1", followerOf(broker))}) {
            SiteFile::save(path, settings);
            const QStringList chosen{"--json", "--site", path, "--genset", id};
            const ConsoleRun stop(QStringList{"command", "stop", "--yes"} + chosen);
            QVERIFY(stop.status == 4 && stop.output.contains("refused"));
            QCOMPARE(ConsoleRun(QStringList{"diagnose"} + chosen).status, 2);
            const ConsoleRun read(QStringList{"read"} + chosen);
            QCOMPARE(read.status, 0);
            QCOMPARE(read.jsonLines().value(0)["state"], "standby");
            QVERIFY(ConsoleRun(QStringList{"watch", "--seconds", "4"} + chosen)
                        .output.contains(R"("state":"standby")"));
        }
        QVERIFY(site.received().isEmpty());
    }

    void turnsStaleAndSoundsButClearsNothing_data()
    {
        QTest::addColumn<bool>("isBroker");
        QTest::addColumn<int>("signal");
        QTest::newRow("owner killed") << false << SIGKILL;
        QTest::newRow("owner frozen") << false << SIGSTOP;
        QTest::newRow("broker killed") << true << SIGKILL;
        QTest::newRow("broker frozen") << true << SIGSTOP;
    }

    void turnsStaleAndSoundsButClearsNothing()
    {
        QFETCH(bool, isBroker);
        QFETCH(int, signal);
        Mosquitto broker;
        SimulatedSite site(publishingTo(broker));
        site.raise("warning.low_fuel_level");
        auto owner = std::make_unique<Service>(site.path);
        Station follower(followerOf(broker));
        const AlarmKey fuel{"north/g1", "warning.low_fuel_level"};
        const AlarmKey lost{"north/g1", OwnAlarm::communicationLost};
        QTRY_VERIFY_WITH_TIMEOUT(
            isActive(follower, fuel)
                && follower.genset("north/g1")->value("battery.voltage").isGood(),
            patience);
        const Genset &genset = *follower.genset("north/g1");
        follower.alarmBook().silence();

        if (isBroker)
            broker.signal(signal);
        else
            kill(pid_t(owner->processId()), signal);
        QTRY_VERIFY_WITH_TIMEOUT(isActive(follower, lost), patience);
        QCOMPARE(follower.alarms().sounding(), AlarmClass::Fault);
        QCOMPARE(genset.value("battery.voltage").quality, Quality::Stale);
        QCOMPARE(genset.state(), EngineState::Unknown);
        QVERIFY(isActive(follower, fuel) && !follower.alarms().isVerified(fuel));

        if (isBroker) {
            broker.crash();
            broker.start();
        } else {
            owner.reset();
            owner = std::make_unique<Service>(site.path);
        }
        QTRY_VERIFY_WITH_TIMEOUT(genset.areAlarmsVerified() && !isActive(follower, lost), patience);
        QVERIFY(isActive(follower, fuel));
        QCOMPARE(follower.alarms().find(fuel)->life.count, 1);
    }

    void anOldMessageIsNeverLive_data()
    {
        QTest::addColumn<Utc>("offset");
        QTest::newRow("dated now") << Utc(0);
        QTest::newRow("dated tomorrow") << utcDay;
        QTest::newRow("dated yesterday") << -utcDay;
    }

    void anOldMessageIsNeverLive()
    {
        QFETCH(Utc, offset);
        const Mosquitto broker;
        const QString topic = "plants/north/g1/snapshot";
        const QJsonObject beat{{"run", "a"},
                               {"uptime_ms", 90000},
                               {"gensets", QJsonObject{{"g1", QJsonObject{{"sequence", 7},
                                                                          {"alarm_age_ms", 0},
                                                                          {"main_age_ms", 0},
                                                                          {"slow_age_ms", 0}}}}}};
        const auto stamped = [&](double volts, int sequence, int uptime) {
            QJsonObject json = snapshotWith(volts, Clock::system().utc() + offset);
            json["run"] = "a";
            json["sequence"] = sequence;
            json["uptime_ms"] = uptime;
            return bytesOf(json);
        };
        broker.publish("plants/north/status", "online", true);
        broker.publish("plants/north/heartbeat", bytesOf(beat), true);
        broker.publish(topic, bytesOf(snapshotWith(21, Clock::system().utc() + offset)), true);
        ManualClock clock;
        const Station follower(followerOf(broker, {listed()}), {.clock = &clock});
        const auto becomes = [&](double volts) {
            const auto value = [&] { return follower.genset("far")->value("battery.voltage"); };
            return QTest::qWaitFor([&] { return value().number == volts; }, patience)
                       ? keyOf(value().quality)
                       : "never";
        };
        QCOMPARE(becomes(21), "stale");
        // As a bridge replays it: no longer marked as retained.
        broker.publish(topic, stamped(22, 5, 1000));
        QCOMPARE(becomes(22), "stale");
        // The station is alive, but this is not the snapshot that it vouches for.
        broker.publish("plants/north/heartbeat", bytesOf(beat));
        broker.publish(topic, stamped(23, 6, 2000));
        QCOMPARE(becomes(23), "stale");
        broker.publish(topic, stamped(24, 7, 89000));
        QCOMPARE(becomes(24), "good");
        // Held up for a minute on its way.
        clock.time += 61s;
        broker.publish(topic, stamped(25, 8, 91000));
        QCOMPARE(becomes(25), "stale");
    }

    void dropsAndCountsWhatIsMalformedOrTooLarge()
    {
        const Mosquitto broker;
        broker.publish("plants/north/status", "online", true);
        const Station follower(followerOf(broker, {listed()}));
        const Feed &feed = *follower.feed("north");
        QTRY_COMPARE_WITH_TIMEOUT(feed.counters().requests, 1, patience);
        const QString topic = "plants/north/g1/snapshot";
        const QByteArray good = bytesOf(snapshotWith(24, Clock::system().utc()));
        const QList<std::pair<QString, QByteArray>> bad{
            {topic, "\xFF\xFE"},
            {topic, "[]"},
            {topic, good.chopped(9)},
            {topic, QByteArray(100000, '[')},
            {topic, QByteArray(good).replace(": 24", ": null")},
            {topic, QByteArray(good).replace(": 24", ": 1e300")},
            {topic, QByteArray(good).replace("good", "fine")},
            {"plants/north/g2/snapshot", good},
            {"plants/north/status", "maybe"},
            {"plants/north/heartbeat", R"({"run": "a", "uptime_ms": -1})"},
            {"plants/north/site", R"({"gensets": [{"id": "g1", "model": "unheard-of"}]})"},
            {topic, good + QByteArray(qsizetype(1024) * 1024, ' ')}};
        for (const auto &[where, payload] : bad)
            broker.publish(where, payload);
        QTRY_COMPARE_WITH_TIMEOUT(feed.counters().badReplies, bad.size(), patience);
        QVERIFY(follower.statusOf("north")->remark.endsWith("12. The last: " + topic
                                                            + ": larger than 1 MB."));
        QCOMPARE(follower.genset("far")->value("battery.voltage").quality, Quality::Waiting);

        // Any publisher of the documented snapshot can be followed, but not into another unit.
        broker.publish(topic, good);
        QTRY_VERIFY_WITH_TIMEOUT(follower.genset("far")->value("battery.voltage").isGood(),
                                 patience);
        broker.publish(topic, QByteArray(good).replace(R"("V")", R"("mV")"));
        QTRY_COMPARE_WITH_TIMEOUT(follower.genset("far")->value("battery.voltage").quality,
                                  Quality::Unsupported, patience);
    }

    void saysWhyThereIsNothingToShow()
    {
        const Mosquitto broker;
        const Station lonely(followerOf(broker));
        QTRY_VERIFY_WITH_TIMEOUT(isActive(lonely, {{}, "fault.station:north"}), patience);
        QVERIFY(lonely.feed("north")->problem().contains("Nothing recent"));

        const SimulatedSite site(publishingTo(broker));
        const Service owner(site.path);
        const Station mistaken(followerOf(broker, {listed("mgc120")}));
        QTRY_VERIFY_WITH_TIMEOUT(
            mistaken.genset("far")->contactProblem().contains("as model hgm6120can"), patience);
        QTRY_VERIFY_WITH_TIMEOUT(
            lonely.genset("north/g1") && !isActive(lonely, {{}, "fault.station:north"}), patience);

        const SimulatedSite twin(publishingTo(broker));
        const Service rival(twin.path);
        QTRY_VERIFY_WITH_TIMEOUT(
            lonely.genset("north/g1")->contactProblem().contains("Two stations"), patience);
    }

    void theOtherClockMayDriftOrPause()
    {
        RemoteClock clock;
        Millis here = 1h;
        Millis there{};
        const auto beat = [&](Millis delay) {
            here += 1s;
            there += 1s;
            clock.onHeartbeat({"a", there}, here + delay);
            return here + delay - *clock.place({"a", there});
        };
        for (int second = 0; second < 86400; ++second) {
            here += second % 5 == 0 ? 1ms : 0ms;
            QVERIFY(beat(Millis(second % 7 * 100)) < 700ms);
        }
        for (int second = 1; second < 60; ++second)
            QVERIFY(beat(second * 500ms) > second * 500ms - 100ms);
        beat(0ms);
        here += 12s;
        QVERIFY(beat(0ms) > 11s);
        for (int second = 0; second < 30; ++second)
            beat(0ms);
        QCOMPARE(beat(0ms), 0ms);
    }
};

QTEST_GUILESS_MAIN(TestFeed)
#include "tst_feed.moc"
