#include "link/config/adapters.h"
#include "sim/simulator.h"
#include "station/station.h"
#include "support/enumkeys.h"

#include <QSignalSpy>
#include <QTest>

namespace {

constexpr int patience = 60000;

/// A simulated line whose every number is pinned to a value that no other point or genset has, and
/// a station that polls it. Any other value that is ever shown as good is noted.
class Rig : public QObject
{
public:
    Rig(const LinkSettings &link, const QStringList &models)
        : simulator(siteOf(link, models), Simulator::Places::Private)
    {
        for (const GensetSettings &genset : simulator.site().gensets) {
            const ProfilePtr profile = genset.profile();
            simulator.withController(genset.id, [&](SimController &controller) {
                for (int index = 0; index < profile->points.size(); ++index) {
                    if (isPinned(profile->points[index]))
                        controller.pin(profile->points[index].id, expected(genset, index));
                }
            });
        }
    }

    void start(const SiteSettings &site)
    {
        station = std::make_unique<Station>(site);
        for (Genset *genset : station->gensets()) {
            connect(genset, &Genset::changed, this, [this, genset] { check(*genset); });
            connect(genset, &Genset::alarmsChanged, this, [this, genset] {
                alarmsRaised[genset->id()] += genset->alarms().isEmpty() ? 0 : 1;
            });
        }
    }

    Genset &genset(int index = 0) const { return *station->gensets()[index]; }
    Commander &commander() const { return station->commander(genset()); }
    Counters counters() const { return station->link("line")->statistics().controllers.first(); }

    bool isLive(int index = 0) const
    {
        const QList<int> points = genset(index).profile().pointIndex.values();
        return std::ranges::all_of(points,
                                   [&](int point) { return genset(index).value(point).isGood(); });
    }

    void setFault(Fault fault, int every = 1)
    {
        simulator.withController(
            "g1", [=](SimController &controller) { controller.setFault(fault, every); });
    }

    void setPlugged(bool plugged)
    {
        simulator.withLine("line", [=](SimLine &line) { line.setPlugged(plugged); });
    }

    QList<Command> received()
    {
        QList<Command> commands;
        simulator.withController(
            "g1", [&](SimController &controller) { commands = controller.commandsReceived(); });
        return commands;
    }

    Simulator simulator;
    std::unique_ptr<Station> station;
    QStringList wrongValues;
    QHash<QString, int> alarmsRaised;

private:
    static SiteSettings siteOf(const LinkSettings &link, const QStringList &models)
    {
        SiteSettings site{.links = {link}};
        for (int address = 1; address <= models.size(); ++address)
            site.gensets << GensetSettings{
                "g" + QString::number(address), {}, models[address - 1], "line", address};
        return site;
    }

    static bool isPinned(const Point &point)
    {
        return point.type != PointType::Bit && point.type != PointType::Status;
    }

    static double expected(const GensetSettings &genset, int point)
    {
        return (1000 * genset.address + point) * genset.profile()->points[point].ratio;
    }

    void check(const Genset &genset)
    {
        for (int index = 0; index < genset.profile().points.size(); ++index) {
            const Point &point = genset.profile().points[index];
            const Value value = genset.value(index);
            const bool isWrong =
                isPinned(point) ? std::abs(value.number - expected(genset.settings(), index)) > 1e-6
                                : point.alarmClass && value.number != 0;
            if (value.isGood() && isWrong)
                wrongValues << genset.id() + ' ' + point.id;
        }
    }
};

LinkSettings linkOf(const QString &kind)
{
    if (kind == "slcan")
        return {.id = "line", .type = LinkType::Can, .can = "slcan:any"};
    return {
        .id = "line", .type = enumFromKey<LinkType>(kind).value_or(LinkType::Rtu), .baud = 38400};
}

QStringList modelsOn(const QString &kind)
{
    return kind == "slcan" ? QStringList{"sg81"} : QStringList{"hgm6120can", "hgm6120can"};
}

} // namespace

class TestFaults : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { Adapters::setSerialPortSource({}); }

    void badReplies_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("name");
        const auto add = [](const QString &kind, const QString &names) {
            for (const QString &name : names.split(' '))
                QTest::newRow(qPrintable(kind + ' ' + name)) << kind << name;
        };
        add("rtu", "lost late doubled cut-short split corrupt wrong-address stray-byte exception "
                   "refuse-all echo");
        add("tcp", "lost late doubled cut-short split wrong-address stray-byte");
        add("rtu-tcp", "lost late doubled split corrupt wrong-address stray-byte");
        add("slcan", "lost late doubled cut-short split wrong-address echo flood");
    }

    void badReplies()
    {
        QFETCH(QString, kind);
        QFETCH(QString, name);
        const Fault fault = enumFromKey<Fault>(name).value_or(Fault::None);
        QVERIFY(fault != Fault::None);
        Rig rig(linkOf(kind), modelsOn(kind));
        rig.start(rig.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);

        // Every other reply first, so that spoiled ones meet requests for other blocks.
        const QSignalSpy reads(&rig.genset(), &Genset::pointsRead);
        rig.setFault(fault, 2);
        QTRY_VERIFY_WITH_TIMEOUT(reads.size() >= 6, patience);

        rig.setFault(fault);
        rig.commander().give(Command::Stop, {.confirmTimeout = 500ms});
        QTRY_VERIFY_WITH_TIMEOUT(!rig.commander().inProgress(), patience);
        const qsizetype readsUnderFault = reads.size();
        rig.setFault(Fault::None);
        QTRY_VERIFY_WITH_TIMEOUT(reads.size() > readsUnderFault && rig.isLive(), patience);

        const bool isRefused = fault == Fault::Exception || fault == Fault::RefuseAll;
        QCOMPARE(rig.received(), isRefused ? QList<Command>() : QList{Command::Stop});
        QCOMPARE(rig.wrongValues, QStringList());
        QCOMPARE(rig.alarmsRaised.value("g2"), 0);
    }

    void deadControllerLeavesTheOthersFresh()
    {
        Rig rig(linkOf("rtu"), modelsOn("rtu"));
        rig.start(rig.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(0) && rig.isLive(1), patience);
        bool stayedLive = true;
        connect(&rig.genset(1), &Genset::changed, &rig,
                [&] { stayedLive = stayedLive && rig.isLive(1); });
        rig.setFault(Fault::Dead);
        QTRY_VERIFY_WITH_TIMEOUT(!rig.genset().isOnline(), patience);
        QCOMPARE(rig.genset().value("battery.voltage").quality, Quality::Stale);
        QTRY_VERIFY_WITH_TIMEOUT(rig.counters().timeouts >= 3, patience);
        rig.setFault(Fault::None);
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
        QVERIFY(stayedLive);
    }

    void longGapIsKeptWithoutFlicker()
    {
        LinkSettings link = linkOf("rtu");
        link.gap = 1500ms;
        Rig rig(link, {"mgc120"});
        rig.start(rig.simulator.site());
        const QSignalSpy reads(&rig.genset(), &Genset::pointsRead);
        int staleSightings = 0;
        connect(&rig.genset(), &Genset::changed, &rig, [&] {
            staleSightings +=
                rig.genset().value("battery.voltage").quality == Quality::Stale ? 1 : 0;
        });
        QTRY_VERIFY_WITH_TIMEOUT(
            reads.size() >= 7 && rig.genset().value("battery.voltage").isGood(), patience);
        QCOMPARE(staleSightings, 0);
        Wire::Micros silence{};
        rig.simulator.withLine(
            "line", [&](SimLine &line) { silence = line.shortestSilence().value_or(0us); });
        QVERIFY(silence >= 1500ms);
    }

    void countsEachKindOfFailure_data()
    {
        QTest::addColumn<int>("fault");
        QTest::newRow("corrupt") << int(Fault::Corrupt);
        QTest::newRow("exception") << int(Fault::Exception);
        QTest::newRow("wrong address") << int(Fault::WrongAddress);
    }

    void countsEachKindOfFailure()
    {
        QFETCH(int, fault);
        Rig rig(linkOf("rtu"), {"mgc120"});
        rig.setFault(Fault(fault));
        rig.start(rig.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(rig.counters().requests >= 4, patience);
        QCOMPARE(rig.counters().crcErrors > 0, Fault(fault) == Fault::Corrupt);
        QCOMPARE(rig.counters().exceptions > 0, Fault(fault) == Fault::Exception);
        QVERIFY(Fault(fault) != Fault::WrongAddress || rig.counters().badReplies > 0);
        QVERIFY(rig.counters().busLoad > 0);
    }

    void crankingNoiseRaisesOneAlarmAtMost()
    {
        Rig rig(linkOf("rtu"), {"hgm6110"});
        rig.start(rig.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
        rig.setFault(Fault::CrankNoise);
        rig.commander().give(Command::Start);
        QTRY_COMPARE_WITH_TIMEOUT(rig.genset().state(), EngineState::StartIdle, patience);
        QVERIFY(rig.counters().badReplies + rig.counters().crcErrors > 0);
        QVERIFY(rig.alarmsRaised.value("g1") <= 1);
        QCOMPARE(rig.received(), QList{Command::Start});
        QCOMPARE(rig.wrongValues, QStringList());
    }

    void shorterMapKeepsTheReadablePart()
    {
        Rig rig(linkOf("rtu"), {"hgm6120can"});
        rig.setFault(Fault::ShortMap);
        rig.start(rig.simulator.site());
        // The simulator ends the registers after 82 and the coils after 78.
        QTRY_VERIFY_WITH_TIMEOUT(rig.genset().value("ecu.ignition_speed").isGood(), patience);
        QCOMPARE(rig.genset().value("ecu.def_level").quality, Quality::Unsupported);
        QCOMPARE(rig.genset().value("warning.ecu").quality, Quality::Unsupported);
        QTRY_VERIFY_WITH_TIMEOUT(rig.genset().areAlarmsVerified(), patience);
        rig.setFault(Fault::None);
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
        QCOMPARE(rig.wrongValues, QStringList());
    }

    void absentThenUnplugged_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char *kind : {"rtu", "tcp", "rtu-tcp", "slcan"})
            QTest::newRow(kind) << kind;
    }

    void absentThenUnplugged()
    {
        QFETCH(QString, kind);
        Rig rig(linkOf(kind), modelsOn(kind));
        rig.setPlugged(false);
        rig.start(rig.simulator.site());
        for (int round = 0; round < 2; ++round) {
            QTRY_COMPARE_WITH_TIMEOUT(rig.genset().contact(), Contact::Offline, patience);
            QVERIFY(!rig.genset().value("battery.voltage").isGood());
            rig.commander().give(Command::Stop);
            QTRY_VERIFY_WITH_TIMEOUT(!rig.commander().inProgress(), patience);
            rig.setPlugged(true);
            QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
            rig.setPlugged(false);
        }
        QCOMPARE(rig.received(), QList<Command>());
        QCOMPARE(rig.wrongValues, QStringList());
    }

    void followsTheSerialNumberAndNoOtherAdapter()
    {
        Rig first(linkOf("rtu"), {"mgc120"});
        Rig second(linkOf("rtu"), {"mgc120"});
        const auto deviceOf = [](const Rig &rig) {
            return Adapters::canonicalDevice(rig.simulator.site().links.first().port);
        };
        const auto plugIn = [](const QList<Adapter> &ports) {
            Adapters::setSerialPortSource([ports] { return ports; });
        };
        plugIn({{deviceOf(first), {}, "A1"}});
        first.start(first.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(first.isLive(), patience);

        plugIn({});
        first.setPlugged(false);
        first.setPlugged(true);
        plugIn({{deviceOf(first), {}, "B2"}});
        QTRY_VERIFY_WITH_TIMEOUT(first.genset().contactProblem().contains("serial number A1"),
                                 patience);
        plugIn({{deviceOf(first), {}, "B2"}, {deviceOf(second), {}, "A1"}});
        QTRY_VERIFY_WITH_TIMEOUT(first.isLive(), patience);
        first.commander().give(Command::Stop);
        QTRY_COMPARE_WITH_TIMEOUT(second.received(), QList{Command::Stop}, patience);
        QCOMPARE(first.received(), QList<Command>());
    }

    void silentCanBus_data()
    {
        QTest::addColumn<int>("fault");
        QTest::newRow("bus-off") << int(Fault::BusOff);
        QTest::newRow("silent") << int(Fault::Dead);
    }

    void silentCanBus()
    {
        QFETCH(int, fault);
        Rig rig(linkOf("slcan"), {"sg81"});
        rig.start(rig.simulator.site());
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
        rig.setFault(Fault(fault));
        QTRY_VERIFY_WITH_TIMEOUT(!rig.genset().isOnline(), patience);
        rig.setFault(Fault::None);
        QTRY_VERIFY_WITH_TIMEOUT(rig.isLive(), patience);
        QCOMPARE(rig.alarmsRaised.value("g1"), 1);
    }
};

QTEST_GUILESS_MAIN(TestFaults)
#include "tst_faults.moc"
