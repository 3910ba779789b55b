// The models with second-hand maps. What is expected is typed from the sources' tables.

#include "follow/sitedescription.h"
#include "poll/pollplan.h"
#include "profile/decode.h"
#include "profile/pointlist.h"
#include "support/jsonfile.h"

#include <QDir>
#include <QTest>

namespace {

Point pointWith(const QString &model, const QString &source)
{
    for (const Point &point : Catalogue::profile(model)->points) {
        if (point.source.toString() == source)
            return point;
    }
    return {.id = "-"};
}

QString idsAt(const QString &model, const QString &pattern, int first, int last)
{
    QStringList ids;
    for (int number = first; number <= last; ++number)
        ids << pointWith(model, pattern.arg(number)).id;
    return ids.join(' ');
}

QString shownFor(const Point &point, const QList<quint16> &words)
{
    const Decoded value = decode(point, point.block(), words);
    if (value.quality != Quality::Good)
        return keyOf(value.quality);
    return point.type == PointType::Status
               ? point.statusText(int(value.number))
               : (QString::number(value.number, 'g', 12) + ' ' + point.unit).trimmed();
}

} // namespace

class TestSecondHand : public QObject
{
    Q_OBJECT

private slots:
    void theyOnlyMonitorAndSaySo()
    {
        QStringList marked;
        for (const QString &model : Catalogue::models()) {
            const ProfilePtr profile = Catalogue::profile(model);
            QCOMPARE(profile->commands.isEmpty(), profile->isSecondHand);
            QVERIFY(!profile->isSecondHand || !profile->modbus.writesRegisters);
            if (profile->title().endsWith(" (not checked on hardware)"))
                marked << model;
        }
        QCOMPARE(marked.join(' '), "hgm4010 hgm4020 hgm9510n hgm9520n hgm9530n");
    }

    void anHgm4000DiffersFromAnHgm6100WhereItsSourceSays()
    {
        const auto coils = [](int first, int last) {
            return idsAt("hgm4020", "coil:%1", first, last);
        };
        QCOMPARE(coils(3, 8),
                 "control.remote_mode - - breaker.mains breaker.gen shutdown.emergency_stop");
        QCOMPARE(coils(37, 47),
                 "warning.level_sensor_open warning.aux_sensor_open warning.aux_sensor mode.test "
                 "mode.auto mode.manual mode.stop shutdown.temperature_sensor_open "
                 "shutdown.oil_sensor_open shutdown.level_sensor_open shutdown.aux_sensor_open");
        QCOMPARE(coils(53, 56), "input.aux_5 - - output.start");
        QCOMPARE(coils(62, 64), "output.aux_5 warning.maintenance_due mains.fault");
        QCOMPARE(coils(69, 72),
                 "mains.blackout warning.charger_failure warning.over_power gen.normal");
        QCOMPARE(coils(79, 85), "warning.ecu shutdown.aux_sensor shutdown.maintenance_due "
                                "shutdown.over_power shutdown.ecu shutdown.ecu_communication -");
        QCOMPARE(idsAt("hgm4020", "hr:%1", 17, 22),
                 "engine.coolant_temperature - engine.oil_pressure - fuel.level -");
        QCOMPARE(idsAt("hgm4020", "hr:%1", 30, 33),
                 "sensor.value_1 - maintenance.hours maintenance.minutes");
        for (int coil = 73; coil <= 77; ++coil) {
            QVERIFY(pointWith("hgm4020", QString("coil:%1").arg(coil)).inferred);
            QVERIFY(!pointWith("hgm4020", QString("coil:%1").arg(coil)).alarmClass);
        }
        QVERIFY(!Catalogue::profile("hgm4010")->has("mains.normal"));
    }

    void theListOfAlarms_data()
    {
        QTest::addColumn<int>("offset");
        QTest::addColumn<QString>("labels");
        QTest::newRow("+0") << 0
                            << "Emergency stop,Overspeed,Underspeed,Speed signal lost,Over "
                               "frequency,Under frequency,Over voltage,Under voltage,Failed to "
                               "start,Over current,Unbalanced current,Earth fault,Reverse "
                               "power,Over power,Loss of excitation,ECU communication failure";
        QTest::newRow("+1")
            << 1
            << "ECU alarm,High temperature input,Low oil pressure switch,MSC id error,Voltage bus "
               "error,Wrong phase sequence,Wrong phase sequence on the bus,Temperature sensor "
               "open,High temperature,Low temperature,Temperature sensor error,Oil pressure sensor "
               "open,High oil pressure,Low oil pressure,Oil pressure sensor error,Level sensor "
               "open";
        QTest::newRow("+2")
            << 2
            << "High fuel level,Low fuel level,Level sensor error,Sensor 1 open,Sensor 1 "
               "high,Sensor 1 low,Sensor 1 error,Sensor 2 open,,,,Failed to stop,Charge alternator "
               "failure,High battery voltage,Low battery voltage,Failed to synchronise";
        QTest::newRow("+3")
            << 3
            << "Governor at its limit,AVR at its limit,Too little capacity,Voltage out of "
               "sync,Frequency out of sync,Phase out of sync,Mains breaker alarm,Generator breaker "
               "alarm,Mains breaker failed to close,Generator breaker failed to close,Mains "
               "breaker failed to open,Generator breaker failed to open,Mains over frequency,Mains "
               "under frequency,Mains over voltage,Mains under voltage";
        QTest::newRow("+4")
            << 4
            << "Mains frequency change,Mains vector shift,Large frequency difference,Too few sets "
               "on the MSC bus,Maintenance 1 due,Maintenance 2 due,Maintenance 3 due,Low coolant "
               "level,Detonation,Gas leak,Reverse phase sequence,Loss of phase,MSC 1 link "
               "failure,MSC 2 link failure,,";
        QTest::newRow("+5")
            << 5 << "Input 1,Input 2,Input 3,Input 4,Input 5,Input 6,Input 7,Input 8,,,,,,,,";
        QTest::newRow("+14") << 14 << ",,,,,,,,,,,,,,,";
    }

    void theListOfAlarms()
    {
        QFETCH(int, offset);
        QStringList labels;
        for (int bit = 0; bit < 16; ++bit) {
            const Point point =
                pointWith("hgm9520n", QString("hr:%1:b%2").arg(91 + offset).arg(bit));
            QCOMPARE(point.alarmClass, AlarmClass::Warning);
            labels << (point.reserved ? QString() : point.label.text());
        }
        QTEST(labels.join(','), "labels");
    }

    void eachAreaGivesItsClass()
    {
        QStringList found;
        for (const char *source : {"hr:1:b1", "hr:16:b1", "hr:31:b1", "hr:46:b1", "hr:61:b1",
                                   "hr:76:b1", "hr:91:b1", "hr:15:b15", "hr:48:b8"}) {
            const Point point = pointWith("hgm9530n", source);
            found << keyOf(point.alarmClass.value()) + ' ' + point.id + ' ' + point.label.text();
        }
        QCOMPARE(found,
                 (QStringList{
                     "shutdown shutdown.over_speed Overspeed",
                     "trip_stop trip_stop.over_speed Overspeed", "trip trip.over_speed Overspeed",
                     "trip_stop trip_stop.safety.over_speed Overspeed (safety trip and stop)",
                     "trip trip.safety.over_speed Overspeed (safety trip)",
                     "warning warning.block.over_speed Overspeed (block)",
                     "warning warning.over_speed Overspeed",
                     "shutdown shutdown.reserved_15_bit_15 Undocumented alarm, bit 15 (hr:15)",
                     "trip_stop trip_stop.reserved_48_bit_8 Undocumented alarm, bit 8 (hr:48)"}));
        QCOMPARE(idsAt("hgm9520n", "hr:0:b%1", 0, 12),
                 "alarm.common shutdown.common warning.common trip_stop.common trip.common "
                 "trip_stop.safety.common trip.safety.common warning.block.common mode.test "
                 "mode.auto mode.manual mode.stop -");
        QCOMPARE(idsAt("hgm9520n", "hr:114:b%1", 0, 3),
                 "mains.normal breaker.mains gen.normal breaker.gen");
        QCOMPARE(idsAt("hgm9530n", "hr:114:b%1", 0, 3), "- - gen.normal breaker.gen");
        QCOMPARE(pointWith("hgm9530n", "hr:0:b8").id, "-");
        QCOMPARE(planReads(*Catalogue::profile("hgm9520n")).first().block,
                 (Block{Area::Register, 0, 115}));
    }

    void values_data()
    {
        QTest::addColumn<QString>("place");
        QTest::addColumn<QList<quint16>>("words");
        QTest::addColumn<QString>("shown");
        const auto add = [](const char *place, const QList<quint16> &words, const QString &shown) {
            QTest::addRow("%s %d", place, words.first()) << place << words << shown;
        };
        add("hgm9520n hr:120", {0x9A28, 1}, "mains.voltage.ab 10500 V");
        add("hgm9520n hr:135", {4998}, "mains.frequency 49.98 Hz");
        add("hgm9520n hr:144", {4012, 0}, "gen.voltage.ca 401.2 V");
        add("hgm9520n hr:146", {2309, 0}, "gen.voltage.a 230.9 V");
        add("hgm9520n hr:155", {5001}, "gen.frequency 50.01 Hz");
        add("hgm9520n hr:158", {0xFFFF}, "sync.phase_difference -0.1 °");
        add("hgm9520n hr:168", {1234}, "gen.current.c 123.4 A");
        add("hgm9520n hr:180", {0xFF9C, 0xFFFF}, "gen.power.active -10 kW");
        add("hgm9520n hr:188", {250, 0}, "gen.power.reactive 25 kvar");
        add("hgm9520n hr:201", {0xFC7C}, "gen.power_factor -0.9");
        add("hgm9520n hr:212", {1500}, "engine.speed 1500 rpm");
        add("hgm9520n hr:213", {274}, "battery.voltage 27.4 V");
        add("hgm9520n hr:220", {0xFFFB}, "engine.coolant_temperature -5 °C");
        add("hgm9520n hr:222", {32766}, "engine.oil_pressure no_data");
        add("hgm9520n hr:224", {65535}, "fuel.level no_data");
        add("hgm9520n hr:241", {425}, "ecu.fuel_rate 42.5 L/h");
        add("hgm9520n hr:260", {14}, "engine.state After Stop");
        add("hgm9520n hr:260", {15}, "engine.state Stop Failure");
        add("hgm9520n hr:264", {0}, "gen_breaker.state Synchronising");
        add("hgm9520n hr:268", {7}, "mains_breaker.state Open");
        add("hgm9520n hr:270", {32766}, "counter.run_hours 32766 h");
        add("hgm9520n hr:274", {0x86A0, 1}, "counter.energy 10000 kWh");
        add("hgm9520n hr:7:b3", {8}, "shutdown.reserved_7_bit_3 1");
        add("hgm9520n hr:7:b3", {65535}, "shutdown.reserved_7_bit_3 no_data");
        add("hgm9520n hr:7:b3", {32767}, "shutdown.reserved_7_bit_3 no_data");
        add("hgm9520n hr:3:b8", {65535}, "shutdown.reserved_3_bit_8 1");
        add("hgm4020 hr:13", {499}, "gen.frequency 49.9 Hz");
        add("hgm4020 hr:34", {14}, "engine.state Stop Failure");
        add("hgm4020 hr:34", {15}, "engine.state Unknown (15)");
        add("hgm4020 hr:66", {125}, "ecu.fuel_rate 12.5 L/h");
        add("hgm4020 hr:70", {365}, "controller.temperature 36.5 °C");
    }

    void values()
    {
        QFETCH(QString, place);
        QFETCH(QList<quint16>, words);
        const Point point = pointWith(place.section(' ', 0, 0), place.section(' ', 1));
        QTEST(point.id + ' ' + shownFor(point, words), "shown");
    }

    void aFollowerOfTheFirstReleaseIsGivenAProfileThatItKnows()
    {
        const SiteSettings site{.links = {{"line"}},
                                .gensets = {{.id = "g1",
                                             .model = "hgm9520n",
                                             .link = "line",
                                             .address = 255,
                                             .options = {{"energy_ratio", "1"}},
                                             .isStandby = true}}};
        QJsonObject description = SiteDescription::of(site);
        const ProfilePtr exact = site.gensets.first().modelProfile();
        QCOMPARE(SiteDescription::read({description, {}}, "north").first().modelProfile(), exact);

        description.remove("stand_ins");
        const ProfilePtr plain =
            SiteDescription::read({description, {}}, "north").first().modelProfile();
        QVERIFY(plain->isOfFirstFormat);
        QCOMPARE(plain->modes.keys(), exact->modes.keys());
        const auto essenceOf = [](const Profile &profile) {
            QStringList rows;
            for (const Point &point : profile.points) {
                if (!point.reserved)
                    rows << QStringList{point.id,
                                        point.label.text(),
                                        point.unit,
                                        point.statusText(3),
                                        point.alarmClass ? keyOf(*point.alarmClass) : QString(),
                                        QString::number(point.decimals())}
                                .join('|');
            }
            return rows;
        };
        QCOMPARE(essenceOf(*plain), essenceOf(*exact));
    }

    void theManualsPointListsAreCurrent()
    {
        QStringList pages;
        for (const QString &model : Catalogue::models()) {
            QVERIFY2(readTextFile(DOCS "/points/" + pages.emplaceBack(model + ".md")).remove('\r')
                         == pointListOf(Catalogue::builtIn(model)) + '\n',
                     qPrintable(model + ": run ./dev points"));
        }
        QCOMPARE(QDir(DOCS "/points").entryList(QDir::Files), pages);
    }
};

QTEST_GUILESS_MAIN(TestSecondHand)
#include "tst_secondhand.moc"
