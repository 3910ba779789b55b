#include "consolerun.h"
#include "genset/enginefaults.h"
#include "genset/snapshot.h"
#include "manualclock.h"
#include "simulatedsite.h"
#include "support/jsonfile.h"
#include "support/language.h"

#include <QStringEncoder>
#include <QTest>

/// Profiles from files, and the rows that depend on an option.
class TestUserProfiles : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>(QDir::tempPath() + "/站点 one-XXXXXX");
        qputenv("XDG_DATA_HOME", m_folder->filePath("home").toUtf8());
        m_example = readTextFile(EXAMPLES "/pump-panel.json");
    }

    void theWorkedExampleAddsAController_data()
    {
        QTest::addColumn<QString>("place");
        QTest::newRow("beside the site") << "any name.json";
        QTest::newRow("in its profiles folder") << "profiles/pump-panel.json";
        QTest::newRow("in the user's") << "home/gensetdesk/profiles/pump-panel.json";
    }

    void theWorkedExampleAddsAController()
    {
        QFETCH(QString, place);
        const QString sitePath =
            put("site.json", R"({"links": [{"id": "a", "type": "rtu", "port": "./tty"}],
            "gensets": [{"id": "p", "model": "PUMP-Panel", "link": "a"}]})");
        QVERIFY(ConsoleRun({"read", "--site", sitePath})
                    .errors.contains("\"PUMP-Panel\" is not allowed"));
        QVERIFY(ConsoleRun({"profile", put(place, m_example.toUtf8())})
                    .output.contains("pump-panel is valid. Points: 10. Requests in a round: 3."));
        QVERIFY(ConsoleRun({"profile", "--site", sitePath}).output.contains("PP-10"));

        Simulator simulator(SiteFile::load(sitePath), Simulator::Places::AsGiven);
        simulator.withController("p", [](SimController &controller) {
            controller.pin("pump.outlet_pressure", 640);
            controller.machine().raise("warning.dry_running");
        });
        const QJsonObject snapshot =
            ConsoleRun({"read", "--json", "--lang", "zh", "--site", sitePath}).jsonLines().value(0);
        QCOMPARE(snapshot["state"].toString(), "standby");
        QCOMPARE(snapshot["points"]["pump.outlet_pressure"]["value"].toInt(), 640);
        QCOMPARE(snapshot["alarms"][0]["label"].toString(), "空转");
        QCOMPARE(ConsoleRun({"command", "stop", "--yes", "--site", sitePath}).status, 0);
    }

    void aPanelWithNoCoilsIsFoundReadAndInspected()
    {
        put("panel.json", readTextFile(EXAMPLES "/switch-panel.json").toUtf8());
        const QString sitePath =
            put("site.json", R"({"links": [{"id": "a", "type": "rtu", "port": "./tty"}],
            "gensets": [{"id": "p", "model": "switch-panel", "link": "a"}]})");
        Simulator simulator(SiteFile::load(sitePath), Simulator::Places::AsGiven);
        simulator.withController("p", [](SimController &controller) {
            for (const char *id :
                 {"input.aux_3", "fuel.valve", "warning.belt", "shutdown.reserved_2_bit_4"})
                controller.pin(id, 1);
            controller.pin("controller.model_code", 2021);
        });
        const auto run = [&](const QString &arguments) {
            return ConsoleRun(arguments.split(' ') << "--json" << "--site" << sitePath).jsonLines();
        };
        const QJsonObject snapshot = run("read --lang zh").value(0);
        QCOMPARE(snapshot["mode"].toString(), "manual");
        QCOMPARE(snapshot["points"]["input.aux_3"]["source"].toString(), "di:2");
        QCOMPARE(snapshot["points"]["input.aux_3"]["value"], true);
        QCOMPARE(snapshot["points"]["fuel.valve"]["text"].toString(), "导通");
        QCOMPARE(snapshot["alarms"][0]["class"].toString(), "shutdown");
        QCOMPARE(snapshot["alarms"][0]["source"].toString(), "ir:2:b4");
        QCOMPARE(snapshot["alarms"][1]["label"].toString(), "皮带断裂");
        QCOMPARE(run("registers --input-registers --from 4 --count 1").value(0).value("meaning"),
                 "Warning: Belt broken: On");
        QCOMPARE(run("registers --discrete-inputs --from 2 --count 1").value(0).value("unsigned"),
                 1);
        QCOMPARE(run("scan --addresses 1").value(0).value("family"), "switch-panel");
        simulator.withController(
            "p", [](SimController &controller) { controller.pin("controller.model_code", 7); });
        QCOMPARE(run("scan --addresses 1").value(0).value("family"), "unknown");
    }

    void aBadListNamesItsKeyAndLine_data()
    {
        for (const char *column : {"from", "to", "message"})
            QTest::addColumn<QString>(column);
        QTest::newRow("bit 16") << "ir:0:b1" << "ir:0:b16"
                                << "line 17: points[1].source: \"ir:0:b16\" is not allowed";
        QTest::newRow("bit of a bit") << "di:0" << "di:0:b1" << "line 18: points[2].source";
        QTest::newRow("overlap")
            << "ir:3" << "ir:2"
            << "line 28: alarm_lists[0].areas[1].source: overlaps the area at ir:1";
        QTest::newRow("class twice")
            << "\"warning\"" << "\"shutdown\""
            << "line 28: alarm_lists[0].areas[1].id: \"shutdown.over_speed\" is used twice";
        QTest::newRow("outside") << "\"register\": 1" << "\"register\": 2"
                                 << "line 32: alarm_lists[0].alarms[1].register";
        QTest::newRow("bit twice")
            << R"(1, "bit": 15)" << R"(0, "bit": 0)"
            << "line 32: alarm_lists[0].alarms[1].bit: is that of \"over_speed\" too";
        QTest::newRow("unnamed") << "over_speed" << "over_sped"
                                 << "line 31: alarm_lists[0].alarms[0].label: is missing";
        QTest::newRow("landmark") << "\"point\": \"controller" << "\"point\": \"control"
                                  << "line 8: landmarks[0].point";
        QTest::newRow("status") << "\"label\": \"Passing\"" << "\"lable\": \"Passing\""
                                << "line 12: tables.valve.1.lable: unknown key";
    }

    void aBadListNamesItsKeyAndLine()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QString path = put(
            "panel.json", readTextFile(EXAMPLES "/switch-panel.json").replace(from, to).toUtf8());
        const QString problem = problemOf([&] { Catalogue::read(path); });
        QVERIFY2(problem.startsWith(path + ": " + message), qPrintable(problem));
    }

    void anEngineerAddsCommandsToASecondHandMap()
    {
        QString text = readTextFile(EXAMPLES "/hgm9520n-commands.json");
        QVERIFY(problemOf([&] {
                    Catalogue::read(put("mine.json", text.toUtf8()));
                }).contains("line 9: commands[0].coil"));
        text.replace("\"START\"", "20")
            .replace("\"STOP\"", "21")
            .replace("\"AUTO\"", "22")
            .replace("\"MANUAL\"", "23");
        put("mine.json", text.toUtf8());
        const QString sitePath =
            put("site.json", R"({"links": [{"id": "a", "type": "rtu", "port": "./tty"}],
            "gensets": [{"id": "p", "model": "hgm9520n-commands", "link": "a"}]})");
        const Simulator simulator(SiteFile::load(sitePath), Simulator::Places::AsGiven);
        QCOMPARE(ConsoleRun({"command", "auto", "--yes", "--json", "--site", sitePath})
                     .jsonLines()
                     .value(0)
                     .value("outcome"),
                 "confirmed");
        QCOMPARE(ConsoleRun({"command", "stop", "--yes", "--model", "hgm9520n", "--port",
                             m_folder->filePath("tty")})
                     .status,
                 2);
    }

    // The first release had no such model, so a site may have a profile of its own by that name.
    void aProfileKeepsItsIdWhenAModelIsAddedUnderIt()
    {
        put("mine.json", m_example.replace("pump-panel", "hgm4020").toUtf8());
        const QString sitePath =
            put("site.json", R"({"links": [{"id": "a", "type": "rtu", "port": "./tty"}],
            "gensets": [{"id": "p", "model": "hgm4020", "link": "a"}]})");
        QCOMPARE(SiteFile::load(sitePath).gensets.first().profile()->name, "PP-10");
    }

    void aMisspeltClassIsRemarkedOn()
    {
        QVERIFY(!ConsoleRun({"profile", put("right.json", m_example.toUtf8())})
                     .output.contains("raises no alarm"));
        m_example.replace("warning.dry", "warnig.dry");
        QVERIFY(ConsoleRun({"profile", put("wrong.json", m_example.toUtf8())})
                    .output.contains("warnig.dry_running is a status, and raises no alarm"));
    }

    void aLikelyWrongAddressIsRemarkedOn()
    {
        for (const char *model : {"hgm9520n", "sg81"})
            QVERIFY2(!ConsoleRun({"profile", model}).output.contains("both read"), model);
        m_example.replace("coil:1", "hr:3:b2").replace("coil:8", "coil:0");
        m_example.replace("\"points\": [", R"("modes": ["auto"],
            "points": [{"id": "mode.auto", "source": "hr:9"},)");
        const ConsoleRun run({"profile", put("wrong.json", m_example.toUtf8())});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.contains("shutdown.low_oil_pressure and input.aux_1 both read coil:0."));
        QVERIFY(run.output.contains("battery.voltage and warning.dry_running both read hr:3."));
        QVERIFY(run.output.contains("mode.auto is not a bit"));
    }

    void readsWhatNotepadSaves()
    {
        const QString clean =
            ConsoleRun({"profile", put("clean.json", m_example.toUtf8()), "--lang", "zh"}).output;
        QVERIFY(clean.contains("出口压力"));
        QString loose = m_example;
        for (const char *word :
             {"pump-panel", "hr:", "coil:", "s16", "slow", "running", "\"engine\""})
            loose.replace(QRegularExpression(QString("(?<!_)") + word + "(?!\", \"label_zh)"),
                          QString(word).toUpper());
        loose.replace("0.1", "\"0.1\"")
            .replace("19200", "\"19200\"")
            .replace("\"coil\": 1", "\"coil\": \"1\"")
            .replace("\n", "\r\n");
        const QByteArray gbk = m_example.toUtf8()
                                   .replace("空转", "\xBF\xD5\xD7\xAA")
                                   .replace("出口压力", "\xB3\xF6\xBF\xDA\xD1\xB9\xC1\xA6");
        const auto encoded = [&](const char *name) {
            return QByteArray(QStringEncoder(name, QStringEncoder::Flag::WriteBom)(loose));
        };
        for (const QByteArray &bytes :
             {encoded("UTF-8"), encoded("UTF-16LE"), encoded("UTF-16BE"), gbk}) {
            const ConsoleRun run({"profile", put("型号 1.json", bytes), "--lang", "zh"});
            QCOMPARE(run.errors + run.output, clean);
        }
    }

    void namesTheCause_data()
    {
        for (const char *column : {"from", "to", "message"})
            QTest::addColumn<QString>(column);
        QTest::newRow("syntax") << "19200}" << "19200" << "line 2";
        QTest::newRow("key") << "\"ratio\"" << "\"ratoi\"" << "points[6].ratoi: unknown key";
        QTest::newRow("id twice") << "engine.speed" << "engine.state"
                                  << "\"engine.state\" is used twice";
        QTest::newRow("no label") << "engine.speed" << "engine.other"
                                  << "points[4].label: is missing";
        QTest::newRow("built in") << "pump-panel" << "MGC120" << "is a built-in model";
        QTest::newRow("newer") << "\"version\": 1" << "\"version\": 2, \"novelty\": 1"
                               << "written by a newer";
        QTest::newRow("blind toggle") << "\"coil\": 1" << "\"coil\": 0" << "both need toggle_from";
        QTest::newRow("raw write") << "\"start\"" << "\"write-register\"" << "commands[0].name";
        QTest::newRow("status") << "[\"crank\"" << "[\"preheat\"" << "must list statuses";
        QTest::newRow("too large") << "imaginary" << QString(4200000, 'x') << "larger than 4 MB";
        QTest::newRow("too deep") << "19200" << QString(40, '[') + QString(40, ']')
                                  << "deeper than 32";
    }

    void namesTheCause()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QByteArray bytes = m_example.replace(from, to).toUtf8();
        const QString path = put("pump-panel.json", bytes);
        const ConsoleRun run({"profile", path});
        QVERIFY2(run.errors.contains(message) && run.errors.contains(path),
                 qPrintable(run.errors.left(300)));
        QCOMPARE(run.status, 2);
        QCOMPARE(readBytes(path, bytes.size() + 1), bytes);
    }

    void revisionOneSevenMovesWhatTheNotesSay()
    {
        const auto map = [](const char *model, const char *revision, const QStringList &sources) {
            QStringList found;
            for (const QString &source : sources) {
                const QList<Point> points =
                    Catalogue::profile(model, {{"revision", revision}})->points;
                const auto point = std::ranges::find(points, source, [](const Point &candidate) {
                    return candidate.source.toString();
                });
                found << (point == points.cend()
                              ? "-"
                              : point->id
                                    + (point->ratio == 1 ? ""
                                                         : '*' + QString::number(point->ratio)));
            }
            return found.join(' ');
        };
        const QStringList coils{"coil:54", "coil:55", "coil:62", "coil:63", "coil:70", "coil:71",
                                "coil:79", "coil:80", "coil:82", "coil:83", "coil:84"};
        QCOMPARE(map("hgm6120", "1.7", coils),
                 "shutdown.liquid_leak - shutdown.over_current_input shutdown.over_speed_input "
                 "shutdown.high_temperature_sensor shutdown.low_oil_pressure_sensor "
                 "warning.liquid_leak - - - -");
        QCOMPARE(map("hgm6120can", "1.7", coils),
                 "- - output.fuel_1 warning.liquid_leak - - warning.ecu shutdown.ecu "
                 "shutdown.high_temperature_sensor shutdown.low_oil_pressure_sensor "
                 "shutdown.liquid_leak");
        QCOMPARE(map("hgm6120", "1.4", coils),
                 "warning.gen_breaker_failure warning.mains_breaker_failure - - - - warning.ecu "
                 "shutdown.ecu - - -");
        const QStringList registers{"hr:14",  "hr:66",  "hr:98",  "hr:125",  "hr:128",
                                    "hr:158", "hr:163", "hr:164", "hr:2500", "hr:2510"};
        QCOMPARE(map("hgm6110", "1.7", registers),
                 "gen.current.a - - - - - - - gen.fine.current.a*0.1 gen.fine.power.apparent*0.1");
        QCOMPARE(map("hgm6110can", "1.7", registers),
                 "gen.current.a ecu.fuel_rate*0.1 ecu.active_faults.spn_1 ecu.active_faults.spn_10 "
                 "ecu.past_faults.spn_1 ecu.shutdown_count "
                 "ecu.turbo_temperature ecu.fuel_valve*0.1 gen.fine.current.a*0.1 "
                 "gen.fine.power.apparent*0.1");
    }

    void engineFaultsAreSpnFmiAndCount()
    {
        const ManualClock clock;
        Genset genset({.model = "hgm6120can", .options = {{"revision", "1.7"}}}, clock);
        QVERIFY(snapshotOf(genset).value("engine_faults").isNull());
        QList<quint16> words(60);
        std::ranges::copy(QList<quint16>{0x006E, 0, 0x0310, 0, 0, 0, 0xF0A5, 0x0007, 0x7E1F},
                          words.begin());
        std::ranges::copy(QList<quint16>{100, 0, 0x0101}, words.end() - 3);
        Reading reading{{Area::Register, 98, 60}, {}, words, clock.now(), clock.now() + 9s,
                        clock.now() + 9s};
        for (int index = 0; index < genset.profile().points.size(); ++index) {
            if (reading.block.covers(genset.profile().points[index].block()))
                reading.points << index;
        }
        genset.apply(reading);
        genset.setContact(Contact::Online);
        QStringList faults;
        for (const EngineFault &fault : engineFaultsOf(genset))
            faults << QString("%1 %2 %3 %4 %5")
                          .arg(fault.isActive ? "DM1" : "DM2")
                          .arg(fault.spn)
                          .arg(fault.fmi)
                          .arg(fault.count)
                          .arg(fault.meaning());
        QCOMPARE(faults, (QStringList{"DM1 110 16 3 Too high, moderately severe",
                                      "DM1 520357 31 126 The condition is present",
                                      "DM2 100 1 1 Too low, most severe"}));
        QCOMPARE(snapshotOf(genset).value("engine_faults")[2]["spn"].toInt(), 100);
    }

private:
    QString put(const QString &name, const QByteArray &bytes) const
    {
        QDir().mkpath(QFileInfo(m_folder->filePath(name)).path());
        writeFile(m_folder->filePath(name), bytes);
        return m_folder->filePath(name);
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_example;
};

QTEST_GUILESS_MAIN(TestUserProfiles)
#include "tst_userprofiles.moc"
