// Every expectation here is typed from the vendor's tables, never derived from our profiles.

#include "profile/catalogue.h"
#include "profile/decode.h"

#include <QRandomGenerator>
#include <QTest>

namespace {

// "1-3 7" as {1, 2, 3, 7}.
QList<int> numbersIn(const QString &ranges, int base = 10)
{
    QList<int> numbers;
    for (const QString &range : ranges.split(' ', Qt::SkipEmptyParts)) {
        const int last = range.section('-', -1).toInt(nullptr, base);
        for (int number = range.section('-', 0, 0).toInt(nullptr, base); number <= last; ++number)
            numbers << number;
    }
    return numbers;
}

QList<int> addressesOf(const QString &model, const std::function<bool(const Point &)> &belongs)
{
    QList<int> addresses;
    for (const Point &point : Catalogue::profile(model)->points) {
        for (int word = 0; !point.reserved && belongs(point) && word < point.words(); ++word)
            addresses << (point.source.isBitOfWord ? point.source.bit
                                                   : point.source.address + word);
    }
    std::ranges::sort(addresses);
    return addresses;
}

// The model may be followed by options: "hgm6120 revision=1.5".
Point pointAt(const QString &model, const QString &source)
{
    OptionValues options;
    for (const QString &option : model.split(' ').mid(1))
        options[option.section('=', 0, 0)] = option.section('=', 1);
    for (const Point &point : Catalogue::profile(model.section(' ', 0, 0), options)->points) {
        if (point.source.toString() == source)
            return point;
    }
    return {};
}

} // namespace

class TestVendorTables : public QObject
{
    Q_OBJECT

private slots:
    void modbusMaps_data()
    {
        for (const char *column : {"coils", "registers", "shutdowns", "warnings"})
            QTest::addColumn<QString>(column);
        const QString shutdowns = "2 8-23 44-47 80-81";
        const QString without = "0-4 7-54 56-61 72-81";
        const QString with = "0-4 6-61 64-69 72-81";
        QTest::newRow("hgm6110") << without << "7-31 34-39 42-55 70-81 92-94" << shutdowns
                                 << "0-1 24-39 54 79";
        QTest::newRow("hgm6110can")
            << without << "7-31 34-39 42-94 98-124" << shutdowns << "0-1 24-39 54 79";
        QTest::newRow("hgm6120") << with << "0-31 34-55 70-81 92-97" << shutdowns
                                 << "0-1 24-39 54-55 79";
        QTest::newRow("hgm6120can") << with << "0-31 34-124" << shutdowns << "0-1 24-39 54-55 79";
        QTest::newRow("mgc120") << "0 2 0C-0F 11 13 28-29 31-32 38-3C 40-44 48-4C"
                                << "0 6-7 0D 11-12 14 17-18 22-29 2B-2F 32-36" << "2 0C-0F 11 13"
                                << "0";
        QTest::newRow("ep4300")
            << "0-2 4 9-0B 11-13 15-19 1B-26 2C-2E 30-32 38-3D 4F-51 58-5D 60-65"
            << "0-90 92-102 104-108 110-140 145-148 153-160"
            << "2 9-0B 11-13 15-17 2C-2E 50-51 60-65" << "0-1 18-19 1B-26 4F 58-5D";
    }

    void modbusMaps()
    {
        QFETCH(QString, coils);
        QFETCH(QString, registers);
        QFETCH(QString, shutdowns);
        QFETCH(QString, warnings);
        const QString model = QTest::currentDataTag();
        const int coilBase = model.startsWith("hgm") ? 10 : 16;
        const auto in = [](Area area) {
            return [area](const Point &point) { return point.source.area == area; };
        };
        const auto of = [](AlarmClass kind) {
            return [kind](const Point &point) { return point.alarmClass == kind; };
        };
        QCOMPARE(addressesOf(model, in(Area::Coil)), numbersIn(coils, coilBase));
        QCOMPARE(addressesOf(model, in(Area::Register)),
                 numbersIn(registers, model == "mgc120" ? 16 : 10));
        QCOMPARE(addressesOf(model, of(AlarmClass::Shutdown)), numbersIn(shutdowns, coilBase));
        QCOMPARE(addressesOf(model, of(AlarmClass::Warning)), numbersIn(warnings, coilBase));
    }

    void sg81AlarmBits()
    {
        const auto bits = [](int frame, AlarmClass kind) {
            return addressesOf("sg81", [=](const Point &point) {
                return point.source.address == frame && point.alarmClass == kind;
            });
        };
        QCOMPARE(bits(0x1A, AlarmClass::Warning),
                 numbersIn("0-17 19-21 24-26 28 30 32 34 36-43 46 48-63"));
        QCOMPARE(bits(0x1B, AlarmClass::Trip), numbersIn("0 2-11 14-35 38-55 60-62"));
        QCOMPARE(bits(0x1C, AlarmClass::Shutdown),
                 numbersIn("0-16 19 21-25 27-28 30-32 35-42 48-63"));
        QCOMPARE(bits(0x1D, AlarmClass::TripStop), numbersIn("0-11 14-35 38-55 60-62"));
    }

    void readings_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("row");
        // Source, the reply's words, point id, and the value or quality.
        const auto add = [](const QString &model, const QString &rows) {
            for (const QString &row : rows.split(';'))
                QTest::newRow(qPrintable(model + ' ' + row)) << model << row;
        };
        add("hgm6120can",
            "coil:4 1 control.remote_lock 1;coil:6 1 breaker.mains 1;coil:7 1 breaker.gen 1;"
            "coil:8 1 shutdown.emergency_stop 1;coil:19 1 shutdown.low_oil_pressure 1;coil:32 1 "
            "warning.input 1;"
            "coil:40 1 mode.test 1;coil:41 1 mode.auto 1;coil:42 1 mode.manual 1;coil:43 0 "
            "mode.stop 0;coil:65 1 mains.normal 1;"
            "hr:0 230 mains.voltage.a 230;hr:6 500 mains.frequency 50;hr:10 400 gen.voltage.ab "
            "400;hr:13 499 gen.frequency 49.9;"
            "hr:14 123 gen.current.a 123;hr:17 65526 engine.coolant_temperature -10;hr:17 32766 "
            "engine.coolant_temperature no_data;"
            "hr:18 1234 engine.temperature_sensor 123.4;hr:19 32767 engine.oil_pressure "
            "no_data;hr:21 80 fuel.level 80;"
            "hr:23 1500 engine.speed 1500;hr:24 274 battery.voltage 27.4;hr:25 0 "
            "battery.charger_voltage 0;"
            "hr:26 65531 gen.power.active -5;hr:27 32768 gen.power.reactive -32768;hr:29 88 "
            "gen.power_factor 0.88;"
            "hr:42 3,2766 counter.run_hours 32766;hr:46 0,10000 counter.starts invalid;hr:48 "
            "32766,0 counter.energy no_data;"
            "hr:50 32 controller.software_version 3.2;hr:55 65436 gen.load -100;hr:56 1470 "
            "ecu.air_fuel_ratio 14.7;"
            "hr:57 455 ecu.throttle 45.5;hr:68 57920,1 ecu.fuel_used 123456;hr:83 505 "
            "ecu.def_level 50.5;"
            "hr:86 57920,1 ecu.run_hours 12345.6;hr:122 2095 ecu.exhaust_oxygen 20.95");
        add("hgm6120 revision=1.5", "hr:16 123 gen.current.c 12.3;hr:28 123 gen.power.apparent "
                                    "12.3;hr:54 123 gen.power.c 12.3");
        add("hgm6120 revision=1.5 current_ratio=1",
            "hr:15 123 gen.current.b 123;hr:26 123 gen.power.active 12.3");
        add("hgm6110 power_ratio=0.1 counter_base=65536",
            "hr:52 123 gen.power.a 12.3;hr:48 1,32766 counter.energy 98302");
        add("hgm6110can word_order=high_first", "hr:68 1,57920 ecu.fuel_used 123456");
        add("mgc120", "coil:40 1 mode.auto 1;coil:41 1 mode.manual 1;coil:17 1 "
                      "shutdown.start_failure 1;hr:7 220 gen.voltage.a 220;"
                      "hr:13 500 gen.frequency 50;hr:20 105 engine.oil_sensor 10.5;hr:24 126 "
                      "battery.voltage 12.6;"
                      "hr:43 9999 counter.run_hours 9999;hr:46 1,2 counter.starts 10002;hr:52 17 "
                      "controller.release.year 17");
        add("ep4300", "hr:0 65535,65535 can.value_0 -1;hr:10 5,0 can.value_5 5;hr:43 1,0 "
                      "can.value_17 1;hr:107 1,0 can.value_36 1;"
                      "hr:137 0,1 can.value_49 65536;hr:40 1800 engine.speed 1800;hr:41 278 "
                      "battery.voltage 27.8;"
                      "hr:61 400 engine.oil_pressure 400;hr:77 1,2 counter.starts 10002;hr:106 "
                      "65531 engine.coolant_temperature -5;"
                      "hr:139 57920,1 ecu.run_hours 123456;hr:145 2,5 counter.run_hours "
                      "20005;coil:97 1 shutdown.sensor_1_low 1");
        add("hgm6120can", "hr:68 32766,0 ecu.fuel_used no_data;hr:86 32767,0 ecu.run_hours no_data;"
                          "hr:86 0,32766 ecu.run_hours no_data;hr:68 32766,1 ecu.fuel_used 98302");
        add("hgm6120can word_order=high_first", "hr:68 0,32766 ecu.fuel_used no_data");
        add("hgm6120 revision=1.7", "hr:2506 32766,0 gen.fine.power.active no_data");
        add("hgm6120 counter_base=65536", "hr:42 0,32766 counter.run_hours 32766");
        add("ep4300",
            "hr:0 32766,0 can.value_0 no_data;hr:139 32766,0 ecu.run_hours no_data;"
            "hr:34 65526 sensor.value_1 -10;hr:36 65535 sensor.value_2 -1;"
            "hr:38 65496 sensor.value_3 -40;hr:35 40000 sensor.sample_1 40000;"
            "hr:145 0,12000 counter.run_hours 12000;hr:77 1,10000 counter.starts 75536;"
            "hr:145 0,32766 counter.run_hours 32766;hr:77 32766,0 counter.starts no_data");
        add("ep4300 counter_base=10000", "hr:145 0,12000 counter.run_hours invalid");
        add("ep4300 counter_base=65536", "hr:77 1,2 counter.starts 65538");
        add("sg81", "can:0C:0 32766,0,0,0 counter.energy 3276.6");
        add("sg81", "can:06:0 32766,1,2,3 counter.run_hours 32766;can:06:6 0,1,2,3 counter.starts "
                    "3;can:07:0 1500,0,0,0 engine.speed 1500;"
                    "can:07:2 0,21,12,33 sensor.value_2 2.1;can:07:4 0,21,12,33 sensor.value_1 "
                    "1.2;can:08:0 32766,0,0,0 battery.voltage no_data;"
                    "can:08:2 0,281,0,0 battery.charger_voltage 28.1;can:08:4 0,0,500,0 "
                    "gen.frequency 50;can:08:6 0,0,0,65456 gen.power_factor -0.8;"
                    "can:09:4 1,2,3,4 gen.voltage.c 3;can:0A:6 1,2,3,4 engine.delay 4;can:0B:2 "
                    "0,123,0,0 gen.current.b 12.3;"
                    "can:0C:0 57920,1,0,0 counter.energy 12345.6;can:0C:4 0,0,65526,65535 "
                    "gen.power.active -1;can:0D:4 0,0,15,0 gen.power.apparent 1.5;"
                    "can:1C:b0 1,0,0,0 shutdown.emergency_stop 1;can:1A:b30 0,16384,0,0 "
                    "warning.low_oil_pressure 1;"
                    "can:1B:b61 0,0,0,8192 trip.earth_fault 1;can:1D:b1 1,0,0,0 "
                    "trip_stop.maintenance_due 0");
    }

    void readings()
    {
        QFETCH(QString, model);
        QFETCH(QString, row);
        const QStringList cells = row.split(' ');
        const Point point = pointAt(model, cells[0]);
        QCOMPARE(point.id, cells[2]);
        QList<quint16> words;
        for (const QString &word : cells[1].split(','))
            words << word.toUShort();
        const Decoded value = decode(point, point.block(), words);
        QCOMPARE(value.quality == Quality::Good ? QString::number(value.number, 'g', 17)
                                                : keyOf(value.quality),
                 cells[3][0].isLetter() ? cells[3] : QString::number(cells[3].toDouble(), 'g', 17));
    }

    void whatTheVendorCallsAWarningIsLabelledSo()
    {
        QCOMPARE(pointAt("hgm6120", "coil:77").label.text(), "Generator over current warning");
        QCOMPARE(pointAt("hgm6120", "coil:79").label.text(), "ECU warning");
        QCOMPARE(pointAt("ep4300", "coil:79").label.text(), "ECU warning");
        QCOMPARE(pointAt("hgm6120", "coil:80").label.text(), "ECU alarm");
    }

    void unitsThatTheEp4300DocumentLacksAreMarked()
    {
        for (const int address : numbersIn("61-62 94-101 104 106 154 159-160")) {
            const Point point = pointAt("ep4300", "hr:" + QString::number(address));
            QVERIFY2(point.inferred, qPrintable(point.id));
        }
    }

    void statusTables()
    {
        const auto keys = [](const char *model, const char *source) {
            QStringList result;
            for (const StatusCode &status : pointAt(model, source).statuses)
                result << status.key;
            return result.join(' ');
        };
        const QString common =
            "standby preheat fuel_output crank crank_rest safety_delay start_idle warming_up "
            "wait_for_load running cooling stop_idle energise_to_stop";
        QCOMPARE(keys("mgc120", "hr:34"), common);
        QCOMPARE(keys("hgm6110", "hr:34"), common + " wait_for_stop stop_failure after_stop");
        QCOMPARE(keys("sg81", "can:09:6"), keys("hgm6110", "hr:34"));
        QCOMPARE(keys("ep4300", "hr:59"), common + " wait_for_stop after_stop stop_failure");
        QCOMPARE(keys("hgm6120", "hr:36"), "start_delay stop_delay no_delay");
        QCOMPARE(keys("hgm6120", "hr:38"),
                 "no_delay transfer_rest mains_close breaker_open gen_close");
        QCOMPARE(pointAt("mgc120", "hr:34").statusText(13), "Unknown (13)");
    }

    void commands()
    {
        // A star marks a toggle.
        const auto listing = [](const char *model) {
            QStringList result;
            for (const CommandSpec &spec : Catalogue::profile(model)->commands) {
                const QString can = QString::asprintf("%X>%X:%02X", spec.canRequestId,
                                                      spec.canReplyId, spec.canSuccess);
                result << keyOf(spec.command) + '='
                              + (spec.canRequestId != 0 ? can : QString::number(spec.address))
                              + (spec.toggleFrom.isEmpty() ? "" : "*");
            }
            return result.join(' ');
        };
        const QString hgm = "start=0 stop=1 auto=3 manual=4 test=2 ";
        QCOMPARE(listing("hgm6110"), hgm + "gen-close=6 gen-open=5");
        QCOMPARE(listing("hgm6120"), hgm + "gen-close=5* gen-open=5* mains-close=6* mains-open=6*");
        QCOMPARE(listing("hgm6110can"), listing("hgm6110"));
        QCOMPARE(listing("hgm6120can"), listing("hgm6120"));
        QCOMPARE(listing("mgc120"), "start=0 stop=1 auto=2* manual=2*");
        QCOMPARE(listing("ep4300"), "start=0 stop=1");
        QCOMPARE(
            listing("sg81"),
            "start=1E350001>151E2E01:FF stop=1E350002>151E2E02:FF gen-close=1E350003>151E2E03:FF "
            "gen-open=1E350004>151E2E04:FF clear=1E35001E>151E261E:01");
        QCOMPARE(Catalogue::profile("mgc120")->command(Command::Stop)->value, 0xFF00);
        QCOMPARE(Catalogue::profile("mgc120", OptionValues{{"coil_on", "00FF"}})
                     ->command(Command::Stop)
                     ->value,
                 0x00FF);
    }

    void arbitraryWordsAreNeverGoodFromABadReply()
    {
        QRandomGenerator random(6100);
        for (const QString &model : Catalogue::models()) {
            for (const Point &point : Catalogue::profile(model)->points) {
                for (int round = 0; round < 40; ++round) {
                    Block block = point.block();
                    block.start += random.bounded(3) - 1;
                    QList<quint16> words(random.bounded(6));
                    std::ranges::generate(words, [&] { return quint16(random.generate()); });
                    const Decoded value = decode(point, block, words);
                    QVERIFY(std::isfinite(value.number));
                    if (block != point.block() || words.size() != block.wordCount())
                        QCOMPARE(value.quality, Quality::Invalid);
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestVendorTables)
#include "tst_vendortables.moc"
