#include "consolerun.h"
#include "history/samplereader.h"
#include "host/recorder.h"
#include "simulatedsite.h"
#include "support/jsonfile.h"

#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTest>

#include <sys/resource.h>

#include <csignal>

namespace {

constexpr int patience = 60000;

/// `gensetctl serve`, and the events that it has printed.
struct Server : QProcess
{
    explicit Server(const SimulatedSite &site)
    {
        connect(this, &QProcess::readyReadStandardOutput, this, [this] {
            while (canReadLine()) {
                const QJsonDocument event = QJsonDocument::fromJson(readLine());
                lastTime = QDateTime::fromString(event["time"].toString(), Qt::ISODate)
                               .toMSecsSinceEpoch();
                shown << QString::number(lastTime) + ' ' + event["kind"].toString() + ' '
                             + event["subject"].toString();
            }
        });
        start(GENSETCTL, {"serve", "--json", "--site", site.path});
    }

    QStringList shown;
    Utc lastTime = 0;
};

QStringList loggedIn(const SimulatedSite &site)
{
    QStringList rows;
    Database(site.load().historyPath(), Database::Access::Read)
        .select(
            "SELECT time_ms || ' ' || kind || ' ' || subject || rtrim(' ' || user) FROM event_log",
            {}, [&](const QSqlQuery &row) { rows << row.value(0).toString(); });
    return rows;
}

QStringList kindsIn(const SimulatedSite &site)
{
    return loggedIn(site).replaceInStrings(QRegularExpression("^[0-9]+ "), "");
}

Aggregate batteryIn(const SimulatedSite &site, TimeRange range)
{
    Database database(site.load().historyPath(), Database::Access::Read);
    return SampleReader(database)
        .trends({{"g1", "battery.voltage", "V"}}, range, 1)
        .first()
        .slices.total();
}

struct RecordingStation
{
    explicit RecordingStation(const SimulatedSite &site)
        : station(site.load())
        , recorder(station, Recorder::Scope::Everything)
    {
        std::ignore =
            QTest::qWaitFor([this] { return station.genset("g1")->areAlarmsVerified(); }, patience);
    }

    Alarm alarm(const AlarmKey &key = {{}, OwnAlarm::history}) const
    {
        const Alarm *found = station.alarms().find(key);
        return found ? *found : Alarm{};
    }

    Station station;
    Recorder recorder;
};

} // namespace

class TestHistoryFaults : public QObject
{
    Q_OBJECT

private slots:
    void killedAtRandomItLosesNothingShown()
    {
        SimulatedSite site;
        site.with([](SimController &controller) { controller.machine().runOnLoad(); });
        QTimer chatter;
        connect(&chatter, &QTimer::timeout, this, [&, isOn = false]() mutable {
            isOn = !isOn;
            site.with([=](SimController &controller) {
                controller.pin("warning.low_fuel_level", isOn ? 1 : 0);
            });
        });
        chatter.start(330ms);

        const quint32 seed = QRandomGenerator::system()->generate();
        qInfo("Seed %u", seed);
        QRandomGenerator random(seed);
        QStringList shown;
        // The first dies while it is making the file, and the last after it has run for a while.
        for (const int latest : {60, 200, 1500, 1500, 3000, 3000, 0}) {
            Server server(site);
            if (latest == 0)
                QTRY_VERIFY_WITH_TIMEOUT(server.shown.size() >= 35, patience);
            const QDeadlineTimer moment(random.bounded(latest == 0 ? 2000 : latest));
            QVERIFY(QTest::qWaitFor([&] { return moment.hasExpired(); }, patience));
            QCOMPARE_NE(server.state(), QProcess::NotRunning);
            const Utc killedAt = Clock::system().utc();
            server.kill();
            QVERIFY(server.waitForFinished(patience));
            shown << server.shown;
            if (latest == 0)
                QVERIFY(batteryIn(site, {killedAt - 5000, killedAt}).hasData());
        }
        const QStringList logged = loggedIn(site);
        for (const QString &event : std::as_const(shown))
            QVERIFY2(logged.count(event) == shown.count(event), qPrintable(event));
        QCOMPARE(Database(site.load().historyPath(), Database::Access::Read)
                     .value("PRAGMA integrity_check"),
                 "ok");
    }

    void serveIsReadMeanwhileAndStopsCleanly()
    {
        SimulatedSite site;
        Server server(site);
        site.raise("shutdown.over_speed");
        QTRY_VERIFY_WITH_TIMEOUT(
            server.shown.join(' ').contains("alarm_raised shutdown.over_speed"), patience);
        const QString out = site.folder.filePath("events.csv");
        QCOMPARE(
            ConsoleRun({"export", "--site", site.path, "--what", "events", "--out", out}).status,
            0);
        QVERIFY(readTextFile(out).contains("Shutdown: Overspeed"));
        const ConsoleRun second({"serve", "--site", site.path});
        QCOMPARE(second.status, 2);
        QVERIFY(second.errors.contains("already open in gensetctl"));
        QCOMPARE(
            ConsoleRun({"tag", "--site", site.path, "--genset", "g1", "--note", "belt"}).status, 0);

        server.terminate();
        QVERIFY(server.waitForFinished(patience));
        QVERIFY(server.exitStatus() == QProcess::NormalExit && server.exitCode() == 0);
        QCOMPARE(server.readAllStandardError(), "");
        QCOMPARE(QDir(site.folder.path()).entryList({"*.lock", "*-wal"}), QStringList());
        QVERIFY(server.shown.last().contains("recording_stopped")
                && kindsIn(site).contains("tagged "));
        QVERIFY(site.received().isEmpty());
    }

    void aCommandIsOnRecordBeforeAnythingIsSent()
    {
        SimulatedSite site([](SiteSettings &settings) { settings.accounts = testAccounts(); });
        QStringList atFirstRequest;
        site.with([&](SimController &controller) {
            controller.onRead = [&](const Block &) {
                if (atFirstRequest.isEmpty())
                    atFirstRequest = kindsIn(site);
            };
        });
        QCOMPARE(ConsoleRun({"command", "start", "--yes", "--site", site.path, "--user", "desk"},
                            {{"GENSETDESK_PASSWORD", testPassword}})
                     .status,
                 0);
        site.with([](SimController &controller) { controller.onRead = {}; });
        QCOMPARE(atFirstRequest, (QStringList{"login operator desk", "command start desk"}));
        QCOMPARE(kindsIn(site).last(), "outcome start.confirmed desk");
    }

    void stopWaitsForTheRecordToo()
    {
        SimulatedSite site;
        Station station(site.load());
        std::function<void()> held;
        station.setWhenRecorded([&](const std::function<void()> &proceed) { held = proceed; });
        Genset &genset = *station.genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(genset.isOnline(), patience);
        station.commander(genset).give(Command::Stop);
        // A write goes ahead of every read, so a later read shows that none is waiting.
        const Millis given = genset.clock().now();
        QTRY_VERIFY_WITH_TIMEOUT(genset.lastContact() > given + 200ms, patience);
        QVERIFY(site.received().isEmpty());
        held();
        held();
        QTRY_VERIFY_WITH_TIMEOUT(!station.commander(genset).inProgress(), patience);
        QCOMPARE(site.received(), QList{Command::Stop});
    }

    void aFullDiskOrALockStopsNothingElse_data()
    {
        QTest::addColumn<bool>("isLock");
        QTest::newRow("locked") << true;
        QTest::newRow("full") << false;
    }

    void aFullDiskOrALockStopsNothingElse()
    {
        QFETCH(bool, isLock);
        SimulatedSite site;
        RecordingStation plant(site);
        QTRY_VERIFY_WITH_TIMEOUT(batteryIn(site, TimeRange::always()).hasData(), patience);

        // A limit on the size of files makes every write fail, as a full disk does.
        Database other(plant.recorder.path(), Database::Access::Write);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit none{0, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        auto mend = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
        if (isLock)
            other.run("BEGIN IMMEDIATE");
        else
            setrlimit(RLIMIT_FSIZE, &none);

        const Utc faultBegan = Clock::system().utc();
        plant.station.commander(*plant.station.genset("g1")).give(Command::Stop);
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), QList{Command::Stop}, patience);
        QTRY_VERIFY_WITH_TIMEOUT(plant.alarm().life.isSounding, patience);
        QVERIFY2(plant.alarm().detail.contains(isLock ? "locked" : "free space"),
                 qPrintable(plant.alarm().detail));
        site.raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(plant.alarm({"g1", "warning.low_fuel_level"}).life.isActive,
                                 patience);
        const Utc faultEnded = Clock::system().utc();

        if (isLock)
            other.run("ROLLBACK");
        setrlimit(RLIMIT_FSIZE, &usual);
        QTRY_COMPARE_WITH_TIMEOUT(plant.alarm().life.state(), AlarmState::Cleared, patience);
        for (const char *event :
             {"command stop", "alarm_raised fault.history", "alarm_raised warning.low_fuel_level"})
            QCOMPARE(kindsIn(site).count(event), 1);
        QTRY_VERIFY_WITH_TIMEOUT(batteryIn(site, {faultBegan, faultEnded}).covered
                                     > double(faultEnded - faultBegan - 300),
                                 patience);
    }

    void serveStillPrintsWhatItCannotRecord_data()
    {
        QTest::addColumn<bool>("isMended");
        QTest::newRow("mended in time") << true;
        QTest::newRow("stopped first") << false;
    }

    void serveStillPrintsWhatItCannotRecord()
    {
        QFETCH(bool, isMended);
        SimulatedSite site;
        Server server(site);
        QTRY_VERIFY_WITH_TIMEOUT(!server.shown.isEmpty(), patience);
        Database other(site.load().historyPath(), Database::Access::Write);
        other.run("BEGIN IMMEDIATE");
        site.raise("shutdown.emergency_stop");
        const QString shutdown = "alarm_raised shutdown.emergency_stop";
        QTRY_VERIFY_WITH_TIMEOUT(!server.shown.filter(shutdown).isEmpty(), patience);
        if (isMended)
            other.run("ROLLBACK");

        server.terminate();
        QVERIFY(server.waitForFinished(patience));
        QCOMPARE(server.shown.filter(shutdown).size(), 1);
        QCOMPARE(kindsIn(site).count(shutdown), isMended ? 1 : 0);
        QCOMPARE(server.exitCode(), isMended ? 0 : 1);
        QCOMPARE(server.readAllStandardError().contains("missing from the history"), !isMended);
    }

    void aDamagedFileIsSetAside_data()
    {
        QTest::addColumn<bool>("isHeader");
        QTest::newRow("header") << true;
        QTest::newRow("a page that only readers need") << false;
    }

    void aDamagedFileIsSetAside()
    {
        QFETCH(bool, isHeader);
        SimulatedSite site;
        const QString path = site.load().historyPath();
        const qint64 page =
            Database(path, Database::Access::Write)
                .value("SELECT rootpage FROM sqlite_master WHERE name = 'recording'")
                .toLongLong();
        const QByteArray garbage(4096, 'x');
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(isHeader ? 0 : (page - 1) * 4096)
                && file.write(garbage) > 0);
        file.close();

        RecordingStation plant(site);
        plant.recorder.checkIntegrity();
        QTRY_VERIFY_WITH_TIMEOUT(plant.alarm().detail.contains("It is kept as"), patience);
        plant.station.commander(*plant.station.genset("g1")).give(Command::Stop);
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), QList{Command::Stop}, patience);
        QTRY_COMPARE_WITH_TIMEOUT(plant.alarm().life.state(), AlarmState::Cleared, patience);
        QVERIFY(kindsIn(site).contains("command stop"));
        QTRY_VERIFY_WITH_TIMEOUT(batteryIn(site, TimeRange::always()).hasData(), patience);

        const QStringList kept = QDir(site.folder.path()).entryList({"site.sqlite.damaged-*[0-9]"});
        QCOMPARE(kept.size(), 1);
        file.setFileName(site.folder.filePath(kept.first()));
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains(garbage));
    }
};

QTEST_GUILESS_MAIN(TestHistoryFaults)
#include "tst_historyfaults.moc"
