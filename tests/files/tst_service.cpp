#include "../ui/windowdriver.h"
#include "consolerun.h"
#include "otheruser.h"
#include "site/servicesite.h"
#include "site/sitefile.h"
#include "site/sitelock.h"
#include "support/jsonfile.h"
#include "support/systemservice.h"
#include "ui/dialogs/servicedialog.h"

#include <QApplication>
#include <QClipboard>
#include <QDirIterator>
#include <QMessageBox>
#include <QSqlDatabase>
#include <QSqlQuery>

namespace {

// Runs the real `serve` in the place of the unit. A file named "broken" keeps it from starting.
constexpr const char *systemctlScript = R"sh(#!/bin/sh
cd "$GENSETDESK_ROOT" || exit 1
echo "$*" >>calls
runs() { [ -e pid ] && grep -qs '^State:.[^Z]' "/proc/$(cat pid)/status"; }
case $1 in
enable)
    [ -e broken ] || runs || {
        XDG_DATA_HOME=/nonexistent gensetctl serve --site var/lib/gensetdesk/site.json \
            --seconds 120 </dev/null >/dev/null 2>&1 &
        echo $! >pid
    } ;;
disable) ! runs || kill "$(cat pid)"; while runs; do sleep 0.05; done; rm -f pid ;;
is-active) runs ;;
esac
)sh";

constexpr const char *serviceSiteText = R"({
    // The north plant.
    "links": [{"id": "bus", "type": "rtu", "port": "/dev/gensetdesk-absent"}],
    "gensets": [{"id": "g1", "model": "hgm6120", "link": "bus"}]
})";

} // namespace

class TestService : public QObject, WindowDriver
{
    Q_OBJECT

    QString inRoot(const QString &name) const { return m_root->filePath(name); }
    QString inHome(const QString &name) const { return inRoot("home/" + name); }
    QString site() const { return inHome("north's.json"); }
    ConsoleRun setUp(const QStringList &more = {}) const
    {
        return ConsoleRun(QStringList{"service", "--site", site()} + more);
    }

    void addProgram(const QString &name, const QByteArray &script) const
    {
        writeFile(inRoot("bin/" + name), script);
        QFile::setPermissions(inRoot("bin/" + name), QFile::ReadOwner | QFile::ExeOwner);
    }

    void changeSite(const std::function<void(SiteSettings &)> &change) const
    {
        SiteSettings settings = SiteFile::load(site());
        change(settings);
        SiteFile::save(site(), settings);
    }

    static QMap<QString, QByteArray> filesIn(const QString &folder)
    {
        QMap<QString, QByteArray> files;
        for (QDirIterator file(folder, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString path = file.next();
            files[path] = readBytes(path, 1 << 24);
        }
        return files;
    }

    static QVariant query(const QString &history, const QString &statement)
    {
        const auto forget = qScopeGuard([] { QSqlDatabase::removeDatabase("service"); });
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "service");
        database.setDatabaseName(history);
        database.open();
        QSqlQuery rows(statement, database);
        return rows.next() ? rows.value(0) : QVariant();
    }

    void openDialog()
    {
        showWindow();
        m_window->openSite(site());
        QTRY_VERIFY_WITH_TIMEOUT(m_window->document(), patience);
        askToKeepMonitoring(*m_window);
    }

    std::optional<QTemporaryDir> m_root;
    const QByteArray m_path = qgetenv("PATH");

private slots:
    void init()
    {
        reset();
        m_root.emplace();
        for (const char *folder :
             {"bin", "home", "run/systemd/system", "etc/systemd/system", "var/lib/gensetdesk"})
            QVERIFY(QDir().mkpath(inRoot(folder)));
        addProgram("systemctl", systemctlScript);
        addProgram("usermod", "#!/bin/sh\n");
        addProgram("pkexec", "#!/bin/sh\nshift\nexec \"$@\"\n");
        QVERIFY(QFile::link(GENSETCTL, inRoot("bin/gensetctl")));
        qputenv("GENSETDESK_ROOT", m_root->path().toUtf8());
        qputenv("XDG_DATA_HOME", inHome("share").toUtf8());
        qputenv("PATH", inRoot("bin").toUtf8() + ':' + m_path);
        qunsetenv("SUDO_UID");
        qunsetenv("PKEXEC_UID");
        writeFile(site(), serviceSiteText);
    }

    void cleanup()
    {
        m_window.reset();
        qputenv("PATH", inRoot("bin").toUtf8() + ':' + m_path);
        QCOMPARE(QProcess::execute(inRoot("bin/systemctl"), {"disable"}), 0);
    }

    void theSiteMovesWithAllThatItNeeds()
    {
        QVERIFY(QDir().mkpath(inHome("share/gensetdesk/profiles")));
        QVERIFY(
            QFile::copy(EXAMPLES "/pump-panel.json", inHome("share/gensetdesk/profiles/p.json")));
        writeFile(inHome("secret"), "swordfish\n");
        changeSite([&](SiteSettings &settings) {
            settings.history.path = "../elsewhere.sqlite";
            settings.mqtt = PublishSettings{
                {.host = "127.0.0.1", .port = 1, .user = "north", .passwordFile = "secret"}};
        });
        QCOMPARE(ConsoleRun({"serve", "--site", site(), "--seconds", "0.2"}).status, 0);
        query(inRoot("elsewhere.sqlite"), "CREATE TABLE mark AS SELECT 42");
        const QByteArray tags =
            R"({"version": 1, "tags": {"g1": {"note": "belt", "time": 1, "user": ""}}})";
        writeFile(inHome("north's.state.json"), tags);

        const ConsoleRun run = setUp({"--lang", "zh"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QVERIFY(readTextFile(inRoot("calls")).contains("enable --now gensetdesk.service"));
        QVERIFY(!QFile::exists(site()));
        QVERIFY(!QFile::exists(inRoot("elsewhere.sqlite")));
        QCOMPARE(QDir(inHome("")).entryList({"north's.json.moved-*"}).size(), 1);

        QVERIFY(QDir(inHome("")).removeRecursively());
        const SiteSettings moved = SiteFile::load(ServiceSite::path());
        QVERIFY(readTextFile(moved.path).contains("// The north plant."));
        QCOMPARE(query(moved.historyPath(), "SELECT * FROM mark").toInt(), 42);
        QVERIFY(readTextFile(moved.statePath()).contains("belt"));
        QCOMPARE(moved.mqtt->broker.within(moved.folder).password(), "swordfish");
        QCOMPARE(filesIn(moved.folder + "/profiles").values(),
                 QList{readBytes(EXAMPLES "/pump-panel.json", 1 << 24)});

        const QString language =
            readTextFile(inRoot("etc/systemd/system/gensetdesk.service.d/language.conf"))
                .section("Environment=LANGUAGE=", 1)
                .trimmed();
        QVERIFY(ConsoleRun({"--help"}, {{"LANGUAGE", language}}).output.contains("子命令"));

        QCOMPARE(ConsoleRun({"service"}).status, 0);
        QCOMPARE(ConsoleRun({"service", "--off"}).status, 0);
        QCOMPARE(problemOf([&] { const SiteLock lock(moved); }), "");
    }

    void theCentralDatabaseKeepsItsStationAndCertificate()
    {
        writeFile(inHome("ca.pem"), "authority");
        changeSite([&](SiteSettings &settings) {
            settings.history.postgres = "host=/nonexistent sslrootcert=" + inHome("ca.pem");
        });
        const ConsoleRun run = setUp();
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QVERIFY(run.errors.contains("connects to PostgreSQL as a user of its own"));
        const SiteSettings moved = SiteFile::load(ServiceSite::path());
        QCOMPARE(moved.stationName(), "north's");
        const QString copy = moved.folder + "/credentials/ca.pem";
        QCOMPARE(moved.history.postgres, "host=/nonexistent sslrootcert=" + copy);
        QCOMPARE(readTextFile(copy), "authority");
    }

    void aFailureChangesNoFile_data()
    {
        QTest::addColumn<QString>("cause");
        for (const char *cause : {"already open", "already has a site", "in the way",
                                  "needs systemd", "administrator's rights", "does not know",
                                  "cannot see the port", "cannot be copied", "did not start"})
            QTest::newRow(cause) << cause;
    }

    void aFailureChangesNoFile()
    {
        QFETCH(QString, cause);
        writeFile(inHome("north's.sqlite"), "history");
        std::optional<SiteLock> lock;
        if (cause == "already open")
            lock.emplace(site());
        else if (cause == "already has a site")
            writeFile(ServiceSite::path(), serviceSiteText);
        else if (cause == "in the way")
            writeFile(ServiceSite::folder() + "/site.state.json", "{}");
        else if (cause == "needs systemd")
            QDir().rmdir(inRoot("run/systemd/system"));
        else if (cause == "administrator's rights")
            QDir().rmdir(inRoot("etc/systemd/system"));
        else if (cause == "does not know")
            addProgram("systemctl", "#!/bin/sh\n[ \"$1\" != cat ]\n");
        else if (cause == "cannot see the port")
            changeSite([](SiteSettings &settings) { settings.links[0].port = "/home/a/tty"; });
        else if (cause == "cannot be copied")
            QDir().mkdir(inHome("north's.state.json"));
        else
            writeFile(inRoot("broken"), {});
        const auto home = filesIn(inHome(""));
        const auto service = filesIn(ServiceSite::folder());

        const ConsoleRun run = setUp();
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains(cause), qPrintable(run.errors));
        QCOMPARE(filesIn(inHome("")), home);
        QCOMPARE(filesIn(ServiceSite::folder()), service);
    }

    void theUserAndTheServiceBothWriteAtOnce()
    {
        const std::optional<System::User> user = System::findUser("nobody");
        if (!OtherUser::isPossible() || !user)
            QSKIP("It takes root to be another user");
        QVERIFY(OtherUser::give(m_root->path(), 0, 0755));
        QVERIFY(OtherUser::give(ServiceSite::folder(), OtherUser::service, 02770));
        QVERIFY(OtherUser::give(inHome(""), user->id, 0700));
        QVERIFY(OtherUser::give(site(), user->id, 0600));
        const ConsoleRun run = setUp({"--user", "nobody"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        if (run.errors.contains("log in again"))
            QSKIP("This file system has no access lists");

        const auto mayWrite = [](const QString &name) {
            return QFile(ServiceSite::folder() + '/' + name).open(QIODevice::Append);
        };
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(ServiceSite::folder() + "/site.sqlite-shm"),
                                 patience);
        {
            const OtherUser service(OtherUser::service);
            QVERIFY(mayWrite("site.json"));
        }
        // With a group that has nothing to do with the service.
        const auto asUser = [&](uid_t id, const QString &name) {
            return QProcess::execute("setpriv", {"--reuid", QString::number(id), "--regid", "61005",
                                                 "--clear-groups", "test", "-w",
                                                 ServiceSite::folder() + name});
        };
        QCOMPARE(asUser(user->id, "/site.json"), 0);
        QCOMPARE(asUser(user->id, "/site.sqlite-shm"), 0);
        QCOMPARE(asUser(OtherUser::member, "/site.json"), 1);
    }

    void theWindowHandsItsSiteOver()
    {
        openDialog();
        click("proceed");
        QTRY_VERIFY2_WITH_TIMEOUT(!find("serviceDialog"), qPrintable(message()), 2 * patience);
        QVERIFY(find<QMessageBox>()->text().contains("The service is monitoring"));
        QVERIFY(!QFile::exists(site()));
        QVERIFY(problemOf([] { const SiteLock lock(ServiceSite::path()); }).contains("gensetctl"));
        QVERIFY(m_window->document());
        QCOMPARE(desk().settings().path, ServiceSite::path());
        QVERIFY(desk().facts().isAttached);
    }

    void withoutThePasswordTheSiteIsNeverClosed()
    {
        addProgram("pkexec", "#!/bin/sh\nexit 126\n");
        openDialog();
        const QPointer<QWidget> contents = m_window->centralWidget();
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(message().contains("No administrator agreed"), patience);
        QVERIFY(contents);
        QVERIFY(find("command")->isVisible());
    }

    void afterAFailureTheWindowMonitorsAgain()
    {
        writeFile(inRoot("broken"), {});
        openDialog();
        click("proceed");
        const auto *said = find("serviceDialog")->findChild<QLabel *>("message");
        QTRY_VERIFY_WITH_TIMEOUT(said->text().contains("did not start"), patience);
        QTRY_VERIFY_WITH_TIMEOUT(m_window->document(), patience);
        QCOMPARE(m_window->document()->settings().path, site());
        keepPicture(find("serviceDialog")->grab(), "service-failed.png");
        QVERIFY(find("copy")->y() > find("command")->geometry().bottom());
    }

    void withoutPkexecTheShownCommandDoesIt()
    {
        QVERIFY(QFile::remove(inRoot("bin/pkexec")));
        addProgram("sudo", "#!/bin/sh\nexec \"$@\"\n");
        qputenv("PATH", inRoot("bin").toUtf8());
        openDialog();
        QVERIFY(!find("proceed")->isVisible());
        click("copy");
        m_window.reset();
        qputenv("PATH", inRoot("bin").toUtf8() + ':' + m_path);
        QCOMPARE(QProcess::execute("sh", {"-c", QApplication::clipboard()->text()}), 0);
        QVERIFY(QFile::exists(ServiceSite::path()));
    }
};

QTEST_MAIN(TestService)
#include "tst_service.moc"
