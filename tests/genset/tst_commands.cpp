#include "manualclock.h"
#include "sim/simulator.h"
#include "station/station.h"
#include "support/enumkeys.h"

#include <QTest>

namespace {

struct Plant
{
    explicit Plant(const QString &model, bool viewOnly = false)
        : simulator({.links = {{.id = "line",
                                .type = model == "sg81" ? LinkType::Can : LinkType::Rtu,
                                .can = "slcan:any"}},
                     .gensets = {{"g1", {}, model, "line"}}},
                    Simulator::Places::Private, 5)
        , station(simulator.site(), {Polling::OnDemand, viewOnly})
        , commander(station.commander(*station.genset("g1")))
    {
        std::ignore = QTest::qWaitFor([this] { return station.link("line")->isUp(); }, 20000);
    }

    void with(const std::function<void(SimController &)> &change)
    {
        simulator.withController("g1", change);
    }

    QString give(Command command, const CommandOptions &options = {.confirmTimeout = 20s})
    {
        commander.give(command, options);
        const bool ended = QTest::qWaitFor([this] { return !commander.inProgress(); }, 60000);
        return ended ? keyOf(commander.lastResult().value_or(CommandResult{}).outcome) : QString();
    }

    QList<Command> received()
    {
        QList<Command> commands;
        with([&](SimController &controller) { commands = controller.commandsReceived(); });
        return commands;
    }

    Simulator simulator;
    Station station;
    Commander &commander;
};

void feed(Genset &genset, const Block &block, const QList<quint16> &words)
{
    const Millis now = genset.clock().now();
    Reading reading{block, {}, words, now, now + 3s, now + 3s};
    for (int index = 0; index < genset.profile().points.size(); ++index) {
        if (block.covers(genset.profile().points[index].block()))
            reading.points << index;
    }
    genset.apply(reading);
    genset.setContact(Contact::Online);
}

QString alarmIds(const Genset &genset)
{
    QStringList ids;
    for (const ActiveAlarm &alarm : genset.alarms())
        ids << alarm.id;
    return ids.join(' ');
}

} // namespace

class TestCommands : public QObject
{
    Q_OBJECT

private slots:
    void needsManualAndNoLockUnlessForced()
    {
        Plant plant("hgm6120");
        plant.with([](SimController &controller) { controller.machine().setMode(Mode::Auto); });
        QCOMPARE(plant.give(Command::Start), "refused");
        QCOMPARE(plant.give(Command::MainsOpen), "refused");
        QCOMPARE(plant.give(Command::Manual), "confirmed");
        plant.with([](SimController &controller) { controller.machine().setRemoteLock(true); });
        QCOMPARE(plant.give(Command::Start), "refused");
        // Acknowledged and ignored, which is no confirmation.
        QCOMPARE(plant.give(Command::Start, {true, 1s}), "unconfirmed");
        QCOMPARE(plant.received(), (QList{Command::Manual, Command::Start}));
    }

    void togglesOnlyFromTheOppositeState()
    {
        Plant plant("mgc120");
        QCOMPARE(plant.give(Command::Manual), "unchanged");
        QCOMPARE(plant.give(Command::Auto), "confirmed");
        QCOMPARE(plant.give(Command::Auto, {.force = true}), "unchanged");
        // Changed at the panel since our last read.
        plant.with([](SimController &controller) { controller.machine().setMode(Mode::Manual); });
        QCOMPARE(plant.give(Command::Manual), "unchanged");
        plant.with([](SimController &controller) { controller.pin("mode.manual", 0); });
        QCOMPARE(plant.give(Command::Auto, {.force = true}), "refused");
        QCOMPARE(plant.received(), QList{Command::Auto});
    }

    void lostAcknowledgementIsConfirmedByState()
    {
        Plant plant("ep4300");
        plant.with([](SimController &controller) {
            controller.machine().runOnLoad();
            controller.setFault(Fault::Lost, 1000);
        });
        QCOMPARE(plant.give(Command::Stop), "confirmed");
        QCOMPARE(plant.received(), QList{Command::Stop});
    }

    void onlyStopGoesToASilentController()
    {
        Plant plant("hgm6110");
        plant.with([](SimController &controller) { controller.setFault(Fault::Lost); });
        QCOMPARE(plant.give(Command::Start, {.force = true}), "refused");
        QCOMPARE(plant.give(Command::Stop, {.confirmTimeout = 1s}), "unconfirmed");
        QCOMPARE(plant.received(), QList{Command::Stop});
    }

    void stopWithdrawsAStartThatIsNotSentYet()
    {
        Plant plant("hgm6110");
        plant.commander.give(Command::Start);
        QCOMPARE(plant.give(Command::Stop), "confirmed");
        QCOMPARE(plant.received(), QList{Command::Stop});
    }

    void nothingIsQueuedAcrossAReplug()
    {
        Plant plant("hgm6110");
        plant.simulator.withLine("line", [](SimLine &line) { line.setPlugged(false); });
        QTRY_VERIFY_WITH_TIMEOUT(!plant.station.link("line")->isUp(), 20000);
        QCOMPARE(plant.give(Command::Start, {.force = true}), "refused");
        QCOMPARE(plant.give(Command::Stop), "refused");
        plant.simulator.withLine("line", [](SimLine &line) { line.setPlugged(true); });
        QTRY_VERIFY_WITH_TIMEOUT(plant.station.link("line")->isUp(), 20000);
        // Anything held back would arrive before this one.
        QCOMPARE(plant.give(Command::Auto), "confirmed");
        QCOMPARE(plant.received(), QList{Command::Auto});
    }

    void viewOnlyBlocksStop()
    {
        Plant plant("hgm6110", true);
        QCOMPARE(plant.give(Command::Stop), "refused");
        QVERIFY(plant.received().isEmpty());
    }

    void sg81AcceptsOrRefuses()
    {
        Plant plant("sg81");
        QCOMPARE(plant.give(Command::GenClose), "refused");
        plant.with([](SimController &controller) { controller.machine().runOnLoad(); });
        QCOMPARE(plant.give(Command::GenOpen), "accepted");
        QCOMPARE(plant.give(Command::Clear), "accepted");
        QCOMPARE(plant.received(), (QList{Command::GenClose, Command::GenOpen, Command::Clear}));
    }

    void valuesAgeOnTheClockAlone()
    {
        ManualClock clock;
        Genset genset({"g1", {}, "hgm6110"}, clock);
        QCOMPARE(genset.value("engine.state").quality, Quality::Waiting);
        feed(genset, {Area::Register, 34, 1}, {9});
        QCOMPARE(genset.state(), EngineState::Running);
        clock.time += 3s;
        QCOMPARE(genset.value("engine.state").quality, Quality::Stale);
        QCOMPARE(genset.state(), EngineState::Unknown);
    }

    void unexplainedBitsRaiseAlarmsThatOutlastTheLink()
    {
        const ManualClock clock;
        Genset genset({"g1", {}, "hgm6110"}, clock);
        feed(genset, {Area::Coil, 0, 9}, {1, 1, 1, 0, 0, 0, 0, 0, 1});
        QCOMPARE(alarmIds(genset), "shutdown.emergency_stop warning.common");
        genset.setContact(Contact::Offline);
        QCOMPARE(alarmIds(genset),
                 "shutdown.emergency_stop fault.communication_lost warning.common");

        Genset converter({"g2", {}, "sg81"}, clock);
        feed(converter, {Area::CanFrame, 0x1C}, {0, 2, 0, 0});
        QCOMPARE(alarmIds(converter), "shutdown.reserved_bit_17");
    }
};

QTEST_GUILESS_MAIN(TestCommands)
#include "tst_commands.moc"
