#include "datacentre.h"
#include "feeder.h"
#include "genset/alarmtext.h"
#include "ui/fleet/fleetpage.h"
#include "ui/fleet/fleettile.h"
#include "windowdriver.h"

#include <QDialog>
#include <QPaintEvent>
#include <QScrollArea>
#include <QScrollBar>

namespace {

class PaintSpy : public QObject
{
public:
    explicit PaintSpy(QWidget *widget) { widget->installEventFilter(this); }

    QRegion painted;

private:
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() == QEvent::Paint)
            painted += static_cast<QPaintEvent *>(event)->region();
        return false;
    }
};

} // namespace

/// The fleet page and the wall, with readings that the test feeds in.
class TestFleet : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup()
    {
        m_page.reset();
        m_feeders.clear();
        m_document.reset();
        reset();
    }

    void tilesAndTotalsTellThePlant()
    {
        open(7, {1060, 580}, false);
        QCOMPARE(totals(), "Loads on mains: --, On generator: --, Dead loads: --, Unknown: 7, "
                           "Ready: --, Running: --, "
                           "Not ready: --, Offline: --, Unknown: 7, Output (incomplete): --");
        feedAll();
        feed(2, onLoad(470));
        feed(3, {{"shutdown.start_failure", 1},
                 {"breaker.mains", 0},
                 {"mains.normal", 0},
                 {"mains.voltage.ab", 0}});
        feed(4, {{"mode.auto", 0}, {"mode.manual", 1}});
        m_document->desk().placeTag("g5", "Oil change");
        dynamic_cast<LocalDesk &>(m_document->desk())
            .station()
            .genset("g6")
            ->setContact(Contact::Offline);
        feed(7, {{"fuel.level", 4}});
        QTRY_COMPARE(
            totals(),
            "Loads on mains: 4, On generator: 1, Dead loads: 1, Unknown: 1, Ready: 1, Running: 1, "
            "Not ready: 4, Offline: 1, Output (incomplete): 470 kW");
        QTRY_COMPARE(tile(7)->facts().readings.fuel.mark.value_or(ValueMark{}).side,
                     ValueCondition::Low);
        QCOMPARE(tile(7)->facts().summary.note.text, "Fuel low");
        QTRY_COMPARE(tile(1)->accessibleDescription(), "Standby  ·  Ready  ·  Load on mains");
        QVERIFY(!tile(1)->facts().summary.mark);
        QVERIFY(tile(1)->facts().readings.output.text.isEmpty());
        QCOMPARE(tile(2)->facts().readings.loadPercent, 118);
        QVERIFY(tile(2)->facts().readings.output.mark);
        QVERIFY(tile(3)->accessibleDescription().startsWith("Load not supplied  ·  Not ready"));
        QCOMPARE(tile(3)->facts().summary.mark, Mark::Critical);
        QTRY_COMPARE(tile(4)->facts().summary.mark, Mark::Warning);
        QCOMPARE(tile(4)->facts().summary.note.text, "Not in Auto");
        QCOMPARE(tile(5)->facts().summary.note.text, "Under maintenance");
        QCOMPARE(tile(6)->facts().summary.mark, Mark::Blind);
        QCOMPARE(tile(6)->facts().readings.battery.quality, Quality::Stale);

        // Standing by, running, a dead load, not ready, tagged and offline.
        QSet<QRgb> bands;
        for (int number = 1; number <= 6; ++number)
            bands << tile(number)->grab().toImage().pixel(5, 12);
        QCOMPARE(bands.size(), 6);
    }

    void aValueOutOfBandOutranksAFailedMains()
    {
        open(1, {1060, 580}, false);
        feedAll();
        feed(1, onLoad(200));
        feed(1, {{"mains.normal", 0},
                 {"engine.oil_pressure", 400},
                 {"gen.frequency", 50},
                 {"engine.coolant_temperature", 108}});
        const auto hasFailed = [this] {
            feed(1, {});
            return m_document->desk().alarms().find({"g1", OwnAlarm::mainsFailed}) != nullptr;
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasFailed(), patience);
        QTRY_COMPARE(tile(1)->facts().summary.mark, Mark::High);
        QCOMPARE(tile(1)->facts().summary.note.figure.text, "108 °C");
    }

    void theWallNeverScrolls_data()
    {
        QTest::addColumn<int>("count");
        QTest::addColumn<QSize>("size");
        for (const int count : {1, 5, 32, 100}) {
            for (const QSize size : {QSize(1280, 602), QSize(1920, 1030)})
                QTest::addRow("%d at %d", count, size.width()) << count << size;
        }
    }

    void theWallNeverScrolls()
    {
        QFETCH(int, count);
        QFETCH(QSize, size);
        open(count, size, true);
        QCOMPARE(m_page->findChild<QScrollArea *>()->verticalScrollBar()->maximum(), 0);
        for (int number = 1; number <= count; ++number) {
            QVERIFY(tile(number));
            QCOMPARE(tile(number)->visibleRegion().boundingRect(), tile(number)->rect());
        }
    }

    void aCrowdedWallPutsTheAbnormalFirst()
    {
        open(200, {1280, 602}, true);
        feedAll();
        QCOMPARE(m_page->findChild<QScrollArea *>()->verticalScrollBar()->maximum(), 0);
        QVERIFY(!tile(200));
        feed(198, onLoad(200));
        feed(199, {{"warning.low_fuel_level", 1}});
        feed(200, {{"shutdown.over_speed", 1}});
        QTRY_VERIFY(tile(199) && tile(200));
        QCOMPARE(tile(200)->pos(), QPoint());
        QCOMPARE(tile(199)->y(), 0);
        QVERIFY(tile(199)->x() < tile(198)->x());
        QVERIFY(tile(198)->x() < tile(1)->x());
        keepPicture(m_page->grab(), "crowded-wall.png");
        const auto shown =
            std::ranges::count_if(m_page->findChildren<FleetTile *>(), &QWidget::isVisible);
        QCOMPARE(m_page->findChild<QLabel *>("rest")->text(),
                 QString("%1 more\nnone abnormal").arg(200 - shown));
    }

    void onlyWhatChangedIsRepainted()
    {
        open(2, {1060, 580}, false);
        feedAll();
        feed(1, onLoad(200));
        QTRY_COMPARE(tile(1)->facts().readings.loadPercent, 50);
        // Each tile has a timer of its own.
        for (const Genset *genset : m_document->desk().gensets()) {
            const auto *shown = m_page->findChild<FleetTile *>("tile." + genset->id());
            const TileFacts facts = TileFacts::of(m_document->desk(), *genset, TileSize::Full);
            QTRY_VERIFY(shown->facts().summary == facts.summary);
            QTRY_VERIFY(shown->facts().readings == facts.readings);
        }
        m_page->repaint();
        QCoreApplication::processEvents();
        const PaintSpy running(tile(1));
        const PaintSpy resting(tile(2));
        feed(2, {{"engine.coolant_temperature", 41}});
        feed(1, {{"gen.power.active", 201}});
        QTRY_VERIFY(!running.painted.isEmpty());
        QVERIFY(running.painted.boundingRect().height() < tile(1)->height() / 3);
        QVERIFY(resting.painted.isEmpty());
    }

    void anEmptyFleetOffersToConnect()
    {
        showWindow();
        m_window->setDocument(SiteDocument::untitled());
        click("addGenset");
        QVERIFY(find<QDialog>());
    }

private:
    using Values = QHash<QString, double>;

    static Values onLoad(double kilowatts)
    {
        return {{"engine.state", 9}, {"engine.speed", 1500},  {"breaker.mains", 0},
                {"breaker.gen", 1},  {"gen.voltage.ab", 400}, {"gen.power.active", kilowatts}};
    }

    void open(int count, const QSize &size, bool isWall)
    {
        Theme::apply(false, Theme::zoomFor(size));
        SiteSettings site = DataCentre::siteOf(count);
        site.links.resize(1);
        for (GensetSettings &genset : site.gensets)
            genset.link = site.links.first().id;
        m_document = std::make_unique<SiteDocument>(Desks::host(site, {Polling::Replay}));
        for (Genset *genset : dynamic_cast<LocalDesk &>(m_document->desk()).station().gensets())
            m_feeders.emplace_back(*genset).life = 1h;
        m_page = std::make_unique<FleetPage>(*m_document, isWall);
        m_page->resize(size);
        m_page->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_page.get()));
    }

    void feed(int number, const Values &values) { m_feeders.at(size_t(number - 1)).poll(values); }

    void feedAll()
    {
        for (Feeder &feeder : m_feeders) {
            feeder.poll({{"mode.auto", 1},
                         {"mains.normal", 1},
                         {"breaker.mains", 1},
                         {"mains.voltage.ab", 400},
                         {"fuel.level", 80},
                         {"battery.voltage", 26}});
        }
    }

    FleetTile *tile(int number) const
    {
        return m_page->findChild<FleetTile *>("tile.g" + QString::number(number));
    }
    QString totals() const
    {
        return m_page->findChild<QWidget *>("totals")->accessibleDescription().replace('\n', ", ");
    }

    std::unique_ptr<SiteDocument> m_document;
    std::vector<Feeder> m_feeders;
    std::unique_ptr<FleetPage> m_page;
};

QTEST_MAIN(TestFleet)
#include "tst_fleet.moc"
