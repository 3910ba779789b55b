#include "profile/catalogue.h"
#include "sim/machine.h"

#include <QTest>

namespace {

QString statesOver(Machine &machine, int seconds)
{
    QStringList states;
    for (int tick = 0; tick < 10 * seconds; ++tick) {
        machine.advance(0.1);
        if (const QString key = keyOf(machine.state().engine);
            states.isEmpty() || states.last() != key)
            states << key;
    }
    return states.join(' ');
}

} // namespace

class TestMachine : public QObject
{
    Q_OBJECT

private slots:
    void startsAndStops()
    {
        Machine machine(Catalogue::profile("hgm6110"), {});
        QVERIFY(machine.press(Command::Start));
        QCOMPARE(
            statesOver(machine, 200),
            "preheat fuel_output crank safety_delay start_idle warming_up wait_for_load running");
        QVERIFY(machine.state().temperature > 70 && machine.state().fuelPercent < 86);
        QVERIFY(machine.press(Command::Stop));
        QCOMPARE(statesOver(machine, 30),
                 "cooling stop_idle energise_to_stop wait_for_stop after_stop standby");
        QCOMPARE(machine.state().mode, Mode::Stop);
    }

    void transfersOnMainsFailureAndBack()
    {
        Machine machine(Catalogue::profile("hgm6120"), {});
        machine.setMode(Mode::Auto);
        machine.setMainsPresent(false);
        machine.advance(40);
        QVERIFY(machine.state().genBreaker && !machine.state().mainsBreaker
                && machine.state().load > 0.4);
        machine.setMainsPresent(true);
        machine.advance(40);
        QVERIFY(!machine.state().genBreaker && machine.state().mainsBreaker);
        QCOMPARE(machine.state().engine, EngineState::Standby);
    }

    void shutdownLatchesUntilStop()
    {
        Machine machine(Catalogue::profile("ep4300"), {});
        machine.runOnLoad();
        machine.raise("shutdown.over_speed");
        QCOMPARE(statesOver(machine, 20), "energise_to_stop wait_for_stop after_stop standby");
        QVERIFY(!machine.press(Command::Start));
        QVERIFY(machine.press(Command::Stop) && machine.press(Command::Start));
    }
};

QTEST_GUILESS_MAIN(TestMachine)
#include "tst_machine.moc"
