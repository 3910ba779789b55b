#include "consolerun.h"
#include "history/samplereader.h"
#include "host/recorder.h"
#include "link/config/adapters.h"
#include "link/portlock.h"
#include "otheruser.h"
#include "simulatedsite.h"
#include "site/sitelock.h"
#include "support/jsonfile.h"

#include <QDir>
#include <QLockFile>
#include <QSerialPort>
#include <QTest>

#include <csignal>

namespace {

constexpr int patience = 60000;

void addDeadLocks()
{
    QTest::addColumn<QByteArray>("note");
    QTest::newRow("empty") << QByteArray();
    QTest::newRow("another computer") << QByteArray("1\ngensetctl\nelsewhere\nabc\ndef\n");
}

QString deviceOf(const SimulatedSite &site)
{
    return Adapters::canonicalDevice(site.load().links.first().port);
}

int countIn(const QString &history, const QString &kind)
{
    return Database(history, Database::Access::Read)
        .value("SELECT count(*) FROM event_log WHERE kind = ?", {kind})
        .toInt();
}

bool hasSamples(const QString &history)
{
    Database database(history, Database::Access::Read);
    return SampleReader(database)
        .trends({{"g1", "battery.voltage", "V"}}, TimeRange::always(), 1)
        .first()
        .slices.total()
        .hasData();
}

} // namespace

class TestLocks : public QObject
{
    Q_OBJECT

private slots:
    void deadLocksHoldNothingUp_data() { addDeadLocks(); }
    void deadLocksHoldNothingUp()
    {
        QFETCH(QByteArray, note);
        const SimulatedSite site;
        const SiteSettings settings = site.load();
        const QStringList locks{site.path + ".lock", settings.statePath() + ".lock",
                                settings.historyPath() + ".lock", PortLock::fileOf(deviceOf(site))};
        for (const QString &lock : locks)
            writeFile(lock, note);
        QCOMPARE(ConsoleRun({"read", "--site", site.path}).errors, "");
        QCOMPARE(ConsoleRun({"serve", "--site", site.path, "--seconds", "0.1"}).errors, "");
        QCOMPARE(ConsoleRun({"tag", "--site", site.path, "--genset", "g1", "--note", "a"}).errors,
                 "");
        for (const QString &lock : locks)
            QVERIFY2(!QFile::exists(lock), qPrintable(lock));
    }

    void anotherUsersLocksDieToo_data()
    {
        QTest::addColumn<int>("mode");
        QTest::newRow("readable") << 0644;
        QTest::newRow("private") << 0600;
    }

    void anotherUsersLocksDieToo()
    {
        if (!OtherUser::isPossible())
            QSKIP("Only root can be other users.");
        QFETCH(int, mode);
        const SimulatedSite site;
        const QString device = deviceOf(site);
        const QString portFile = PortLock::fileOf(device);
        const auto cleanUp = qScopeGuard([&] { QFile::remove(portFile); });
        QVERIFY(OtherUser::give(site.folder.path(), OtherUser::service, 02770));
        QVERIFY(OtherUser::give(device, OtherUser::service, 0660));
        const auto refusals = [&] {
            for (const QString &file : {site.path + ".lock", portFile}) {
                if (!OtherUser::give(file, OtherUser::member, mode_t(mode)))
                    return QString("no file");
            }
            const OtherUser service(OtherUser::service);
            PortLock lock;
            QSerialPort port(lock.prepare(device));
            return problemOf([&] { const SiteLock taken(site.path); })
                   + (port.open(QIODevice::ReadWrite) ? "" : " Port busy");
        };
        {
            const SiteLock living(site.path);
            QLockFile livingPort(portFile);
            QVERIFY(livingPort.tryLock());
            QVERIFY(refusals().contains(QRegularExpression("already open.* Port busy")));
        }
        for (const QString &file : {site.path + ".lock", portFile})
            writeFile(file, "4194303\ngensetctl\n");
        QCOMPARE(refusals(), "");
    }

    void aTerminalProgramKeepsItsPort()
    {
        const SimulatedSite site;
        const QString file = PortLock::fileOf(deviceOf(site));
        const auto cleanUp = qScopeGuard([&] { QFile::remove(file); });
        writeFile(file, QByteArray::number(getpid()).rightJustified(10) + '\n');
        QCOMPARE(PortLock().prepare(deviceOf(site)), deviceOf(site));
        QVERIFY(QFile::exists(file));
    }

    // The released programs lock with QLockFile.
    void bothKindsOfLockExcludeEachOther()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        QLockFile released(path + ".lock");
        {
            const SiteLock ours(path);
            QVERIFY(!released.tryLock());
        }
        QVERIFY(released.tryLock());
        QVERIFY(QFile::link(path, folder.filePath("link.json")));
        QVERIFY(problemOf([&] {
                    const SiteLock ours(folder.filePath("link.json"));
                }).contains("already open in tst_locks"));
    }

    void aClosedTerminalStopsServeCleanly()
    {
        const SimulatedSite site;
        QProcess server;
        server.setChildProcessModifier([] { std::signal(SIGHUP, SIG_DFL); });
        server.start(GENSETCTL, {"serve", "--site", site.path});
        QVERIFY(server.waitForReadyRead(patience));
        kill(pid_t(server.processId()), SIGHUP);
        QVERIFY(server.waitForFinished(patience));
        QCOMPARE(server.exitStatus(), QProcess::NormalExit);
        QCOMPARE(server.exitCode(), 0);
        QCOMPARE(countIn(site.load().historyPath(), "recording_stopped"), 1);
        QCOMPARE(QDir(site.folder.path()).entryList({"*.lock"}), QStringList());
    }

    void aSecondSiteOnOneHistoryIsRefused()
    {
        const SimulatedSite site;
        Station station(site.load());
        const Recorder recorder(station, Recorder::Scope::Everything);
        SiteSettings copy = site.load();
        copy.history.path = site.folder.filePath("other-name.sqlite");
        QVERIFY(QFile::link(recorder.path(), copy.history.path));
        const QString path = site.folder.filePath("copy.json");
        SiteFile::save(path, copy);

        const ConsoleRun second({"serve", "--site", path, "--seconds", "1"});
        QCOMPARE(second.status, 2);
        QVERIFY2(second.errors.contains("already open for another site, in tst_locks"),
                 qPrintable(second.errors));
        Station other(SiteFile::load(path), {Polling::Never});
        QVERIFY(Recorder(other, Recorder::Scope::Everything).isRefused());
    }

    void theServiceRecordsAfterAMemberHasRead_data()
    {
        QTest::addColumn<bool>("isReleased");
        QTest::newRow("new file") << false;
        QTest::newRow("the mode of a released file") << true;
    }

    void theServiceRecordsAfterAMemberHasRead()
    {
        if (!OtherUser::isPossible())
            QSKIP("Only root can be other users.");
        QFETCH(bool, isReleased);
        const QTemporaryDir folder;
        QVERIFY(OtherUser::give(folder.path(), OtherUser::service, 02770));
        const QString path = folder.filePath("site.sqlite");
        const auto record = [&] {
            const OtherUser service(OtherUser::service);
            return problemOf([&] {
                Database(path, Database::Access::Write)
                    .run("INSERT OR REPLACE INTO state VALUES ('test', 'x')");
            });
        };
        QCOMPARE(record(), "");
        if (isReleased)
            QVERIFY(OtherUser::give(path, OtherUser::service, 0640));
        {
            const OtherUser member(OtherUser::member);
            QCOMPARE(countIn(path, "command"), 0);
        }
        QCOMPARE(QFileInfo(path + "-wal").ownerId(), OtherUser::member);
        QCOMPARE(record(), "");
    }

    void aHistoryThatGoesRaisesAnAlarm_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<int>("starts");
        QTest::addColumn<int>("tags");
        QTest::newRow("deleted") << "rm site.sqlite" << 0 << 0;
        QTest::newRow("deleted with the rest") << "rm site.sqlite*" << 0 << 0;
        QTest::newRow("log deleted") << "rm site.sqlite-wal" << 2 << 0;
        QTest::newRow("moved") << "mv site.sqlite moved.sqlite" << 0 << 0;
        QTest::newRow("replaced") << "mv backup.sqlite site.sqlite" << 0 << 1;
        QTest::newRow("copied over") << "cp backup.sqlite site.sqlite" << 0 << 1;
        QTest::newRow("emptied") << ": > site.sqlite" << 0 << 0;
    }

    void aHistoryThatGoesRaisesAnAlarm()
    {
        QFETCH(QString, command);
        QFETCH(int, starts);
        QFETCH(int, tags);
        const SimulatedSite site;
        Station station(site.load());
        const QString path = station.settings().historyPath();
        const Event recent{.kind = EventKind::Tagged, .time = Clock::system().utc()};
        HistoryWriter(site.folder.filePath("backup.sqlite")).write({Batch{.events = {{recent}}}});
        std::ignore = Recorder(station, Recorder::Scope::Everything).path();
        Database(path, Database::Access::Write).run("CREATE TABLE padding (a)");
        Recorder recorder(station, Recorder::Scope::Everything);
        QTRY_COMPARE_WITH_TIMEOUT(countIn(path, "recording_started"), 2, patience);

        QCOMPARE(QProcess::execute("sh", {"-c", "cd \"$0\" && " + command, site.folder.path()}), 0);
        const auto alarm = [&] {
            const Alarm *found = station.alarms().find({{}, OwnAlarm::history});
            return found ? *found : Alarm{};
        };
        const auto tick = [&] {
            recorder.tick();
            return true;
        };
        QTRY_VERIFY_WITH_TIMEOUT(tick() && alarm().life.state() == AlarmState::Cleared, patience);
        QVERIFY2(alarm().detail.contains("deleted, moved or replaced"), qPrintable(alarm().detail));
        QTRY_VERIFY_WITH_TIMEOUT(tick() && hasSamples(path), patience);
        QCOMPARE(countIn(path, "recording_started"), starts);
        QCOMPARE(countIn(path, "tagged"), tags);
        QCOMPARE(Database(path, Database::Access::Read).value("PRAGMA integrity_check"), "ok");
        QVERIFY_THROWS_EXCEPTION(SiteInUse, lockHistory(path));
        if (command.contains("moved"))
            QCOMPARE(countIn(site.folder.filePath("moved.sqlite"), "recording_started"), 2);
    }
};

QTEST_GUILESS_MAIN(TestLocks)
#include "tst_locks.moc"
