#include "access/password.h"
#include "consolerun.h"
#include "desk/local/localdesk.h"
#include "manualclock.h"
#include "simulatedsite.h"
#include "site/sitelock.h"
#include "support/jsonfile.h"
#include "support/language.h"

#include <QSignalSpy>
#include <QTest>

namespace {

void addAccounts(SiteSettings &site)
{
    site.accounts = testAccounts();
}

QString logIn(Desk &desk, const QString &name, const QString &password = testPassword)
{
    QSignalSpy finished(&desk, &Desk::loginFinished);
    desk.logIn(name, password);
    return finished.wait(60000) ? finished.first().first().value<Refusal>().text() : "no answer";
}

CommandResult give(Desk &desk, Command command)
{
    std::optional<CommandResult> result;
    std::ignore = QTest::qWaitFor([&] { return desk.link("line")->isUp(); }, 20000);
    desk.give(*desk.genset("g1"), {command, {.force = true, .confirmTimeout = 20s}},
              [&](const CommandResult &heard) { result = heard; });
    std::ignore = QTest::qWaitFor([&] { return result.has_value(); }, 60000);
    return result.value_or(CommandResult{});
}

constexpr Host::Duty glance = Host::Duty::Glance;

} // namespace

class TestAccounts : public QObject
{
    Q_OBJECT

private slots:
    void aRefusalIsACodeUntilItIsShown()
    {
        const SimulatedSite site(
            [](SiteSettings &settings) { settings.accounts = testAccounts(); });
        LocalDesk desk(site.load(), {}, glance);
        const Refusal refusal = give(desk, Command::Start).refusal;
        QCOMPARE(keyOf(refusal.code), "needs_operator");
        try {
            desk.removeTag("g1");
            QFAIL("It was not refused");
        } catch (const Refused &error) {
            QCOMPARE(error.refusal(), refusal);
        }

        const Refusal manual{Refusal::Code::NeedsManual, {"auto"}, true};
        QCOMPARE(manual.text(),
                 "Nothing was sent. This needs Manual mode (now: Auto mode). Select Manual first.");
        const auto restore = qScopeGuard([] { setLanguage(Language::English); });
        setLanguage(Language::Chinese);
        QVERIFY(manual.text().contains(textOf(Mode::Auto)));
        QVERIFY(!refusal.text().contains("Log in"));
    }

    void hashesAreSaltedPbkdf2()
    {
        QVERIFY(Password::matches(testPassword, testPasswordHash));
        QVERIFY(Password::matches("ｃｏｒｒｅｃｔ horse", testPasswordHash));
        QVERIFY(!Password::matches("correct horsf", testPasswordHash));
        QVERIFY(!Password::matches({}, {}));
        const QString hash = Password::hash("值班室 password");
        QVERIFY(hash.startsWith("pbkdf2-sha512$210000$"));
        QVERIFY(Password::matches("值班室 password", hash));
        QVERIFY(Password::hash("值班室 password") != hash);
    }

    void rolesGovernCommandsAlarmsAndSettings()
    {
        SimulatedSite site(addAccounts);
        LocalDesk desk(site.load(), {Polling::OnDemand}, glance);
        for (const QString &user : QStringList{"", "view"}) {
            QCOMPARE(user.isEmpty() ? QString() : logIn(desk, user), "");
            QCOMPARE(give(desk, Command::Stop).outcome, Outcome::Refused);
            QCOMPARE(give(desk, Command::Start).reason(), "Log in as an operator to do this.");
            QVERIFY_THROWS_EXCEPTION(InputError, desk.acknowledge({}));
            QVERIFY_THROWS_EXCEPTION(InputError, desk.placeTag("g1", "note"));
        }
        QCOMPARE(logIn(desk, "DESK"), "");
        QCOMPARE(give(desk, Command::Start).outcome, Outcome::Confirmed);
        QCOMPARE(site.received(), QList{Command::Start});

        SiteSettings changed = desk.settings();
        changed.name = "North";
        changed.accounts.users[0].passwordHash.replace("1000", "1001");
        QVERIFY_THROWS_EXCEPTION(InputError, desk.edit(changed));
        QCOMPARE(logIn(desk, "works"), "");
        Event logged;
        connect(&desk.station(), &Station::happened, this,
                [&](const Event &event) { logged = event; });
        desk.edit(changed);
        QCOMPARE(site.load().name, "North");
        QCOMPARE(logged.user + ": " + logged.note,
                 "works: accounts.users.view.password_hash; name: – → North");
        desk.station().disconnect(this);
    }

    void viewOnlyWritesNothingEvenForAnEngineer()
    {
        SimulatedSite site(addAccounts);
        LocalDesk desk(site.load(), {Polling::OnDemand, true}, glance);
        QCOMPARE(logIn(desk, "works"), "");
        for (const CommandSpec &spec : desk.genset("g1")->profile().commands)
            QCOMPARE(give(desk, spec.command).reason(), "This station is view-only.");
        QVERIFY_THROWS_EXCEPTION(InputError, desk.placeTag("g1", "note"));
        QVERIFY_THROWS_EXCEPTION(InputError, desk.edit(desk.settings()));
        QVERIFY(site.received().isEmpty());
    }

    void wrongPasswordsWaitLongerAndLonger()
    {
        const SimulatedSite site(addAccounts);
        ManualClock clock;
        for (const int seconds : {1, 2, 4, 8, 16, 32, 60, 60}) {
            // A station of its own each time, as each run of the console is.
            LocalDesk first(site.load(), {Polling::Never, false, &clock}, glance);
            QCOMPARE(logIn(first, "desk", "wrong"), "Wrong name or password.");
            LocalDesk second(site.load(), {Polling::Never, false, &clock}, glance);
            QCOMPARE(logIn(second, "desk"),
                     QString("Too many wrong passwords. Try again in %1 s.").arg(seconds));
            QCOMPARE(logIn(second, "works"), "");
            clock.time += seconds * 1s;
        }
        LocalDesk desk(site.load(), {Polling::Never, false, &clock}, glance);
        QCOMPARE(logIn(desk, "nobody"), "Wrong name or password.");
        QCOMPARE(desk.login().role, Role::Viewer);
        QCOMPARE(logIn(desk, "desk"), "");
        QCOMPARE(logIn(desk, "desk"), "");
    }

    void anIdleUserFallsBackToViewer()
    {
        const SimulatedSite site(addAccounts);
        ManualClock clock;
        LocalDesk desk(site.load(), {Polling::Never, false, &clock}, glance);
        QCOMPARE(logIn(desk, "desk"), "");
        clock.time += 9min;
        desk.touch();
        clock.time += 9min;
        QCOMPARE(desk.login().role, Role::Operator);
        clock.time += 1min;
        desk.touch();
        QCOMPARE(desk.login().role, Role::Viewer);
        QCOMPARE(desk.login().user, "");
    }

    void aTagFromAnotherProgramLeavesOnlyStop()
    {
        SimulatedSite site;
        LocalDesk desk(site.load(), {Polling::OnDemand}, glance);
        const QStringList tag{"tag", "--site", site.path, "--genset", "g1"};
        QCOMPARE(ConsoleRun(tag + QStringList{"--note", "换机油"}).status, 0);
        for (const CommandSpec &spec : desk.genset("g1")->profile().commands) {
            if (spec.command != Command::Stop)
                QVERIFY(give(desk, spec.command).reason().contains("Under maintenance: 换机油"));
        }
        QCOMPARE(give(desk, Command::Stop).outcome, Outcome::Confirmed);
        QCOMPARE(site.received(), QList{Command::Stop});

        desk.removeTag("g1");
        QCOMPARE(ConsoleRun(tag).output, "g1: No tag\n");
        QCOMPARE(give(desk, Command::Manual).outcome, Outcome::Confirmed);

        writeFile(desk.settings().statePath(), "{\"tags\": {\"g1\"");
        QVERIFY(give(desk, Command::Start).reason().contains("tags cannot be read"));
        QCOMPARE(give(desk, Command::Stop).outcome, Outcome::Confirmed);
    }

    void theConsoleObeysRolesAndTags()
    {
        SimulatedSite site(addAccounts);
        const auto as = [&](const QString &user, const QStringList &words,
                            const QString &password = testPassword) {
            return ConsoleRun(words + QStringList{"--site", site.path, "--user", user},
                              {{"GENSETDESK_PASSWORD", password}});
        };
        const QStringList start{"command", "start", "--yes", "--force"};
        const ConsoleRun anonymous(start + QStringList{"--site", site.path});
        QCOMPARE(anonymous.status, 4);
        QVERIFY(anonymous.errors.contains("--user"));
        QCOMPARE(as("view", {"command", "stop", "--yes"}).status, 4);
        QCOMPARE(as("works", start, "wrong").status, 4);
        QCOMPARE(as("view", {"tag", "--genset", "g1", "--note", "belt"}).status, 4);
        QCOMPARE(as("desk", {"tag", "--genset", "g1", "--note", "belt"}).status, 0);
        QVERIFY(as("desk", start).errors.contains("Under maintenance: belt (desk "));
        QVERIFY(site.received().isEmpty());

        QCOMPARE(as("desk", {"tag", "--genset", "g1", "--remove"}).status, 0);
        writeFile(site.folder.filePath("password"),
                  QByteArray("\xEF\xBB\xBF") + testPassword + "\r\n");
        QCOMPARE(as("desk",
                    start + QStringList{"--password-file", site.folder.filePath("password")},
                    "unused")
                     .status,
                 0);
        QCOMPARE(site.received(), QList{Command::Start});
        QCOMPARE(ConsoleRun({"read", "--site", site.path}).status, 0);
    }

    void theConsoleManagesAccounts()
    {
        const SimulatedSite site;
        const auto account = [&](const QStringList &words, const QString &password = testPassword) {
            return ConsoleRun(
                QStringList{"account", "--site", site.path} + words,
                {{"GENSETDESK_NEW_PASSWORD", password}, {"GENSETDESK_PASSWORD", testPassword}});
        };
        QVERIFY(
            account({"desk", "--role", "operator"}).errors.contains("must include an engineer"));
        QVERIFY(account({"works", "--role", "engineer"}, "short").errors.contains("at least 8"));
        QCOMPARE(account({"works", "--role", "engineer"}).output, "works  engineer\n");
        QCOMPARE(account({"works", "--remove"}).status, 4);
        {
            const SiteLock running(site.path);
            QVERIFY(account({"works", "--remove", "--user", "works"})
                        .errors.contains("is already open in"));
        }
        QCOMPARE(account({"works", "--remove", "--user", "works"}).status, 0);
        QVERIFY(site.load().accounts.users.isEmpty());
    }
};

QTEST_GUILESS_MAIN(TestAccounts)
#include "tst_accounts.moc"
