// Fuel, load tests and service, in virtual time.

#include "consolerun.h"
#include "desk/local/localdesk.h"
#include "feeder.h"
#include "genset/fueloutlook.h"
#include "genset/snapshot.h"
#include "manualclock.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "upkeep/upkeep.h"

#include <QJsonArray>
#include <QRandomGenerator>
#include <QTest>

#include <numbers>

namespace {

/// One standby set of 400 kW under a real host, with readings that the test feeds in.
struct KeptSet
{
    explicit KeptSet(const std::function<void(GensetSettings &)> &change = {})
    {
        site.gensets = {{"g1", {}, "hgm6120can", "line", 1, {400, 400, 50, 1500, 24}, {}, true}};
        site.links[0].port = "./tty";
        if (change)
            change(site.gensets[0]);
        SiteFile::save(path, site);
        site = SiteFile::load(path);
    }

    void start()
    {
        feeder.reset();
        desk.reset();
        desk.emplace(site, StationOptions{Polling::Replay, false, &clock}, Host::Duty::Monitor);
        QObject::connect(&desk->station(), &Station::happened, [this](const Event &event) {
            if (event.kind >= EventKind::Readiness)
                events << (keyOf(event.kind) + ' ' + event.subject + ' ' + event.note).simplified();
        });
        feeder.emplace(*desk->station().genset("g1"));
        feeder->set({{"mode.auto", 1},
                     {"mains.normal", 1},
                     {"breaker.mains", 1},
                     {"battery.voltage", 26},
                     {"fuel.level", 50}});
    }

    void read(const QHash<QString, double> &values = {})
    {
        feeder->poll(values);
        desk->host()->upkeep().tick();
    }

    // The feeder sets the high word of a counter, which counts ten thousands.
    void readHours(quint16 hours)
    {
        const Millis now = clock.now();
        const int point = genset().profile().indexOf("counter.run_hours");
        desk->station().genset("g1")->apply(
            {{Area::Register, 42, 2}, {point}, {0, hours}, now, now + 30s, now + 30s});
        desk->station().genset("g1")->setContact(Contact::Online);
        desk->station().genset("g1")->apply(
            {{Area::Register, 42, 2}, {point}, {0, hours}, now, now + 30s, now + 30s});
        desk->host()->upkeep().tick();
    }

    const Genset &genset() const { return *desk->genset("g1"); }
    bool isOn(const QString &alarmId) const
    {
        const Alarm *alarm = desk->alarms().find({"g1", alarmId});
        return alarm && alarm->life.isActive;
    }
    QDate today() const { return QDateTime::fromMSecsSinceEpoch(clock.utc()).date(); }

    QTemporaryDir folder;
    QString path = folder.filePath("site.json");
    SiteSettings site{.links = {{"line"}}};
    ManualClock clock;
    QStringList events;
    std::optional<LocalDesk> desk;
    std::optional<Feeder> feeder;
};

using LevelAt = std::function<std::optional<double>(double minutes)>;

/// "drop 32" and "refill 40-90 63", each with its minute, over half a day at rest.
QStringList findingsOf(const LevelAt &levelAt, Millis period = 5s, double runsUntil = 0)
{
    FuelWatch watch;
    QStringList findings;
    for (Millis time = 0ms; time < 12h; time += period) {
        const double minutes = toSeconds(time) / 60;
        const std::optional<double> level = levelAt(minutes);
        if (!level)
            continue;
        const bool hadDrop = watch.hasDrop() == true;
        const QString at = QString::number(qRound(minutes));
        if (const auto refill = watch.add(std::round(*level), minutes >= runsUntil, time))
            findings << QString("refill %1-%2 ").arg(qRound(refill->from)).arg(qRound(refill->to))
                            + at;
        if (hadDrop != (watch.hasDrop() == true))
            findings << (hadDrop ? "over " : "drop ") + at;
    }
    return findings;
}

} // namespace

class TestUpkeep : public QObject
{
    Q_OBJECT

private slots:
    void aLastingFallAtRestIsFound()
    {
        QCOMPARE(findingsOf([](double at) { return at < 30 ? 80 : 60; }),
                 (QStringList{"drop 32", "over 92"}));
        QCOMPARE(findingsOf([](double at) { return 80 - std::min(at, 300.0) / 60; }).value(0),
                 "drop 272");
        QCOMPARE(findingsOf([](double at) { return at < 30   ? 80
                                                   : at < 40 ? 60
                                                             : 80; }),
                 (QStringList{"drop 32", "refill 60-80 42", "over 42"}));
        const auto swinging = [](double at) { return (at < 100 ? 80 : 50) + 6 * std::sin(at * 9); };
        QVERIFY2(findingsOf(swinging).value(0).startsWith("drop 11"),
                 qPrintable(findingsOf(swinging).join(',')));
    }

    void whatIsNoLossRaisesNothing()
    {
        QRandomGenerator random(16);
        for (const Millis period : {5s, 29s}) {
            QCOMPARE(findingsOf([&](double) { return 60 + random.bounded(17) - 8; }, period),
                     QStringList());
            QCOMPARE(findingsOf([&](double) { return 60 + random.bounded(3) - 1; }, period),
                     QStringList());
            for (const double minutes : {0.2, 1.0, 4.0})
                QCOMPARE(findingsOf(
                             [=](double at) {
                                 return 60 + 10 * std::sin(2 * std::numbers::pi * at / minutes);
                             },
                             period),
                         QStringList());
            // A sensor that drops out for a minute, the cold of the night, and a run out of sight.
            QCOMPARE(findingsOf([](double at) { return int(at) % 45 == 30 ? 0 : 60; }, period),
                     QStringList());
            QCOMPARE(findingsOf([](double at) { return 60 - at / 240; }, period), QStringList());
            QCOMPARE(findingsOf(
                         [](double at) {
                             return at < 30   ? std::optional(80)
                                    : at < 90 ? std::nullopt
                                              : std::optional(60);
                         },
                         period),
                     QStringList());
            QCOMPARE(
                findingsOf([](double at) { return 80 - std::min(at, 120.0) / 4; }, period, 120),
                QStringList());
        }
    }

    void refuellingIsOneEventAndADropAnAlarm()
    {
        QCOMPARE(findingsOf([](double at) { return std::clamp(at * 5 - 100, 40.0, 90.0); }),
                 QStringList{"refill 40-90 40"});
        KeptSet set([](GensetSettings &genset) { genset.fuel = {1000}; });
        set.start();
        for (const double level : {50, 90, 70}) {
            for (int round = 0; round < 15; ++round, set.clock.time += 10s)
                set.read({{"fuel.level", level}});
        }
        QCOMPARE(set.events, QStringList{"refuelled +400 L (50 % → 90 %)"});
        QTRY_VERIFY(set.isOn(OwnAlarm::fuelDrop));
    }

    void hoursLeftSayWhatTheyRestOn()
    {
        KeptSet set([](GensetSettings &genset) { genset.fuel = {1000, 20, 100}; });
        set.start();
        const auto outlook = [&](const QHash<QString, double> &values) {
            set.read(values);
            const QJsonObject snapshot = snapshotOf(set.genset());
            return snapshot["fuel_hours"].toVariant().toString() + ' '
                   + snapshot["fuel_basis"].toString();
        };
        QCOMPARE(outlook({}), "5 configured");
        QCOMPARE(snapshotOf(set.genset()).value("fuel_litres"), 500);
        QCOMPARE(outlook({{"engine.state", 9}, {"gen.power.active", 100}}), "12.5 configured");
        QCOMPARE(outlook({{"ecu.fuel_rate", 50}}), "10 ecu");
        QCOMPARE(outlook({{"ecu.fuel_rate", 30000}}), "12.5 configured");
        QCOMPARE(outlook({{"fuel.level", 32766}}), " ");
        set.read({{"fuel.level", 50}});
        set.clock.time += 1min;
        QVERIFY(snapshotOf(set.genset()).value("fuel_hours").isNull());

        set.site.gensets[0].fuel = {1000};
        set.start();
        QCOMPARE(outlook({}), " ");
        // 600 kWh for 15 % of the tank is 100 L/h at 400 kW. The idle run and the broken one say
        // nothing.
        set.desk->host()->upkeep().takeEpisodes({{.id = 1,
                                                  .genset = "g1",
                                                  .duration = 3h,
                                                  .isOpen = false,
                                                  .kilowattHours = 600,
                                                  .fuelPercent = 15},
                                                 {.id = 2,
                                                  .genset = "g1",
                                                  .duration = 3h,
                                                  .isOpen = false,
                                                  .kilowattHours = 3,
                                                  .fuelPercent = 6},
                                                 {.id = 3,
                                                  .genset = "g1",
                                                  .duration = 3h,
                                                  .isOpen = false,
                                                  .hasGaps = true,
                                                  .kilowattHours = 900,
                                                  .fuelPercent = 1}});
        QCOMPARE(outlook({}), "5 measured");
        QCOMPARE(FuelOutlook::of(set.genset()).basisText(),
                 "at the rated load, by the measured runs");
    }

    void aHistoryOfSchemaOneGivesTheLastStartAndTest()
    {
        KeptSet set;
        writeFile(set.site.historyPath(), readBytes(OLD_HISTORY, 10000000));
        const Utc recorded = set.clock.utc();
        set.clock.time += 30 * 24h;
        set.start();
        QTRY_VERIFY(set.genset().upkeep().lastTest);
        QCOMPARE((set.genset().upkeep().lastTest.value_or(0) - recorded) / 60000, 5);
        QCOMPARE(set.genset().upkeep().lastStart, set.genset().upkeep().lastTest);
        set.read();
        QCOMPARE(set.genset().upkeep().isTestOverdue, false);
        set.clock.time += 6 * 24h;
        set.read();
        QTRY_VERIFY(set.isOn(OwnAlarm::testOverdue));
        const QJsonValue readiness = snapshotOf(set.genset()).value("readiness");
        QCOMPARE(readiness["ready"], true);
        QCOMPARE(readiness["reasons"][0]["id"], "test_overdue");

        for (int round = 0; round < 190; ++round, set.clock.time += 10s) {
            set.read({{"engine.state", 9}, {"gen.power.active", 121}});
            set.desk->host()->recorder()->tick();
        }
        QTRY_VERIFY(!set.isOn(OwnAlarm::testOverdue));
    }

    void aSetThatWasNeverTestedIsRemindedFromWhenItWasSetUp()
    {
        KeptSet set;
        set.start();
        set.read();
        set.clock.time += 34 * 24h;
        set.start();
        QTRY_COMPARE(set.genset().upkeep().isTestOverdue, false);
        set.clock.time += 2 * 24h;
        set.read();
        QCOMPARE(set.genset().upkeep().isTestOverdue, true);
    }

    void aChangeOfReadinessIsAnEvent()
    {
        KeptSet set;
        set.start();
        for (const double volts : {26, 26, 20, 26, 20, 20, 20, 26, 26})
            set.read({{"battery.voltage", volts}});
        QCOMPARE(set.events, (QStringList{"readiness battery_low", "readiness ready"}));
        set.desk->placeTag("g1", "Filters");
        QCOMPARE(snapshotOf(set.genset()).value("readiness")["reasons"][0]["id"], "tagged");
    }

    void serviceFallsDueAcrossAReplacedControllerAndALostHistory()
    {
        KeptSet set([](GensetSettings &genset) { genset.service = {{"Oil", 250, 12}}; });
        set.start();
        set.readHours(1000);
        QTRY_VERIFY(set.isOn(OwnAlarm::serviceDue));
        QCOMPARE(set.genset().upkeep().serviceText(), "Oil: none recorded");
        set.desk->recordService({.genset = "g1", .date = set.today(), .kind = "oil"});
        QTRY_VERIFY(!set.isOn(OwnAlarm::serviceDue));
        set.clock.time += 300h;
        set.readHours(1200);
        QCOMPARE(set.genset().upkeep().serviceText(),
                 "Oil: in 50 h / "
                     + set.desk->journal().entries[0].date.addYears(1).toString(Qt::ISODate));

        set.feeder.reset();
        set.desk.reset();
        QVERIFY(QFile::remove(set.site.historyPath()));
        set.start();
        set.readHours(0);
        QCOMPARE(set.events.last(), "hours_changed 1200 h → 0 h");
        set.clock.time += 100h;
        set.readHours(49);
        QCOMPARE(set.genset().upkeep().isServiceDue, false);
        // Its counter is set to what the old one had.
        set.readHours(1249);
        QCOMPARE(set.genset().upkeep().engineHours, 1249);
        set.clock.time += 1h;
        set.readHours(1250);
        QCOMPARE(set.genset().upkeep().isServiceDue, true);

        set.desk->recordService({.genset = "g1", .date = set.today(), .kind = "Oil"});
        QCOMPARE(set.genset().upkeep().isServiceDue, false);
        set.clock.time += 366 * 24h;
        set.readHours(1250);
        QCOMPARE(set.genset().upkeep().isServiceDue, true);
        QVERIFY(problemOf([&] {
                    set.desk->recordService(
                        {.genset = "g1", .date = set.today(), .hours = 12500, .kind = "Oil"});
                }).contains("has run only 1250 h"));
    }

    void theJournalKeepsItsCorrectionsAndExports()
    {
        const KeptSet set([](GensetSettings &genset) { genset.service = {{"Oil", 250}}; });
        const auto journal = [&](const QStringList &words) {
            return ConsoleRun(QStringList{"journal", "--site", set.path} + words);
        };
        QVERIFY(
            journal({"--genset", "g1", "--work", "Oil"}).errors.contains("Give the running hours"));
        QVERIFY(journal({"--genset", "g1", "--work", "Belt", "--date", "2999-01-01"})
                    .errors.contains("future"));
        QCOMPARE(journal({"--genset", "g1", "--work", "Oil", "--hours", "120", "--date",
                          "2026-01-05", "--note", "=1+1"})
                     .status,
                 0);
        QCOMPARE(journal({"--correct", "1", "--hours", "1200"}).status, 0);
        QVERIFY(journal({"--withdraw", "1"}).errors.contains("replaced by entry 2"));
        const QString csv = set.folder.filePath("out.csv");
        QCOMPARE(journal({"--out", csv}).status, 0);
        const QStringList rows = readTextFile(csv).split("\r\n");
        QVERIFY2(rows.value(1).startsWith("1,2026-01-05,g1,120,Oil,,Replaced by no. 2,'=1+1,"),
                 qPrintable(rows.value(1)));
        QVERIFY(rows.value(2).startsWith("2,2026-01-05,g1,1200,Oil,,Corrects no. 1,"));
        QCOMPARE(journal({"--out", set.site.upkeepPath()}).status, 2);
        QCOMPARE(journal({"--genset", "g1", "--work", "oil", "--hours", "1300"}).errors, "");
        QVERIFY(journal({"--genset", "g1", "--work", "Oli"})
                    .errors.contains("starts no service interval anew. Those are: Oil"));

        const QByteArray damaged = readBytes(set.site.upkeepPath(), 100000).chopped(20);
        writeFile(set.site.upkeepPath(), damaged);
        QVERIFY(journal({"--genset", "g1", "--work", "Belt"})
                    .errors.contains("site.service.json: line"));
        QCOMPARE(readBytes(set.site.upkeepPath(), 100000), damaged);
    }
};

QTEST_GUILESS_MAIN(TestUpkeep)
#include "tst_upkeep.moc"
