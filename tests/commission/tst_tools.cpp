#include "commission/linecheck.h"
#include "commission/scan.h"
#include "consolerun.h"
#include "feeder.h"
#include "genset/doubts.h"
#include "genset/voltage.h"
#include "manualclock.h"
#include "simulatedsite.h"
#include "station/station.h"
#include "support/jsonfile.h"

#include <QJsonArray>
#include <QTest>
#include <QThread>

#include <unistd.h>

namespace {

constexpr int patience = 90000;

SiteSettings lineOf(const QList<GensetSettings> &gensets, LinkSettings link = {})
{
    link.id = "line";
    return {.links = {link}, .gensets = gensets};
}

GensetSettings at(int address, const QString &model, const OptionValues &options = {})
{
    return {'g' + QString::number(address), {}, model, "line", address, {}, options};
}

QStringList placeOf(const Simulator &simulator)
{
    const LinkSettings &link = simulator.site().links.first();
    return {link.type == LinkType::Rtu ? "--port" : "--" + keyOf(link.type), link.place()};
}

QString fieldsOf(const ConsoleRun &run, const QStringList &keys)
{
    QStringList lines;
    for (const QJsonObject &line : run.jsonLines()) {
        QStringList fields;
        for (const QString &key : keys)
            fields << line[key].toVariant().toString();
        lines << fields.join(' ').trimmed();
    }
    return lines.join(", ");
}

QString findingsOf(const ConsoleRun &run)
{
    QStringList ids;
    for (const auto &finding : run.jsonLines().value(0)["findings"].toArray())
        ids << (finding.toObject()["text"].toString().isEmpty()
                    ? "no advice"
                    : finding.toObject()["id"].toString());
    return ids.join(' ');
}

qsizetype commandsReceivedBy(Simulator &simulator)
{
    qsizetype count = 0;
    for (const GensetSettings &genset : simulator.site().gensets)
        simulator.withController(genset.id, [&](SimController &controller) {
            count += controller.commandsReceived().size();
        });
    return count;
}

} // namespace

/// Scan, line check, register inspector and reading check, against simulated lines.
class TestTools : public QObject
{
    Q_OBJECT

private slots:
    void scanTellsTheFamiliesApartAndNeverWrites()
    {
        Simulator simulator(
            lineOf({at(1, "hgm6110"), at(2, "mgc120"), at(3, "ep4300"), at(4, "hgm6120can"),
                    at(5, "hgm6120can", {{"revision", "1.7"}}),
                    at(6, "hgm6110", {{"revision", "1.7"}}), at(7, "hgm6120can"), at(8, "hgm6120"),
                    at(9, "ep4300"), at(10, "mgc120"), at(254, "ep4300")}),
            Simulator::Places::Private);
        for (const auto &[id, fault] : {std::pair("g7", Fault::ShortMap),
                                        {"g8", Fault::RefuseAll},
                                        {"g9", Fault::Exception},
                                        {"g10", Fault::StrayByte}})
            simulator.withController(
                id, [fault = fault](SimController &controller) { controller.setFault(fault); });
        const ConsoleRun run(QStringList{"scan", "--json", "--addresses", "1-11,254"}
                             + placeOf(simulator));
        QCOMPARE(fieldsOf(run, {"address", "family"}),
                 "1 hgm6100, 2 mgc120, 3 ep4300, 4 hgm6100, 5 hgm6100, 6 hgm6100, 7 hgm6100, 8 "
                 "unknown, 9 unknown, 10 mgc120, 254 ep4300");
        QCOMPARE(run.jsonLines().first()["baud"].toInt(), 9600);
        QCOMPARE(run.status, 0);
        QCOMPARE(commandsReceivedBy(simulator), 0);
        QCOMPARE(ConsoleRun(QStringList{"scan", "--addresses", "20"} + placeOf(simulator)).status,
                 3);
        QCOMPARE(ConsoleRun(QStringList{"scan", "--addresses", "0-5"} + placeOf(simulator)).status,
                 2);
    }

    void scanWorksOnEveryKindOfLink_data()
    {
        QTest::addColumn<LinkType>("type");
        QTest::addColumn<QString>("model");
        QTest::newRow("gateway") << LinkType::Tcp << "mgc120";
        QTest::newRow("device server") << LinkType::RtuTcp << "ep4300";
        QTest::newRow("CAN") << LinkType::Can << "sg81";
    }

    void scanWorksOnEveryKindOfLink()
    {
        QFETCH(LinkType, type);
        QFETCH(QString, model);
        Simulator simulator(lineOf({at(2, model)}, {.type = type, .can = "slcan:any"}),
                            Simulator::Places::Private);
        QCOMPARE(fieldsOf(ConsoleRun(QStringList{"scan", "--json", "--addresses", "1-3"}
                                     + placeOf(simulator)),
                          {"family"}),
                 model);
        QCOMPARE(findingsOf(ConsoleRun(
                     QStringList{"diagnose", "--json", "--model", model, "--address", "2"}
                     + placeOf(simulator))),
                 "ok");
        QCOMPARE(commandsReceivedBy(simulator), 0);
    }

    void scanAsksAgainWhereAReplyCameLate()
    {
        Simulator simulator(lineOf({at(1, "hgm6120")}), Simulator::Places::Private);
        simulator.withController("g1", [](SimController &controller) {
            controller.onRequest = [&controller, isFirst = true](bool) mutable {
                controller.setFault(std::exchange(isFirst, false) ? Fault::Late : Fault::None);
            };
        });
        QCOMPARE(fieldsOf(ConsoleRun(QStringList{"scan", "--json", "--addresses", "1-4"}
                                     + placeOf(simulator)),
                          {"family"}),
                 "hgm6100");
    }

    void scanFindsOtherSettingsAndAddsToTheSite()
    {
        Simulator simulator(
            lineOf({at(1, "hgm6120"), at(2, "mgc120")}, {.baud = 19200, .parity = Parity::Odd}),
            Simulator::Places::Private);
        for (const char *id : {"g1", "g2"})
            simulator.withController(
                id, [](SimController &controller) { controller.setFault(Fault::ExactBaud); });
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        SiteFile::save(path, lineOf({}, {.port = simulator.site().links.first().port}));
        const QStringList scan{"scan", "--site", path, "--addresses", "1-2", "--json"};
        QCOMPARE(ConsoleRun(scan).status, 3);

        const QStringList wide =
            scan + QStringList{"--all-bauds", "--all-parities", "--all-stop-bits", "--add"};
        const ConsoleRun unasked(wide);
        QCOMPARE(fieldsOf(unasked, {"address", "baud", "parity", "family"}),
                 "1 19200 odd hgm6100, 2 19200 odd mgc120");
        QVERIFY(unasked.status == 2 && unasked.errors.contains("--as MODEL")
                && SiteFile::load(path).gensets.isEmpty());

        QCOMPARE(ConsoleRun(wide + QStringList{"--as", "HGM6120"}).status, 0);
        QCOMPARE(
            fieldsOf(ConsoleRun({"read", "--json", "--site", path}), {"genset", "model", "online"}),
            "g1 hgm6120 true, g2 mgc120 true");
    }

    // At other baud rates, and with late replies to probes about, no poll may take a wrong value.
    void toolsRunBesidePollingAndCanBeCancelled()
    {
        Simulator simulator(lineOf({at(1, "hgm6120"), at(3, "ep4300")}),
                            Simulator::Places::Private);
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::ExactBaud); });
        SiteSettings site = simulator.site();
        site.gensets.removeLast();
        Station station(site);
        const Genset &genset = *station.genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(genset.areAlarmsVerified(), patience);
        int reads = 0;
        connect(&genset, &Genset::pointsRead, this, [&] { ++reads; });

        QStringList found;
        std::atomic<double> progress = 0;
        std::atomic_bool isCancelled = false;
        QString ending;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            Prober prober(station.link("line")->probePort(), [&](double share, const QString &) {
                progress = share;
                return !isCancelled;
            });
            ending = problemOf([&] {
                scanLink(prober, {ScanPlan::addressesFrom("1-8"), true, true}, Catalogue::files({}),
                         [&](const Found &one) { found << one.family; });
            });
        }));
        thread->start();
        const auto join = qScopeGuard([&] {
            isCancelled = true;
            thread->wait();
        });
        QTRY_VERIFY_WITH_TIMEOUT(progress > 2.0 / 21, patience);
        station.commander(genset).give(Command::Stop, {.confirmTimeout = 20s});
        QTRY_VERIFY_WITH_TIMEOUT(!station.commander(genset).inProgress(), patience);
        QCOMPARE(station.commander(genset).lastResult()->outcome, Outcome::Confirmed);
        isCancelled = true;
        QVERIFY(thread->wait(patience));
        QCOMPARE(ending, "Cancelled.");
        QCOMPARE(found, (QStringList{"hgm6100", "ep4300"}));
        QVERIFY(reads > 8 && genset.isOnline() && station.alarms().alarms().isEmpty());
        QCOMPARE(commandsReceivedBy(simulator), 1);

        // A tool cannot write, nor outlive its link to any harm.
        const std::shared_ptr<ProbePort> port = station.link("line")->probePort();
        QCOMPARE(port->exchange({Request::Kind::WriteCoil, 1, 0, 1, 0xFF00}).status,
                 Reply::Status::NotSent);
        station.reconfigure({});
        QCOMPARE(port->exchange({}).problem.text, "The link was closed.");
        QCOMPARE(commandsReceivedBy(simulator), 1);
    }

    void lineCheckNamesTheFault_data()
    {
        QTest::addColumn<Fault>("fault");
        QTest::addColumn<int>("every");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("expected");
        const auto row = [](Fault fault, const char *expected, const char *model = "hgm6120",
                            int every = 1) {
            QTest::addRow("%s/%d as %s", qPrintable(keyOf(fault)), every, model)
                << fault << every << model << expected;
        };
        row(Fault::None, "ok");
        row(Fault::Split, "ok");
        row(Fault::Dead, "no_answer");
        row(Fault::Lost, "no_answer", "hgm6120", 6);
        row(Fault::Echo, "echo");
        row(Fault::StrayByte, "stray_bytes");
        row(Fault::Corrupt, "garbled", "hgm6120", 2);
        row(Fault::CutShort, "garbled", "hgm6120", 3);
        row(Fault::WrongAddress, "garbled");
        row(Fault::OtherMaster, "other_master");
        row(Fault::Late, "slow_replies", "hgm6120", 6);
        row(Fault::None, "wrong_model", "mgc120");
        row(Fault::None, "wrong_model", "ep4300");
        row(Fault::RefuseAll, "wrong_model");
        row(Fault::TrailingByte, "stray_bytes");
        row(Fault::SilentEnd, "ok");
        row(Fault::Exception, "unreadable");
        row(Fault::NoCoils, "unreadable");
        row(Fault::Blank, "blank_readings");
        row(Fault::Lagging, "slow_replies");
    }

    void lineCheckNamesTheFault()
    {
        QFETCH(Fault, fault);
        QFETCH(int, every);
        QFETCH(QString, model);
        QFETCH(QString, expected);
        Simulator simulator(lineOf({at(1, "hgm6120")}), Simulator::Places::Private);
        simulator.withController(
            "g1", [=](SimController &controller) { controller.setFault(fault, every); });
        const ConsoleRun run(QStringList{"diagnose", "--json", "--model", model}
                             + placeOf(simulator));
        QCOMPARE(findingsOf(run), expected);
        QCOMPARE(run.status == 0, expected == "ok");
        QCOMPARE(commandsReceivedBy(simulator), 0);
    }

    void lineCheckNamesWhyAPortWillNotOpen()
    {
        const SimulatedSite site;
        const QString port = site.load().links.first().port;
        const auto check = [](const QString &device) {
            return findingsOf(ConsoleRun({"diagnose", "--json", "--port", device}));
        };
        QCOMPARE(check(site.folder.filePath("absent")), "port_missing");
        QCOMPARE(check(port), "ok");
        {
            const Station owner(site.load());
            QTRY_VERIFY_WITH_TIMEOUT(owner.link("line")->isUp(), patience);
            QCOMPARE(check(port), "port_busy");
        }
        // Root may open anything, so it asks as nobody.
        const QString device = QFileInfo(port).canonicalFilePath();
        QVERIFY(QFile::setPermissions(device, {}));
        const bool isRoot = geteuid() == 0;
        QVERIFY(!isRoot || setresuid(65534, 65534, 0) == 0);
        Station station(lineOf({}, {.port = device}), {Polling::OnDemand});
        Prober prober(station.linkForTools("line").probePort());
        const QList<Finding> findings = checkLine(prober, 1, nullptr, {});
        QVERIFY(!isRoot || setresuid(0, 0, 0) == 0);
        QCOMPARE(keyOf(findings.first().id), "port_denied");
    }

    void inspectorShowsAnyRangeRaw()
    {
        SimulatedSite site({}, "mgc120");
        site.with(
            [](SimController &controller) { controller.pin("engine.coolant_temperature", -2); });
        const auto read = [&](const QStringList &range) {
            return ConsoleRun(QStringList{"registers", "--json", "--site", site.path} + range);
        };
        QCOMPARE(fieldsOf(read({"--from", "0x11", "--count", "1"}),
                          {"source", "hex", "unsigned", "signed", "meaning"}),
                 "hr:17 FFFE 65534 -2 Engine temperature: -2 °C");
        QCOMPARE(fieldsOf(read({"--from", "46", "--count", "2"}), {"unsigned", "meaning"}),
                 "0 Starts: 412, 412");
        QCOMPARE(fieldsOf(read({"--from", "53", "--count", "4"}), {"refused", "unsigned"}),
                 "false 5, false 12, true, true");
        QCOMPARE(fieldsOf(read({"--coils", "--from", "41", "--count", "1"}), {"meaning"}),
                 "In Manual mode: On");
        QCOMPARE(read({"--from", "65535", "--count", "2"}).status, 2);

        // Only what the profile reads: the codes between them are the SG81's commands.
        Simulator bus(lineOf({at(1, "sg81")}, {.type = LinkType::Can, .can = "slcan:any"}),
                      Simulator::Places::Private);
        const ConsoleRun frames(
            QStringList{"registers", "--json", "--model", "sg81", "--count", "256"} + placeOf(bus));
        QCOMPARE(frames.jsonLines().size(), 12 * 4);
        QVERIFY(frames.output.contains("Running hours: 1284 h"));
        QCOMPARE(commandsReceivedBy(bus), 0);
    }

    void anEngineerWritesOneRegisterOnceAndItIsLogged()
    {
        SimulatedSite site([](SiteSettings &settings) { settings.accounts = testAccounts(); },
                           "mgc120");
        const auto write = [&](const QString &user, const QStringList &more = {"--yes"}) {
            return ConsoleRun(
                QStringList{"write", "0x1E", "513", "--site", site.path, "--user", user} + more,
                {{"GENSETDESK_PASSWORD", testPassword}});
        };
        QCOMPARE(write("desk").status, 4);
        QCOMPARE(write("works", {}).status, 4);
        QVERIFY(site.received().isEmpty());
        QCOMPARE(write("works").status, 0);
        QCOMPARE(fieldsOf(ConsoleRun({"registers", "--json", "--site", site.path, "--from", "30",
                                      "--count", "1"}),
                          {"unsigned"}),
                 "513");

        // The read before it is answered, and the write is not.
        site.with([](SimController &controller) {
            controller.onRead = [&controller](const Block &) { controller.setFault(Fault::Lost); };
        });
        QCOMPARE(write("works").status, 5);
        QCOMPARE(site.received(), (QList{Command::WriteRegister, Command::WriteRegister}));
        const QString log = site.folder.filePath("log.csv");
        QCOMPARE(
            ConsoleRun({"export", "--site", site.path, "--what", "events", "--out", log}).status,
            0);
        QCOMPARE(readTextFile(log).count("Write a register,works,hr:30 = 513"), 2);

        const SimulatedSite other;
        QCOMPARE(ConsoleRun({"write", "30", "1", "--yes", "--site", other.path}).status, 2);
    }

    void readingCheckPicksTheOptionsThatMatch()
    {
        Simulator simulator(
            lineOf({at(1, "hgm6120", {{"revision", "1.5"}, {"counter_base", "65536"}})}),
            Simulator::Places::Private);
        const auto show = [&](double amps, double kilowatts, double hours) {
            simulator.withController("g1", [&](SimController &controller) {
                controller.pin("gen.current.a", amps);
                controller.pin("gen.power.active", kilowatts);
                controller.pin("counter.run_hours", hours);
            });
        };
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        SiteFile::save(path, lineOf({at(1, "hgm6120")}, simulator.site().links.first()));
        const auto check = [&](const QString &amps, const QString &kilowatts, const QString &hours,
                               const QStringList &more = {}) {
            return fieldsOf(ConsoleRun(QStringList{"check", "--json", "--site", path, "--current",
                                                   amps, "--power", kilowatts, "--hours", hours}
                                       + more),
                            {"result"});
        };
        show(0, 0, 1284);
        QCOMPARE(check("0", "0", "1284"), "undecided, undecided, undecided");
        show(212.4, 131.7, 12345);
        QCOMPARE(check("700", "1317", "99"), "no_match, matches, no_match");
        QCOMPARE(check("205", "136", "12345", {"--apply"}), "change, change, change");
        QCOMPARE(SiteFile::load(path).gensets.first().options,
                 (OptionValues{
                     {"counter_base", "65536"}, {"current_ratio", "0.1"}, {"power_ratio", "0.1"}}));
        QCOMPARE(check("205", "136", "12345"), "matches, matches, matches");
    }

    void contradictionsAreNoticedUnprompted()
    {
        const ManualClock clock;
        const auto doubts = [&](double amps, double kilovoltAmps, double kilowatts,
                                quint16 hoursLowWord = 0) {
            Genset genset({.model = "hgm6120", .rated = {.kilowatts = 200}}, clock);
            Feeder feeder(genset);
            for (const char *phase : {"a", "b", "c"})
                feeder.set({{QString("gen.voltage.") + phase, 230},
                            {QString("gen.current.") + phase, amps}});
            feeder.poll({{"gen.power.apparent", kilovoltAmps}, {"gen.power.active", kilowatts}});
            genset.apply({{Area::Register, 42, 2},
                          {genset.profile().indexOf("counter.run_hours")},
                          {0, hoursLowWord},
                          clock.now(),
                          clock.now() + 9s,
                          clock.now() + 9s});
            QStringList ids;
            for (const Doubt &doubt : doubtsOf(genset))
                ids << doubt.id;
            return ids.join(' ');
        };
        QCOMPARE(doubts(0, 0, 0), "");
        QCOMPARE(doubts(1, 0, 0), "");
        QCOMPARE(doubts(0, 2, 2), "");
        QCOMPARE(doubts(340, 235, 220, 9999), "");
        QCOMPARE(doubts(2000, 138, 120), "apparent_power");
        QCOMPARE(doubts(20, 138, 120), "apparent_power");
        QCOMPARE(doubts(2000, 1380, 1200), "power_over_rating");
        QCOMPARE(doubts(0, 0, 0, 10000), "counter_base");
    }

    void aSetWithNoNeutralIsJudgedByItsLineVoltage()
    {
        const ManualClock clock;
        Genset genset({.model = "hgm6120"}, clock);
        Feeder feeder(genset);
        for (const char *line : {"ab", "bc", "ca"})
            feeder.set({{QString("gen.voltage.") + line, 480}});
        for (const char *phase : {"a", "b", "c"})
            feeder.set({{QString("gen.current.") + phase, 100}});
        feeder.poll({{"mode.auto", 1}, {"battery.voltage", 27}, {"gen.power.apparent", 83}});
        QCOMPARE(doubtsOf(genset).size(), 0);
        QCOMPARE(voltageToShow(genset, "gen.voltage.a"), "gen.voltage.ab");
        QCOMPARE(voltageToShow(genset, "gen.voltage.ab"), "gen.voltage.ab");
        QCOMPARE(voltageToShow(genset, "mains.voltage.a"), "mains.voltage.a");
        feeder.poll({{"gen.power.apparent", 830}});
        QCOMPARE(doubtsOf(genset).value(0).id, "apparent_power");

        // A lost phase is not hidden.
        feeder.poll({{"gen.voltage.b", 277}, {"gen.voltage.c", 277}});
        QCOMPARE(voltageToShow(genset, "gen.voltage.a"), "gen.voltage.a");
        feeder.poll({{"mains.voltage.a", 230}});
        QCOMPARE(voltageToShow(genset, "mains.voltage.ab"), "mains.voltage.a");
        QCOMPARE(voltageToShow(Genset({.model = "mgc120"}, clock), "gen.voltage.ab"),
                 "gen.voltage.a");
    }

    void watchShowsTheLineVoltageOfASetWithNoNeutral()
    {
        SimulatedSite site;
        site.with([](SimController &controller) {
            controller.machine().runOnLoad();
            for (const char *phase : {"a", "b", "c"})
                controller.pin(QString("gen.voltage.") + phase, 0);
            controller.pin("gen.voltage.ab", 480);
        });
        QProcess watch;
        watch.start(GENSETCTL, {"watch", "--site", site.path});
        QByteArray output;
        QTRY_VERIFY_WITH_TIMEOUT(output.append(watch.readAllStandardOutput()).contains(" 480 V"),
                                 30000);
        watch.kill();
        QVERIFY(watch.waitForFinished());
    }
};

QTEST_GUILESS_MAIN(TestTools)
#include "tst_tools.moc"
