#include "consolerun.h"
#include "servers.h"
#include "simulatedsite.h"
#include "station/station.h"

#include <QJsonArray>
#include <QTcpSocket>
#include <QTest>

namespace {

constexpr int patience = 60000;

/// A real transparent device server, which takes one client.
class Ser2net : public LoopbackServer
{
public:
    explicit Ser2net(const QString &terminal)
    {
        const QString device = QFileInfo(terminal).canonicalFilePath();
        QFile::setPermissions(device,
                              QFile::permissions(device) | QFile::ReadOther | QFile::WriteOther);
        QFile settings(file("ser2net.yaml"));
        if (settings.open(QIODevice::WriteOnly)) {
            settings.write(QString("connection: &line\n  accepter: tcp,127.0.0.1,%1\n"
                                   "  connector: serialdev(nouucplock),%2,9600n81,local\n")
                               .arg(port())
                               .arg(device)
                               .toUtf8());
        }
        settings.close();
        start();
    }

    void start()
    {
        serve("/usr/sbin/ser2net", {"-d", "-c", file("ser2net.yaml")}, {});
        std::ignore = QTest::qWaitFor(
            [this] {
                QFile sockets("/proc/net/tcp");
                return sockets.open(QIODevice::ReadOnly)
                       && sockets.readAll().contains(QByteArray::number(port(), 16).toUpper()
                                                     + " 00000000:0000 0A");
            },
            patience);
    }
    // Killed, it would leave the pseudo-terminal in exclusive mode, which a real port forgets.
    void stop() { end(SIGTERM); }
    QString place() const { return "127.0.0.1:" + QString::number(port()); }
};

QString findingOf(const ConsoleRun &run)
{
    return run.jsonLines().value(0)["findings"].toArray().at(0)["id"].toString();
}

} // namespace

class TestGateways : public QObject
{
    Q_OBJECT

private slots:
    void readsAndCommandsThroughSer2net()
    {
        SimulatedSite site({}, "hgm6120");
        site.with([](SimController &controller) {
            controller.setFault(Fault::Echo);
            controller.addFault(Fault::StrayByte);
        });
        Ser2net server(site.load().links.first().port);
        Station station({.links = {{.id = "line",
                                    .type = LinkType::RtuTcp,
                                    .host = "127.0.0.1",
                                    .tcpPort = server.port()}},
                         .gensets = {{"g1", {}, "hgm6120", "line"}}});
        Genset &genset = *station.genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(genset.value("counter.starts").isGood(), patience);
        QCOMPARE(genset.value("counter.starts").number, 412);

        const QStringList check{"diagnose", "--json", "--rtu-tcp", server.place()};
        QCOMPARE(findingOf(ConsoleRun(check)), "other_client");

        server.stop();
        QTRY_VERIFY_WITH_TIMEOUT(!genset.isOnline(), patience);
        server.start();
        QTRY_VERIFY_WITH_TIMEOUT(genset.value("battery.voltage").isGood(), patience);
        Commander &commander = station.commander(genset);
        commander.give(Command::Start, {.confirmTimeout = 20s});
        QTRY_VERIFY_WITH_TIMEOUT(!commander.inProgress(), patience);
        QCOMPARE(commander.lastResult().value_or(CommandResult{}).outcome, Outcome::Confirmed);
        QCOMPARE(site.received(), QList{Command::Start});
    }

    void modbusTcpToSer2netIsNamed()
    {
        const SimulatedSite site({}, "hgm6120");
        const Ser2net server(site.load().links.first().port);
        QCOMPARE(findingOf(ConsoleRun({"diagnose", "--json", "--tcp", server.place()})),
                 "wrong_link_type");
    }

    void aToggleIsHeldAcrossProgramsAndKills()
    {
        SimulatedSite site({}, "hgm6120");
        // It is acknowledged, and the breaker stays open, since the engine is not running.
        const QStringList close{"command", "gen-close", "--yes", "--json", "--site", site.path};
        QProcess first;
        first.start(GENSETCTL, close + QStringList{"--confirm-timeout", "600"});
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), QList{Command::GenClose}, patience);
        first.kill();
        QVERIFY(first.waitForFinished(patience));

        const ConsoleRun second(close + QStringList{"--force"});
        QCOMPARE(second.status, 4);
        QVERIFY2(second.output.contains("has not been confirmed"), qPrintable(second.output));
        // Another toggle is free, and is freed again once it is confirmed.
        for (const char *command : {"mains-open", "manual"})
            QCOMPARE(ConsoleRun({"command", command, "--yes", "--site", site.path}).status, 0);
        QCOMPARE(readJsonFile(site.load().statePath())["toggles"].toObject().keys(),
                 QStringList{"g1:5"});
        QCOMPARE(site.received(), (QList{Command::GenClose, Command::MainsOpen}));
    }

    void aToggleIsHeldWithoutASiteToo()
    {
        SimulatedSite site({}, "hgm6120");
        const QStringList close{"command",           "gen-close", "--yes",
                                "--confirm-timeout", "0.5",       "--model",
                                "hgm6120",           "--port",    site.load().links.first().port};
        const QHash<QString, QString> home{{"XDG_DATA_HOME", site.folder.path()}};
        const ConsoleRun first(close, home);
        QCOMPARE(first.status, 5);
        QVERIFY2(first.errors.contains("a second would undo it"), qPrintable(first.errors));
        const ConsoleRun second(close, home);
        QCOMPARE(second.status, 4);
        QVERIFY2(second.errors.contains("has not been confirmed"), qPrintable(second.errors));
        QCOMPARE(site.received(), QList{Command::GenClose});
    }
};

QTEST_GUILESS_MAIN(TestGateways)
#include "tst_gateways.moc"
