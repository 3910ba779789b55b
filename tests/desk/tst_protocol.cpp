// The two ends of a desk's socket with no socket, so that one can say what no desk of ours would.

#include "desk/socket/deskservice.h"
#include "desk/socket/linkmessage.h"
#include "desk/socket/remotedesk.h"
#include "genset/snapshot.h"
#include "sim/demo.h"
#include "simulatedsite.h"

#include <QJsonDocument>
#include <QTest>
#include <QThread>

namespace {

constexpr int patience = 60000;

struct Conversation
{
    explicit Conversation(const SiteSettings &site, const StationOptions &options = {})
        : host(std::make_shared<Host>(site, options, Host::Duty::Glance))
        , service(host, [this] { return rights; })
    {
        QObject::connect(&service, &DeskService::said, [this](const QByteArray &line) {
            heard += line;
            last = QJsonDocument::fromJson(line).object();
            if (last["type"] == "reply")
                replies << last;
            else if (last["type"] != "refused")
                replica.apply(last);
        });
        send({{"type", "hello"},
              {"protocol", Protocol::version},
              {"version", GENSETDESK_VERSION},
              {"live", true}});
    }

    void send(QJsonObject message)
    {
        if (!message.contains("id"))
            message["id"] = ++lastId;
        if (!message.contains("deadline"))
            message["deadline"] = Protocol::timeJson(Clock::system().now() + 1min);
        service.receive(Protocol::lineOf(message));
    }

    /// Of a request that is refused at once.
    QString refusalOf(const QJsonObject &message)
    {
        send(message);
        return last.value("refusal")["code"].toString();
    }

    QJsonObject command(const QString &name) const
    {
        const SiteSettings &site = host->station().settings();
        return {{"type", "command"},
                {"genset", "g1"},
                {"controller", Protocol::controllerOf(site, site.gensets.first())},
                {"command", name},
                {"force", true},
                {"confirm_ms", 20000},
                {"address", 0},
                {"value", 0}};
    }

    std::shared_ptr<Host> host;
    System::FileRights rights = System::FileRights::Write;
    RemoteDesk replica{{}, false, true};
    QByteArray heard;
    QJsonObject last;
    QList<QJsonObject> replies;
    qint64 lastId = 0;
    DeskService service;
};

// Without what depends on the moment of asking, in place of which it has the times of reading.
QJsonObject steadySnapshot(const Genset &genset)
{
    QJsonObject snapshot = snapshotOf(genset);
    QJsonObject points = snapshot["points"].toObject();
    for (const QString &id : points.keys()) {
        QJsonObject point = points[id].toObject();
        point["age_ms"] = Protocol::timeJson(genset.value(id).readAt);
        points[id] = point;
    }
    snapshot["points"] = points;
    snapshot.remove("time");
    for (const char *key : {"mains_failure", "dead_load"})
        snapshot[key] = snapshot.contains(key);
    return snapshot;
}

} // namespace

class TestProtocol : public QObject
{
    Q_OBJECT

private slots:
    void aReplicaShowsJustWhatItsStationDoes()
    {
        const std::unique_ptr<Simulator> demo = startDemo(5);
        Conversation talk(demo->site());
        const QList<Genset *> &gensets = talk.host->station().gensets();
        const auto differing = [&] {
            // A reply comes after everything that is untold.
            talk.send({{"type", "touch"}});
            QStringList ids;
            for (const Genset *genset : gensets) {
                if (steadySnapshot(*genset) != steadySnapshot(*talk.replica.genset(genset->id())))
                    ids << genset->id();
            }
            return ids;
        };
        QCOMPARE(differing(), QStringList());
        QTRY_VERIFY_WITH_TIMEOUT(std::ranges::all_of(gensets, &Genset::areAlarmsVerified),
                                 patience);
        QTRY_COMPARE_WITH_TIMEOUT(differing(), QStringList(), patience);

        const auto standby = std::ranges::find_if(
            gensets, [](const Genset *genset) { return genset->profile().has("breaker.mains"); });
        demo->withController((*standby)->id(), [](SimController &set) {
            set.machine().raise("shutdown.start_failure");
            set.machine().setMainsPresent(false);
        });
        QTRY_VERIFY_WITH_TIMEOUT(
            talk.replica.alarms().find({(*standby)->id(), OwnAlarm::mainsFailed}), patience);
        QTRY_COMPARE_WITH_TIMEOUT(differing(), QStringList(), patience);
        QCOMPARE(talk.replica.genset((*standby)->id())->situation().supply(), Supply::None);
    }

    void secretsNeverLeaveTheStation()
    {
        const SimulatedSite site([](SiteSettings &settings) {
            settings.accounts = testAccounts();
            settings.history.postgres = "host=127.0.0.1 password=top-secret";
        });
        Conversation talk(site.load(), {Polling::Never});
        talk.send({{"type", "login"}, {"name", "works"}, {"password", testPassword}});
        QTRY_COMPARE_WITH_TIMEOUT(talk.replies.size(), 1, patience);
        QJsonObject edited =
            QJsonDocument::fromJson(talk.heard.split('\n').first())["site"].toObject();
        edited["name"] = "North";
        QCOMPARE(talk.refusalOf({{"type", "edit"},
                                 {"revision", talk.replica.settings().revision},
                                 {"site", edited}}),
                 "");
        QVERIFY(!talk.heard.contains("top-secret"));
        QVERIFY(!talk.heard.contains(QByteArray(testPasswordHash).right(20)));
        QCOMPARE(site.load().name, "North");
        QCOMPARE(site.load().accounts, testAccounts());
        QCOMPARE(site.load().history.postgres, "host=127.0.0.1 password=top-secret");
    }

    void theStationJudgesWhatADeskWouldNotHaveOffered()
    {
        SimulatedSite site;
        Conversation talk(site.load());
        QTRY_VERIFY_WITH_TIMEOUT(talk.replica.genset("g1")->isOnline(), patience);
        QJsonObject late = talk.command("stop");
        late["deadline"] = Protocol::timeJson(Clock::system().now() - 1ms);
        QCOMPARE(talk.refusalOf(late), "held_up");
        QJsonObject moved = talk.command("stop");
        moved["controller"] = "hgm6120can elsewhere #2";
        QCOMPARE(talk.refusalOf(moved), "changed_meanwhile");
        QCOMPARE(talk.refusalOf(talk.command("explode")), "failed");
        QCOMPARE(talk.refusalOf(
                     {{"type", "probe"},
                      {"link", "line"},
                      {"request", LinkMessage::requestJson({Request::Kind::WriteCoil, 1, 0})}}),
                 "failed");
        QVERIFY(talk.heard.contains("A tool may only read"));

        // Rights that are taken away count from the next request.
        talk.rights = System::FileRights::Read;
        for (const char *type :
             {"silence", "acknowledge", "shelve", "unshelve", "tag", "untag", "edit"})
            QCOMPARE(talk.refusalOf({{"type", type}, {"genset", "g1"}}), "may_only_watch");
        talk.send(talk.command("stop"));
        QCOMPARE(talk.last.value("result")["refusal"]["code"], "may_only_watch");

        talk.rights = System::FileRights::Write;
        QJsonObject once = talk.command("stop");
        once["id"] = ++talk.lastId;
        talk.send(once);
        QTRY_COMPARE_WITH_TIMEOUT(talk.replies.last().value("result")["outcome"], "confirmed",
                                  patience);
        QCOMPARE(talk.refusalOf(once), "malformed");
        QCOMPARE(talk.last.value("type"), "refused");
        talk.send(talk.command("start"));
        QVERIFY(!talk.host->station().hasCommandInProgress());
        QCOMPARE(site.received(), QList{Command::Stop});
    }

    void aCommandEndsWithItsDeskOrItsStation_data()
    {
        QTest::addColumn<Command>("command");
        QTest::addColumn<QString>("outcome");
        QTest::addColumn<QList<Command>>("received");
        QTest::newRow("start") << Command::Start << "start.refused" << QList<Command>();
        QTest::newRow("stop") << Command::Stop << "stop.confirmed" << QList{Command::Stop};
    }

    void aCommandEndsWithItsDeskOrItsStation()
    {
        QFETCH(Command, command);
        QFETCH(QString, outcome);
        QFETCH(QList<Command>, received);
        SimulatedSite site;
        site.raise("shutdown.over_speed");
        QStringList outcomes;
        auto host = std::make_shared<Host>(site.load(), StationOptions{}, Host::Duty::Glance);
        connect(&host->station(), &Station::happened, this, [&](const Event &event) {
            if (event.kind == EventKind::Outcome)
                outcomes << event.subject;
        });
        const Genset &genset = *host->station().genset("g1");
        QTRY_VERIFY_WITH_TIMEOUT(genset.isOnline(), patience);
        LocalDesk(host).give(genset, {command, {true, 1min}}, {});
        QTRY_COMPARE_WITH_TIMEOUT(outcomes, QStringList{outcome}, patience);
        QCOMPARE(site.received(), received);

        host->station().commander(genset).give(Command::Start, {true, 1h});
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), received + QList{Command::Start}, patience);
        host.reset();
        QCOMPARE(outcomes.last(), "start.unconfirmed");
    }

    void shortStandstillsAddUp()
    {
        const StallWatch watch;
        for (int stall = 0; stall < 2; ++stall) {
            QThread::msleep(longestHoldUp.count() / 2 + 50);
            QCoreApplication::processEvents();
        }
        QVERIFY(watch.hasStalled());
    }

    void aCanCommandDoesNotPassForAProbe()
    {
        Conversation talk({.links = {{.id = "bus", .type = LinkType::Can, .can = "slcan:none"}},
                           .gensets = {{"g1", {}, "sg81", "bus"}}},
                          {Polling::Replay, true});
        const ProfilePtr profile = Catalogue::profile("sg81");
        const auto probe = [&](quint32 id) {
            return talk.refusalOf(
                {{"type", "probe"},
                 {"link", "bus"},
                 {"request",
                  LinkMessage::requestJson({.kind = Request::Kind::CanRead, .canRequestId = id})}});
        };
        QCOMPARE(probe(profile->can->requestBase + 6), "");
        for (const CommandSpec &spec : profile->commands)
            QCOMPARE(probe(spec.canRequestId), "malformed");
    }

    void aCommandThatItsStationHeldUpIsNotSent_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("start") << "start";
        QTest::newRow("stop") << "stop";
    }

    void aCommandThatItsStationHeldUpIsNotSent()
    {
        QFETCH(QString, name);
        SimulatedSite site;
        Conversation talk(site.load());
        QTRY_VERIFY_WITH_TIMEOUT(talk.replica.genset("g1")->isOnline(), patience);
        talk.host->station().setWhenRecorded([](const std::function<void()> &proceed) {
            QThread::msleep(longestHoldUp.count() + 100);
            proceed();
        });
        talk.send(talk.command(name));
        QTRY_COMPARE_WITH_TIMEOUT(talk.replies.size(), 1, patience);
        QCOMPARE(Protocol::resultFrom(talk.replies.first().value("result")).refusal,
                 (Refusal{Refusal::Code::HeldUp, {}, true}));
        QVERIFY(site.received().isEmpty());
    }
};

QTEST_GUILESS_MAIN(TestProtocol)
#include "tst_protocol.moc"
