#include "feeder.h"
#include "genset/readiness.h"
#include "manualclock.h"

#include <QTest>

class TestReadiness : public QObject
{
    Q_OBJECT

private slots:
    void standing_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QStringList>("facts");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *model, const QString &facts, const QString &expected) {
            QTest::addRow("%s %s", model, qPrintable(facts))
                << QString(model) << facts.split(' ') << expected;
        };
        row("hgm6120", "mode.auto", "Ready yes");
        row("hgm6120", "mode.auto warning.charge_failure", "Ready yes");
        row("hgm6120", "mode.auto warning.low_fuel_level", "Not ready no, Fuel low");
        row("hgm6120", "mode.auto flat unrated", "Not ready no, Battery low");
        row("hgm6120", "mode.auto unrated", "Ready yes");
        row("hgm6120", "mode.auto nobattery", "Unknown unknown, Battery voltage unknown");
        row("hgm6120", "mode.auto nolevel", "Ready yes, Fuel level unknown");
        row("hgm6120", "mode.auto nolevel tank", "Unknown unknown, Fuel level unknown");
        row("hgm6120", "mode.manual", "Not ready no, Not in Auto");
        row("hgm6110", "mode.manual", "Ready yes");
        row("hgm6110", "mode.manual standby", "Not ready no, Not in Auto");
        row("hgm6120", "mode.auto shutdown.over_speed", "Not ready no, Shut down");
        row("hgm6120", "mode.auto shutdown.over_speed running", "Not ready no, Shut down");
        row("hgm6120", "mode.stop tagged", "Not ready no, Under maintenance, Not in Auto");
        row("hgm6120", "mode.test running", "Running no, Not in Auto");
        row("hgm6120", "mode.auto running", "Running yes");
        row("hgm6120", "mode.auto offline", "Offline unknown, Offline");
        row("hgm6120", "mode.auto offline tagged", "Offline no, Offline, Under maintenance");
        row("hgm6120", "mode.auto stale", "Unknown unknown, Not fully read");
        row("hgm6120", "mode.auto empty", "Not ready no, Fuel low");
        row("hgm6120", "mode.auto flat", "Not ready no, Battery low");
        row("hgm6120", "mode.auto flat empty stale", "Unknown unknown, Not fully read");
        row("hgm6120", "mode.auto control.scheduled_not_run",
            "Not ready no, In scheduled no-run time");
        row("hgm9520n", "mode.auto warning.block.gas_leak", "Not ready no, Blocked by an alarm");
        row("hgm9520n", "mode.auto", "Ready yes");
        row("sg81", "standby", "Ready yes");
    }

    void standing()
    {
        QFETCH(QString, model);
        QFETCH(QStringList, facts);
        ManualClock clock;
        Genset genset(
            {.model = model,
             .rated = {.batteryVolts =
                           facts.contains("unrated") ? std::nullopt : std::optional(24.0)},
             .isStandby = facts.contains("standby"),
             .fuel = facts.contains("tank") ? std::optional(FuelSettings{500}) : std::nullopt},
            clock);
        Feeder feeder(genset);
        for (const QString &fact : facts.filter("."))
            feeder.set({{fact, 1}});
        feeder.poll({{"engine.state", facts.contains("running") ? 9 : 0},
                     {"fuel.level", facts.contains("empty") ? 4 : 80},
                     {"battery.voltage", facts.contains("flat") ? 19 : 26}});
        for (const auto &[fact, point] :
             {std::pair("nobattery", "battery.voltage"), {"nolevel", "fuel.level"}}) {
            if (facts.contains(fact))
                feeder.poll({{point, 32766 * genset.profile().point(point)->ratio}});
        }
        genset.setUpkeep({.isTagged = facts.contains("tagged")});
        if (facts.contains("offline"))
            genset.setContact(Contact::Offline);
        if (facts.contains("stale"))
            clock.time += 2 * feeder.life;

        const Readiness readiness = Readiness::of(genset);
        QString words = textOf(readiness.standing)
                        + (!readiness.isReady   ? " unknown"
                           : *readiness.isReady ? " yes"
                                                : " no");
        for (const Readiness::Reason reason : readiness.reasons + readiness.remarks)
            words += ", " + textOf(reason);
        QTEST(words, "expected");
    }

    void aRefusedAreaOfAlarmsIsNotCalm()
    {
        ManualClock clock;
        Genset genset({.model = "hgm9520n"}, clock);
        genset.setUpkeep({.isTagged = false});
        genset.expectAlarmsEvery(1s);
        QList<int> refused;
        for (int index = 0; index < genset.profile().points.size(); ++index) {
            if (Block{Area::Register, 46, 15}.covers(genset.profile().points[index].block()))
                refused << index;
        }
        genset.markUnsupported(refused);
        Feeder feeder(genset);
        feeder.set({{"mode.auto", 1}, {"battery.voltage", 26}, {"fuel.level", 80}});
        clock.time += 20s;
        feeder.read({Area::Register, 0, 46});
        feeder.read({Area::Register, 61, 240});
        QCOMPARE(Readiness::of(genset).whyText(), "Not fully read");
        QCOMPARE(genset.alarms().value(0).id, "fault.alarms_unreadable");
    }
};

QTEST_GUILESS_MAIN(TestReadiness)
#include "tst_readiness.moc"
