#include "mockservices.h"
#include "simulatedsite.h"
#include "support/stallwatch.h"
#include "ui/history/eventtable.h"
#include "ui/widgets/table.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QMessageBox>
#include <QSpinBox>
#include <QThread>

class TestAttaching : public QObject, WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup() { reset(); }

    void aWindowWorksARunningSite()
    {
        SimulatedSite site;
        Service service(site.path);
        QVERIFY(service.hasStarted());
        showWindow();
        m_window->openSite(site.path);
        QVERIFY(m_window->windowTitle().contains("(attached)"));

        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(m_window->horn().sounding(), AlarmClass::Warning, patience);
        m_window->goTo("alarms");
        click("acknowledgeAll");
        QTRY_COMPARE_WITH_TIMEOUT(m_window->horn().sounding(), std::nullopt, patience);

        m_window->goTo("genset:g1");
        click("command.stop");
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("commandStatus")->text().contains("Stop: Confirmed"),
                                 patience);
        QCOMPARE(site.received(), QList{Command::Stop});

        m_window->goTo("links");
        click("genset.edit");
        type("name", "North");
        click("save");
        QTRY_COMPARE_WITH_TIMEOUT(site.load().gensets.first().name, "North", patience);
        QCOMPARE(desk().genset("g1")->name(), "North");

        m_window->goTo("events");
        QTRY_VERIFY_WITH_TIMEOUT(find<EventTable>()->model()->rowCount() > 3, patience);
        m_window->goTo("commissioning");
        openTab("lineCheck");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(find<ItemTable>()->model()->rowCount() > 0, 2 * patience);

        m_window->close();
        QVERIFY(find<QMessageBox>()->text().contains("Its station goes on"));
    }

    void messagesAreSetUpAndTestedFromADesk()
    {
        const MockServices services;
        SimulatedSite site;
        Service service(site.path);
        QVERIFY(service.hasStarted());
        showWindow();
        m_window->openSite(site.path);
        choose("messages");
        click("add");
        type("name", "Night duty");
        find<QComboBox>("type")->setCurrentIndex(int(MessageType::DingTalk));
        type("url", "oapi/robot");
        click("save");
        QVERIFY(message().contains("has to begin with https://"));
        type("url", services.urlOf(MessageType::DingTalk));
        type("secret", MockServices::secret);
        click("save");
        click("test");
        QTRY_COMPARE_WITH_TIMEOUT(message(), "Night duty  ·  Delivered: HTTP 200: ok (0)",
                                  patience);
        const QString kept =
            site.folder.filePath(site.load().messages.recipients.first().secret.file);
        QCOMPARE(QFile::permissions(kept) & (QFile::ReadGroup | QFile::ReadOther),
                 QFile::Permissions());
        QVERIFY(!readTextFile(site.path).contains(MockServices::token));

        // Neither has to be typed again.
        click("edit");
        find<QComboBox>("priority")->setCurrentIndex(int(Priority::Medium));
        click("save");
        site.raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(
            services.textsOf(MessageType::DingTalk).last().contains("Low fuel level"), patience);
        click("remove");
        click("proceed");
        QTRY_VERIFY(!QFile::exists(kept));
    }

    void theMorningRoundAndTheJournalWorkAtADesk()
    {
        SimulatedSite site;
        Service service(site.path);
        QVERIFY(service.hasStarted());
        showWindow();
        m_window->openSite(site.path);
        m_window->goTo("links");
        click("genset.edit");
        find<QTabWidget>()->setCurrentIndex(3);
        find<QDoubleSpinBox>("tank")->setValue(1000);
        find<QDoubleSpinBox>("fullRate")->setValue(100);
        click("addInterval");
        type("interval.kind", "Oil");
        find<QDoubleSpinBox>("interval.hours")->setValue(250);
        click("save");
        QTRY_VERIFY(desk().genset("g1")->settings().fuel);

        m_window->goTo("readiness");
        const auto row = [this](const char *table, int number = 0) {
            const QAbstractItemModel *model = find<ListTable>(table)->model();
            QStringList cells;
            for (int column = 0; column < model->columnCount(); ++column)
                cells << model->index(number, column).data().toString();
            return cells.join('|');
        };
        QTRY_COMPARE_WITH_TIMEOUT(
            row("readiness"),
            "g1|Not ready|25.4 V|86 %, 860 L|8.6 h|--|--|Not in Auto; Service due", patience);
        QTRY_VERIFY_WITH_TIMEOUT(desk().genset("g1")->upkeep().engineHours, patience);
        site.with([](SimController &controller) { controller.machine().setMode(Mode::Auto); });
        click("recordService");
        click("save");
        QTRY_COMPARE_WITH_TIMEOUT(row("readiness"), "g1|Ready|25.4 V|86 %, 860 L|8.6 h|--|--|",
                                  patience);
        QCOMPARE(find<QLabel>("readinessDetail")->text(),
                 "Fuel for 8.6 h, at the rated load, by the configured rates  ·  Oil: in 250 h");
        find<ListTable>("journal")->selectRow(0);
        click("correctService");
        type("hours", "1000");
        click("save");
        QTRY_VERIFY_WITH_TIMEOUT(row("readiness").endsWith("Service due"), patience);
        QVERIFY(row("journal", 1).endsWith("|g1|1284|Oil||Replaced by no. 2|"));
        keepPicture(m_window->grab(), "readiness-desk.png");

        m_window->goTo("runs");
        click("monthReport");
        click("save");
        const QString report = saveAs("month.pdf");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(report), patience);
        keepPicture(report, "month-readiness.pdf");
        for (const char *words : {"Readinessat", "8.6h", "Correctsno.1", "Oil:duenow"})
            QVERIFY2(textOfPdf(report).contains(words), words);
    }

    void aFrozenStationIsShownAndWaitedFor()
    {
        const SimulatedSite site;
        Service service(site.path);
        QVERIFY(service.hasStarted());
        service.signal(SIGSTOP);
        showWindow();
        m_window->openSite(site.path);
        m_window->goTo("genset:g1");
        QCOMPARE(m_window->horn().sounding(), AlarmClass::Fault);
        QTRY_VERIFY(find("banner")->accessibleName().contains("Station lost"));
        QTRY_VERIFY(find<QLabel>("offlineBanner")->text().contains("does not answer"));
        QVERIFY(!find("command.stop")->isEnabled());
        settle();
        keepPicture(m_window->grab(), "station-lost.png");

        service.signal(SIGCONT);
        QTRY_VERIFY_WITH_TIMEOUT(desk().genset("g1")->isOnline(), patience);
        QTRY_VERIFY_WITH_TIMEOUT(find("command.stop")->isEnabled(), patience);
    }

    void theConsoleAttachesToAWindowAndOvertakesItsForm()
    {
        const SimulatedSite site;
        showWindow();
        m_window->openSite(site.path);
        QVERIFY(!desk().facts().isAttached);
        choose("settings");
        type("name", "North");

        QProcess console;
        console.setEnvironment(QProcess::systemEnvironment()
                               << "GENSETDESK_NEW_PASSWORD=correct horse");
        console.start(GENSETCTL, {"account", "works", "--role", "engineer", "--site", site.path});
        QTRY_COMPARE_WITH_TIMEOUT(console.state(), QProcess::NotRunning, patience);
        QCOMPARE(console.readAllStandardError(), "");
        desk().logIn("works", testPassword);
        QTRY_COMPARE_WITH_TIMEOUT(desk().login().role, Role::Engineer, patience);
        click("save");
        QVERIFY(message().contains("changed at another desk"));
        QCOMPARE(site.load().accounts.users.size(), 1);
    }

    void aClickThatWaitedInAFrozenWindowSendsNothing()
    {
        SimulatedSite site;
        showWindow();
        m_window->openSite(site.path);
        m_window->goTo("genset:g1");
        click("command.stop");
        settle();
        QThread::msleep(longestHoldUp.count() + 100);
        click("proceed");
        QTRY_VERIFY(find<QMessageBox>()
                    && find<QMessageBox>()->text().contains("Nothing was sent"));
        QVERIFY(!desk().commandsOf(*desk().genset("g1")).lastResult);
        QVERIFY(site.received().isEmpty());
    }
};

QTEST_MAIN(TestAttaching)
#include "tst_attaching.moc"
