#include "genset/snapshot.h"
#include "genset/snapshotwriter.h"
#include "virtualline.h"

#include <QJsonDocument>
#include <QTest>

namespace {

// The next command alone meets the fault, whatever reads come before it.
void strikeCommand(VirtualLine &line, Fault fault)
{
    line.controller().onRequest = [&line, fault](bool isCommand) {
        line.controller().setFault(isCommand ? fault : Fault::None);
    };
}

void addPollings()
{
    QTest::addColumn<bool>("isPolled");
    QTest::newRow("in the window") << true;
    QTest::newRow("at the console") << false;
}

void start(VirtualLine &line)
{
    QFETCH(bool, isPolled);
    line.start(isPolled ? Polling::Continuous : Polling::OnDemand);
    line.time.run(isPolled ? 1500ms : 0ms);
}

} // namespace

class TestOutcomes : public QObject
{
    Q_OBJECT

private slots:
    void aLostStopIsNotConfirmedByAStartDelay_data() { addPollings(); }

    void aLostStopIsNotConfirmedByAStartDelay()
    {
        VirtualLine line(linkOfKind("rtu"), {"mgc120"});
        line.machine().setMode(Mode::Auto);
        line.controller().pin("auto_start.state", 0);
        line.controller().pin("auto_start.delay", 20);
        start(line);
        strikeCommand(line, Fault::Dead);
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
        // Nor is one that is acknowledged, while the countdown goes on.
        strikeCommand(line, Fault::None);
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
    }

    void aLostStopIsNotConfirmedByAShutdown_data() { addPollings(); }

    void aLostStopIsNotConfirmedByAShutdown()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.machine().raise("shutdown.low_oil_pressure");
        start(line);
        strikeCommand(line, Fault::Dead);
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
        // Stop mode shows that this one arrived.
        strikeCommand(line, Fault::Lost);
        QCOMPARE(line.give(Command::Stop), "confirmed");
    }

    void aLostStopIsNotConfirmedByAShutdownThatFollowsIt()
    {
        VirtualLine line(linkOfKind("rtu"), {"ep4300"});
        line.machine().runOnLoad();
        line.start();
        line.time.run(2s);
        strikeCommand(line, Fault::Dead);
        QTimer::singleShot(1s, &line, [&] { line.machine().raise("shutdown.over_speed"); });
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
    }

    void aStopThatTheLockIgnoresIsNotConfirmed_data() { addPollings(); }

    void aStopThatTheLockIgnoresIsNotConfirmed()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.machine().setRemoteLock(true);
        start(line);
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
        QVERIFY(line.commander().lastResult()->reason().contains("remote lock"));
    }

    void aStopIsConfirmedOnAMapThatEndsInSilence()
    {
        for (const char *kind : {"rtu", "tcp"}) {
            VirtualLine line(linkOfKind(kind), {"hgm6120"});
            line.machine().runOnLoad();
            line.controller().setFault(Fault::SilentEnd);
            line.start(Polling::OnDemand);
            QCOMPARE(line.give(Command::Stop), "confirmed");
        }
    }

    void onlyACertainRefusalIsOne_data() { addPollings(); }

    void onlyACertainRefusalIsOne()
    {
        VirtualLine line(linkOfKind("tcp"), {"hgm6120"});
        start(line);
        strikeCommand(line, Fault::RefuseAll);
        QCOMPARE(line.give(Command::Start), "refused");
        strikeCommand(line, Fault::Exception);
        QCOMPARE(line.give(Command::Start), "unconfirmed");
        strikeCommand(line, Fault::FalseException);
        QCOMPARE(line.give(Command::Start), "confirmed");
        QCOMPARE(line.controller().commandsReceived(), QList{Command::Start});
    }

    void aSlowBreakerIsToggledOnce_data() { addPollings(); }

    void aSlowBreakerIsToggledOnce()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.machine().runOnLoad();
        line.machine().press(Command::GenOpen);
        line.time.run(3s);
        line.controller().setFault(Fault::SlowBreaker);
        start(line);
        QCOMPARE(line.give(Command::GenClose), "unconfirmed");
        QCOMPARE(line.give(Command::GenClose), "refused");
        QCOMPARE(line.give(Command::MainsClose), "refused");
        QVERIFY(line.commander().lastResult()->reason().contains("transfer is under way"));
        line.time.run(25s);
        QVERIFY(line.machine().state().genBreaker);
        QCOMPARE(line.give(Command::GenClose), "unchanged");
        QVERIFY(line.commander().lastResult()->reason().contains("may still take effect"));
        QCOMPARE(line.give(Command::GenOpen), "refused");
        QVERIFY(line.commander().lastResult()->reason().contains("has not been confirmed"));
        line.time.run(5s);
        QCOMPARE(line.give(Command::GenOpen), "confirmed");
        QCOMPARE(line.controller().commandsReceived(),
                 (QList{Command::GenClose, Command::GenOpen}));
    }

    void theKeptTextOfASnapshotFollowsEveryChange()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120can"});
        line.start();
        SnapshotWriter writer;
        for (int step = 0; step < 20; ++step) {
            QJsonObject expected = snapshotOf(line.genset());
            const QByteArray text = writer.lineOf(line.genset());
            expected["time"] = QJsonDocument::fromJson(text)["time"];
            QCOMPARE(text, QJsonDocument(expected).toJson(QJsonDocument::Compact));
            line.machine().press(Command::Start);
            line.controller().setFault(step > 15 ? Fault::Dead : Fault::None);
            line.time.run(2s);
        }
    }

    void aToggleNeedsTheStateOfTheTransfer()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.machine().runOnLoad();
        line.start();
        line.time.run(2s);
        const CommandSpec &open = *line.genset().profile().command(Command::GenOpen);
        QCOMPARE(CommandRules::transferObjection(line.genset(), open).text(), "");
        line.genset().markUnsupported({line.genset().profile().indexOf("transfer.delay")});
        QVERIFY(
            CommandRules::transferObjection(line.genset(), open).text().contains("does not say"));
    }

    void anEchoIsNoAcknowledgement_data() { addPollings(); }

    void anEchoIsNoAcknowledgement()
    {
        VirtualLine line(linkOfKind("rtu"), {"mgc120"});
        line.controller().setFault(Fault::Echo);
        line.controller().addFault(Fault::Dead);
        start(line);
        line.controller().onRequest = [&](bool isCommand) {
            line.controller().setFault(Fault::Echo);
            line.controller().addFault(isCommand ? Fault::Dead : Fault::None);
        };
        QCOMPARE(line.give(Command::Stop), "unconfirmed");
        line.controller().onRequest = {};
        line.controller().setFault(Fault::Echo);
        line.time.run(10s);
        QCOMPARE(line.give(Command::Stop), "confirmed");
        QCOMPARE(line.controller().commandsReceived(), QList{Command::Stop});
    }

    void stopGoesOutToAControllerThatIsNeverHeard_data() { addPollings(); }

    void stopGoesOutToAControllerThatIsNeverHeard()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.controller().setFault(Fault::Lost);
        start(line);
        line.commander().give(Command::Stop);
        QVERIFY(line.time.runUntil([&] { return !line.controller().commandsReceived().isEmpty(); },
                                   3s));
    }
};

VIRTUAL_TIME_MAIN(TestOutcomes)
#include "tst_outcomes.moc"
