#include "host/host.h"
#include "manualclock.h"
#include "outlets/outlets.h"
#include "simulatedsite.h"

#include <QSignalSpy>
#include <QTest>

namespace {

constexpr int patience = 30000;
constexpr auto recordNothing = Host::WithoutHistory::RecordNothing;

class ScriptedOutlet : public Outlet
{
public:
    explicit ScriptedOutlet(QString id)
        : m_id(std::move(id))
    {
    }

    QString alarmId() const override { return m_id; }
    void configure() override { ++configured; }
    QString problem() const override
    {
        ++asked;
        return trouble;
    }

    int configured = 0;
    mutable int asked = 0;
    QString trouble;

private:
    QString m_id;
};

} // namespace

/// What runs a site: the host and its outlets.
class TestHost : public QObject
{
    Q_OBJECT

private slots:
    void anOutletNeedsOnlyItsPlaceInTheList()
    {
        ManualClock clock;
        Station station({}, {.clock = &clock});
        auto *sound = new ScriptedOutlet("fault.sound");
        auto *failing = new ScriptedOutlet("fault.failing");
        Outlets::List list;
        list.emplace_back(sound);
        list.emplace_back(failing);
        const Outlets outlets(station, std::move(list));
        QSignalSpy failures(&outlets, &Outlets::failed);
        QCOMPARE(failing->configured, 1);
        station.reconfigure({});
        QCOMPARE(failing->configured, 2);

        failing->trouble = "No route";
        QVERIFY(failures.wait(patience));
        clock.time += 9s;
        const int asked = failing->asked;
        QTRY_VERIFY_WITH_TIMEOUT(failing->asked > asked, patience);
        QCOMPARE(station.alarms().alarms().size(), 0);
        clock.time += 1s;
        QTRY_COMPARE_WITH_TIMEOUT(station.alarms().alarms().size(), 1, patience);
        QCOMPARE(station.alarms().alarms().first().key.id, "fault.failing");
        failing->trouble.clear();
        QTRY_VERIFY_WITH_TIMEOUT(!station.alarms().alarms().first().life.isActive, patience);
        emit sound->warned("Slow");
        QCOMPARE(failures, (QList<QVariantList>{{"No route"}, {"Slow"}}));
    }

    void holdsTheLockOfTheFileThatItRuns()
    {
        const SimulatedSite site;
        const QString copy = site.folder.filePath("copy.json");
        Host host(site.load(), {}, recordNothing);
        QVERIFY_THROWS_EXCEPTION(SiteInUse, Host(site.load(), {}, recordNothing));
        const Host reader(site.load(), {Polling::Never}, recordNothing);
        QVERIFY(!reader.recorder());

        host.saveAs(copy);
        QVERIFY_THROWS_EXCEPTION(SiteInUse, SiteLock{copy});
        QCOMPARE(problemOf([&] { SiteLock{site.path}; }), "");
    }

    void recordsWhereTheSiteSays()
    {
        const SimulatedSite site;
        Host host(site.load(), {}, Host::WithoutHistory::RecordInScratchFile);
        QCOMPARE(host.recorder()->path(), site.folder.filePath("site.sqlite"));
        SiteSettings settings = site.load();
        settings.history.isEnabled = false;
        host.editor().change(settings);
        QVERIFY(!host.recorder()->path().startsWith(site.folder.path()));
        QVERIFY(QFileInfo::exists(host.historyPath()));
    }

    void changesAreEventsEvenWithNoHistory()
    {
        const SimulatedSite site(
            [](SiteSettings &settings) { settings.history.isEnabled = false; });
        QStringList states;
        Host host(site.load(), {}, recordNothing);
        connect(&host.station(), &Station::happened, this, [&](const Event &event) {
            if (event.kind == EventKind::State)
                states << event.subject;
        });
        QVERIFY(!host.recorder());
        QTRY_COMPARE_WITH_TIMEOUT(states, QStringList{"standby"}, patience);
    }
};

QTEST_GUILESS_MAIN(TestHost)
#include "tst_host.moc"
