#include "alarm/alarmbook.h"
#include "feeder.h"
#include "genset/snapshot.h"
#include "genset/units.h"
#include "manualclock.h"
#include "profile/catalogue.h"
#include "support/inputerror.h"
#include "support/language.h"

#include <QTest>

namespace {

constexpr double runningState = 9;

struct Desk
{
    explicit Desk(GensetSettings settings = {.model = "hgm6120"})
        : book(clock, [](const std::function<void()> &proceed) { proceed(); })
    {
        settings.id = "g1";
        replaceGenset(settings);
    }

    void replaceGenset(const GensetSettings &settings)
    {
        auto fresh = std::make_unique<Genset>(settings, clock);
        book.follow({fresh.get()});
        genset = std::move(fresh);
        feeder = std::make_unique<Feeder>(*genset);
        feeder->set({{"mains.normal", 1}, {"breaker.mains", 1}});
    }

    void poll(const QHash<QString, double> &values = {}, Millis after = 1s)
    {
        clock.time += after;
        feeder->poll(values);
    }

    /// "id state", with "!" while it sounds, "*" for first out and "xN" for a count.
    QString rows() const
    {
        QStringList result;
        for (const Alarm &alarm : book.alarms()) {
            const QStringList states{"new", "cleared", "acknowledged", "shelved"};
            result << alarm.key.id + ' ' + states[int(alarm.life.state())]
                          + (alarm.life.isSounding ? "!" : "") + (alarm.isFirstOut ? "*" : "")
                          + (alarm.life.count > 1 ? " x" + QString::number(alarm.life.count) : "");
        }
        return result.join(", ");
    }

    ManualClock clock;
    AlarmBook book;
    std::unique_ptr<Genset> genset;
    std::unique_ptr<Feeder> feeder;
};

GensetSettings withLimit(const Limit &limit)
{
    return {.model = "hgm6120", .limits = {limit}};
}

} // namespace

class TestAlarms : public QObject
{
    Q_OBJECT

private slots:
    void life_data()
    {
        QTest::addColumn<QString>("inputs");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *inputs, const char *expected) {
            QTest::newRow(inputs) << inputs << expected;
        };
        row("raise", "Unacknowledged, sounding, 1");
        row("raise raise", "Unacknowledged, sounding, 1");
        row("raise silence", "Unacknowledged, quiet, 1");
        row("raise ack", "Acknowledged, quiet, 1");
        row("raise clear", "Cleared, unacknowledged, sounding, 1");
        row("raise clear wait wait", "Cleared, unacknowledged, sounding, 1");
        row("raise clear ack", "Normal, quiet, 1");
        row("raise ack clear", "Normal, quiet, 1");
        row("raise silence clear", "Cleared, unacknowledged, quiet, 1");
        row("raise ack clear raise", "Unacknowledged, sounding, 2");
        row("raise ack clear wait raise", "Unacknowledged, sounding, 1");
        row("raise silence clear raise clear raise", "Unacknowledged, quiet, 3");
        row("raise silence clear wait raise", "Unacknowledged, sounding, 2");
        row("raise shelve", "Shelved, quiet, 1");
        row("raise shelve clear raise", "Shelved, quiet, 2");
        row("raise shelve unshelve", "Unacknowledged, sounding, 1");
        row("raise ack shelve unshelve", "Unacknowledged, sounding, 1");
        row("raise shelve clear unshelve", "Normal, quiet, 1");
        row("shelve ack clear unshelve", "Normal, quiet, 0");
    }

    void life()
    {
        QFETCH(QString, inputs);
        AlarmLife life;
        Millis now = 1h;
        const QHash<QString, std::function<void()>> actions{
            {"raise", [&] { life.raise(now); }},
            {"clear", [&] { life.clear(now); }},
            {"silence", [&] { life.silence(); }},
            {"ack", [&] { life.acknowledge(); }},
            {"shelve", [&] { life.shelve(now + 1h); }},
            {"unshelve", [&] { life.unshelve(); }},
            {"wait", [&] { now += AlarmLife::chatterTime; }}};
        for (const QString &input : inputs.split(' '))
            actions[input]();
        QTEST(textOf(life.state()) + (life.isSounding ? ", sounding, " : ", quiet, ")
                  + QString::number(life.count),
              "expected");
    }

    void oneSightingStaysUntilAcknowledged()
    {
        Desk desk;
        desk.poll({{"warning.low_fuel_level", 1}});
        desk.poll({{"warning.low_fuel_level", 0}});
        desk.poll({}, 24h);
        desk.book.expire();
        QCOMPARE(desk.rows(), "warning.low_fuel_level cleared!");
        desk.book.acknowledge({{"g1", "warning.low_fuel_level"}}, {});
        QCOMPARE(desk.rows(), "");
        QVERIFY(!desk.book.sounding());
    }

    void sortsByUrgencyAndSoundsTheWorst()
    {
        Desk desk;
        desk.poll({{"shutdown.over_speed", 1}});
        desk.book.acknowledge({{"g1", "shutdown.over_speed"}}, {});
        desk.poll({{"warning.low_fuel_level", 1}});
        QCOMPARE(desk.book.sounding(), AlarmClass::Warning);
        desk.poll({{"shutdown.over_voltage", 1}});
        QCOMPARE(desk.book.sounding(), AlarmClass::Shutdown);
        desk.book.silence();
        desk.poll({{"warning.charge_failure", 1}});
        QCOMPARE(desk.rows(), "shutdown.over_voltage new, warning.charge_failure new!, "
                              "warning.low_fuel_level new, shutdown.over_speed acknowledged*");
        QCOMPARE(desk.book.sounding(), AlarmClass::Warning);
    }

    void lostLinkClearsNothing()
    {
        GensetSettings settings = withLimit({"fuel.level", false, 25, 3, 0s, true});
        settings.isStandby = true;
        Desk desk(settings);
        desk.poll({{"warning.charge_failure", 1},
                   {"mode.manual", 1},
                   {"fuel.level", 20},
                   {"engine.state", runningState}});
        desk.genset->setLinkProblem("unplugged");
        desk.clock.time += 1h;
        desk.book.expire();
        const auto activeCount = [&] {
            return std::ranges::count_if(desk.book.alarms(),
                                         [](const Alarm &alarm) { return alarm.life.isActive; });
        };
        QCOMPARE(activeCount(), 4);
        QVERIFY(!desk.book.isVerified({"g1", "warning.charge_failure"}));
        QVERIFY(desk.book.isVerified({"g1", "fault.communication_lost"}));

        // Nor does a new connection that has not read them yet.
        desk.replaceGenset(GensetSettings(desk.genset->settings()));
        desk.feeder->readBlockOf("battery.voltage");
        QCOMPARE(activeCount(), 3);
        desk.poll({{"mode.auto", 1}, {"fuel.level", 80}});
        QCOMPARE(activeCount(), 0);
    }

    void firstOutNeedsPollsThatCanTell()
    {
        Desk apart;
        apart.poll();
        apart.poll({{"shutdown.low_oil_pressure", 1}, {"shutdown.common", 1}});
        apart.poll({{"shutdown.under_speed", 1}});
        QCOMPARE(apart.rows(), "shutdown.low_oil_pressure new!*, shutdown.under_speed new!");

        Desk together;
        together.poll();
        together.poll({{"shutdown.low_oil_pressure", 1}, {"shutdown.under_speed", 1}});
        QCOMPARE(together.rows(), "shutdown.low_oil_pressure new!, shutdown.under_speed new!");

        // The second frame was last seen clear before the first alarm was seen at all.
        Desk frames({.model = "sg81"});
        frames.poll();
        frames.feeder->set({{"shutdown.over_speed", 1}, {"trip_stop.over_current", 1}});
        for (const char *id : {"shutdown.over_speed", "trip_stop.over_current"}) {
            frames.clock.time += 30ms;
            frames.feeder->readBlockOf(id);
        }
        QCOMPARE(frames.rows(), "shutdown.over_speed new!, trip_stop.over_current new!");
    }

    void shelvingNeedsAReasonAndRunsOut()
    {
        Desk desk;
        desk.poll({{"warning.charge_failure", 1}, {"shutdown.over_speed", 1}});
        const AlarmKey warning{"g1", "warning.charge_failure"};
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 desk.book.shelve({"g1", "shutdown.over_speed"}, "why", 1h, {}));
        QVERIFY_THROWS_EXCEPTION(InputError, desk.book.shelve(warning, " ", 1h, {}));
        QVERIFY_THROWS_EXCEPTION(InputError, desk.book.shelve(warning, "why", 8 * 24h, {}));
        desk.book.shelve(warning, "belt on order", 1h, {});
        desk.clock.step(5h);
        desk.poll({}, 59min);
        desk.book.expire();
        QCOMPARE(desk.book.find(warning)->life.state(), AlarmState::Shelved);
        desk.poll({}, 1min);
        desk.book.expire();
        QVERIFY(desk.book.find(warning)->life.isSounding);
    }

    void showsOnlyWhatIsOnRecord()
    {
        const ManualClock clock;
        QList<std::function<void()>> held;
        AlarmBook book(clock, [&](const std::function<void()> &proceed) { held << proceed; });
        book.setStationAlarm(OwnAlarm::history, "disk full");
        book.silence();
        QVERIFY(book.alarms().isEmpty());
        held.last()();
        QCOMPARE(book.sounding(), AlarmClass::Fault);
    }

    void onlyStandbySetsMustBeInAuto()
    {
        Desk prime;
        prime.poll({{"mode.manual", 1}});
        QCOMPARE(prime.rows(), "");
        Desk standby({.model = "hgm6120", .isStandby = true});
        standby.poll({{"mode.auto", 1}});
        QCOMPARE(standby.rows(), "");
        standby.poll({{"mode.auto", 0}, {"mode.stop", 1}});
        QCOMPARE(standby.rows(), "fault.not_in_auto new!");
        QCOMPARE(snapshotOf(*standby.genset)["alarms"][0]["label"].toString(), "Not in Auto");
    }

    void limitWaitsAndHasADeadband()
    {
        Desk desk(withLimit({"fuel.level", false, 25, 3, 10s}));
        const auto isOnAfter = [&](double level, Millis time) {
            desk.poll({{"fuel.level", level}}, time);
            return !desk.genset->alarms().isEmpty();
        };
        QVERIFY(!isOnAfter(25, 20s));
        QVERIFY(!isOnAfter(24, 20s));
        QVERIFY(!isOnAfter(24, 9s));
        QVERIFY(!isOnAfter(26, 1s));
        QVERIFY(!isOnAfter(24, 1s));
        // A spell without data begins the delay again, and is no reading of 32766 either.
        QVERIFY(!isOnAfter(32766, 9s));
        QVERIFY(!isOnAfter(24, 1s));
        QVERIFY(isOnAfter(24, 10s));
        QCOMPARE(desk.genset->labelOf(desk.genset->alarms().first()), "Fuel level below 25 %");
        QVERIFY(isOnAfter(32766, 1s));
        QVERIFY(isOnAfter(27, 1s));
        QVERIFY(!isOnAfter(28, 1s));
    }

    void limitCanApplyOnlyWhileRunning()
    {
        Desk desk(
            withLimit({.point = "engine.oil_pressure", .threshold = 150, .onlyRunning = true}));
        desk.poll();
        QCOMPARE(desk.rows(), "");
        // The stopped engine's zero is still the latest pressure when the state is first read.
        desk.clock.time += 1s;
        desk.feeder->set({{"engine.state", runningState}});
        desk.feeder->readBlockOf("engine.state");
        QCOMPARE(desk.rows(), "");
        desk.poll({{"engine.oil_pressure", 120}});
        QCOMPARE(desk.rows(), "fault.limit.engine.oil_pressure.below_150 new!");
        desk.poll({{"engine.state", 0}});
        QCOMPARE(desk.rows(), "fault.limit.engine.oil_pressure.below_150 cleared!");
    }

    void ownScalesAndUnitsChangeWhatTheyShould()
    {
        Desk desk({.model = "ep4300", .points = {{"sensor.value_1", {"Outlet", "kPa", 0.5, -10}}}});
        desk.poll({{"sensor.value_1", 1021}});
        const Point &point = *desk.genset->profile().point("sensor.value_1");
        const auto restore = qScopeGuard([] { ShownUnit::choose({}, {}); });
        QStringList shown;
        for (const auto unit : {PressureUnit::Kilopascal, PressureUnit::Bar, PressureUnit::Psi}) {
            ShownUnit::choose(unit, TemperatureUnit::Fahrenheit);
            shown << valueText(point, desk.genset->value(point.id));
        }
        QCOMPARE(shown, (QStringList{"500.5", "5.005", "72.59"}));
        QCOMPARE(ShownUnit::of("°C").digits(-40, 0) + ' ' + ShownUnit::of("°C").digits(100, 0),
                 "-40 212");
        QCOMPARE(ShownUnit::of("°C").digits(-18, 0), "0");
        const QJsonValue json = snapshotOf(*desk.genset).value("points")["sensor.value_1"];
        QCOMPARE(json["value"].toDouble(), 500.5);
        QCOMPARE(json["unit"].toString() + json["label"].toString(), "kPaOutlet");
    }

    void everyAlarmHasAdviceInBothLanguages()
    {
        const auto restore = qScopeGuard([] { setLanguage(Language::English); });
        setLanguage(Language::Chinese);
        for (const QString &model : Catalogue::models()) {
            const ProfilePtr profile = Catalogue::profile(model);
            for (const Point &point : profile->points) {
                if (!point.alarmClass)
                    continue;
                const bool isVague = point.reserved || point.summary != Summary::None;
                QVERIFY2(point.advice.english.contains("without saying which") == isVague,
                         qPrintable(point.id));
                QVERIFY2(point.advice.text().contains(u'。'), qPrintable(point.id));
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestAlarms)
#include "tst_alarms.moc"
