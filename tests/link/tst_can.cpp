#include "commission/capture.h"
#include "consolerun.h"
#include "pcanbasic.h"
#include "sim/canline.h"
#include "sim/simulator.h"
#include "station/station.h"

#include <QTest>

namespace {

constexpr int patience = 60000;

SiteSettings sg81On(const QString &place)
{
    return {.links = {{.id = "bus", .type = LinkType::Can, .can = place}},
            .gensets = {{"g1", {}, "sg81", "bus"}}};
}

struct SlcanBus : Simulator
{
    explicit SlcanBus(Fault fault)
        : Simulator(sg81On("slcan:any"), Places::Private)
    {
        setFault(fault);
    }

    void setFault(Fault fault)
    {
        withController("g1", [=](SimController &controller) { controller.setFault(fault); });
    }

    QList<Command> received()
    {
        QList<Command> commands;
        withController(
            "g1", [&](SimController &controller) { commands = controller.commandsReceived(); });
        return commands;
    }

    qsizetype longestBacklog()
    {
        qsizetype frames = 0;
        withLine("bus", [&](SimLine &line) {
            frames = dynamic_cast<CanLine &>(line).adapter().longestBacklog();
        });
        return frames;
    }
};

bool isLive(const Station &station)
{
    return station.genset("g1")->value("battery.voltage").isGood();
}

LinkStatus statusOf(const Station &station)
{
    return station.statusOf("bus").value_or(LinkStatus{});
}

} // namespace

/// The habits of real CAN adapters and of candump.
class TestCan : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { FakePeak::report(FakePeak::Ok); }

    void theSimulatedAdapterKeepsItsQueueAcrossAClose()
    {
        SlcanAdapter adapter;
        QList<quint32> sent;
        connect(&adapter, &SlcanAdapter::transmitted, this,
                [&](const QCanBusFrame &frame) { sent << frame.frameId(); });
        adapter.onBytes("O\r", Fault::CableOut);
        for (quint32 id = 1; id <= 40; ++id)
            adapter.onBytes(SlcanParser::encode(QCanBusFrame(id, QByteArray())), Fault::CableOut);
        adapter.onBytes("C\r", Fault::CableOut);
        adapter.onBytes("O\r", Fault::None);
        QCOMPARE(sent.size(), 27);
        QCOMPARE(sent.first(), 4U);
    }

    void stopGivenWithTheCableOutNeverArrives()
    {
        SlcanBus bus(Fault::None);
        Station station(bus.site());
        QTRY_VERIFY_WITH_TIMEOUT(isLive(station), patience);
        bus.setFault(Fault::CableOut);
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(station).counters.timeouts > 3, patience);

        Commander &commander = station.commander(*station.genset("g1"));
        std::optional<Outcome> outcome;
        connect(&commander, &Commander::finished, this,
                [&](const CommandResult &result) { outcome = result.outcome; });
        commander.give(Command::Stop, {.confirmTimeout = 500ms});
        QTRY_VERIFY_WITH_TIMEOUT(outcome, patience);
        QCOMPARE(outcome, Outcome::Unconfirmed);

        QTRY_VERIFY_WITH_TIMEOUT(!isLive(station), patience);
        bus.setFault(Fault::None);
        QTRY_VERIFY_WITH_TIMEOUT(isLive(station), patience);
        QCOMPARE(bus.received(), QList<Command>());
        QCOMPARE(bus.longestBacklog(), 1);
    }

    void aSlowAdapterIsReadAndStopped_data()
    {
        QTest::addColumn<Fault>("fault");
        QTest::newRow("resets") << Fault::AdapterReset;
        QTest::newRow("deaf after O") << Fault::SlowOpen;
    }

    void aSlowAdapterIsReadAndStopped()
    {
        QFETCH(const Fault, fault);
        SlcanBus bus(fault);
        bus.withController("g1",
                           [](SimController &controller) { controller.machine().runOnLoad(); });
        {
            const Station station(bus.site());
            QTRY_VERIFY_WITH_TIMEOUT(isLive(station), patience);
        }
        const ConsoleRun stop({"command", "stop", "--yes", "--model", "sg81", "--timeout-ms",
                               "2000", "--can", bus.site().links.first().can});
        QCOMPARE(stop.errors, "");
        QCOMPARE(bus.received(), QList{Command::Stop});
    }

    void peakWarningsAreCountedAndKeepTheLinkUp()
    {
        const Station station(sg81On("peakcan:usb0"));
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(station).counters.replyMilliseconds, patience);
        const int openings = FakePeak::openings();
        for (const auto status : {FakePeak::BusLight, FakePeak::BusHeavy, FakePeak::QueueOverrun})
            FakePeak::report(status);
        QTRY_COMPARE_WITH_TIMEOUT(statusOf(station).remark, "Bus warnings: 3", patience);
        QVERIFY(statusOf(station).isUp);
        QCOMPARE(FakePeak::openings(), openings);
    }

    void peakFailuresTakeTheLinkDown_data()
    {
        QTest::addColumn<FakePeak::Status>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("bus-off") << FakePeak::BusOff << "is bus-off";
        QTest::newRow("unplugged") << FakePeak::NoHardware << "cannot be used: status 1400";
    }

    void peakFailuresTakeTheLinkDown()
    {
        QFETCH(const FakePeak::Status, status);
        QFETCH(const QString, cause);
        const Station station(sg81On("peakcan:usb0"));
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(station).counters.replyMilliseconds, patience);
        FakePeak::report(status);
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(station).remark.contains(cause), patience);
    }

    void whateverCandumpLogsIsPlayedOrSkipped_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<bool>("isPlayed");
        const auto add = [](const char *name, const QByteArray &frame, bool isPlayed) {
            QTest::newRow(name) << "(1772352000.300000) " + frame << isPlayed;
        };
        QTest::newRow("drops") << QByteArray(
            "DROPCOUNT: dropped 3 CAN frames on 'can0' socket (total drops 3)")
                               << false;
        add("padded name", "  vcan1 123#11", true);
        add("empty", "can0 123#", true);
        add("remote with length", "can0 123#R8", true);
        add("raw length code", "can0 123#1122334455667788_C", true);
        add("remote with raw length code", "can0 123#R8_F T", true);
        add("direction", "can0 1E350006#0000000000000000 T", true);
        add("error", "can0 20000004#0008000000000000", true);
        add("FD", "can0 151E2606##1" + QByteArray(128, 'A'), false);
        add("empty FD", "can0 123##0 R", false);
        add("XL", "can0 45123#81:00:12345678#11223344", false);
    }

    void whateverCandumpLogsIsPlayedOrSkipped()
    {
        QFETCH(const QByteArray, line);
        QFETCH(const bool, isPlayed);
        const QByteArray frame = "(1772352000.262000) can0 151E2606#0405190000009C01\n";
        QCOMPARE(Capture::fromText(frame + line + '\n' + frame, "x.log", {}).frames.size(),
                 isPlayed ? 3 : 2);
    }
};

QTEST_GUILESS_MAIN(TestCan)
#include "tst_can.moc"
