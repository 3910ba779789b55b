// Runs every scenario of docs/performance.md side by side, each on its own simulated lines, and
// times the requests where they arrive: at the simulated controllers.

#include "benchtools.h"
#include "commission/scan.h"
#include "sim/simulator.h"
#include "site/sitefile.h"
#include "station/station.h"

#include <QCoreApplication>
#include <QProcess>

#include <modbus.h>

#include <thread>

namespace {

constexpr Millis warmUp = 40s;
constexpr Millis runTime = 280s;

/// Simulated lines, the longest gaps between reads of each block, and the master that reads them.
class Scenario
{
public:
    Scenario(int links, int controllers, const QString &model, int dead = 0)
        : m_simulator(siteOf(links, controllers, model), Simulator::Places::Private)
    {
        for (const GensetSettings &genset : m_simulator.site().gensets) {
            m_simulator.withController(genset.id, [&](SimController &controller) {
                controller.machine().runOnLoad();
                if (dead > 0 && genset.address % (controllers / dead) == 0)
                    controller.setFault(Fault::Dead);
                controller.onRead = [this, id = genset.id](const Block &block) { note(id, block); };
            });
        }
    }

    ~Scenario()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }

    void pollWithWatch()
    {
        const QString path = m_folder.filePath("site.json");
        SiteFile::save(path, m_simulator.site());
        m_process.setStandardOutputFile(QProcess::nullDevice());
        m_process.start(GENSETCTL, {"watch", "--json", "--site", path});
    }

    Station &pollWithStation()
    {
        m_station = std::make_unique<Station>(m_simulator.site());
        return *m_station;
    }

    // Every point of every controller in turn, in the fewest requests.
    void pollWithLibmodbus()
    {
        m_thread = std::jthread([port = m_simulator.site().links.first().port.toStdString()](
                                    const std::stop_token &stop) {
            modbus_t *context = modbus_new_rtu(port.c_str(), 9600, 'N', 8, 1);
            modbus_connect(context);
            std::array<uint8_t, 82> bits{};
            std::array<uint16_t, 120> words{};
            for (int address = 1; !stop.stop_requested(); address = address % 32 + 1) {
                modbus_set_slave(context, address);
                if (modbus_read_bits(context, 0, 82, bits.data()) < 0)
                    continue;
                modbus_read_registers(context, 0, 120, words.data());
                modbus_read_registers(context, 120, 5, words.data());
            }
            modbus_close(context);
            modbus_free(context);
        });
    }

    /// The longest gap, counting the one still open, of the blocks that start in this range.
    double worstGap(Area area, int from, int to, const QString &only = {})
    {
        Millis worst{};
        m_simulator.withLine("line0", [&](SimLine &) {
            for (const auto &[key, gaps] : m_gaps) {
                const auto &[id, blockArea, start] = key;
                if (blockArea == area && start >= from && start <= to
                    && (only.isEmpty() || id == only))
                    worst = std::max({worst, gaps.longest, Clock::system().now() - gaps.last});
            }
        });
        return worst > 0ms ? toSeconds(worst) : qInf();
    }

    void reportPeriods(const char *title, std::optional<double> alarms, std::optional<double> main,
                       std::optional<double> slow)
    {
        std::puts(title);
        report("alarms", worstGap(Area::Coil, 0, 0), "s", alarms);
        report("main values", worstGap(Area::Register, 0, 41), "s", main);
        report("other points", worstGap(Area::Register, 42, 124), "s", slow);
    }

    double shortestSilence()
    {
        double milliseconds = 0;
        m_simulator.withLine("line0", [&](SimLine &line) {
            milliseconds = double(line.shortestSilence().value_or(0us).count()) / 1000;
        });
        return milliseconds;
    }

    Simulator &simulator() { return m_simulator; }
    double cpuSeconds() const { return Usage{m_process.processId()}.cpuSeconds(); }
    double megabytes() const { return Usage{m_process.processId()}.megabytes(); }

private:
    struct Gaps
    {
        Millis last{};
        Millis longest{};
    };

    void note(const QString &id, const Block &block)
    {
        const Millis now = Clock::system().now();
        Gaps &gaps = m_gaps[{id, block.area, block.start}];
        if (gaps.last > 0ms && now - m_began > warmUp)
            gaps.longest = std::max(gaps.longest, now - gaps.last);
        gaps.last = now;
    }

    Millis m_began = Clock::system().now();
    std::map<std::tuple<QString, Area, int>, Gaps> m_gaps;
    Simulator m_simulator;
    QTemporaryDir m_folder;
    QProcess m_process;
    std::unique_ptr<Station> m_station;
    std::jthread m_thread;
};

// Stop, on a full line: the most reads that reached any controller between the click and the write.
int mostReadsBeforeCommand(Scenario &scenario, const Station &station)
{
    qsizetype commands = 0;
    int reads = 0;
    int most = 0;
    SimController *target = nullptr;
    Simulator &simulator = scenario.simulator();
    const Genset &genset = *station.gensets().last();
    simulator.withController(genset.id(), [&](SimController &controller) { target = &controller; });
    const auto setObservers = [&](const std::function<void(const Block &)> &observer) {
        simulator.withLine("line0", [&](SimLine &line) {
            for (const auto &controller : line.controllers())
                controller->onRead = observer;
        });
    };
    setObservers([&](const Block &) {
        most = std::max(most, target->commandsReceived().size() < commands ? ++reads : 0);
    });
    for (int round = 0; round < 20; ++round) {
        simulator.withLine("line0", [&](SimLine &) {
            ++commands;
            reads = 0;
        });
        station.commander(genset).give(Command::Stop);
        runFor(900ms + round * 13ms);
    }
    setObservers({});
    return most;
}

// Until every genset has followed the adapter, the one on screen with its values.
double secondsToFollow(Scenario &scenario, const Station &station, bool plugged)
{
    const Millis began = Clock::system().now();
    scenario.simulator().withLine("line0", [=](SimLine &line) { line.setPlugged(plugged); });
    const auto hasFollowed = [&] {
        return station.gensets().first()->value("battery.voltage").isGood() == plugged
               && std::ranges::count(station.gensets(), !plugged, &Genset::isOnline) == 0;
    };
    while (!hasFollowed() && Clock::system().now() - began < 1min)
        runFor(10ms);
    return toSeconds(Clock::system().now() - began);
}

// Addresses 1 to 32, while the line's own controllers are being polled.
double secondsToScan(Station &station)
{
    const Millis began = Clock::system().now();
    const std::unique_ptr<QThread> thread(
        QThread::create([port = station.link("line0")->probePort()] {
            Prober prober(port);
            scanLink(prober, {ScanPlan::addressesFrom("1-32")}, Catalogue::files({}),
                     [](const Found &) {});
        }));
    thread->start();
    while (!thread->isFinished())
        runFor(10ms);
    return toSeconds(Clock::system().now() - began);
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QString model = "hgm6120can";
    Scenario plain(1, 32, model);
    Scenario plainDead(1, 32, model, 4);
    Scenario full(1, 32, model);
    Scenario dead(1, 32, model, 4);
    Scenario focused(1, 32, model);
    Scenario lone(1, 1, model);
    Scenario can(1, 1, "sg81");
    Scenario large(10, 32, model);
    plain.pollWithLibmodbus();
    plainDead.pollWithLibmodbus();
    for (Scenario *scenario : {&full, &dead, &lone, &can, &large})
        scenario->pollWithWatch();
    Station &station = focused.pollWithStation();
    station.setFocus(station.gensets().first());

    runFor(warmUp);
    const double fullCpuBefore = full.cpuSeconds();
    const double largeCpuBefore = large.cpuSeconds();
    runFor((runTime - warmUp) / 2);
    const double largeMemoryHalfway = large.megabytes();
    runFor((runTime - warmUp) / 2);
    const double fullCpu = 100 * (full.cpuSeconds() - fullCpuBefore) / toSeconds(runTime - warmUp);
    const double largeCpu =
        100 * (large.cpuSeconds() - largeCpuBefore) / toSeconds(runTime - warmUp);

    plain.reportPeriods("libmodbus loop, 32 controllers", {}, {}, {});
    plainDead.reportPeriods("libmodbus loop, four dead", {}, {}, {});
    full.reportPeriods("32 controllers", 3, 12, 120);
    report("shortest silence before a request", full.shortestSilence(), "ms");
    report("gensetctl watch --json, share of a core", fullCpu, "%", 2);
    report("gensetctl watch --json, resident", full.megabytes(), "MB", 30);
    dead.reportPeriods("four dead", 3.5, 12, 120);
    lone.reportPeriods("a lone controller", 0.5, 0.5, 120);
    std::puts("SG81");
    report("each of the twelve reads", can.worstGap(Area::CanFrame, 0, 255), "s", 0.5);
    large.reportPeriods("320 gensets on 10 links", 3, 12, 120);
    report("CPU against one link", largeCpu / fullCpu, "times", 10);
    report("resident", large.megabytes(), "MB");
    report("growth over the second half", large.megabytes() - largeMemoryHalfway, "MB", 1);
    focused.reportPeriods("one on screen", 3.5, 12, 120);
    report("main values on screen", focused.worstGap(Area::Register, 0, 41, "line0-1"), "s", 1);
    report("reads between Stop and its frame", mostReadsBeforeCommand(focused, station), "", 1);
    report("adapter unplugged, until offline", secondsToFollow(focused, station, false), "s", 5);
    report("plugged in again, until online", secondsToFollow(focused, station, true), "s", 5);

    std::puts("Scan of addresses 1 to 32, beside polling");
    for (const int controllers : {1, 16, 32}) {
        Scenario line(1, controllers, model);
        Station &polling = line.pollWithStation();
        runFor(10s);
        report(QString("%1 on the line").arg(controllers), secondsToScan(polling), "s", 12);
    }
}
