#include "consolerun.h"
#include "genset/alarmtext.h"
#include "genset/doubts.h"
#include "genset/mapfit.h"
#include "genset/snapshot.h"
#include "simulatedsite.h"
#include "station/station.h"

#include <QJsonArray>
#include <QTest>

namespace {

constexpr int patience = 60000;

bool isEveryPointKnown(const Genset &genset)
{
    for (int point = 0; point < genset.profile().points.size(); ++point) {
        if (genset.value(point).quality == Quality::Waiting)
            return false;
    }
    return true;
}

bool hasWrongModelAlarm(const Genset &genset)
{
    return std::ranges::count(genset.alarms(), OwnAlarm::wrongModel, &ActiveAlarm::id) > 0;
}

} // namespace

/// A genset that is saved as one model and answers as another.
class TestWrongModel : public QObject
{
    Q_OBJECT

private slots:
    void itSaysSoAndTakesOnlyStop_data()
    {
        QTest::addColumn<QString>("real");
        for (const char *model : {"hgm6120", "hgm6110can", "mgc120"})
            QTest::newRow(model) << model;
    }

    void itSaysSoAndTakesOnlyStop()
    {
        QFETCH(QString, real);
        SimulatedSite site([](SiteSettings &saved) { saved.gensets[0].model = "ep4300"; }, real);
        Station station(site.load());
        const Genset &genset = *station.genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(hasWrongModelAlarm(genset) && isEveryPointKnown(genset), patience);

        const QJsonObject snapshot = snapshotOf(genset);
        QCOMPARE(snapshot["doubts"].toArray().size(), 1);
        QCOMPARE(snapshot["doubts"][0]["id"].toString(), "wrong_model");
        QCOMPARE(snapshot["alarms_verified"].toBool(true), false);
        QCOMPARE(snapshot["state"].toString(), "unknown");
        for (int point = 0; point < genset.profile().points.size(); ++point)
            QVERIFY2(!genset.value(point).hasNumber(),
                     qPrintable(genset.profile().points[point].id));

        Commander &commander = station.commander(genset);
        QCOMPARE(commander.objection(Command::Start).text(), wrongModelText(genset.profile()));
        commander.give(Command::Start, {.force = true});
        QTRY_VERIFY_WITH_TIMEOUT(commander.lastResult(), patience);
        QCOMPARE(commander.lastResult()->outcome, Outcome::Refused);
        QCOMPARE(commander.objection(Command::Stop).text(), "");
        commander.give(Command::Stop);
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), QList{Command::Stop}, patience);
    }

    void theConsoleFindsOutBeforeItSends_data() { itSaysSoAndTakesOnlyStop_data(); }

    void theConsoleFindsOutBeforeItSends()
    {
        QFETCH(QString, real);
        SimulatedSite site([](SiteSettings &saved) { saved.gensets[0].model = "ep4300"; }, real);
        const ConsoleRun read({"read", "--site", site.path, "--json"});
        QCOMPARE(read.jsonLines().value(0)["doubts"][0]["id"].toString(), "wrong_model");
        QCOMPARE(read.status, 1);
        const ConsoleRun start({"command", "start", "--site", site.path, "--yes", "--json"});
        QCOMPARE(start.jsonLines().value(0)["reason"].toString(),
                 wrongModelText(*Catalogue::profile("ep4300")));
        QCOMPARE(site.received(), QList<Command>());
    }

    void correctingTheModelClearsTheAlarm()
    {
        SimulatedSite site([](SiteSettings &saved) { saved.gensets[0].model = "ep4300"; });
        SiteSettings settings = site.load();
        Station station(settings);
        const AlarmKey key{"g1", OwnAlarm::wrongModel};
        QTRY_VERIFY_WITH_TIMEOUT(station.alarms().find(key), patience);
        QVERIFY(station.alarms().isVerified(key));
        settings.gensets[0].model = "hgm6120can";
        station.reconfigure(settings);
        QTRY_VERIFY_WITH_TIMEOUT(!station.alarms().find(key)->life.isActive, patience);
    }

    void aShortMapIsNotDoubted_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("coils");
        QTest::addColumn<int>("registers");
        QTest::addColumn<double>("state");
        QTest::addColumn<bool>("isDoubted");
        QTest::newRow("an HGM6120 as short as an MGC120") << "hgm6120" << 79 << 56 << 0.0 << false;
        QTest::newRow("an HGM6120 like no other") << "hgm6120" << 64 << 40 << 0.0 << false;
        QTest::newRow("an MGC120 without its identity") << "mgc120" << 74 << 47 << 0.0 << false;
        QTest::newRow("an EP4300 with few registers") << "ep4300" << 99 << 107 << 0.0 << false;
        QTest::newRow("an EP4300 with few coils") << "ep4300" << 80 << 161 << 0.0 << false;
        QTest::newRow("every read refused") << "ep4300" << 0 << 0 << 0.0 << false;
        QTest::newRow("an HGM6120 as an EP4300") << "ep4300" << 82 << 98 << 0.0 << true;
        QTest::newRow("one of revision 1.7") << "ep4300" << 85 << 165 << 32766.0 << true;
    }

    void aShortMapIsNotDoubted()
    {
        QFETCH(QString, model);
        QFETCH(int, coils);
        QFETCH(int, registers);
        QFETCH(double, state);
        const ProfilePtr profile = Catalogue::profile(model);
        const auto decodedOf = [&](int index) {
            const Point &point = profile->points[index];
            if (point.block().end() > (point.source.area == Area::Coil ? coils : registers))
                return Decoded{Quality::Unsupported};
            return Decoded{Quality::Good, point.id == "engine.state" ? state : 0};
        };
        QTEST(isAnotherModelsMap(*profile, decodedOf), "isDoubted");
    }

    void olderFirmwareIsMonitoredAsUsual()
    {
        SimulatedSite site({}, "ep4300");
        site.with([](SimController &controller) { controller.setFault(Fault::ShortMap); });
        Station station(site.load());
        const Genset &genset = *station.genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(isEveryPointKnown(genset), patience);
        QVERIFY(doubtsOf(genset).isEmpty());
        QCOMPARE(genset.state(), EngineState::Standby);
        QCOMPARE(station.commander(genset).objection(Command::Start).text(), "");
    }
};

QTEST_GUILESS_MAIN(TestWrongModel)
#include "tst_wrongmodel.moc"
