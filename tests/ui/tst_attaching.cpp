#include "servers.h"
#include "simulatedsite.h"
#include "support/stallwatch.h"
#include "ui/history/eventtable.h"
#include "ui/widgets/table.h"
#include "windowdriver.h"

#include <QMessageBox>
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
