#include "consolerun.h"
#include "outlets/outlets.h"
#include "servers.h"
#include "simulatedsite.h"

#include <QTest>

namespace {

constexpr int patience = 40000;

/// Debian's mosquitto_sub, as any outside reader.
class Subscriber
{
public:
    struct Message
    {
        QString topic;
        int qos = 0;
        bool isRetained = false;
        QByteArray payload;

        QJsonObject json() const { return QJsonDocument::fromJson(payload).object(); }
    };

    explicit Subscriber(const Mosquitto &broker, const QStringList &more = {})
    {
        m_process.start("mosquitto_sub",
                        broker.clientArguments() + more
                            + QStringList{"-q", "1", "-t", "#", "-F", "%t %q %r %p"});
    }
    ~Subscriber()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Subscriber)

    QList<Message> on(const QString &topic = {}, const QByteArray &text = {})
    {
        while (m_process.canReadLine()) {
            const QList<QByteArray> parts = m_process.readLine().chopped(1).split(' ');
            m_messages << Message{parts[0], parts[1].toInt(), parts[2] == "1",
                                  parts.mid(3).join(' ')};
        }
        QList<Message> found = m_messages;
        found.removeIf([&](const Message &message) {
            return !message.topic.startsWith(topic) || !message.payload.contains(text);
        });
        return found;
    }
    QByteArray latest(const QString &topic)
    {
        const QList<Message> found = on(topic);
        return found.isEmpty() ? QByteArray() : found.last().payload;
    }

private:
    QProcess m_process;
    QList<Message> m_messages;
};

std::function<void(SiteSettings &)> publishing(const PublishSettings &settings)
{
    return [settings](SiteSettings &site) { site.mqtt = settings; };
}

const char *const snapshotTopic = "plants/north/g1/snapshot";
const char *const eventTopic = "plants/north/g1/event";
const char *const statusTopic = "plants/north/status";

} // namespace

class TestPublishing : public QObject
{
    Q_OBJECT

private slots:
    void publishesSnapshotsEventsAndAWill()
    {
        const Mosquitto broker;
        SimulatedSite site(publishing({broker.settings(), 3s}));
        site.with([](SimController &controller) { controller.machine().runOnLoad(); });
        Subscriber live(broker);
        Service owner(site.path);
        QTRY_VERIFY_WITH_TIMEOUT(live.on(snapshotTopic, R"("state":"running")").size() >= 3,
                                 patience);
        const auto quiet = live.on(snapshotTopic, R"("state":"running")");
        QVERIFY(quiet[2].json()["uptime_ms"].toInt() - quiet[1].json()["uptime_ms"].toInt()
                >= 2990);
        QCOMPARE(QJsonDocument::fromJson(quiet[2].payload)["points"]["battery.voltage"]["source"],
                 "hr:24");

        // At once: the event and its snapshot follow one another, with no interval between.
        site.raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(
            !live.on(eventTopic, "alarm_raised").isEmpty()
                && !live.on(snapshotTopic, R"("id":"warning.low_fuel_level")").isEmpty(),
            patience);
        const Subscriber::Message event = live.on(eventTopic, "alarm_raised").first();
        const QJsonObject alarmed =
            live.on(snapshotTopic, R"("id":"warning.low_fuel_level")").first().json();
        QCOMPARE(event.qos, 1);
        QCOMPARE(event.json()["subject"], "warning.low_fuel_level");
        QCOMPARE(alarmed["sequence"].toInt(), event.json()["sequence"].toInt() + 1);
        QVERIFY(alarmed["uptime_ms"].toInt() - event.json()["uptime_ms"].toInt() < 1000);

        Subscriber late(broker, {"--retained-only"});
        QTRY_COMPARE_WITH_TIMEOUT(late.on().size(), 3, patience);
        QCOMPARE(late.latest(statusTopic), "online");
        QVERIFY(late.on(snapshotTopic).first().isRetained);
        const QByteArray description = late.latest("plants/north/site");
        QVERIFY(description.contains("hgm6120can") && !description.contains("tty"));

        owner.kill();
        QTRY_COMPARE_WITH_TIMEOUT(live.latest(statusTopic), "offline", patience);
        Service again(site.path);
        QTRY_COMPARE_WITH_TIMEOUT(live.latest(statusTopic), "online", patience);
        QVERIFY(again.stopsCleanly());
        QTRY_COMPARE_WITH_TIMEOUT(live.latest(statusTopic), "offline", patience);
    }

    void changesAreEventsWithoutAHistoryToo()
    {
        const Mosquitto broker;
        SimulatedSite site([&](SiteSettings &settings) {
            settings.mqtt = {broker.settings()};
            settings.history.isEnabled = false;
        });
        Subscriber live(broker);
        Service owner(site.path);
        QTRY_VERIFY_WITH_TIMEOUT(!live.on(snapshotTopic, R"("state":"standby")").isEmpty(),
                                 patience);
        site.with([](SimController &controller) { controller.machine().runOnLoad(); });
        QTRY_COMPARE_WITH_TIMEOUT(live.on(eventTopic, R"("subject":"running")").size(), 1,
                                  patience);
        QTRY_COMPARE_WITH_TIMEOUT(live.on(eventTopic, R"("subject":"gen.closed")").size(), 1,
                                  patience);
    }

    void pollingGoesOnAndEventsWaitWhileTheBrokerIsAway()
    {
        Mosquitto broker;
        SimulatedSite site(publishing({broker.settings()}));
        Station station(site.load());
        const Outlets outlets(station);
        const Genset &genset = *station.genset("g1");
        const QStringList lasting{"-c", "-i", "reader"};
        {
            Subscriber before(broker, lasting);
            QTRY_VERIFY_WITH_TIMEOUT(
                !before.on(snapshotTopic, R"("alarms_verified":true)").isEmpty(), patience);
        }
        broker.stop();
        broker.start();
        bool wasStale = false;
        connect(&genset, &Genset::changed, &genset,
                [&] { wasStale = wasStale || !genset.areAlarmsVerified(); });

        // Frozen, so that the event is sent but never acknowledged, and then killed.
        Subscriber between(broker);
        QTRY_VERIFY_WITH_TIMEOUT(!between.on("plants/north/heartbeat").isEmpty(), patience);
        broker.signal(SIGSTOP);
        site.raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(station.alarms().find({"g1", "warning.low_fuel_level"}), patience);
        broker.crash();
        site.raise("shutdown.over_speed");
        QTRY_VERIFY_WITH_TIMEOUT(station.alarms().find({{}, OwnAlarm::publishing}), patience);
        QVERIFY(station.alarms().find({{}, OwnAlarm::publishing})->detail.contains("MQTT broker"));
        QVERIFY(station.alarms().find({"g1", "shutdown.over_speed"}) && !wasStale);

        broker.start();
        Subscriber after(broker, lasting);
        QTRY_COMPARE_WITH_TIMEOUT(after.on(eventTopic, "alarm_raised").size(), 2, patience);
        QCOMPARE(after.on(eventTopic, "alarm_raised").last().json()["subject"],
                 "shutdown.over_speed");
        QTRY_VERIFY_WITH_TIMEOUT(!station.alarms().find({{}, OwnAlarm::publishing})->life.isActive,
                                 patience);
    }

    void namesWhatIsWrongWithTheLogin_data()
    {
        QTest::addColumn<QString>("change");
        QTest::addColumn<QString>("said");
        QTest::newRow("password in a file") << "{}" << "";
        QTest::newRow("password in a variable")
            << R"({"password_file": null, "password_env": "RIGHT"})" << "";
        QTest::newRow("wrong password") << R"({"password_file": null})" << "refused the login";
        QTest::newRow("no password file")
            << R"({"password_file": "absent"})" << "absent: cannot read";
        QTest::newRow("another authority") << R"({"ca_file": "stranger.pem"})" << "is not trusted";
        QTest::newRow("the system's authorities") << R"({"ca_file": null})" << "is not trusted";
        QTest::newRow("another name")
            << R"({"host": "localhost"})" << "host name verification failed";
        QTest::newRow("no certificate") << R"({"ca_file": "password"})" << "holds no certificate";
        QTest::newRow("no TLS") << R"({"tls": false, "ca_file": null})" << "whether it needs TLS";
    }

    void namesWhatIsWrongWithTheLogin()
    {
        QFETCH(QString, change);
        QFETCH(QString, said);
        Mosquitto broker(false);
        const SimulatedSite site;
        QFile::copy(broker.makeCertificate("broker"), site.folder.filePath("broker.pem"));
        QFile::copy(broker.makeCertificate("stranger"), site.folder.filePath("stranger.pem"));
        writeFile(site.folder.filePath("password"), "right-secret\r\n");
        broker.addUser("north", "right-secret");
        broker.addUser("desk", "desk-secret");
        QFile::copy(DOCS "/examples/mosquitto.acl", broker.file("acl"));
        broker.start(
            "certfile broker.pem\nkeyfile broker.key\npassword_file passwords\nacl_file acl");

        QJsonObject json = readJsonFile(site.path);
        QVariantMap mqtt{{"host", "127.0.0.1"},        {"port", broker.port()},
                         {"prefix", "plants/north"},   {"tls", true},
                         {"ca_file", "broker.pem"},    {"username", "north"},
                         {"password_file", "password"}};
        mqtt.insert(QJsonDocument::fromJson(change.toUtf8()).object().toVariantMap());
        mqtt.removeIf([](QVariantMap::iterator entry) { return entry->isNull(); });
        json["mqtt"] = QJsonObject::fromVariantMap(mqtt);
        writeJsonFile(site.path, json);
        Service owner(site.path, {"RIGHT=right-secret", "GENSETDESK_MQTT_PASSWORD=wrong-secret"});
        if (said.isEmpty()) {
            Subscriber desk(
                broker, {"--cafile", broker.file("broker.pem"), "-u", "desk", "-P", "desk-secret"});
            QTRY_COMPARE_WITH_TIMEOUT(desk.latest(statusTopic), "online", patience);
        }
        QTRY_VERIFY2_WITH_TIMEOUT(owner.said().contains(said) && owner.said().contains("Standby"),
                                  qPrintable(owner.said()), patience);
        QVERIFY(owner.stopsCleanly() && !owner.said().contains("-secret"));
    }

    void homeAssistantSeesLiveValuesAndAlarmsOnly()
    {
        const Mosquitto broker;
        SimulatedSite site(publishing({broker.settings(), 1s, true}));
        site.raise("warning.low_fuel_level");
        Subscriber reader(broker);
        const auto state = [&](const QString &entity) {
            QJsonObject retained;
            for (const Subscriber::Message &message : reader.on())
                retained[message.topic] = message.payload.isEmpty()
                                              ? QJsonValue(QJsonValue::Undefined)
                                              : QString(message.payload);
            QProcess python;
            python.start("/usr/bin/python3", {HERE "/home_assistant.py"});
            python.write(QJsonDocument(retained).toJson());
            python.closeWriteChannel();
            python.waitForFinished();
            return QJsonDocument::fromJson(python.readAll())[entity].toString();
        };
        Station station(site.load());
        const Outlets outlets(station);
        QTRY_COMPARE_WITH_TIMEOUT(state("battery_voltage"), "25.4", patience);
        QTRY_COMPARE_WITH_TIMEOUT(
            QStringList({state("state"), state("warning"), state("shutdown"), state("alarms")}),
            QStringList({"standby", "ON", "OFF", "Low fuel level"}), patience);
        QCOMPARE(state("supply"), "mains");

        site.with([](SimController &controller) { controller.setFault(Fault::Dead); });
        QTRY_COMPARE_WITH_TIMEOUT(state("fault"), "ON", patience);
        QCOMPARE(QStringList({state("battery_voltage"), state("warning"), state("shutdown")}),
                 QStringList({"unavailable", "ON", "unavailable"}));
        QCOMPARE(state("supply"), "unavailable");

        // What a genset leaves behind is taken away, and its id may hold anything.
        SiteSettings renamed = station.settings();
        renamed.gensets.first().id = "机组/1+";
        station.reconfigure(renamed);
        QTRY_VERIFY_WITH_TIMEOUT(!reader.on("plants/north/机组%2F1%2B/snapshot").isEmpty()
                                     && reader.latest(snapshotTopic).isEmpty(),
                                 patience);
    }

    void withNothingConfiguredTheOnlySocketIsTheDesks()
    {
        const SimulatedSite site;
        Service owner(site.path);
        QTRY_VERIFY_WITH_TIMEOUT(owner.said().contains("Standby"), patience);
        const QFileInfoList open = QDir(QString("/proc/%1/fd").arg(owner.processId()))
                                       .entryInfoList(QDir::System | QDir::Files);
        QVERIFY(open.size() > 3);
        QStringList sockets;
        for (const QFileInfo &descriptor : open) {
            if (descriptor.fileName().toInt() > 2 && descriptor.symLinkTarget().contains("socket:"))
                sockets << descriptor.symLinkTarget().section("socket:[", 1).remove(']');
        }
        QCOMPARE(sockets.size(), 1);
        // So it is not on the network.
        QVERIFY(QString(readBytes("/proc/net/unix", 10000000))
                    .contains(' ' + sockets.first() + " @gensetdesk-"));
    }
};

QTEST_GUILESS_MAIN(TestPublishing)
#include "tst_publishing.moc"
