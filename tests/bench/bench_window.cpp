// Measures the real window on 32 running gensets, while it records into the file that
// bench_history left. It runs as two processes, so that the simulator's work is not counted. With
// --attached, `gensetctl serve` is a third, and is counted with the window.

#include "benchtools.h"
#include "sim/simulator.h"
#include "site/sitefile.h"
#include "ui/genset/annunciator.h"
#include "ui/history/eventtable.h"
#include "ui/history/historyquery.h"
#include "ui/history/trendchart.h"
#include "ui/shell/mainwindow.h"

#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <QProcess>
#include <QScopeGuard>
#include <QSettings>

#include <csignal>

namespace {

const char *const watchedGenset = "line0-1";
const char *const watchedAlarm = "warning.low_fuel_level";

// The window asks for these on its standard error.
void obey(Simulator &simulator, const QByteArray &order)
{
    for (const GensetSettings &genset : simulator.site().gensets) {
        simulator.withController(genset.id, [&](SimController &controller) {
            if (order.startsWith("lamp") && genset.id == watchedGenset)
                controller.pin(watchedAlarm, order.endsWith("on") ? 1 : 0);
            const Profile &profile = controller.machine().profile();
            for (int raised = 0, index = 0; order == "storm" && raised < 10; ++index) {
                const Point &point = profile.points[index];
                if (point.alarmClass && point.summary == Summary::None && index % 3 == 0
                    && point.id != watchedAlarm) {
                    controller.machine().raise(point.id);
                    ++raised;
                }
            }
        });
    }
}

int runPlant(const QString &history, bool isAttached)
{
    Simulator simulator(siteOf(1, 32, "hgm6120can"), Simulator::Places::Private);
    SiteSettings site = simulator.site();
    for (const GensetSettings &genset : std::as_const(site.gensets))
        simulator.withController(
            genset.id, [](SimController &controller) { controller.machine().runOnLoad(); });
    site.history.path = QFileInfo(history).absoluteFilePath();
    const QTemporaryDir folder;
    SiteFile::save(folder.filePath("site.json"), site);

    QProcess station;
    const auto stop = qScopeGuard([&] {
        station.terminate();
        station.waitForFinished();
    });
    if (isAttached) {
        station.start(GENSETCTL, {"serve", "--site", folder.filePath("site.json")});
        station.waitForReadyRead();
    }
    QProcess window;
    window.setProcessChannelMode(QProcess::ForwardedOutputChannel);
    window.setReadChannel(QProcess::StandardError);
    QObject::connect(&window, &QProcess::readyRead, [&] {
        while (window.canReadLine())
            obey(simulator, window.readLine().trimmed());
    });
    QObject::connect(&window, &QProcess::finished, &QCoreApplication::exit);
    window.start(QCoreApplication::applicationFilePath(),
                 {folder.filePath("site.json"), QString::number(Clock::system().now().count()),
                  QString::number(station.processId())});
    return QCoreApplication::exec();
}

class WindowBench : public QObject
{
public:
    /// The process of the station that the window attaches to, or 0.
    explicit WindowBench(qint64 station)
        : m_station(station)
    {
        qApp->installEventFilter(this);
    }

    void run(const QString &site, Millis launched)
    {
        std::puts(m_station != 0 ? "The window and its station, 32 gensets, 1920 x 1080"
                                 : "The window, 32 gensets, 1920 x 1080");
        m_window.resize(1920, 1080);
        m_window.applyPreferences();
        m_window.openSite(site);
        m_window.show();
        untilPainted([this] { return m_window.findChild<QWidget *>("tile.line0-32"); });
        report("from launch to the first frame", toSeconds(Clock::system().now() - launched), "s",
               1);
        runFor(30s);
        watchStalls();

        measureCpu("fleet", "fleet");
        measureCpu("dashboard", QString("genset:") + watchedGenset);
        measureCpu("live trend", "trends");
        measureLamp();
        if (m_station == 0)
            measureHistory();

        std::fputs("storm\n", stderr);
        measureCpu("fleet, as 320 alarms come and flash", "fleet");
        measureCpu("alarm list", "alarms");
        report("alarms in the list", double(m_window.document()->desk().alarms().alarms().size()),
               "");
        report("resident", total(&Usage::megabytes), "MB", 150);
        report("longest stall, opening pages included", m_longestStall, "ms", 50);
        if (m_station != 0)
            measureLoss();
    }

private:
    double total(double (Usage::*figure)() const) const
    {
        return (Usage{getpid()}.*figure)() + (m_station != 0 ? (Usage{m_station}.*figure)() : 0);
    }

    void measureLoss()
    {
        Desk &desk = m_window.document()->desk();
        const auto timeAfter = [&](int signal, const std::function<bool()> &isOver) {
            const Millis began = Clock::system().now();
            kill(pid_t(m_station), signal);
            while (!isOver())
                runFor(5ms);
            return toSeconds(Clock::system().now() - began);
        };
        const auto isAlarming = [&] {
            return m_window.horn().sounding()
                   && std::ranges::none_of(desk.gensets(), &Genset::isOnline);
        };
        desk.silence();
        report("from freezing the station to stale and the horn", timeAfter(SIGSTOP, isAlarming),
               "s", 5);
        report("from thawing it to attached again",
               timeAfter(SIGCONT, [&] { return desk.loss().isEmpty(); }), "s");
        desk.silence();
        report("from killing it to stale and the horn", timeAfter(SIGKILL, isAlarming), "s", 5);
    }

    // From waking up to waiting again is how long a click would have had to wait. Qt says that it
    // is awake only after it has served the timers and sockets, so the first event counts too.
    void watchStalls()
    {
        const QAbstractEventDispatcher *dispatcher = QAbstractEventDispatcher::instance();
        const auto end = [this] {
            if (m_busy.isValid()) {
                m_longestStall = std::max(m_longestStall, double(m_busy.nsecsElapsed()) / 1e6);
            }
            m_busy.invalidate();
        };
        connect(dispatcher, &QAbstractEventDispatcher::aboutToBlock, this, end);
        connect(dispatcher, &QAbstractEventDispatcher::awake, this, &WindowBench::noteBusy);
        m_watchesStalls = true;
    }

    void noteBusy()
    {
        if (m_watchesStalls && !m_busy.isValid())
            m_busy.start();
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        noteBusy();
        if (event->type() == QEvent::Paint && m_wanted && watched == m_wanted()) {
            m_wanted = {};
            QMetaObject::invokeMethod(&m_loop, &QEventLoop::quit, Qt::QueuedConnection);
        }
        return false;
    }

    /// Until the widget that `wanted` gives, which may be null for a while, has been painted.
    void untilPainted(const std::function<QObject *()> &wanted)
    {
        m_wanted = wanted;
        m_loop.exec();
    }

    void measureCpu(const QString &what, const QString &page)
    {
        constexpr Millis time = 30s;
        m_window.goTo(page);
        const double before = total(&Usage::cpuSeconds);
        runFor(time);
        report(what + ", share of a core",
               100 * (total(&Usage::cpuSeconds) - before) / toSeconds(time), "%", 5);
    }

    // From when the request went out, which is some 30 ms before its reply is whole.
    void measureLamp()
    {
        m_window.document()->view().gensetTab = "annunciator";
        m_window.goTo(QString("genset:") + watchedGenset);
        runFor(1s);
        Lamp *lamp = m_window.findChild<Lamp *>(watchedAlarm);
        const Genset &genset = *m_window.document()->desk().genset(watchedGenset);
        Millis worst{};
        for (int round = 0; round < 10; ++round) {
            const bool isOn = round % 2 == 0;
            std::fputs(isOn ? "lamp on\n" : "lamp off\n", stderr);
            untilPainted([=] { return lamp->isLit() == isOn ? lamp : nullptr; });
            worst = std::max(worst, Clock::system().now()
                                        - genset.value(watchedAlarm).readAt.value_or(0ms));
        }
        report("from the request to the lamp, worst of 10", double(worst.count()), "ms",
               m_station != 0 ? 120 : 100);
    }

    void measureHistory()
    {
        QList<Channel> channels;
        for (const char *point : {"gen.power.active", "engine.speed", "gen.voltage.ab",
                                  "gen.current.a", "gen.frequency", "mains.voltage.ab",
                                  "engine.oil_pressure", "engine.coolant_temperature"})
            channels << channelsOf(m_window.document()->settings().gensets[4 * channels.size()],
                                   {point});
        for (const int hours : {1, 26, 7 * 24, 365 * 24}) {
            const Utc end = floorTo(Clock::system().utc() - utcHour, utcDay);
            m_window.goTo("links");
            runFor(300ms);
            m_window.document()->view().trends[{}] = {channels,
                                                      {utcHour, {{end - hours * utcHour, end}}}};
            const Millis began = Clock::system().now();
            m_window.goTo("trends");
            auto *chart = m_window.findChild<TrendChart *>();
            untilPainted([chart] {
                return chart->trendData().trends.value(7).slices.total().hasData() ? chart
                                                                                   : nullptr;
            });
            report(QString("opening a trend of 8 points over %1 h").arg(hours),
                   double((Clock::system().now() - began).count()), "ms", 300);
            // Or the next step of this script would count as part of the same stall.
            runFor(300ms);
        }

        const auto untilListed = [this](const QString &what, const std::function<void()> &act) {
            const Millis began = Clock::system().now();
            act();
            const auto *table = m_window.findChild<EventTable *>();
            untilPainted([table] {
                return table->findChild<HistoryQuery *>()->isBusy() ? nullptr : table->viewport();
            });
            report(what, double((Clock::system().now() - began).count()), "ms");
            runFor(300ms);
        };
        untilListed("opening a million events", [this] { m_window.goTo("events"); });
        for (const char *words : {"line0-7 fuel", "in no event at all"})
            untilListed(QString("searching them for \"%1\"").arg(words),
                        [&] { m_window.findChild<EventTable *>()->setFilter({.search = words}); });
    }

    qint64 m_station;
    MainWindow m_window;
    QEventLoop m_loop;
    std::function<QObject *()> m_wanted;
    bool m_watchesStalls = false;
    QElapsedTimer m_busy;
    double m_longestStall = 0;
};

} // namespace

int main(int argc, char *argv[])
{
    QLoggingCategory::setFilterRules("qt.modbus*=false");
    Alerter::hornPatience = Millis::max();
    if (argc < 4) {
        const QCoreApplication application(argc, argv);
        return runPlant(argv[1], argc == 3);
    }
    // GLib's event loop does not say when it wakes up.
    qputenv("QT_NO_GLIB", "1");
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope,
                       QFileInfo(arguments.value(1)).path());
    WindowBench(arguments.value(3).toLongLong())
        .run(arguments.value(1), Millis(arguments.value(2).toLongLong()));
}
