#include "commission/replay.h"
#include "commission/trafficlog.h"
#include "consolerun.h"
#include "link/frames/modbusframe.h"
#include "simulatedsite.h"
#include "station/station.h"
#include "support/jsonfile.h"

#include <QJsonArray>
#include <QTest>

namespace {

constexpr int patience = 60000;

} // namespace

/// The traffic monitor, captures, their replay, and the support bundle.
class TestTraffic : public QObject
{
    Q_OBJECT

private slots:
    void framesAreGivenTheirMeaning()
    {
        TrafficDecoder decoder(LinkType::Rtu, {{.model = "hgm6120"}});
        Utc time = 0;
        const auto feed = [&](bool isSent, const char *hex) {
            QStringList rows;
            for (const TrafficRow &row :
                 decoder.feed({time += 20, isSent, QByteArray::fromHex(hex)}))
                rows << (row.isFault ? "! " : "")
                            + (decoder.meaningOf(row) + ' ' + decoder.cellOf(row, 2)).simplified();
            return rows.join(" | ");
        };
        const char *const read = "010300180002440C";
        QCOMPARE(feed(true, read), "#1 Read registers 24–25");
        QCOMPARE(feed(false, "010304011200005BCA"),
                 "#1 Reply Battery voltage: 27.4 V; Charger D+ voltage: 0.0 V 20 ms");
        QCOMPARE(feed(false, "010304011200005BCA"),
                 "! #1 Not the reply to this request: late, doubled or from another unit");
        feed(true, read);
        QCOMPARE(feed(false, "010300180002440C"
                             "FF"
                             "018302C0F1"),
                 "! #1 Echo | ! Not a frame: bad checksum, cut short or noise | ! #1 Exception 2 "
                 "(no such address) 20 ms");
        feed(true, read);
        QCOMPARE(feed(false, "010304011300005BCA"),
                 "! Not a frame: bad checksum, cut short or noise");
        QCOMPARE(feed(true, "01050003FF007C3A"),
                 "! #1 No answer | #1 Write coil 3 = FF00 Auto mode");
        QCOMPARE(feed(false, "01050003FF007C3A"), "#1 Acknowledged 20 ms");
        QCOMPARE(feed(false, read), "#1 Read registers 24–25 (Another master)");

        // Twenty-four coils from 768: the one request whose echo has the shape of its reply.
        const Request request{Request::Kind::ReadCoils, 1, 768, 24};
        QCOMPARE(Modbus::replyFrom(request, Modbus::pduOf(request)).status,
                 Reply::Status::Mismatch);
    }

    void aCaptureReplaysWhatWasSeen_data()
    {
        QTest::addColumn<LinkType>("type");
        for (const LinkType type : {LinkType::Rtu, LinkType::Tcp, LinkType::RtuTcp, LinkType::Can})
            QTest::newRow(qPrintable(keyOf(type))) << type;
    }

    void aCaptureReplaysWhatWasSeen()
    {
        QFETCH(LinkType, type);
        const QString model = type == LinkType::Can ? "sg81" : "hgm6120";
        Simulator simulator({.links = {{.id = "line", .type = type, .can = "slcan:any"}},
                             .gensets = {{"g1", {}, model, "line"}}},
                            Simulator::Places::Private);
        simulator.withController("g1", [](SimController &controller) {
            controller.pin("battery.voltage", 23.7);
            controller.machine().raise("shutdown.over_speed");
            controller.setFault(Fault::Corrupt, 7);
        });
        const QTemporaryDir folder;
        const QString path = folder.filePath("抓包 1.log");
        {
            Station station(simulator.site());
            TrafficLog log(*station.link("line"), station.settings());
            const auto count = [&](bool (*is)(const TrafficRow &)) {
                return std::ranges::count_if(log.rows(), is);
            };
            QTRY_VERIFY_WITH_TIMEOUT(
                count([](const TrafficRow &row) { return row.isFault; }) > 1
                    && count([](const TrafficRow &row) { return row.replyTime && row.block; }) > 13,
                patience);
            simulator.withController(
                "g1", [](SimController &controller) { controller.setFault(Fault::Dead); });
            QTRY_COMPARE_WITH_TIMEOUT(station.genset("g1")->contact(), Contact::Offline, patience);
            const qint64 total = log.total();
            QTRY_VERIFY_WITH_TIMEOUT(log.total() > total + 3, patience);
            writeFile(path, log.capture().toText());
        }
        const ConsoleRun replay({"replay", path, "--json", "--speed", "8"});
        QCOMPARE(replay.status, 0);
        const QList<QJsonObject> snapshots = replay.jsonLines();
        const auto battery = [](const QJsonObject &snapshot) {
            return snapshot["points"]["battery.voltage"];
        };
        QVERIFY(std::ranges::any_of(snapshots, [&](const QJsonObject &snapshot) {
            return battery(snapshot)["quality"] == "good" && snapshot["replay"].toBool();
        }));
        const QJsonObject last = snapshots.value(snapshots.size() - 1);
        QCOMPARE(battery(last)["value"].toDouble(), 23.7);
        QCOMPARE(battery(last)["quality"].toString(), "stale");
        QCOMPARE(last["alarms"][0]["id"].toString() + ' ' + last["alarms"][1]["id"].toString(),
                 "shutdown.over_speed fault.communication_lost");

        Replay again(Capture::load(path));
        Station station(again.site(), again.stationOptions());
        QVERIFY(!station.commander(*station.genset("g1")).objection(Command::Stop).isEmpty());
    }

    void canCapturesAreCandumpLogs()
    {
        const QByteArray text = "(1772352000.250000) can0 1E350006#0000000000000000\n"
                                "(1772352000.262000) can0 151E2606#0405190000009C01\n"
                                "(1772352000.300000) can0 123#R\n"
                                "(1772352000.301000) can0 20000040#0000000000000000\n";
        const Capture capture = Capture::fromText(text + "(1772352000.4", "x.log", {});
        QCOMPARE(capture.toText(), text);
        TrafficDecoder decoder(LinkType::Can, capture.site.gensets);
        QStringList meanings;
        for (const WireFrame &frame : capture.frames)
            meanings << decoder.meaningOf(decoder.feed(frame).value(0)).section(';', 0, 0);
        QCOMPARE(meanings, (QStringList{"Read frame 06", "Reply  Running hours: 1284 h",
                                        "Other traffic", "Bus error"}));
        QCOMPARE(
            problemOf([&] { Capture::fromText("\r\n(1.5) nonsense\r\n" + text, "x.log", {}); }),
            "x.log:2: this is not a line of a capture.");

        // python-can reads ours, and we read what it writes.
        const QTemporaryDir folder;
        writeFile(folder.filePath("ours.log"), capture.toText());
        QCOMPARE(QProcess::execute("/usr/bin/python3",
                                   {"-m", "can.logconvert", folder.filePath("ours.log"),
                                    folder.filePath("theirs.log")}),
                 0);
        QVERIFY(Capture::load(folder.filePath("theirs.log")).frames.mid(0, 3)
                == capture.frames.mid(0, 3));
    }

    void theConsoleMonitorsFiltersAndListens()
    {
        SimulatedSite site;
        site.with([](SimController &controller) { controller.setFault(Fault::OtherMaster); });
        const QString path = site.folder.filePath("capture.log");
        QProcess monitor;
        monitor.start(GENSETCTL, {"monitor", "--site", site.path, "--listen", "--filter",
                                  "#1 reply", "--out", path});
        QByteArray shown;
        QTRY_VERIFY_WITH_TIMEOUT(
            shown.append(monitor.readAllStandardOutput()).count("Battery voltage: 25.4 V") >= 2,
            patience);
        monitor.terminate();
        QVERIFY(monitor.waitForFinished(patience) && monitor.exitCode() == 0);
        QVERIFY(!shown.contains("Read registers"));
        const Capture capture = Capture::load(path);
        QVERIFY(capture.frames.size() >= 4
                && std::ranges::none_of(capture.frames, &WireFrame::isSent));
        QCOMPARE(ConsoleRun({"monitor", "--site", site.path, "--out", site.path}).status, 2);
    }

    void theLogIsBounded()
    {
        const SimulatedSite site;
        Station station(site.load(), {Polling::OnDemand});
        TrafficLog log(*station.link("line"), station.settings());
        for (Utc time = 0; time < TrafficLog::mostRows + 5; ++time)
            emit station.link("line")->traffic({time, false, "x"});
        QCOMPARE(log.rows().size(), TrafficLog::mostRows);
        QCOMPARE(log.rows().first().frame.time, 5);
    }

    void theBundleHoldsNoSecret()
    {
        SimulatedSite site([](SiteSettings &settings) {
            settings.accounts = testAccounts();
            settings.history.postgres = "host=127.0.0.1 password=first-secret";
            settings.mqtt = PublishSettings{{.host = "127.0.0.1", .user = "second-secret"}};
        });
        QCOMPARE(ConsoleRun({"tag", "--site", site.path, "--genset", "g1", "--note", "third-secret",
                             "--user", "works"},
                            {{"GENSETDESK_PASSWORD", testPassword}})
                     .status,
                 0);
        const QString path = site.folder.filePath("bundle.json");
        QCOMPARE(ConsoleRun({"bundle", "--site", site.path, "--out", path}).status, 0);
        for (const char *secret : {"-secret", "pbkdf2", "works", testPassword})
            QVERIFY2(!readTextFile(path).contains(secret), secret);
        const QJsonObject bundle = readJsonFile(path);
        QCOMPARE(bundle["events"][0]["kind"].toString(), "tagged");
        QCOMPARE(bundle["gensets"][0]["state"].toString(), "standby");
        QCOMPARE(bundle["site"]["gensets"][0]["model"].toString(), "hgm6120can");
        const QString capture = bundle["links"][0]["capture"].toVariant().toStringList().join('\n');
        QVERIFY(Capture::fromText(capture.toUtf8(), {}, {}).frames.size() > 4);
    }
};

QTEST_GUILESS_MAIN(TestTraffic)
#include "tst_traffic.moc"
