#include "link/frames/pacelearner.h"
#include "support/enumkeys.h"
#include "virtualline.h"

#include <QTest>

namespace {

bool staysLive(VirtualLine &line, int index, Millis time)
{
    return !line.time.runUntil([&] { return !line.isLive(index); }, time);
}

} // namespace

class TestQuirks : public QObject
{
    Q_OBJECT

private slots:
    void simplyWorks_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("faults");
        const auto add = [](const char *kind, const QString &list) {
            for (const QString &faults : list.split(' '))
                QTest::addRow("%s %s", kind, qPrintable(faults)) << kind << faults;
        };
        const QString serial = "stray-byte trailing-byte echo echo+stray-byte deaf echo+deaf slow ";
        add("rtu", serial + "doubled");
        add("rtu-tcp", serial + "hang-up");
        add("tcp", "deaf slow hang-up zero-transaction zero-unit zero-transaction+zero-unit");
    }

    void simplyWorks()
    {
        QFETCH(QString, kind);
        QFETCH(QString, faults);
        for (const Polling polling : {Polling::Continuous, Polling::OnDemand}) {
            VirtualLine line(linkOfKind(kind), {"hgm6120", "hgm6120"});
            for (const QString &name : faults.split('+')) {
                for (const int index : {0, 1})
                    line.controller(index).addFault(enumFromKey<Fault>(name).value_or(Fault::Dead));
            }
            line.start(polling);
            if (polling == Polling::Continuous) {
                QVERIFY(line.time.runUntil([&] { return line.areAllLive(); }, 5min));
                QVERIFY(staysLive(line, 0, 3min));
            }
            QCOMPARE(line.give(Command::Start), "confirmed");
            QCOMPARE(line.give(Command::Stop), "confirmed");
            QCOMPARE(line.controller().commandsReceived(), (QList{Command::Start, Command::Stop}));
            QVERIFY(line.readOnce(1));
            QCOMPARE(line.genset(1).value("counter.run_hours").number, 1284);
            QCOMPARE(line.events, QStringList());
        }
    }

    void extraBytesAreCountedAndTheEchoIsNot()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.controller().setFault(Fault::Echo);
        line.controller().addFault(Fault::StrayByte);
        line.start(Polling::OnDemand);
        QVERIFY(line.readOnce());
        line.time.run(2s);
        const LinkStatistics &statistics = line.runner().statistics();
        QCOMPARE(statistics.total.strayBytes, statistics.total.requests);
        QVERIFY(statistics.pace.text().contains("echo"));
    }

    void aGatewaysWaitForADeadUnitLeavesItsNeighbourLive_data()
    {
        QTest::addColumn<bool>("isFromStart");
        QTest::newRow("from the start") << true;
        QTest::newRow("later") << false;
    }

    void aGatewaysWaitForADeadUnitLeavesItsNeighbourLive()
    {
        QFETCH(bool, isFromStart);
        VirtualLine line(linkOfKind("tcp"), {"hgm6120", "hgm6120"});
        line.controller(1).setFault(Fault::SlowGateway);
        line.controller().setFault(isFromStart ? Fault::Dead : Fault::None);
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.isLive(1); }, 6s));
        line.controller().setFault(Fault::Dead);
        QVERIFY(staysLive(line, 1, 5min));
        QCOMPARE(line.events, QStringList{"g1 +fault.communication_lost"});
        const Millis learned = line.runner().statistics().pace.gatewayTime.value_or(0ms);
        QVERIFY(learned > 1900ms);
        QVERIFY(learned < 2100ms);
    }

    void anIdleConnectionIsReopenedWithoutAnAlarm()
    {
        LinkSettings link = linkOfKind("tcp");
        link.interval = 4s;
        VirtualLine line(link, {"hgm6120"});
        line.controller().setFault(Fault::IdleClose);
        line.start();
        line.time.run(5s);
        QVERIFY(staysLive(line, 0, 2min));
        QVERIFY(line.openings > 10);
        QCOMPARE(line.events, QStringList());
    }

    void aGatewayWithNoFreeConnectionIsNamed()
    {
        VirtualLine line(linkOfKind("tcp"), {"hgm6120"});
        line.controller().setFault(Fault::OneClient);
        line.start();
        line.time.run(20500ms);
        QVERIFY(line.genset().contactProblem().contains("Another client"));
        QCOMPARE(line.events, QStringList{"g1 +fault.communication_lost"});
        QVERIFY(line.openings < 30);
        line.controller().setFault(Fault::None);
        QVERIFY(line.time.runUntil([&] { return line.isLive(); }, 5s));
    }

    void aPortThatStaysSilentIsReopened()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.start();
        line.time.run(5s);
        line.controller().setFault(Fault::StuckPort);
        line.time.run(15s);
        QVERIFY(line.isLive());
        QCOMPARE(line.openings, 2);
    }

    void aLineThatTurnsSlowIsFollowed_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char *kind : {"rtu", "tcp", "rtu-tcp"})
            QTest::newRow(kind) << kind;
    }

    void aLineThatTurnsSlowIsFollowed()
    {
        QFETCH(QString, kind);
        VirtualLine line(linkOfKind(kind), {"hgm6120"});
        line.start();
        line.time.run(5s);
        line.controller().setFault(Fault::Slow);
        line.time.run(35s);
        QVERIFY(line.genset().areAlarmsVerified());
        line.time.run(145s);
        QVERIFY(staysLive(line, 0, 5min));
        line.controller().setFault(Fault::None);
        line.time.run(1min);
        QCOMPARE(line.runner().statistics().pace.timeout, linkOfKind(kind).allowance());
    }

    void whatTheUserSetWins()
    {
        LinkSettings link = linkOfKind("rtu");
        link.timeout = 300ms;
        link.gap = 0ms;
        VirtualLine line(link, {"hgm6120", "hgm6120"});
        line.controller(0).setFault(Fault::Deaf);
        line.controller(1).setFault(Fault::Late);
        line.start();
        line.time.run(2min);
        QCOMPARE(line.runner().statistics().pace.timeout, 300ms);
        QCOMPARE(line.runner().statistics().pace.ownGap, 0ms);
        // A command has its silence all the same.
        line.controller(1).setFault(Fault::None);
        line.time.run(20s);
        QCOMPARE(line.give(Command::Start), "confirmed");
    }

    void aLongTimeoutIsUsedInFull()
    {
        LinkSettings link = linkOfKind("rtu");
        link.timeout = 5s;
        VirtualLine line(link, {"hgm6120"});
        line.controller().setFault(Fault::Slow);
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.isLive(); }, 2min));
        QVERIFY(staysLive(line, 0, 5min));
        QCOMPARE(line.give(Command::Start), "confirmed");
    }

    void valuesGetTheirShareOfASlowLine()
    {
        LinkSettings link = linkOfKind("tcp");
        link.timeout = 5s;
        VirtualLine line(link, QStringList(3, "hgm6120"));
        for (int index = 0; index < line.size(); ++index)
            line.controller(index).setFault(Fault::Slow);
        line.start();
        line.time.run(30s);
        for (int index = 0; index < line.size(); ++index)
            QCOMPARE(line.genset(index).state(), EngineState::Standby);
        line.machine(2).press(Command::Start);
        QVERIFY(line.time.runUntil([&] { return line.genset(2).state() != EngineState::Standby; },
                                   25s));
        QCOMPARE(line.events, QStringList());
    }

    // Or the time allowed between a read and the command that rests on it would grow with it.
    void aProgramThatStoodStillLearnsNoSlowness()
    {
        PaceLearner learner(linkOfKind("rtu"));
        learner.onReply({}, {.status = Reply::Status::Ok, .delay = 20ms}, 1s);
        learner.onReply({}, {.status = Reply::Status::Ok, .delay = 20s}, 22s);
        QCOMPARE(learner.pace().replyTime, 20ms);
    }

    void aLineThatResendsIsAskedLessOften()
    {
        ReplyFinder finder(LinkType::Rtu);
        const Request coils{.count = 8};
        const QByteArray reply = Modbus::rtuFrame(1, QByteArray::fromHex("010140"));
        finder.begin(coils, 10s);
        QVERIFY(finder.add(reply, false, 10s));
        QCOMPARE(finder.repeatPossibleUntil(coils), 10s);
        QVERIFY(!finder.add(reply, false, 12s));
        QCOMPARE(finder.repeatPossibleUntil(coils), 14s);
    }

    // Its one register has no other length, so each try would renew the doubt about the next.
    void aLoneRegisterComesBackAfterVeryLateReplies()
    {
        ControllerPoll poll(GensetSettings{.model = "ep4300"}.modelProfile(), 0s);
        poll.finish(0, ReadResult::Undated, {}, 100s, 100s);
        QCOMPARE(poll.tasks().front().notBefore, 109s);
        poll.finish(0, ReadResult::Undated, {}, 109s, 109s);
        QCOMPARE(poll.tasks().front().notBefore, 140s);
    }

    void aReplyInsideADamagedOneIsNotTaken()
    {
        ReplyFinder finder(LinkType::Rtu);
        finder.begin({.kind = Request::Kind::ReadRegisters, .address = 2, .count = 4}, 1s);
        finder.giveUp(2s);
        finder.begin({.count = 8}, 3s);
        const QByteArray reply = Modbus::rtuFrame(1, QByteArray::fromHex("010140"));
        QVERIFY(!finder.add(QByteArray::fromHex("020308") + reply + QByteArray(4, 7), false, 3s));
        QVERIFY(finder.add(reply, false, 3s));
    }

    void everyEchoOfAWriteIsSkipped()
    {
        for (const LinkType type : {LinkType::Rtu, LinkType::Tcp}) {
            ReplyFinder finder(type);
            QVERIFY(!finder.add(finder.begin({}, 1s).repeated(2), false, 1s));
            finder.giveUp(2s);
            const QByteArray write = finder.begin({.kind = Request::Kind::WriteCoil}, 3s);
            QVERIFY(!finder.add(write.repeated(2), false, 3s));
            QVERIFY(finder.add(write, false, 3s));
        }
    }

    void aLongScanLeavesEveryValueLive()
    {
        VirtualLine line(linkOfKind("rtu"), QStringList(32, "hgm6120can"));
        for (int index = 0; index < line.size(); ++index)
            line.machine(index).runOnLoad();
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.isLive(31) && line.areAllLive(); }, 3min));
        std::future<Reply> last;
        for (int address = 33; address <= 200; ++address)
            last = line.probe({.address = address, .allowance = 210ms});
        for (int second = 0; last.wait_for(0s) != std::future_status::ready; ++second) {
            QVERIFY(second < 180);
            QVERIFY2(line.areAllLive(), qPrintable(QString::number(second)));
            line.time.run(1s);
        }
    }

    void noiseIsNotTakenForDeafness()
    {
        VirtualLine line(linkOfKind("rtu"), QStringList(8, "hgm6120"));
        line.start();
        line.time.run(20s);
        for (int index = 0; index < line.size(); ++index)
            line.controller(index).setFault(Fault::Lost, 17 + index);
        line.time.run(5min);
        QCOMPARE(line.runner().statistics().pace.lineGap, 0ms);
        QCOMPARE(line.events, QStringList());
    }

    void aRestingSetsStartShowsWithinThreeSeconds()
    {
        VirtualLine line(linkOfKind("rtu"), QStringList(32, "hgm6120can"));
        for (int index = 0; index < 4; ++index)
            line.machine(index).runOnLoad();
        line.start();
        line.time.run(2min);
        for (int index = 4; index < 16; ++index) {
            line.machine(index).press(Command::Start);
            QVERIFY(line.time.runUntil(
                [&] { return line.machine(index).state().engine == EngineState::Crank; }, 10s));
            QVERIFY(line.time.runUntil(
                [&] { return line.genset(index).state() == EngineState::Crank; }, 3s));
            line.machine(index).press(Command::Stop);
            line.time.run(25s + index * 130ms);
        }
    }
};

VIRTUAL_TIME_MAIN(TestQuirks)
#include "tst_quirks.moc"
