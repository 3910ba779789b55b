#include "servers.h"
#include "simulatedsite.h"
#include "ui/history/eventtable.h"
#include "ui/history/trendchart.h"
#include "ui/shell/frame.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>

class TestFollowing : public QObject, WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup() { reset(); }

    void oneDeskSharesAndAnotherFollows()
    {
        const Mosquitto broker;
        const Postgres server;
        SimulatedSite site;
        site.with([](SimController &controller) { controller.machine().runOnLoad(); });
        showWindow();
        m_window->openSite(site.path);
        choose("sharing");
        typeBroker(broker, "plants/#");
        type("postgres", server.conninfo());
        click("save");
        QVERIFY(message().contains("mqtt.prefix: must be a topic"));
        type("prefix", "plants/north");
        keepPicture(find<QDialog>()->grab(), "sharing.png");
        click("save");
        site.raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(!station().alarms().alarms().isEmpty()
                                     && station().genset("g1")->value("gen.power.active").isGood(),
                                 patience);
        m_window->setDocument(nullptr);
        const Utc followedFrom = Clock::system().utc();
        const Service owner(site.path);

        const QString path = m_folder.filePath("desk.json");
        SiteFile::save(path, {.name = "Head office", .history = {.postgres = server.conninfo()}});
        m_window->openSite(path);
        m_window->goTo("links");
        click("link.add");
        find<QComboBox>("type")->setCurrentIndex(int(LinkType::Mqtt));
        type("id", "north");
        typeBroker(broker, "plants/north");
        click("test");
        QTRY_COMPARE_WITH_TIMEOUT(message(), "The station is online. Gensets: 1", patience);
        keepPicture(find<QDialog>()->grab(), "follow-link.png");
        click("save");
        QTRY_VERIFY_WITH_TIMEOUT(station().genset("north/g1")
                                     && station().genset("north/g1")->areAlarmsVerified(),
                                 patience);
        QVERIFY(SiteFile::load(path).gensets.isEmpty());

        m_window->goTo("fleet");
        QTRY_COMPARE(find("banner")->accessibleName(), "north · g1  ·  Warning: Low fuel level");
        click("tile.north/g1");
        QTRY_VERIFY(find("command.stop") && find("command.stop")->isVisible());
        QVERIFY(!find("command.stop")->isEnabled() && !find("tag")->isEnabled());
        QVERIFY(find("command.stop")->toolTip().contains("Another station"));

        // Both hold what happened before this desk was there to see it.
        m_window->document()->view().trends[{}] = {
            {{"north/g1", "gen.power.active", "kW"}},
            {utcHour, {{followedFrom - 60000, followedFrom}}}};
        m_window->goTo("trends");
        QTRY_VERIFY_WITH_TIMEOUT(
            find<TrendChart>()->trendData().trends.value(0).slices.total().high > 100, patience);
        find<QComboBox>("source")->setCurrentIndex(1);
        QTRY_VERIFY_WITH_TIMEOUT(
            !find<TrendChart>()->trendData().trends.value(0).slices.total().hasData(), patience);
        find<QComboBox>("source")->setCurrentIndex(0);
        m_window->goTo("events");
        find<EventTable>()->setFilter(
            {.range = {0, followedFrom}, .kinds = {EventKind::AlarmRaised}});
        const QAbstractItemModel *events = find<EventTable>()->model();
        QTRY_COMPARE_WITH_TIMEOUT(events->rowCount(), 1, patience);
        QCOMPARE(events->index(0, 3).data(), "Warning: Low fuel level");

        m_window->document()->view().trends.clear();
        for (const Language language : {Language::English, Language::Chinese}) {
            m_window->switchLanguage(language);
            for (const Navigation::Page &page :
                 Frame::pagesOf(*m_window->document())
                     + QList<Navigation::Page>{{"genset:north/g1"}}) {
                m_window->goTo(page.key);
                settle();
                keepPicture(m_window->grab(), "follower-" + page.key.section(':', 0, 0) + '-'
                                                  + keyOf(language) + ".png");
            }
        }
    }

    void aLargeFleetScrollsAndItsLossIsOneFlood()
    {
        Mosquitto broker;
        SiteSettings site{
            .links = {{.id = "north", .type = LinkType::Mqtt, .broker = broker.settings()}}};
        for (int number = 1; number <= 300; ++number)
            site.gensets << GensetSettings{
                .id = 'g' + QString::number(number), .model = "mgc120", .link = "north"};
        SiteFile::save(m_folder.filePath("large.json"), site);
        showWindow();
        m_window->openSite(m_folder.filePath("large.json"));
        QTRY_VERIFY(find("tile.g1") && find("tile.g1")->isVisible());
        QVERIFY(!find("tile.g300"));
        find<QScrollArea>("tiles")->verticalScrollBar()->triggerAction(QScrollBar::SliderToMaximum);
        QVERIFY(find("tile.g300")->isVisible() && !find("tile.g1")->isVisible());
        broker.crash();
        QTRY_COMPARE_WITH_TIMEOUT(station().alarms().alarms().size(), 300, patience);
    }

private:
    void typeBroker(const Mosquitto &broker, const QString &prefix)
    {
        type("brokerHost", "127.0.0.1");
        find<QSpinBox>("brokerPort")->setValue(broker.port());
        type("prefix", prefix);
    }
};

QTEST_MAIN(TestFollowing)
#include "tst_following.moc"
