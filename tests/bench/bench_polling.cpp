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

#include <list>
#include <thread>

namespace {

constexpr Millis warmUp = 40s;
constexpr Millis runTime = 280s;

/// Of a full line: how many controllers are dead, and how many engines rest.
struct Mix
{
    int dead = 0;
    int resting = 0;
};

/// Simulated lines, the longest gaps between reads of each point, and the master that reads them.
class Scenario
{
public:
    Scenario(int links, int controllers, const QString &model, Mix mix = {})
        : m_simulator(siteOf(links, controllers, model), Simulator::Places::Private)
    {
        for (const GensetSettings &genset : m_simulator.site().gensets) {
            m_simulator.withController(genset.id, [&](SimController &controller) {
                if (genset.address <= controllers - mix.resting)
                    controller.machine().runOnLoad();
                if (mix.dead > 0 && genset.address % (controllers / mix.dead) == 0)
                    controller.setFault(Fault::Dead);
                Reads &reads = m_reads.emplace_back(genset.address, genset.modelProfile());
                controller.onRead = [this, &reads](const Block &block) { note(reads, block); };
            });
        }
    }

    ~Scenario()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }

    void pollWith(const char *subcommand)
    {
        const QString path = m_folder.filePath("site.json");
        SiteFile::save(path, m_simulator.site());
        m_process.setStandardOutputFile(QProcess::nullDevice());
        m_process.start(GENSETCTL, {subcommand, "--json", "--site", path});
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

    /// The longest gap, counting the one still open, of the controllers at these addresses.
    double worstGap(PollClass pollClass, int from = 1, int to = 32)
    {
        Millis worst{};
        m_simulator.withLine("line0", [&](SimLine &) {
            for (const Reads &reads : m_reads) {
                for (int point = 0; point < reads.gaps.size(); ++point) {
                    const Gaps &gaps = reads.gaps[point];
                    if (reads.address >= from && reads.address <= to && gaps.last > 0ms
                        && reads.profile->points[point].pollClass == pollClass)
                        worst = std::max({worst, gaps.longest, Clock::system().now() - gaps.last});
                }
            }
        });
        return worst > 0ms ? toSeconds(worst) : qInf();
    }

    void reportPeriods(const char *title, std::optional<double> alarms, std::optional<double> main,
                       std::optional<double> slow)
    {
        std::puts(title);
        report("alarms", worstGap(PollClass::Alarm), "s", alarms);
        report("main values", worstGap(PollClass::Main), "s", main);
        report("other points", worstGap(PollClass::Slow), "s", slow);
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

    struct Reads
    {
        Reads(int controller, ProfilePtr model)
            : address(controller)
            , profile(std::move(model))
            , gaps(profile->points.size())
        {
        }

        int address;
        ProfilePtr profile;
        /// By point.
        QList<Gaps> gaps;
    };

    void note(Reads &reads, const Block &block) const
    {
        const Millis now = Clock::system().now();
        for (int point = 0; point < reads.gaps.size(); ++point) {
            if (!block.covers(reads.profile->points[point].block()))
                continue;
            Gaps &gaps = reads.gaps[point];
            if (gaps.last > 0ms && now - m_began > warmUp)
                gaps.longest = std::max(gaps.longest, now - gaps.last);
            gaps.last = now;
        }
    }

    Millis m_began = Clock::system().now();
    std::list<Reads> m_reads;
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

// Starts one resting engine after another, and stops it again: the longest from its cranking until
// its state says so.
double secondsToShowCranking(Scenario &scenario, const Station &station, Millis time)
{
    const Clock &clock = Clock::system();
    const Millis end = clock.now() + time;
    Millis worst{};
    for (int index = 4; clock.now() < end; ++index) {
        const Genset &genset = *station.gensets().at(index);
        EngineState truth = EngineState::Standby;
        const auto look = [&](std::optional<Command> command) {
            scenario.simulator().withController(genset.id(), [&](SimController &controller) {
                if (command)
                    controller.machine().press(*command);
                truth = controller.machine().state().engine;
            });
        };
        for (look(Command::Start); truth < EngineState::Crank; look({}))
            runFor(10ms);
        const Millis began = clock.now();
        const auto isShown = [&] {
            return genset.state() != EngineState::Unknown && genset.state() >= EngineState::Crank;
        };
        while (!isShown() && clock.now() - began < 1min)
            runFor(10ms);
        worst = std::max(worst, clock.now() - began);
        look(Command::Stop);
        runFor(10s + index * 130ms);
    }
    return toSeconds(worst);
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
    if (QCoreApplication::arguments().contains("--large")) {
        Scenario line(1, 32, "hgm9520n");
        line.pollWith("serve");
        runFor(runTime);
        line.reportPeriods("32 HGM9520N", {}, {}, {});
        report("gensetctl serve, resident", line.megabytes(), "MB");
        return 0;
    }
    const QString model = "hgm6120can";
    Scenario plain(1, 32, model);
    Scenario plainDead(1, 32, model, {.dead = 4});
    Scenario full(1, 32, model);
    Scenario served(1, 32, model);
    Scenario mixed(1, 32, model, {.resting = 28});
    Scenario starting(1, 32, model, {.resting = 28});
    Scenario dead(1, 32, model, {.dead = 4});
    Scenario focused(1, 32, model);
    Scenario lone(1, 1, model);
    Scenario can(1, 1, "sg81");
    Scenario large(10, 32, model);
    plain.pollWithLibmodbus();
    plainDead.pollWithLibmodbus();
    for (Scenario *scenario : {&full, &dead, &lone, &can, &large})
        scenario->pollWith("watch");
    served.pollWith("serve");
    mixed.pollWith("serve");
    const Station &startingStation = starting.pollWithStation();
    Station &station = focused.pollWithStation();
    station.setFocus(station.gensets().first());

    runFor(warmUp);
    const Millis began = Clock::system().now();
    const auto cpuMeter = [began](const Scenario &scenario) {
        return [began, &scenario, before = scenario.cpuSeconds()] {
            return 100 * (scenario.cpuSeconds() - before)
                   / toSeconds(Clock::system().now() - began);
        };
    };
    const auto fullCpu = cpuMeter(full);
    const auto servedCpu = cpuMeter(served);
    const auto mixedCpu = cpuMeter(mixed);
    const auto largeCpu = cpuMeter(large);
    double largeMemoryHalfway = 0;
    QTimer::singleShot((runTime - warmUp) / 2, [&] { largeMemoryHalfway = large.megabytes(); });
    const double cranking = secondsToShowCranking(starting, startingStation, runTime - warmUp);

    plain.reportPeriods("libmodbus loop, 32 controllers", {}, {}, {});
    plainDead.reportPeriods("libmodbus loop, four dead", {}, {}, {});
    full.reportPeriods("32 controllers", 3, 12, 120);
    report("shortest silence before a request", full.shortestSilence(), "ms");
    report("gensetctl watch --json, share of a core", fullCpu(), "%", 2);
    report("gensetctl watch --json, resident", full.megabytes(), "MB", 30);
    report("gensetctl serve, share of a core", servedCpu(), "%", 1.5);
    report("gensetctl serve, resident", served.megabytes(), "MB", 30);
    std::puts("4 running and 28 at rest");
    report("alarms", mixed.worstGap(PollClass::Alarm), "s", 2.4);
    report("main values of the running", mixed.worstGap(PollClass::Main, 1, 4), "s", 4);
    report("main values of the resting", mixed.worstGap(PollClass::Main, 5), "s", 30);
    report("other points", mixed.worstGap(PollClass::Slow), "s", 120);
    report("from cranking until its state shows", cranking, "s", 3);
    report("gensetctl serve, share of a core", mixedCpu(), "%", 1.5);
    report("gensetctl serve, resident", mixed.megabytes(), "MB", 30);
    dead.reportPeriods("four dead", 3.5, 12, 120);
    lone.reportPeriods("a lone controller", 0.5, 0.5, 120);
    std::puts("SG81");
    report("each of the twelve reads",
           std::max(can.worstGap(PollClass::Alarm), can.worstGap(PollClass::Main)), "s", 0.5);
    large.reportPeriods("320 gensets on 10 links", 3, 12, 120);
    report("CPU against one link", largeCpu() / fullCpu(), "times", 10);
    report("resident", large.megabytes(), "MB");
    report("growth over the second half", large.megabytes() - largeMemoryHalfway, "MB", 1);
    focused.reportPeriods("one on screen", 3.5, 12, 120);
    report("main values on screen", focused.worstGap(PollClass::Main, 1, 1), "s", 1);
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
