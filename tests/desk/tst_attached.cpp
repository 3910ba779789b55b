// Desks and the console at a real `gensetctl serve`, which is frozen and killed under them.

#include "commission/trafficlog.h"
#include "consolerun.h"
#include "desk/socket/remotedesk.h"
#include "genset/snapshot.h"
#include "otheruser.h"
#include "servers.h"
#include "simulatedsite.h"
#include "support/accesslist.h"
#include "support/jsonfile.h"
#include "support/language.h"
#include "support/stallwatch.h"

#include <QLocalServer>
#include <QLocalSocket>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

#include <fcntl.h>
#include <linux/posix_acl.h>

namespace {

constexpr int patience = 60000;
const AlarmKey lowFuel{"g1", "warning.low_fuel_level"};
const AlarmKey stationLost{{}, OwnAlarm::stationLost};

template<typename Condition>
bool comesTrue(const Condition &condition)
{
    return QTest::qWaitFor(condition, patience);
}

bool isLive(const Desk &desk)
{
    const Genset *genset = desk.genset("g1");
    return desk.loss().isEmpty() && genset && genset->areAlarmsVerified()
           && genset->value("battery.voltage").isGood();
}

/// Null unless it has attached, and shows g1 live.
std::unique_ptr<RemoteDesk> liveDesk(const SimulatedSite &site)
{
    auto desk = std::make_unique<RemoteDesk>(site.path, false, true);
    return desk->attach() && comesTrue([&] { return isLive(*desk); }) ? std::move(desk) : nullptr;
}

Refusal logIn(Desk &desk, const QString &name, const QString &password = testPassword)
{
    QSignalSpy finished(&desk, &Desk::loginFinished);
    desk.logIn(name, password);
    return finished.wait(patience) ? finished.first().first().value<Refusal>()
                                   : Refusal{Refusal::Code::NoReply};
}

/// A command on its way.
struct Given
{
    Given(Desk &desk, Command command, Millis confirmTimeout = 30s)
    {
        desk.give(*desk.genset("g1"), {command, {true, confirmTimeout}},
                  [heard = m_heard](const CommandResult &result) { *heard << result; });
    }

    CommandResult result() const
    {
        return comesTrue([this] { return !m_heard->isEmpty(); }) ? m_heard->first()
                                                                 : CommandResult{};
    }

private:
    std::shared_ptr<QList<CommandResult>> m_heard = std::make_shared<QList<CommandResult>>();
};

template<typename Work>
QString refusalOf(const Work &work)
{
    try {
        work();
        return {};
    } catch (const Refused &error) {
        return keyOf(error.refusal().code);
    }
}

void addAccounts(SiteSettings &site)
{
    site.accounts = testAccounts();
}

} // namespace

class TestAttached : public QObject
{
    Q_OBJECT

private slots:
    void desksShareOneListAndEachHasItsLogin()
    {
        SimulatedSite site(addAccounts);
        QVERIFY(!RemoteDesk(site.path, false, true).attach());
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto first = liveDesk(site);
        const auto second = liveDesk(site);
        QVERIFY(first);
        QVERIFY(second);

        site.raise(lowFuel.id);
        QVERIFY(comesTrue(
            [&] { return first->alarms().find(lowFuel) && second->alarms().find(lowFuel); }));
        QCOMPARE(second->alarms().sounding(), AlarmClass::Warning);
        first->silence();
        QCOMPARE(first->alarms().sounding(), std::nullopt);
        QTRY_COMPARE_WITH_TIMEOUT(second->alarms().sounding(), std::nullopt, patience);

        QCOMPARE(keyOf(logIn(*first, "view", "wrong").code), "wrong_password");
        QCOMPARE(logIn(*first, "desk"), Refusal());
        QCOMPARE(first->login().role, Role::Operator);
        QCOMPARE(refusalOf([&] { second->acknowledge({lowFuel}); }), "needs_operator");
        QCOMPARE(keyOf(Given(*second, Command::Stop).result().refusal.code), "needs_operator");
        first->acknowledge({lowFuel});
        QCOMPARE(first->alarms().find(lowFuel)->life.state(), AlarmState::Acknowledged);
        QTRY_COMPARE_WITH_TIMEOUT(second->alarms().find(lowFuel)->user, "desk", patience);
        QCOMPARE(refusalOf([&] { first->shelve(lowFuel, " ", 1h); }), "needs_reason");
        first->shelve(lowFuel, "Tanker is due", 1h);
        QTRY_COMPARE_WITH_TIMEOUT(second->alarms().find(lowFuel)->reason, "Tanker is due",
                                  patience);

        first->placeTag("g1", "换机油");
        QTRY_VERIFY_WITH_TIMEOUT(second->tags().of("g1"), patience);
        QCOMPARE(keyOf(Given(*first, Command::Start).result().refusal.code), "tagged");
        first->removeTag("g1");
        QSignalSpy finished(second.get(), &Desk::commandFinished);
        const CommandResult started = Given(*first, Command::Start).result();
        QCOMPARE(started.outcome, Outcome::Confirmed);
        QCOMPARE(site.received(), QList{Command::Start});
        QTRY_COMPARE_WITH_TIMEOUT(
            second->commandsOf(*second->genset("g1")).lastResult.value_or(CommandResult{}).outcome,
            Outcome::Confirmed, patience);
        QCOMPARE(finished.last().last().value<CommandResult>().user, "desk");

        // The station speaks English.
        const auto restore = qScopeGuard([] { setLanguage(Language::English); });
        setLanguage(Language::Chinese);
        QCOMPARE(started.reason(), Tr::tr("The controller's state shows it."));
    }

    void anEditCarriesItsRevisionAndKeepsTheSecrets()
    {
        const SimulatedSite site(addAccounts);
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto first = liveDesk(site);
        const auto second = liveDesk(site);
        QVERIFY(first);
        QVERIFY(second);
        SiteSettings renamed = first->settings();
        SiteSettings overtaken = second->settings();
        QVERIFY(renamed.accounts.users.first().passwordHash != testPasswordHash);
        renamed.gensets.first().name = "North";
        QCOMPARE(refusalOf([&] { first->edit(renamed); }), "needs_engineer");
        QCOMPARE(logIn(*first, "works"), Refusal());
        QCOMPARE(logIn(*second, "works"), Refusal());

        const Genset *kept = first->genset("g1");
        first->edit(renamed);
        QCOMPARE(first->genset("g1"), kept);
        QCOMPARE(kept->name(), "North");
        QCOMPARE(site.load().gensets.first().name, "North");
        QCOMPARE(site.load().accounts, testAccounts());
        overtaken.name = "South";
        QCOMPARE(refusalOf([&] { second->edit(overtaken); }), "changed_meanwhile");
        QTRY_COMPARE_WITH_TIMEOUT(second->genset("g1")->name(), "North", patience);
        QCOMPARE(site.load().name, "");
    }

    void toolsWorkThroughTheStation()
    {
        const SimulatedSite site;
        const SimulatedSite spare;
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        const Request read{Request::Kind::ReadRegisters, 1, 24, 2};
        const TrafficLog log(desk->linkForTools("line"), desk->settings());
        QCOMPARE(desk->linkForTools("line").probePort()->exchange(read).words.size(), 2);
        QTRY_VERIFY_WITH_TIMEOUT(std::ranges::any_of(log.rows(), &TrafficRow::isAnswer), patience);
        QTRY_VERIFY_WITH_TIMEOUT(desk->countersOf(*desk->genset("g1")).requests > 0, patience);

        SiteSettings grown = desk->settings();
        LinkSettings link = spare.load().links.first();
        link.id = "spare";
        std::unique_ptr<OpenLink> borrowed = desk->borrowLink(grown.effective(link));
        const std::shared_ptr<ProbePort> port = borrowed->probePort();
        QCOMPARE(port->exchange(read).words.size(), 2);
        borrowed.reset();
        QCOMPARE(port->exchange(read).problem.text, "The link was closed.");
        grown.links << link;
        grown.gensets << GensetSettings{"g2", {}, "hgm6120can", "spare"};
        desk->edit(grown);
        QTRY_VERIFY_WITH_TIMEOUT(desk->genset("g2")->isOnline(), patience);
    }

    void aLostStationSoundsAndNothingIsSentLate_data()
    {
        QTest::addColumn<int>("signal");
        QTest::addColumn<Command>("command");
        QTest::newRow("frozen") << SIGSTOP << Command::Stop;
        QTest::newRow("killed") << SIGKILL << Command::Start;
    }

    void aLostStationSoundsAndNothingIsSentLate()
    {
        QFETCH(int, signal);
        QFETCH(Command, command);
        SimulatedSite site;
        site.raise(lowFuel.id);
        std::optional<Service> station(std::in_place, site.path);
        QVERIFY(station->hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        QVERIFY(comesTrue([&] { return desk->alarms().find(lowFuel) != nullptr; }));
        desk->acknowledge({lowFuel});
        SiteSettings typed = desk->settings();
        typed.name = "North";
        QSignalSpy rebuilt(desk.get(), &Desk::reconfigured);

        station->signal(SIGSTOP);
        QTRY_VERIFY_WITH_TIMEOUT(
            readBytes(QString("/proc/%1/stat").arg(station->processId()), 1000).contains(") T "),
            patience);
        const Given given(*desk, command);
        station->signal(signal);
        QCOMPARE(given.result().outcome, Outcome::Unconfirmed);
        const Genset &genset = *desk->genset("g1");
        QCOMPARE(genset.value("battery.voltage").quality, Quality::Stale);
        QCOMPARE(snapshotOf(genset)["online"], false);
        QCOMPARE(desk->alarms().sounding(), AlarmClass::Fault);
        QVERIFY(desk->alarms().find(stationLost)->life.isActive);
        QVERIFY(desk->alarms().find(lowFuel)->life.isActive);
        QVERIFY(!desk->alarms().isVerified(lowFuel));
        QCOMPARE(Given(*desk, Command::Stop).result().refusal,
                 (Refusal{Refusal::Code::StationLost, {}, true}));
        desk->silence();
        QCOMPARE(desk->alarms().sounding(), std::nullopt);

        if (signal == SIGKILL)
            station.emplace(site.path);
        else
            station->signal(SIGCONT);
        QVERIFY(comesTrue([&] { return isLive(*desk); }));
        QVERIFY(!desk->alarms().find(stationLost)->life.isActive);
        QCOMPARE(rebuilt.size(), 0);
        QCOMPARE(refusalOf([&] { desk->edit(typed); }), "");
        // Whatever was still on its way would have gone before this.
        QCOMPARE(Given(*desk, Command::Auto).result().outcome, Outcome::Confirmed);
        QCOMPARE(site.received(), QList{Command::Auto});
        desk->acknowledge({stationLost});
        QVERIFY(!desk->alarms().find(stationLost));

        station.reset();
        QTRY_COMPARE_WITH_TIMEOUT(desk->alarms().sounding(), AlarmClass::Fault, patience);
    }

    void aConnectionLostAfterSendingIsNotConfirmed()
    {
        SimulatedSite site;
        site.raise("shutdown.over_speed");
        std::optional<Service> station(std::in_place, site.path);
        QVERIFY(station->hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        const Given given(*desk, Command::Start, 1h);
        QTRY_COMPARE_WITH_TIMEOUT(site.received(), QList{Command::Start}, patience);
        station.emplace(site.path);
        QCOMPARE(given.result().outcome, Outcome::Unconfirmed);
        QVERIFY(comesTrue([&] { return isLive(*desk); }));
        const CommandStatus status = desk->commandsOf(*desk->genset("g1"));
        QCOMPARE(status.inProgress, std::nullopt);
        QCOMPARE(status.lastResult.value_or(CommandResult{}).outcome, Outcome::Unconfirmed);
        QCOMPARE(site.received(), QList{Command::Start});
    }

    void aFrozenDeskIsDroppedAndComesBack()
    {
        SimulatedSite site;
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto other = liveDesk(site);
        QVERIFY(other);
        QProcess watch;
        const auto end = qScopeGuard([&] {
            watch.kill();
            watch.waitForFinished();
        });
        watch.start(GENSETCTL, {"watch", "--site", site.path, "--json"});
        QByteArray lines;
        QVERIFY(comesTrue([&] { return (lines += watch.readAll()).contains(R"("online":true)"); }));
        kill(pid_t(watch.processId()), SIGSTOP);
        QVERIFY(comesTrue(
            [&] { return readBytes(site.load().logPath(), 100000).contains("refused: held_up"); }));
        QVERIFY(!other->alarms().find(stationLost));

        site.raise(lowFuel.id);
        kill(pid_t(watch.processId()), SIGCONT);
        QVERIFY(comesTrue([&] {
            return (lines += watch.readAll())
                .contains(R"({"class":"warning","id":"warning.low_fuel_level")");
        }));
        QVERIFY(lines.contains(OwnAlarm::communicationLost.data()));
    }

    void watchEndsWhenItsGensetIsRemoved()
    {
        const SimulatedSite site;
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        QProcess watch;
        watch.start(GENSETCTL, {"watch", "--site", site.path, "--genset", "g1"});
        QVERIFY(comesTrue([&] { return watch.bytesAvailable() > 0; }));

        SiteSettings without = desk->settings();
        without.gensets.clear();
        desk->edit(without);
        QVERIFY(comesTrue([&] { return watch.state() == QProcess::NotRunning; }));
        QCOMPARE(watch.exitCode(), 3);
        QVERIFY(watch.readAllStandardError().contains("g1 was removed from the site."));
    }

    void rubbishOnTheSocketDisturbsNobody()
    {
        const SimulatedSite site;
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        const auto answerTo = [&](const QByteArray &bytes) {
            QLocalSocket socket;
            socket.setSocketOptions(QLocalSocket::AbstractNamespaceOption);
            socket.connectToServer(Protocol::socketName(site.path));
            socket.write(bytes);
            QByteArray answer;
            while (socket.waitForReadyRead(patience))
                answer += socket.readAll();
            return QJsonDocument::fromJson(answer)["refusal"]["code"].toString();
        };
        QCOMPARE(answerTo("GET / HTTP/1.1\r\n"), "malformed");
        QCOMPARE(answerTo(QByteArray(Protocol::longestRequest + 1, 'x')), "oversized");
        QCOMPARE(answerTo("{\"type\": \"hello\", \"protocol\": 2}\n"), "other_version");

        // Those that say nothing make way for a desk.
        std::array<QLocalSocket, 40> idle;
        for (QLocalSocket &socket : idle) {
            socket.setSocketOptions(QLocalSocket::AbstractNamespaceOption);
            socket.connectToServer(Protocol::socketName(site.path));
            QVERIFY(socket.waitForConnected(patience));
        }
        QVERIFY(liveDesk(site));
        QVERIFY(!desk->alarms().find(stationLost));
    }

    void aStationThatCannotTakeDesksSaysSo()
    {
        const SimulatedSite site;
        const auto serve = [&] {
            return ConsoleRun({"serve", "--site", site.path, "--seconds", "1"}).output;
        };
        QVERIFY(!serve().contains("No desk can attach"));
        QLocalServer other;
        other.setSocketOptions(QLocalServer::AbstractNamespaceOption);
        QVERIFY(other.listen(Protocol::socketName(site.path)));
        QVERIFY(serve().contains("No desk can attach"));
    }

    void rightsFollowTheSiteFile_data()
    {
        QTest::addColumn<int>("folderMode");
        QTest::addColumn<int>("fileMode");
        QTest::addColumn<bool>("isInAccessList");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("its group writes") << 0750 << 0660 << false << "none";
        QTest::newRow("its group reads") << 0750 << 0640 << false << "may_only_watch";
        QTest::newRow("all write but its group") << 0750 << 0646 << false << "may_only_watch";
        QTest::newRow("its group does not read") << 0750 << 0600 << false << "no_access";
        QTest::newRow("a closed folder") << 0700 << 0666 << false << "no_access";
        QTest::newRow("an access list") << 0750 << 0600 << true << "none";
    }

    void rightsFollowTheSiteFile()
    {
        QFETCH(int, folderMode);
        QFETCH(int, fileMode);
        QFETCH(bool, isInAccessList);
        QFETCH(QString, refusal);
        if (!OtherUser::isPossible())
            QSKIP("It takes root to be another user");
        SimulatedSite site;
        site.raise(lowFuel.id);
        QVERIFY(OtherUser::give(site.folder.path(), OtherUser::service, mode_t(folderMode)));
        QVERIFY(OtherUser::give(site.path, OtherUser::service, mode_t(fileMode)));
        QFile file(site.path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        constexpr unsigned readWrite = ACL_READ | ACL_WRITE;
        const std::vector<AccessList::Entry> list{{.tag = ACL_USER_OBJ, .rights = readWrite},
                                                  {ACL_USER, OtherUser::member, readWrite},
                                                  {ACL_GROUP_OBJ},
                                                  {.tag = ACL_MASK, .rights = readWrite},
                                                  {ACL_OTHER}};
        if (isInAccessList && AccessList::write(file.handle(), list) == std::errc::not_supported)
            QSKIP("This file system has no access lists");
        Service station(site.path);
        QVERIFY(station.hasStarted());
        const auto owner = liveDesk(site);
        QVERIFY(owner);
        QVERIFY(comesTrue([&] { return owner->alarms().find(lowFuel) != nullptr; }));

        RemoteDesk desk(site.path, false, true);
        {
            const OtherUser user(OtherUser::member);
            QVERIFY(desk.attach());
        }
        if (refusal == "no_access") {
            QCOMPARE(keyOf(desk.loss().code), refusal);
            QVERIFY(desk.gensets().isEmpty());
            return;
        }
        QVERIFY(comesTrue([&] { return isLive(desk); }));
        const bool mayWrite = refusal == "none";
        desk.silence();
        QCOMPARE(desk.alarms().sounding(), std::nullopt);
        QCOMPARE(keyOf(Given(desk, Command::Stop).result().refusal.code), refusal);
        QCOMPARE(site.received().size(), mayWrite ? 1 : 0);
        QTRY_COMPARE_WITH_TIMEOUT(owner->alarms().sounding().has_value(), !mayWrite, patience);
        QCOMPARE(refusalOf([&] { desk.acknowledge({lowFuel}); }), mayWrite ? "" : refusal);
        QCOMPARE(desk.linkForTools("line").probePort()->exchange({}).isAnswer(), mayWrite);
    }

    void theConsoleGoesThroughTheStation()
    {
        SimulatedSite site(addAccounts);
        const auto run = [&](const QStringList &words) {
            return ConsoleRun(
                words + QStringList{"--site", site.path},
                {{"GENSETDESK_PASSWORD", testPassword}, {"GENSETDESK_NEW_PASSWORD", testPassword}});
        };
        const ConsoleRun alone = run({"alarms"});
        QCOMPARE(alone.status, 3);
        QVERIFY(alone.errors.contains("No station is running"));
        site.raise(lowFuel.id);
        Service station(site.path);
        QVERIFY(comesTrue([&] { return station.said().contains("Low fuel"); }));

        const ConsoleRun read = run({"read", "--json"});
        QCOMPARE(read.errors, "");
        QCOMPARE(read.jsonLines().value(0).value("points")["battery.voltage"]["quality"], "good");
        const auto row = [&] { return run({"alarms", "--json"}).jsonLines().value(0); };
        const QJsonObject listed = row();
        QCOMPARE(listed["genset"], "g1");
        QCOMPARE(listed["id"], lowFuel.id);
        QCOMPARE(listed["class"], "warning");
        QCOMPARE(listed["priority"], "medium");
        QCOMPARE(listed["status"], "unacknowledged");
        QCOMPARE(run({"acknowledge"}).status, 2);
        QCOMPARE(run({"acknowledge", "--all", "--user", "view"}).status, 4);
        QCOMPARE(run({"acknowledge", "--genset", "g1", "no.such", "--user", "desk"}).status, 2);
        QCOMPARE(run({"acknowledge", "--genset", "g1", lowFuel.id, "--user", "desk"}).status, 0);
        QCOMPARE(row().value("status"), "acknowledged");

        QVERIFY(run({"tag", "--genset", "g1", "--note", "belt", "--user", "desk"})
                    .output.contains("belt"));
        QCOMPARE(run({"command", "start", "--yes", "--force", "--user", "desk"}).status, 4);
        QCOMPARE(run({"command", "stop", "--yes", "--user", "desk"}).status, 0);
        QCOMPARE(site.received(), QList{Command::Stop});
        QCOMPARE(run({"scan", "--addresses", "1", "--json"}).jsonLines().value(0).value("family"),
                 "hgm6100");
        QVERIFY(run({"account", "night", "--role", "operator", "--user", "works"})
                    .output.contains("night"));
        QCOMPARE(site.load().accounts.find("desk")->passwordHash, testPasswordHash);

        station.signal(SIGSTOP);
        const ConsoleRun frozen = run({"command", "stop", "--yes", "--json", "--user", "desk"});
        QCOMPARE(frozen.status, 3);
        QCOMPARE(frozen.jsonLines().value(0).value("outcome"), "refused");
        station.signal(SIGCONT);
        QVERIFY(station.stopsCleanly());
        QCOMPARE(site.received(), QList{Command::Stop});
    }

    void whatHappensDuringTheConsolesQuestionCounts_data()
    {
        QTest::addColumn<QString>("what");
        QTest::addColumn<QString>("words");
        QTest::newRow("its link is moved") << "move" << "changed at another desk";
        QTest::newRow("it is frozen") << "freeze" << "held up";
        QTest::newRow("a station starts") << "start" << "view-only";
    }

    void whatHappensDuringTheConsolesQuestionCounts()
    {
        QFETCH(QString, what);
        QFETCH(QString, words);
        SimulatedSite site;
        SimulatedSite other;
        std::optional<Service> station;
        if (what != "start")
            QVERIFY(station.emplace(site.path).hasStarted());
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        QVERIFY(grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        QProcess console;
        const auto end = qScopeGuard([&] {
            console.kill();
            console.waitForFinished();
            close(terminal);
        });
        console.setChildProcessModifier([name = QByteArray(ptsname(terminal))] {
            dup2(open(name.constData(), O_RDWR | O_NOCTTY), 0);
        });
        console.setProcessChannelMode(QProcess::MergedChannels);
        console.start(GENSETCTL, {"command", "stop", "--site", site.path});
        QString said;
        QVERIFY(comesTrue([&] { return (said += console.readAll()).contains("[y/N]"); }));

        if (what == "move") {
            const auto desk = liveDesk(site);
            QVERIFY(desk);
            SiteSettings moved = desk->settings();
            moved.links = other.load().links;
            desk->edit(moved);
            QVERIFY(comesTrue([&] { return isLive(*desk); }));
        } else if (what == "freeze") {
            kill(pid_t(console.processId()), SIGSTOP);
            QThread::msleep(longestHoldUp.count() + 200);
        } else {
            QVERIFY(
                station.emplace(site.path, QStringList(), QStringList{"--view-only"}).hasStarted());
        }
        QCOMPARE(write(terminal, "y\n", 2), 2);
        kill(pid_t(console.processId()), SIGCONT);
        QVERIFY(console.waitForFinished(patience));
        said += console.readAll();
        QVERIFY2(said.contains(words), qPrintable(said));
        QVERIFY(site.received().isEmpty());
        QVERIFY(other.received().isEmpty());
    }

    void aViewOnlyStationTakesNoCommandOrEdit()
    {
        SimulatedSite site;
        Service station(site.path, {}, {"--view-only"});
        QVERIFY(station.hasStarted());
        const auto desk = liveDesk(site);
        QVERIFY(desk);
        QCOMPARE(keyOf(Given(*desk, Command::Stop).result().refusal.code), "view_only");
        QCOMPARE(refusalOf([&] { desk->placeTag("g1", "belt"); }), "view_only");
        QCOMPARE(refusalOf([&] { desk->edit(desk->settings()); }), "view_only");
        QVERIFY(site.received().isEmpty());
    }
};

QTEST_GUILESS_MAIN(TestAttached)
#include "tst_attached.moc"
