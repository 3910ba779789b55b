// The built console against peers that share none of our code.

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTcpServer>
#include <QTemporaryDir>
#include <QTest>

namespace {

constexpr int patience = 60000;

struct Finished
{
    int status = -1;
    QByteArray output;
    QByteArray errors;

    QJsonDocument json() const
    {
        return QJsonDocument::fromJson(output.trimmed().split('\n').last());
    }
    QJsonValue value(const char *point) const { return json()["points"][point]["value"]; }
};

Finished run(const QString &arguments, const QString &program = GENSETCTL)
{
    QProcess process;
    process.start(program, QProcess::splitCommand(arguments));
    process.closeWriteChannel();
    const bool exited =
        process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

struct Server : QProcess
{
    ~Server() override
    {
        terminate();
        waitForFinished(patience);
    }

    /// Its first line, which it prints when it is ready.
    QString launch(const QString &program, const QStringList &arguments)
    {
        setProcessChannelMode(ForwardedErrorChannel);
        start(program, arguments);
        while (!canReadLine() && waitForReadyRead(patience)) {
        }
        return readLine().trimmed();
    }

    QByteArray log()
    {
        terminate();
        waitForFinished(patience);
        return readAllStandardOutput();
    }
};

struct Cable
{
    Cable()
    {
        socat.start("socat", {"pty,raw,echo=0,link=" + ours, "pty,raw,echo=0,link=" + theirs});
        std::ignore = QTest::qWaitFor(
            [this] { return QFileInfo::exists(ours) && QFileInfo::exists(theirs); }, patience);
    }

    QTemporaryDir folder;
    QString ours = folder.filePath("ours");
    QString theirs = folder.filePath("theirs");
    Server socat;
};

} // namespace

class TestInterop : public QObject
{
    Q_OBJECT

private slots:
    void readsAndCommandsPymodbus()
    {
        const Cable cable;
        Server peer;
        QCOMPARE(peer.launch("/usr/bin/python3", {"-B", PEERS "/hgm6120_peer.py", cable.theirs}),
                 "ready");
        const QString genset = " --json --model hgm6120 --port " + cable.ours;
        const Finished read = run("read" + genset);
        QCOMPARE(read.status, 0);
        QCOMPARE(read.value("battery.voltage"), 27.4);
        QCOMPARE(read.value("counter.run_hours"), 10234);
        QVERIFY(read.value("engine.coolant_temperature").isNull());
        QCOMPARE(read.json()["mode"], "manual");
        QCOMPARE(read.json()["alarms"].toArray().size(), 1);
        QCOMPARE(read.json()["alarms"][0]["source"], "coil:28");
        QCOMPARE(run("watch --seconds 3" + genset).value("battery.voltage"), 27.4);

        QCOMPARE(run("command start" + genset).status, 4);
        QCOMPARE(run("command clear --yes" + genset).status, 2);
        QCOMPARE(run("command start --yes" + genset).json()["outcome"], "confirmed");
        QCOMPARE(run("command start --yes" + genset).json()["outcome"], "unchanged");
        QCOMPARE(run("command auto --yes --confirm-timeout 1" + genset).status, 5);
        QCOMPARE(peer.log(), "coil 0\ncoil 3\n");
    }

    void readsPymodbusLaidOutAsAnHgm9520n()
    {
        const Cable cable;
        Server peer;
        QCOMPARE(peer.launch("/usr/bin/python3", {"-B", PEERS "/hgm9520n_peer.py", cable.theirs}),
                 "ready");
        QCOMPARE(run("scan --addresses 1 --json --port " + cable.ours).json()["family"],
                 "hgm9500n");
        const Finished read = run("read --json --model hgm9520n --port " + cable.ours);
        QCOMPARE(read.status, 0);
        QCOMPARE(read.json()["second_hand"], true);
        QCOMPARE(read.json()["state"], "running");
        QCOMPARE(read.json()["mode"], "auto");
        QCOMPARE(read.json()["supply"], "generator");
        QCOMPARE(read.json()["mains"], "failed");
        QCOMPARE(read.value("gen.voltage.ab"), 10500);
        QCOMPARE(read.value("gen.frequency"), 50.02);
        QCOMPARE(read.value("gen.power.active"), 7000);
        QCOMPARE(read.value("counter.run_hours"), 1234);
        QVERIFY(read.value("engine.coolant_temperature").isNull());
        QCOMPARE(read.json()["points"]["gen_breaker.state"]["text"], "Closed");
        QStringList alarms;
        for (const auto &alarm : read.json()["alarms"].toArray()) {
            if (const QJsonObject entry = alarm.toObject(); entry["class"] != "fault")
                alarms << entry["source"].toString() + ' ' + entry["label"].toString();
        }
        QCOMPARE(alarms,
                 (QStringList{"hr:80:b4 Maintenance 1 due (block)", "hr:93:b1 Low fuel level",
                              "hr:98:b6 Undocumented alarm, bit 6 (hr:98)"}));
    }

    // socat passes the bytes on unchanged, as a serial device server does.
    void reachesPymodbusThroughADeviceServer()
    {
        const Cable cable;
        Server peer;
        QCOMPARE(peer.launch("/usr/bin/python3", {"-B", PEERS "/hgm6120_peer.py", cable.theirs}),
                 "ready");
        QTcpServer probe;
        QVERIFY(probe.listen(QHostAddress::LocalHost));
        const QString port = QString::number(probe.serverPort());
        probe.close();
        const auto through = [&](const QString &arguments) {
            Server server;
            server.launch("socat", {"-d", "-d", "-lf/dev/fd/1",
                                    "TCP-LISTEN:" + port + ",bind=127.0.0.1,reuseaddr",
                                    cable.ours + ",raw,echo=0"});
            return run(arguments + " --json --rtu-tcp 127.0.0.1:" + port);
        };
        QCOMPARE(through("read --model hgm6120").value("battery.voltage"), 27.4);
        QCOMPARE(through("scan --addresses 1").json()["family"], "hgm6100");
        QCOMPARE(through("command start --yes --model hgm6120").json()["outcome"], "confirmed");
        QCOMPARE(peer.log(), "coil 0\n");
    }

    void readsAndCommandsPythonCan()
    {
        const Cable cable;
        Server peer;
        QCOMPARE(peer.launch("/usr/bin/python3", {PEERS "/sg81_peer.py", cable.theirs}), "ready");
        const QString genset = " --json --timeout-ms 2000 --model sg81 --can slcan:" + cable.ours;
        const Finished read = run("read" + genset);
        QCOMPARE(read.status, 0);
        QCOMPARE(read.value("gen.frequency"), 50);
        QCOMPARE(read.json()["state"], "running");
        QCOMPARE(read.json()["alarms"][0]["id"], "warning.low_fuel_level");
        QCOMPARE(run("command gen-open --yes" + genset).json()["outcome"], "accepted");
        QCOMPARE(run("command stop --yes" + genset).json()["outcome"], "confirmed");
        QCOMPARE(peer.log(), "command 4\ncommand 2\n");
    }

    void mbpollReadsOurSimulator()
    {
        Server simulator;
        const QString port =
            simulator.launch(GENSETCTL, {"simulate", "--model", "hgm6120", "--scenario", "running"})
                .section(' ', -1);
        const QString line = "-m rtu -b 9600 -P none -0 -1 -o 5 ";
        QVERIFY(run(line + "-r 34 " + port, "mbpoll").output.simplified().contains("[34]: 9"));
        QVERIFY(run(line + "-t 0 -r 6 -c 2 " + port, "mbpoll")
                    .output.simplified()
                    .contains("[6]: 0 [7]: 1"));
    }

    void readsOverEveryOtherKindOfLink()
    {
        QTcpServer probe;
        QVERIFY(probe.listen(QHostAddress::LocalHost));
        const QString can = QString("--model sg81 --can virtualcan:tcp://127.0.0.1:%1/can0")
                                .arg(probe.serverPort());
        probe.close();
        for (const QString &place : {QString("--model ep4300 --tcp 127.0.0.1:0"), can}) {
            Server simulator;
            const QString where =
                simulator.launch(GENSETCTL, ("simulate --scenario running " + place).split(' '));
            const Finished read = run("read --json " + where);
            QCOMPARE(read.status, 0);
            QCOMPARE(read.json()["state"], "running");
        }
    }

    void readsWithParityOnAPty()
    {
        // A pseudo-terminal drops the parity setting, which must not count as a failure to open.
        Server simulator;
        const QString where = simulator.launch(
            GENSETCTL, {"simulate", "--model", "hgm6110", "--scenario", "running"});
        const Finished read = run("read --json --parity even " + where);
        QCOMPARE(read.status, 0);
        QCOMPARE(read.json()["state"], "running");
    }

    void silenceIsOfflineAndNotZero()
    {
        const Cable cable;
        const Finished read = run("read --json --model mgc120 --port " + cable.ours);
        QCOMPARE(read.status, 3);
        QCOMPARE(read.json()["online"], false);
        QVERIFY(read.value("battery.voltage").isNull());
        QVERIFY(read.errors.contains("No answer from address 1"));
        const Finished missing =
            run("read --lang zh --model mgc120 --port " + cable.folder.filePath("absent"));
        QCOMPARE(missing.status, 3);
        QVERIFY(missing.errors.contains("不存在"));
    }
};

QTEST_GUILESS_MAIN(TestInterop)
#include "tst_interop.moc"
