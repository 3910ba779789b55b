#include "consolerun.h"
#include "host/host.h"
#include "manualclock.h"
#include "outlets/outlets.h"
#include "simulatedsite.h"
#include "site/logfilter.h"
#include "support/jsonfile.h"
#include "support/logfile.h"
#include "support/logging.h"
#include "support/system.h"

#include <QDir>
#include <QJsonArray>
#include <QSignalSpy>
#include <QTest>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <sys/stat.h>
#endif

namespace {

constexpr int patience = 30000;
constexpr auto monitor = Host::Duty::Monitor;

class ScriptedOutlet : public Outlet
{
public:
    explicit ScriptedOutlet(QString id)
        : m_id(std::move(id))
    {
    }

    QString alarmId() const override { return m_id; }
    void configure() override { ++configured; }
    QString problem() const override
    {
        ++asked;
        return trouble;
    }

    int configured = 0;
    mutable int asked = 0;
    QString trouble;

private:
    QString m_id;
};

QStringList linesAt(const QString &path)
{
    return LogFile::lastLines(path, 10000);
}

QString logOf(const SimulatedSite &site)
{
    return linesAt(site.folder.filePath("site.field.log")).join('\n');
}

} // namespace

/// What runs a site: the host, its outlets and its field log.
class TestHost : public QObject
{
    Q_OBJECT

private slots:
    void anOutletNeedsOnlyItsPlaceInTheList()
    {
        ManualClock clock;
        Station station({}, {.clock = &clock});
        auto *sound = new ScriptedOutlet("fault.sound");
        auto *failing = new ScriptedOutlet("fault.failing");
        Outlets::List list;
        list.emplace_back(sound);
        list.emplace_back(failing);
        const Outlets outlets(station, std::move(list));
        QSignalSpy failures(&outlets, &Outlets::failed);
        QCOMPARE(failing->configured, 1);
        station.reconfigure({});
        QCOMPARE(failing->configured, 2);

        failing->trouble = "No route";
        QVERIFY(failures.wait(patience));
        clock.time += 9s;
        const int asked = failing->asked;
        QTRY_VERIFY_WITH_TIMEOUT(failing->asked > asked, patience);
        QCOMPARE(station.alarms().alarms().size(), 0);
        clock.time += 1s;
        QTRY_COMPARE_WITH_TIMEOUT(station.alarms().alarms().size(), 1, patience);
        QCOMPARE(station.alarms().alarms().first().key.id, "fault.failing");
        failing->trouble.clear();
        QTRY_VERIFY_WITH_TIMEOUT(!station.alarms().alarms().first().life.isActive, patience);
        emit sound->warned("Slow");
        QCOMPARE(failures, (QList<QVariantList>{{"No route"}, {"Slow"}}));
    }

    void holdsTheLockOfTheFileThatItRuns()
    {
        const SimulatedSite site;
        const QString copy = site.folder.filePath("copy.json");
        Host host(site.load(), {}, monitor);
        QVERIFY_THROWS_EXCEPTION(SiteInUse, Host(site.load(), {}, monitor));
        const Host reader(site.load(), {Polling::Never}, monitor);
        QVERIFY(!reader.recorder());

        host.saveAs(copy);
        QVERIFY_THROWS_EXCEPTION(SiteInUse, SiteLock{copy});
        QCOMPARE(problemOf([&] { SiteLock{site.path}; }), "");
    }

    void recordsWhereTheSiteSays()
    {
        const SimulatedSite site;
        Host host(site.load(), {}, Host::Duty::MonitorWithTrends);
        QCOMPARE(host.recorder()->path(), site.folder.filePath("site.sqlite"));
        SiteSettings settings = site.load();
        settings.history.isEnabled = false;
        host.editor().change(settings);
        QVERIFY(!host.recorder()->path().startsWith(site.folder.path()));
        QVERIFY(QFileInfo::exists(host.historyPath()));
    }

    void changesAreEventsEvenWithNoHistory()
    {
        const SimulatedSite site(
            [](SiteSettings &settings) { settings.history.isEnabled = false; });
        QStringList states;
        Host host(site.load(), {}, monitor);
        connect(&host.station(), &Station::happened, this, [&](const Event &event) {
            if (event.kind == EventKind::State)
                states << event.subject;
        });
        QVERIFY(!host.recorder());
        QTRY_COMPARE_WITH_TIMEOUT(states, QStringList{"standby"}, patience);
    }

    void theLogTellsWhatHappened()
    {
        SimulatedSite site;
        {
            Host host(site.load(), {}, monitor);
            Station &station = host.station();
            Commander &commander = station.commander(*station.genset("g1"));
            QTRY_VERIFY_WITH_TIMEOUT(logOf(site).contains("link: line pace: Replies"), patience);
            commander.give(Command::Auto);
            QTRY_VERIFY_WITH_TIMEOUT(commander.lastResult(), patience);
            station.placeTag("g1", "typed-words");
            commander.give(Command::Manual);
            site.with([](SimController &controller) { controller.setFault(Fault::Dead); });
            QTRY_VERIFY_WITH_TIMEOUT(logOf(site).contains("communication_lost"), patience);
        }
        const QString log = logOf(site);
        const char *const started = "host: Started: tst_host " GENSETDESK_VERSION;
        for (const char *line :
             {started, "site: genset {\"address\":1,\"id\":\"g1\"", "history: Recording",
              "link: line up", "command: g1 auto given", "command: g1 auto confirmed",
              "command: g1 manual refused tagged", "alarm: g1 fault.communication_lost raised"})
            QVERIFY2(log.contains(line), qPrintable(line + (" is not in\n" + log)));
        QVERIFY(log.endsWith("host: Stopped"));
        QVERIFY(!log.contains("typed-words"));
        QVERIFY(!Log::link().isInfoEnabled());
    }

    void theLogTellsFaults()
    {
        const SimulatedSite site([](SiteSettings &settings) {
            settings.links = {{.id = "line", .port = "./no-such-port"}};
            settings.history.path = "site.json/history.sqlite";
        });
        Host host(site.load(), {}, monitor);
        LinkRunner *link = host.station().link("line");
        QTRY_VERIFY_WITH_TIMEOUT(logOf(site).contains("link: line down"), patience);
        QCOMPARE(logOf(site).count("link: line down: " + link->problem()), 1);
        QCOMPARE(logOf(site).count("history: " + host.recorder()->problem()), 1);
    }

    void aKeyThatIsNotListedIsNotLogged()
    {
        LogFilter filter;
        const QJsonObject link{{"id", "gw"}, {"host", "gateway"}};
        QJsonObject linkWithToken = link;
        linkWithToken["token"] = "link-token";
        const QJsonObject chat{{"url", "https://chat.example/hook?key=Zx81%40q"}, {"pin", 4711}};
        const QJsonObject history{{"years", 2},
                                  {"postgres", "host=gateway user=north password='two words'"}};
        const QJsonObject allowed = filter.admit({{"name", "North"},
                                                  {"links", QJsonArray{linkWithToken}},
                                                  {"messages", QJsonArray{chat}},
                                                  {"history", history}});
        const QJsonObject expected{
            {"name", "North"}, {"links", QJsonArray{link}}, {"history", QJsonObject{{"years", 2}}}};
        QCOMPARE(allowed, expected);
        QCOMPARE(filter.apply("gateway: password of \"north\" is not two words"),
                 "gateway: password of \"[hidden]\" is not [hidden] [hidden]");
        QCOMPARE(filter.apply("link-token, 4711, 47110, 密钥Zx81@q"),
                 "[hidden], [hidden], 47110, 密钥[hidden]");
        filter.admit({});
        QCOMPARE(filter.apply("was link-token"), "was [hidden]");
    }

    void theBundleHasTheLogAndNoSecret()
    {
        const SimulatedSite site([](SiteSettings &settings) {
            settings.accounts = testAccounts();
            settings.history.postgres = "host=/nonexistent-secret password=first-secret";
        });
        {
            Host host(site.load(), {}, monitor);
            QTRY_VERIFY_WITH_TIMEOUT(logOf(site).contains("outlet: fault.postgres"), patience);
            SiteSettings settings = site.load();
            settings.history.postgres = "host=/nonexistent-secret password=second-secret";
            host.station().reconfigure(settings);
            QTest::ignoreMessage(QtWarningMsg, "Tried first-secret and second-secret for works");
            qWarning("Tried first-secret and second-secret for works");
        }
        const QString log = logOf(site);
        QVERIFY2(log.contains("warning: Tried [hidden] and [hidden] for [hidden]"),
                 qPrintable(log));
        for (const char *secret : {"-secret", "pbkdf2", "works"})
            QVERIFY2(!log.contains(secret), secret);
        QVERIFY_THROWS_EXCEPTION(
            InputError, site.load().checkNotOwnFile(site.folder.filePath("site.field.log")));
        const QString out = site.folder.filePath("bundle.json");
        QCOMPARE(
            ConsoleRun({"bundle", "--site", site.path, "--out", out, "--seconds", "0.2"}).status,
            0);
        QCOMPARE(readJsonFile(out)["field_log"].toVariant().toStringList().join('\n'), log);
    }

    void serveLogsToTheFileAndNotToItsOutput()
    {
        const SimulatedSite site;
        const ConsoleRun serve({"serve", "--site", site.path, "--seconds", "0.2"});
        QCOMPARE(serve.status, 0);
        QVERIFY(logOf(site).contains("history: Recording"));
        QVERIFY(!(serve.output + serve.errors).contains("gensetdesk.log"));
    }

    void theLogKeepsTheNewestWithinItsSize()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("log");
        for (int number = 0; number < 100; ++number)
            LogFile(path, 200).append(QString("line\n%1").arg(number));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), (QStringList{"log", "log.1"}));
        for (const QFileInfo &file : QDir(folder.path()).entryInfoList(QDir::Files))
            QVERIFY(file.size() <= 200);
        const QStringList lines = LogFile::lastLines(path, 25);
        QCOMPARE(lines.size(), 25);
        QCOMPARE(lines.first(), "line 75");
        QCOMPARE(lines.last(), "line 99");
    }

    void theLogGoesOnAfterAFullDisk()
    {
#ifdef Q_OS_LINUX
        const QTemporaryDir folder;
        const QString path = folder.filePath("log");
        std::optional<LogFile> log(std::in_place, path);
        log->append("before");
        QTRY_COMPARE_WITH_TIMEOUT(linesAt(path), QStringList{"before"}, patience);

        // Room for a part of the line, which must not stay. Its removal shows that it was tried.
        const QDateTime longAgo = QDateTime::fromSecsSinceEpoch(1000000);
        QFile file(path);
        QVERIFY(file.open(QIODevice::Append));
        QVERIFY(file.setFileTime(longAgo, QFileDevice::FileModificationTime));
        System::surviveFileSizeLimit();
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit full{10, usual.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &full), 0);
        log->append("while full");
        const bool wasTried = QTest::qWaitFor(
            [&] {
                return QFileInfo(path).lastModified() != longAgo && QFileInfo(path).size() == 7;
            },
            patience);
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &usual), 0);
        QVERIFY(wasTried);

        log->append("after");
        log.reset();
        QCOMPARE(linesAt(path), (QStringList{"before", "Lines lost: 1", "after"}));
#else
        QSKIP("This needs Linux.");
#endif
    }

    void aDiskThatHangsHoldsNobodyUp()
    {
#ifdef Q_OS_LINUX
        const QTemporaryDir folder;
        const QString path = folder.filePath("log");
        // Opening it waits for a reader.
        QCOMPARE(mkfifo(qPrintable(path), 0600), 0);
        std::optional<LogFile> log(std::in_place, path, 200);
        constexpr int lineCount = 1000;
        for (int number = 0; number < lineCount; ++number)
            log->append("line");

        QFile pipe(path);
        QVERIFY(pipe.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
        log.reset();
        pipe.write("end\n");
        int written = 0;
        int lost = 0;
        for (QByteArray line; (line = pipe.readLine()) != "end\n";) {
            if (line == "line\n")
                ++written;
            else
                lost += line.sliced(qstrlen("Lines lost: ")).trimmed().toInt();
        }
        QVERIFY(written <= 40);
        QCOMPARE(written + lost, lineCount);
#else
        QSKIP("This needs Linux.");
#endif
    }
};

QTEST_GUILESS_MAIN(TestHost)
#include "tst_host.moc"
