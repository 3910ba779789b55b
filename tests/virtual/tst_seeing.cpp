#include "support/enumkeys.h"
#include "virtualline.h"

#include <QTest>

namespace {

const char *const emergencyStop = "shutdown.emergency_stop";

Fault faultNamed(const QString &name)
{
    return enumFromKey<Fault>(name).value_or(Fault::None);
}

void zero(VirtualLine &line, const std::function<bool(const Point &)> &isChosen)
{
    for (const Point &point : line.genset().profile().points) {
        if (isChosen(point))
            line.controller().pin(point.id, 0);
    }
}

void addKinds()
{
    QTest::addColumn<QString>("kind");
    for (const char *kind : {"rtu", "tcp", "rtu-tcp"})
        QTest::newRow(kind) << kind;
}

} // namespace

class TestSeeing : public QObject
{
    Q_OBJECT

private slots:
    void unreadableAlarmsRaiseAnAlarm_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<bool>("isFromStart");
        for (const char *kind : {"rtu", "tcp", "rtu-tcp"}) {
            for (const char *fault : {"exception", "refuse-all", "no-coils"}) {
                QTest::addRow("%s %s", kind, fault) << kind << fault << false;
                QTest::addRow("%s %s from the start", kind, fault) << kind << fault << true;
            }
        }
    }

    void unreadableAlarmsRaiseAnAlarm()
    {
        QFETCH(QString, kind);
        QFETCH(QString, fault);
        QFETCH(bool, isFromStart);
        VirtualLine line(linkOfKind(kind), {"hgm6120"});
        line.controller().setFault(isFromStart ? faultNamed(fault) : Fault::None);
        line.start();
        if (!isFromStart) {
            line.time.run(10s);
            line.controller().setFault(faultNamed(fault));
        }
        line.machine().raise(emergencyStop);
        line.time.run(15s);
        QVERIFY(line.hasAlarm(OwnAlarm::alarmsUnreadable));
        line.time.run(3min);
        QCOMPARE(line.events, QStringList{"g1 +fault.alarms_unreadable"});

        line.controller().setFault(Fault::None);
        QVERIFY(line.time.runUntil([&] { return line.hasAlarm(emergencyStop); }, 15s));
        QVERIFY(!line.hasAlarm(OwnAlarm::alarmsUnreadable));
    }

    void alarmsInRegistersDoNotClearOnABlank()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm9520n"});
        line.machine().raise("trip_stop.safety.over_current");
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.isLive(); }, 15s));
        line.controller().setFault(Fault::Blank);
        line.time.run(20s);
        QVERIFY(line.hasAlarm(OwnAlarm::blankReadings));
        line.controller().setFault(Fault::None);
        QVERIFY(line.time.runUntil([&] { return line.isLive(); }, 30s));
        QCOMPARE(line.events.filter("trip_stop"), QStringList{"g1 +trip_stop.safety.over_current"});
    }

    void aControllerWithNoneOfTheLandmarksIsAnotherModel()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm9520n"});
        line.controller().pin("battery.voltage", 300);
        line.controller().pin("engine.state", 99);
        line.start();
        line.time.run(10s);
        QVERIFY(!line.hasAlarm(OwnAlarm::wrongModel));
        line.controller().pin("gen_breaker.state", 99);
        line.time.run(10s);
        QVERIFY(line.hasAlarm(OwnAlarm::wrongModel));
        QCOMPARE(line.genset().value("engine.speed").quality, Quality::Invalid);
    }

    void aFullLineOfLargeControllersStaysLive()
    {
        VirtualLine line(linkOfKind("rtu"), QStringList(32, "hgm9520n"));
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.areAllLive(); }, 10min));
        line.machine(31).raise(emergencyStop);
        QVERIFY(line.time.runUntil([&] { return line.hasAlarm(emergencyStop, 31); }, 20s));
        line.time.run(1min);
        QCOMPARE(line.events, QStringList{QString("g32 +") + emergencyStop});
    }

    void aSilentLineOf32IsLostWithin15Seconds()
    {
        VirtualLine line(linkOfKind("rtu"), QStringList(32, "hgm6120"));
        for (int index = 0; index < line.size(); ++index)
            line.machine(index).runOnLoad();
        line.start();
        line.time.run(20s);
        for (int index = 0; index < line.size(); ++index)
            line.controller(index).setFault(Fault::Dead);
        line.time.run(15s);
        QCOMPARE(line.events.filter("+fault.communication_lost").size(), 32);
        QCOMPARE(line.events.size(), 32);
    }

    void aLongIntervalStretchesTheLimit()
    {
        LinkSettings link = linkOfKind("rtu");
        link.interval = 20s;
        VirtualLine line(link, {"hgm6120"});
        line.start();
        line.time.run(5min);
        line.controller().setFault(Fault::Exception);
        line.time.run(35s);
        QCOMPARE(line.events, QStringList());
        line.time.run(26s);
        QCOMPARE(line.events, QStringList{"g1 +fault.alarms_unreadable"});
    }

    void aMapThatEndsInSilenceIsNarrowed_data() { addKinds(); }

    void aMapThatEndsInSilenceIsNarrowed()
    {
        QFETCH(QString, kind);
        for (const Polling polling : {Polling::Continuous, Polling::OnDemand}) {
            VirtualLine line(linkOfKind(kind), {"hgm6120"});
            line.controller().setFault(Fault::SilentEnd);
            line.machine().raise(emergencyStop);
            line.start(polling);
            if (polling == Polling::OnDemand)
                QVERIFY(line.readOnce());
            else
                QVERIFY(line.time.runUntil([&] { return line.hasAlarm(emergencyStop); }, 14s));
            line.time.run(4min);
            QCOMPARE(line.events, QStringList{"g1 +shutdown.emergency_stop"});
            QCOMPARE(line.genset().value("shutdown.ecu").quality, Quality::Unsupported);
            QVERIFY(line.genset().value("battery.voltage").isGood());
            QVERIFY(line.genset().areAlarmsVerified());
        }
    }

    void briefBlanksChangeNothing_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("alarm");
        QTest::newRow("hgm6120") << "hgm6120" << "warning.high_temperature";
        QTest::newRow("mgc120") << "mgc120" << "shutdown.low_oil_pressure";
        QTest::newRow("ep4300") << "ep4300" << "shutdown.low_oil_pressure";
    }

    void briefBlanksChangeNothing()
    {
        QFETCH(QString, model);
        QFETCH(QString, alarm);
        VirtualLine line(linkOfKind("rtu"), {model});
        line.machine().runOnLoad();
        line.controller().pin(alarm, 1);
        line.start();
        line.time.run(10s);
        int zeros = 0;
        connect(&line.genset(), &Genset::pointsRead, &line, [&] {
            for (const char *id : {"engine.speed", "counter.run_hours", "output.fuel"})
                zeros += line.genset().value(id).number == 0 ? 1 : 0;
        });
        for (int round = 0; round < 20; ++round) {
            line.controller().setFault(Fault::Blank, round % 2 == 0 ? 1 : 1000);
            line.time.run(1500ms);
            line.controller().setFault(Fault::None);
            line.time.run(7s + round * 37ms);
        }
        QCOMPARE(zeros, 0);
        QCOMPARE(line.events, QStringList{"g1 +" + alarm});
    }

    void lastingBlanksRaiseAnAlarm_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("count");
        for (const char *model : {"hgm6120", "mgc120", "ep4300"}) {
            QTest::addRow("%s", model) << model << 1;
            QTest::addRow("%s, one of 32", model) << model << 32;
        }
    }

    void lastingBlanksRaiseAnAlarm()
    {
        QFETCH(QString, model);
        QFETCH(int, count);
        VirtualLine line(linkOfKind("rtu"), QStringList(count, model));
        line.start();
        line.time.run(40s);
        // On the EP4300 every coil is off, and that is believed.
        QVERIFY(line.genset().areAlarmsVerified());
        line.controller().setFault(Fault::Blank);
        line.time.run(15s);
        QCOMPARE(line.events, QStringList{"g1 +fault.blank_readings"});
        line.time.run(30s);
        QVERIFY(!line.genset().areAlarmsVerified());
        line.controller().setFault(Fault::None);
        line.time.run(10s);
        QCOMPARE(line.events,
                 (QStringList{"g1 +fault.blank_readings", "g1 -fault.blank_readings"}));
    }

    void aRunningEngineCannotHaveEveryCoilOff()
    {
        VirtualLine line(linkOfKind("rtu"), {"ep4300"});
        line.machine().runOnLoad();
        line.controller().pin("shutdown.over_speed", 1);
        line.start();
        line.time.run(5s);
        zero(line, [](const Point &point) { return point.source.area == Area::Coil; });
        line.time.run(15s);
        QCOMPARE(line.events, (QStringList{"g1 +shutdown.over_speed", "g1 +fault.blank_readings"}));
        line.machine().press(Command::Stop);
        QVERIFY(line.time.runUntil([&] { return line.genset().alarms().isEmpty(); }, 2min));
    }

    void countersDoNotFallToZeroWithTheSoftwareVersion()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.start();
        line.time.run(5s);
        zero(line, [](const Point &point) { return point.pollClass == PollClass::Slow; });
        line.time.run(5min);
        QCOMPARE(line.genset().value("counter.starts").quality, Quality::Stale);
        QCOMPARE(line.genset().value("counter.starts").number, 412);
        QVERIFY(line.genset().value("battery.voltage").isGood());
    }

    void earlierAlarmsOutlastBlanks()
    {
        VirtualLine line(linkOfKind("rtu"), {"ep4300"});
        line.machine().raise("shutdown.over_speed");
        line.start();
        line.time.run(5s);
        line.controller().setFault(Fault::Blank);
        line.time.run(1min);
        QVERIFY(line.hasAlarm("shutdown.over_speed"));
        QVERIFY(!line.book.isVerified({"g1", "shutdown.over_speed"}));
        line.controller().setFault(Fault::None);
        line.machine().press(Command::Stop);
        line.time.run(10s);
        QCOMPARE(line.genset().alarms().size(), 0);
    }

    void aLostReplyThatTurnsUpLateClearsNothing_data() { addKinds(); }

    void aLostReplyThatTurnsUpLateClearsNothing()
    {
        QFETCH(QString, kind);
        // The late reply has to meet a read of the coils at every phase.
        for (int round = 0; round < 40; ++round) {
            LinkSettings link = linkOfKind(kind);
            link.interval = 100ms + round * 3ms;
            VirtualLine line(link, {"hgm6120"});
            line.start();
            line.time.run(2s);
            int coilReads = 0;
            line.controller().onRead = [&](const Block &block) {
                coilReads += block.area == Area::Coil ? 1 : 0;
            };
            line.time.runUntil(
                [&] {
                    if (coilReads == 0)
                        line.controller().setFault(Fault::VeryLate, 1000000);
                    return coilReads > 0;
                },
                10s);
            line.machine().raise("shutdown.low_oil_pressure");
            line.time.run(6s);
            QCOMPARE(line.events.filter("shutdown"), QStringList{"g1 +shutdown.low_oil_pressure"});
        }
    }

    void laggingRepliesAreNeverFresh_data() { addKinds(); }

    void laggingRepliesAreNeverFresh()
    {
        QFETCH(QString, kind);
        VirtualLine line(linkOfKind(kind), {"hgm6120"});
        line.start();
        line.time.run(5s);
        line.controller().setFault(Fault::Lagging);
        line.time.run(1s);
        int readings = 0;
        connect(&line.genset(), &Genset::pointsRead, &line, [&] { ++readings; });
        line.time.run(10min);
        QCOMPARE(readings, 0);
        QCOMPARE(line.events, QStringList{"g1 +fault.communication_lost"});
        line.controller().setFault(Fault::None);
        QVERIFY(line.time.runUntil([&] { return line.isLive(); }, 30s));
    }

    void aCommonAlarmStaysWhileItsBitIsOn()
    {
        VirtualLine line(linkOfKind("rtu"), {"hgm6120"});
        line.start();
        line.time.run(2s);
        line.controller().pin("shutdown.common", 1);
        line.time.run(2s);
        line.controller().pin(emergencyStop, 1);
        line.time.run(2s);
        QCOMPARE(line.events, (QStringList{"g1 +shutdown.common", "g1 +shutdown.emergency_stop"}));
        QVERIFY(!line.book.find({"g1", emergencyStop})->isFirstOut);
        line.controller().pin("shutdown.common", 0);
        line.time.run(2s);
        QCOMPARE(line.events.last(), "g1 -shutdown.common");
    }

    void aCleanLineRaisesNothingInAnHour()
    {
        QStringList models;
        while (models.size() < 32)
            models << "hgm6120can" << "hgm6110" << "mgc120" << "ep4300";
        VirtualLine line(linkOfKind("rtu"), models);
        for (int index = 0; index < 5; ++index)
            line.machine(index).runOnLoad();
        line.start();
        QVERIFY(line.time.runUntil([&] { return line.isLive(31) && line.areAllLive(); }, 3min));
        for (int second = 0; second < 3600; second += 2) {
            // All of them start, and later stop, at once.
            for (int index = 0; (second == 1200 || second == 2400) && index < line.size(); ++index)
                line.machine(index).press(second == 1200 ? Command::Start : Command::Stop);
            line.time.run(2s);
            QVERIFY2(line.areAllLive(), qPrintable(QString::number(second)));
        }
        QCOMPARE(line.events.filter(QRegularExpression("unreadable|blank|communication")),
                 QStringList());
    }
};

VIRTUAL_TIME_MAIN(TestSeeing)
#include "tst_seeing.moc"
