// Makes the manual's pictures from the demo, after some hours of it in virtual time.

#include "datacentre.h"
#include "sim/demo.h"
#include "ui/history/trenddata.h"
#include "ui/preferences.h"
#include "ui/style/theme.h"
#include "ui/widgets/table.h"
#include "virtualplant.h"
#include "windowdriver.h"

class Screenshots : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void make()
    {
        std::unique_ptr<Simulator> simulator = startDemo(8);
        SiteSettings site = withDemoNames(simulator->site());
        site.history.path = m_folder.filePath("history.sqlite");
        const Utc began = Clock::system().utc() - 3 * utcHour;
        recordAnAfternoon(site, began);

        showWindow();
        m_window->setDocument(
            std::make_unique<SiteDocument>(Desks::host(site, {}), std::move(simulator)));
        const auto machine = [this](const char *id, const std::function<void(Machine &)> &change) {
            m_window->document()->simulator()->withController(
                id, [&](SimController &controller) { change(controller.machine()); });
        };
        m_window->goTo("genset:standby");
        QTRY_COMPARE_WITH_TIMEOUT(isMainsFailed(*station().genset("standby")), false, patience);
        click("demo.mains");
        QTRY_VERIFY_WITH_TIMEOUT(
            station().genset("standby")->value("engine.coolant_temperature").number > 70, 120000);
        shoot("dashboard");

        machine("mobile", [](Machine &mobile) { mobile.raise("warning.battery_under_voltage"); });
        machine("pump", [](Machine &pump) { pump.raise("shutdown.low_oil_pressure"); });
        QTRY_COMPARE_WITH_TIMEOUT(station().genset("pump")->state(), EngineState::Standby,
                                  patience);
        desk().acknowledge({{"mobile", "warning.battery_under_voltage"}});
        m_window->goTo("fleet");
        shoot("fleet");
        m_window->goTo("alarms");
        settle();
        find<ListTable>()->selectRow(0);
        shoot("alarms");
        m_window->document()->view().trends[{}] = {mainChannelsOf(site.gensets.first(), 4),
                                                   {utcHour, {{began, began + utcHour}}}};
        for (const char *page : {"readiness", "trends", "events", "runs"}) {
            m_window->goTo(page);
            shoot(page);
        }
        m_window->document()->view().toolTab = "traffic";
        m_window->goTo("commissioning");
        m_window->document()->simulator()->withController(
            "prime", [](SimController &controller) { controller.setFault(Fault::Corrupt, 4); });
        QTRY_VERIFY_WITH_TIMEOUT(find<ListTable>()->model()->rowCount() > 20, patience);
        shoot("traffic");

        Preferences::update([](Preferences &preferences) { preferences.isDark = true; });
        m_window->applyPreferences();
        m_window->switchLanguage(Language::Chinese);
        m_window->goTo("genset:standby");
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(station().gensets(), &Genset::areAlarmsVerified)
                && station().genset("standby")->value("maintenance.hours").isGood(),
            patience);
        shoot("dashboard-zh");
        m_window->goTo("alarms");
        settle();
        find<ListTable>()->selectRow(0);
        shoot("alarms-zh");
        for (const QString page : {"fleet", "readiness", "runs"}) {
            m_window->goTo(page);
            shoot(page + "-zh");
        }
        m_window->goTo("commissioning");
        QTRY_VERIFY_WITH_TIMEOUT(find<ListTable>()->model()->rowCount() > 20, patience);
        shoot("traffic-zh");
        reset();
    }

    void makeTheWall()
    {
        DataCentre centre;
        showWindow();
        m_window->setDocument(SiteDocument::open(centre.path, false));
        for (int number = 1; number <= 6; ++number)
            centre.failMains(number);
        centre.blackOut(7);
        centre.with(4, [](SimController &set) { set.pin("engine.coolant_temperature", 104); });
        centre.with(19, [](SimController &set) { set.pin("fuel.level", 12); });
        centre.with(22, [](SimController &set) { set.machine().setMode(Mode::Manual); });
        const auto isCarrying = [](const Genset *genset) {
            return genset->value("gen.power.active").isOn();
        };
        QTRY_VERIFY_WITH_TIMEOUT(
            station().alarms().find({"g7", OwnAlarm::loadNotSupplied})
                && std::ranges::all_of(station().gensets().first(6), isCarrying),
            patience);
        centre.with(30, [](SimController &set) { set.setFault(Fault::Dead); });
        QTRY_VERIFY_WITH_TIMEOUT(station().alarms().find({"g30", OwnAlarm::communicationLost}),
                                 patience);
        QList<AlarmKey> keys;
        for (const Alarm &alarm : station().alarms().alarms())
            keys << alarm.key;
        desk().acknowledge(keys);
        QTRY_VERIFY(!station().alarms().sounding());
        m_window->resize(1920, 1080);
        m_window->applyPreferences();
        {
            Frame wall(*m_window->document(), m_window->horn(), true);
            wall.resize(m_window->size());
            wall.show();
            settle();
            keepPicture(wall.grab(), "wall.png");
        }
        reset();
    }

private:
    static void recordAnAfternoon(const SiteSettings &site, Utc began)
    {
        VirtualPlant plant(site, began);
        plant.machine("gatehouse").setMode(Mode::Auto);
        plant.machine("prime").runOnLoad();
        playOutage(plant, "standby");
        plant.machine("mobile").runOnLoad();
        plant.run(34min);
        plant.machine("mobile").press(Command::Stop);
        plant.machine("prime").press(Command::Stop);
        plant.run(10min);
    }

    void shoot(const QString &name)
    {
        // Badges flash, and are at their brightest just after they have been dim.
        const auto isBright = [this] {
            const QColor badge = find("banner")->grab().toImage().pixelColor(19, 24);
            return badge == colourOf(Mark::Critical) || badge == colourOf(Mark::High);
        };
        settle();
        if (station().alarms().sounding()) {
            QTRY_VERIFY(!isBright());
            QTRY_VERIFY(isBright());
        }
        settle();
        keepPicture(m_window->grab(), name + ".png");
    }
};

QTEST_MAIN(Screenshots)
#include "screenshots.moc"
