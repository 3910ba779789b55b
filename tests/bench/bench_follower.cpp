// Measures one window that follows 1,000 running gensets. Each of the 32 stations is a real
// `gensetctl serve` on a simulated line, and the broker is a real mosquitto.

#include "benchtools.h"
#include "mqtt/mqttclient.h"
#include "outlets/postgres/centraldatabase.h"
#include "servers.h"
#include "sim/simulator.h"
#include "site/sitefile.h"
#include "ui/shell/mainwindow.h"

#include <QApplication>
#include <QDateTime>
#include <QJsonDocument>
#include <QLoggingCategory>
#include <QSettings>

namespace {

constexpr int stationCount = 32;
constexpr int gensetCount = 1000;
const char *const benchAlarm = "warning.low_fuel_level";

// Says how much it was sent, and when each genset's alarm was first published.
class Tap
{
public:
    explicit Tap(const BrokerSettings &broker)
        : m_client(broker, {.subscriptions = {"#"},
                            .receive = [this](const MqttMessage &message) { take(message); }})
    {
    }

    std::optional<Utc> publishedAt(const QString &id)
    {
        const QMutexLocker locker(&m_mutex);
        return m_published.contains(id) ? std::optional(m_published[id]) : std::nullopt;
    }

    std::atomic<qint64> bytes = 0;
    std::atomic<qint64> messages = 0;

private:
    void take(const MqttMessage &message)
    {
        bytes += message.payload.size();
        ++messages;
        if (!message.topic.endsWith("/snapshot") || !message.payload.left(400).contains(benchAlarm))
            return;
        const QJsonDocument json = QJsonDocument::fromJson(message.payload);
        const QMutexLocker locker(&m_mutex);
        if (const QString id = json["genset"].toString(); !m_published.contains(id))
            m_published[id] = QDateTime::fromString(json["time"].toString(), Qt::ISODateWithMs)
                                  .toMSecsSinceEpoch();
    }

    QMutex m_mutex;
    QHash<QString, Utc> m_published;
    MqttClient m_client;
};

int runCompany()
{
    const Mosquitto broker;
    const Postgres server;
    SiteSettings whole = siteOf(stationCount, 32, "hgm6120can");
    int spare = int(whole.gensets.size()) - gensetCount;
    whole.gensets.removeIf(
        [&](const GensetSettings &genset) { return genset.address == 32 && spare-- > 0; });
    Simulator simulator(whole, Simulator::Places::Private);
    for (const GensetSettings &genset : std::as_const(whole.gensets))
        simulator.withController(
            genset.id, [](SimController &controller) { controller.machine().runOnLoad(); });

    const QTemporaryDir folder;
    SiteSettings desk;
    std::vector<std::unique_ptr<Service>> stations;
    for (const LinkSettings &link : simulator.site().links) {
        const BrokerSettings place = broker.settings("plants/" + link.id);
        const QString path = folder.filePath(link.id + ".json");
        SiteFile::save(path, {.links = {link},
                              .gensets = whole.gensetsOn(link.id),
                              .history = {.postgres = server.conninfo()},
                              .mqtt = PublishSettings{place}});
        stations.push_back(std::make_unique<Service>(path));
        desk.links << LinkSettings{.id = link.id, .type = LinkType::Mqtt, .broker = place};
    }
    SiteFile::save(folder.filePath("desk.json"), desk);
    // Until the slowest values have been read once, and so no longer count as changes.
    runFor(130s);

    Tap tap(broker.settings());
    QProcess window;
    window.setProcessChannelMode(QProcess::ForwardedOutputChannel);
    window.setReadChannel(QProcess::StandardError);
    Utc worst = 0;
    QObject::connect(&window, &QProcess::readyRead, [&] {
        while (window.canReadLine()) {
            const QStringList words = QString::fromUtf8(window.readLine()).simplified().split(' ');
            if (words[0] == "raise")
                simulator.withController(words[1], [](SimController &controller) {
                    controller.machine().raise(benchAlarm);
                });
            else if (words[0] == "painted")
                worst =
                    std::max(worst, words[2].toLongLong() - tap.publishedAt(words[1]).value_or(0));
        }
    });
    runFor(5s);
    CentralDatabase central(server.conninfo(), CentralDatabase::Access::Read);
    const auto figures = [&] {
        return QList<double>{toSeconds(Clock::system().now()),
                             double(tap.messages),
                             double(tap.bytes),
                             Usage{stations[0]->processId()}.cpuSeconds(),
                             Usage{broker.processId()}.cpuSeconds(),
                             central.run("SELECT count(*) FROM sample").toDouble()};
    };
    const QList<double> before = figures();
    runFor(60s);
    const QList<double> after = figures();
    const auto rate = [&](int index) {
        return (after[index] - before[index]) / (after[0] - before[0]);
    };
    std::puts("32 stations, 1,000 gensets");
    report("messages", rate(1), "a second");
    report("to each follower", rate(2) / 1e6, "MB a second");
    report("one station, share of a core", 100 * rate(3), "%");
    report("one station, resident", Usage{stations[0]->processId()}.megabytes(), "MB");
    report("the broker with one reader, share of a core", 100 * rate(4), "%");
    report("the broker, resident", Usage{broker.processId()}.megabytes(), "MB");
    report("samples into PostgreSQL", rate(5), "a second");
    report("bytes for each, with its index",
           central.run("SELECT pg_total_relation_size('sample')").toDouble() / after[5], "");

    QObject::connect(&window, &QProcess::finished, &QCoreApplication::exit);
    window.start(QCoreApplication::applicationFilePath(), {folder.filePath("desk.json")});
    const int status = QCoreApplication::exec();
    report("from publication to the screen, worst of 20", double(worst), "ms", 500);
    return status;
}

class FollowerBench : public QObject
{
public:
    void run(const QString &site)
    {
        std::puts("One follower, 1920 x 1080");
        m_window.resize(1920, 1080);
        m_window.applyPreferences();
        const Millis began = Clock::system().now();
        m_window.openSite(site);
        m_window.show();
        const Desk &station = m_window.document()->desk();
        while (std::ranges::count_if(station.gensets(), &Genset::isOnline) < gensetCount)
            runFor(100ms);
        report("until all are shown live", toSeconds(Clock::system().now() - began), "s");
        runFor(10s);
        for (const QString &page :
             QStringList{"fleet", "genset:" + station.gensets().first()->id(), "links", "alarms"}) {
            constexpr Millis time = 20s;
            m_window.goTo(page);
            const double before = Usage{getpid()}.cpuSeconds();
            runFor(time);
            report(page.section(':', 0, 0) + " page, share of a core",
                   100 * (Usage{getpid()}.cpuSeconds() - before) / toSeconds(time), "%", 25);
        }
        report("false alarms meanwhile", double(station.alarms().alarms().size()), "", 0);

        // The strip at the top is on every page, and shows the newest of equal alarms.
        m_window.goTo("fleet");
        m_window.findChild<QWidget *>("banner")->installEventFilter(this);
        for (qsizetype round = 0; round < 20; ++round) {
            m_awaited = station.gensets()[round * 49];
            std::fprintf(stderr, "raise %s\n", qPrintable(m_awaited->settings().remoteId));
            m_loop.exec();
            std::fprintf(stderr, "painted %s %lld\n", qPrintable(m_awaited->settings().remoteId),
                         Clock::system().utc());
            m_window.document()->desk().acknowledge({{m_awaited->id(), benchAlarm}});
        }
        report("resident", Usage{getpid()}.megabytes(), "MB", 400);
    }

private:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && m_awaited
            && watched->property("accessibleName").toString().startsWith(m_awaited->name() + ' '))
            QMetaObject::invokeMethod(&m_loop, &QEventLoop::quit, Qt::QueuedConnection);
        return false;
    }

    MainWindow m_window;
    QEventLoop m_loop;
    const Genset *m_awaited = nullptr;
};

} // namespace

int main(int argc, char *argv[])
{
    QLoggingCategory::setFilterRules("qt.modbus*=false");
    Alerter::hornPatience = Millis::max();
    if (argc == 1) {
        const QCoreApplication application(argc, argv);
        return runCompany();
    }
    const QApplication application(argc, argv);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, QFileInfo(argv[1]).path());
    FollowerBench().run(argv[1]);
}
