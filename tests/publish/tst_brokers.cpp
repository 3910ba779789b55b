#include "genset/alarmtext.h"
#include "outlets/mqtt/publisher.h"
#include "outlets/outlets.h"
#include "servers.h"
#include "simulatedsite.h"

#include <QRegularExpression>
#include <QTcpSocket>
#include <QTest>

namespace {

constexpr int patience = 60000;

/// A broker that knows MQTT 3.1.1 alone, and keeps nothing but the topics that it was sent.
class OldBroker : public QTcpServer
{
public:
    OldBroker()
    {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [this] {
            QTcpSocket *socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] { readPackets(*socket); });
        });
    }

    BrokerSettings settings() const { return {"127.0.0.1", serverPort(), "plants/north"}; }

    bool hangsUpOnVersion5 = false;
    bool hangsUpOnMessages = false;
    QStringList topics;
    int logins = 0;

private:
    void readPackets(QTcpSocket &socket)
    {
        while (socket.isOpen()) {
            const QByteArray head = socket.peek(5);
            qsizetype at = 1;
            qint64 length = 0;
            do {
                if (at >= head.size())
                    return;
                length |= qint64(head[at] & 0x7F) << 7 * (at - 1);
            } while ((head[at++] & 0x80) != 0);
            if (socket.bytesAvailable() < at + length)
                return;
            answer(socket, quint8(head[0]), socket.read(at + length).sliced(at));
        }
    }

    void answer(QTcpSocket &socket, int header, const QByteArray &body)
    {
        enum Type { Connect = 1, Publish = 3, Subscribe = 8 };
        const int type = header >> 4;
        const bool isVersion5 = type == Connect && body[6] == 5;
        if ((isVersion5 && hangsUpOnVersion5) || (type == Publish && hangsUpOnMessages)) {
            socket.close();
        } else if (type == Connect) {
            logins += isVersion5 ? 0 : 1;
            socket.write(QByteArray::fromHex(isVersion5 ? "20020001" : "20020000"));
        } else if (type == Subscribe) {
            // Of a follower's four subscriptions, the second is refused.
            socket.write(QByteArray::fromHex("9006") + body.first(2)
                         + QByteArray::fromHex("00800000"));
        } else if (type == Publish) {
            const int length = quint8(body[1]);
            topics << body.mid(2, length);
            if ((header & 2) != 0)
                socket.write(QByteArray::fromHex("4002") + body.mid(2 + length, 2));
        }
    }
};

/// With an access list that can be changed while it runs.
struct GuardedBroker : Mosquitto
{
    explicit GuardedBroker(const QByteArray &rules)
        : Mosquitto(false)
    {
        writeRules(rules);
        start("allow_anonymous true\nacl_file acl");
    }

    void allow(const QByteArray &rules) const
    {
        writeRules(rules);
        signal(SIGHUP);
    }

private:
    void writeRules(const QByteArray &rules) const
    {
        writeFile(file("acl"), "topic read #\n" + rules + '\n');
    }
};

/// The topics that hold a retained message with this text in it.
QStringList retainedOn(const Mosquitto &broker, const QString &text = {})
{
    QProcess reader;
    reader.start("mosquitto_sub",
                 broker.clientArguments()
                     + QStringList{"-t", "#", "--retained-only", "-W", "1", "-F", "%t %p"});
    reader.waitForFinished(patience);
    QStringList topics;
    for (const QString &line :
         QString(reader.readAll()).split('\n', Qt::SkipEmptyParts).filter(text))
        topics << line.section(' ', 0, 0);
    topics.sort();
    return topics;
}

/// Two gensets on a port that is not there, which is enough to publish them.
SiteSettings twoGensets(const QTemporaryDir &folder, const BrokerSettings &broker,
                        bool announces = true)
{
    SiteSettings site{
        .folder = folder.path(),
        .links = {{.id = "line", .port = folder.filePath("absent")}},
        .gensets = {{"g1", {}, "mgc120", "line", 1}, {"g2", {}, "mgc120", "line", 2}}};
    site.path = folder.filePath("site.json");
    site.mqtt = {broker, 1s, announces};
    return site;
}

QString publishingAlarm(const Station &station)
{
    const Alarm *alarm = station.alarms().find({{}, OwnAlarm::publishing});
    return alarm && alarm->life.isActive ? alarm->detail : QString();
}

} // namespace

/// Brokers that refuse, brokers that are old, and what is left on them.
class TestBrokers : public QObject
{
    Q_OBJECT

private slots:
    void aDroppedPrefixIsAnAlarmAndLosesNoEvent()
    {
        const GuardedBroker broker("topic write plants/south/#");
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings(), false));
        const Outlets outlets(station);
        QProcess reader;
        reader.start("mosquitto_sub",
                     broker.clientArguments()
                         + QStringList{"-t", "plants/north/g1/event", "-C", "1", "-W", "60"});
        QTRY_VERIFY_WITH_TIMEOUT(
            publishingAlarm(station).contains("refuses messages on plants/north/"), patience);

        broker.allow("topic write plants/north/#");
        QTRY_COMPARE_WITH_TIMEOUT(publishingAlarm(station), "", patience);
        QCOMPARE(retainedOn(broker),
                 (QStringList{"plants/north/g1/snapshot", "plants/north/g2/snapshot",
                              "plants/north/site", "plants/north/status"}));
        QTRY_COMPARE_WITH_TIMEOUT(reader.state(), QProcess::NotRunning, patience);
        QVERIFY(reader.readAll().contains("fault.communication_lost"));
    }

    void aTopicDroppedLaterIsNoticed_data()
    {
        QTest::addColumn<QByteArray>("rules");
        QTest::newRow("all") << QByteArray();
        QTest::newRow("the snapshots") << QByteArray("topic write #\ntopic deny +/+/+/snapshot");
    }

    void aTopicDroppedLaterIsNoticed()
    {
        QFETCH(const QByteArray, rules);
        const GuardedBroker broker("topic write #");
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings()));
        const Publisher publisher(station, *station.settings().mqtt);
        QTRY_VERIFY_WITH_TIMEOUT(retainedOn(broker).contains("plants/north/status"), patience);
        QCOMPARE(publisher.problem(), "");
        broker.allow(rules);
        QTRY_VERIFY_WITH_TIMEOUT(publisher.problem().contains("Not authorized"), patience);
    }

    void oneRefusedTopicIsNamedAndTheRestGoesOn_data()
    {
        QTest::addColumn<QByteArray>("rules");
        QTest::addColumn<QString>("topic");
        QTest::newRow("Home Assistant")
            << QByteArray("topic write plants/north/#") << "homeassistant/";
        QTest::newRow("one genset")
            << QByteArray("topic write #\ntopic deny plants/north/g2/snapshot")
            << "plants/north/g2/snapshot";
    }

    void oneRefusedTopicIsNamedAndTheRestGoesOn()
    {
        QFETCH(const QByteArray, rules);
        QFETCH(const QString, topic);
        const GuardedBroker broker(rules);
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings()));
        const Publisher publisher(station, *station.settings().mqtt);
        QTRY_VERIFY_WITH_TIMEOUT(publisher.problem().contains("on " + topic), patience);
        QTRY_VERIFY_WITH_TIMEOUT(
            retainedOn(broker, "status online").contains("plants/north/status"), patience);
    }

    void aBrokersLimitIsNamed_data()
    {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("problem");
        const QString tooLarge = "plants/north/g1/snapshot. They are too large";
        QTest::newRow("packet") << "max_packet_size 3000" << tooLarge;
        // Debian 13's libmosquitto hangs up at this refusal, and so cannot tell its topic.
        QTest::newRow("message") << "message_size_limit 3000"
                                 << tooLarge + "|message_size_limit, raise that to 1 MB";
        QTest::newRow("retain") << "retain_available false" << "has to allow retained messages";
        QTest::newRow("QoS") << "max_qos 0" << "and QoS 1";
    }

    void aBrokersLimitIsNamed()
    {
        QFETCH(const QString, setting);
        QFETCH(const QString, problem);
        Mosquitto broker(false);
        broker.start("allow_anonymous true\n" + setting);
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings(), false));
        const Publisher publisher(station, *station.settings().mqtt);
        QTRY_VERIFY2_WITH_TIMEOUT(publisher.problem().contains(QRegularExpression(problem)),
                                  qPrintable(publisher.problem()), patience);
    }

    void anOldBrokerIsServed_data()
    {
        QTest::addColumn<bool>("hangsUp");
        QTest::newRow("it names the version") << false;
        QTest::newRow("it hangs up") << true;
    }

    void anOldBrokerIsServed()
    {
        QFETCH(const bool, hangsUp);
        OldBroker broker;
        broker.hangsUpOnVersion5 = hangsUp;
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings()));
        const Publisher publisher(station, *station.settings().mqtt);
        QTRY_VERIFY_WITH_TIMEOUT(broker.topics.contains("plants/north/status"), patience);
        QCOMPARE(publisher.problem(), "");
        QCOMPARE(broker.logins, 1);
    }

    void aBrokerThatHangsUpOnEveryMessageIsAnAlarm()
    {
        OldBroker broker;
        broker.hangsUpOnMessages = true;
        const QTemporaryDir folder;
        Station station(twoGensets(folder, broker.settings()));
        const Outlets outlets(station);
        QTRY_VERIFY_WITH_TIMEOUT(publishingAlarm(station).contains("was lost"), patience);
        QVERIFY(broker.logins > 1);
    }

    void aFollowerNamesTheSubscriptionThatIsRefused()
    {
        const OldBroker broker;
        const Station station(
            {.links = {{.id = "north", .type = LinkType::Mqtt, .broker = broker.settings()}}});
        const AlarmKey key{{}, OwnAlarm::station + "north"};
        QTRY_VERIFY_WITH_TIMEOUT(station.alarms().find(key), patience);
        QVERIFY2(station.alarms().find(key)->detail.contains(
                     "does not let this user read plants/north/+/snapshot"),
                 qPrintable(station.alarms().find(key)->detail));
    }

    void aGensetRemovedBetweenTwoRunsLeavesNothing()
    {
        const Mosquitto broker;
        const auto serveOnce = [&](const SiteSettings &site) {
            SiteFile::save(site.path, site);
            const Service service(site.path);
            QTRY_COMPARE_WITH_TIMEOUT(retainedOn(broker, "status online"),
                                      QStringList(site.mqtt->broker.prefix + "/status"), patience);
        };
        const QTemporaryDir southFolder;
        const QTemporaryDir folder;
        SiteSettings site = twoGensets(folder, broker.settings());
        serveOnce(twoGensets(southFolder, broker.settings("plants/south")));
        serveOnce(site);
        const QStringList south = retainedOn(broker, "plants/south/");
        const QStringList kept = retainedOn(broker, "plants/north/g1/");
        QVERIFY(kept.size() > 10);
        QCOMPARE(retainedOn(broker, R"("expire_after":90)").size(), 4 * (kept.size() - 1));

        site.gensets.removeLast();
        serveOnce(site);
        QCOMPARE(retainedOn(broker, "plants/north/g2/"), QStringList());
        QCOMPARE(retainedOn(broker, "plants/north/g1/"), kept);

        // A copy of this site's folder, made for another plant, must not clear this one's topics.
        site.mqtt->broker.prefix = "plants/west";
        serveOnce(site);
        QCOMPARE(retainedOn(broker, "plants/north/g1/"), kept);
        QCOMPARE(retainedOn(broker, "plants/south/"), south);
    }
};

QTEST_GUILESS_MAIN(TestBrokers)
#include "tst_brokers.moc"
