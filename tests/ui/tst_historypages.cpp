#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "ui/dialogs/formdialog.h"
#include "ui/history/eventtable.h"
#include "ui/history/rangepicker.h"
#include "ui/history/ticks.h"
#include "ui/history/trendchart.h"
#include "virtualplant.h"
#include "windowdriver.h"

#include <QDateEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QSpinBox>

/// The history's pages and reports, in a window that reads while another program has the site.
class TestHistoryPages : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SiteSettings site = standbySite(m_folder.filePath("site.sqlite"));
        site.name = "<b>North</b> & 北厂";
        site.gensets << GensetSettings{"g2", "<img src=x>", "ep4300", "line", 2};
        // Within one month, so that its summary holds all of it.
        const Utc now = Clock::system().utc();
        m_began =
            QDateTime::currentDateTime().date().day() > 1 ? now - 2 * utcHour : now - 27 * utcHour;
        VirtualPlant plant(site, m_began);
        playOutage(plant);
        plant.controller().setFault(Fault::Dead);
        plant.run(5min);
        plant.controller().setFault(Fault::None);
        plant.run(1min);
        plant.machine().runOnLoad();
        plant.run(6min);
        plant.machine().raise("shutdown.over_speed");
        plant.run(2min);
        for (int count = 0; count < 450; ++count)
            plant.station().note(
                {.kind = EventKind::Tagged, .genset = "g2", .note = QString::number(count)});
        plant.stop();
        SiteFile::save(m_folder.filePath("site.json"), plant.site());
        m_lock = std::make_unique<SiteLock>(m_folder.filePath("site.json"));
    }

    void init()
    {
        showWindow();
        m_window->openSite(m_folder.filePath("site.json"));
        click("proceed");
        QTRY_VERIFY(m_window->document());
        QCOMPARE(m_window->document()->marks(), QStringList{"HISTORY ONLY"});
        QVERIFY(station().gensets().isEmpty());
    }

    void cleanup() { reset(); }

    void axesEndOnRoundFigures()
    {
        QCOMPARE(Ticks::valueRange(0, 1503, 1), std::pair(0.0, 2000.0));
        QCOMPARE(Ticks::valueRange(49.9, 50.1, 1), std::pair(48.0, 53.0));
        QCOMPARE(Ticks::valueRange(-12, 85, 1), std::pair(-40.0, 160.0));
        QCOMPARE(Ticks::valueRange(0, 0, 1), std::pair(0.0, 5.0));
        const Utc noon = QDateTime({2026, 3, 1}, {12, 0}).toMSecsSinceEpoch();
        QCOMPARE(Ticks::times({noon - 1000, noon + utcHour}, 5).value(1),
                 std::pair(noon + utcHour / 4, QString("12:15")));
        QCOMPARE(Ticks::times({noon, noon + 365 * utcDay}, 5).value(0).second, "2026-04");
    }

    void anAxisIsLabelledWithRoundFigures()
    {
        const ValueAxis axis{{}, -0.3, 0.2};
        QCOMPARE(axis.labels().join(' '), "-0.3 -0.2 -0.1 0 0.1 0.2");
        QCOMPARE(axis.yOf(0.1, {0, 10, 50, 100}), 30);
    }

    void trendsZoomPanAndReadOut()
    {
        const TimeRange hour{m_began, m_began + 70 * 60000LL};
        find<RangePicker>()->setChoice({utcHour, hour});
        emit find<RangePicker>() -> chosen();
        TrendChart *chart = find<TrendChart>();
        QTRY_COMPARE(chart->trendData().range, hour);
        QCOMPARE(chart->axes().values.size(), 4);

        // Another genset's speed shares the axis of the first's.
        find<QComboBox>("genset")->setCurrentIndex(1);
        type("search", "engine.speed");
        auto *list = find<QListWidget>("list");
        list->item(list->count() - 1)->setCheckState(Qt::Checked);
        QTRY_COMPARE(chart->trendData().channels.size(), 5);
        QCOMPARE(chart->axes().values.size(), 4);

        const auto at = [&](double minutes) {
            QCoreApplication::processEvents();
            const QRectF plot = chart->axes().plot;
            return QPointF(plot.left() + plot.width() * minutes / 70, plot.center().y());
        };
        const auto move = [&](QPointF place, Qt::MouseButtons buttons = {}) {
            QMouseEvent event(QEvent::MouseMove, place, place, Qt::NoButton, buttons, {});
            QApplication::sendEvent(chart, &event);
        };
        move(at(2));
        QCOMPARE(chart->readOut()[2], "1号机组 · Speed: 0 rpm");
        move(at(5));
        QVERIFY(chart->readOut()[0].contains("Mains failed"));
        move(at(57.5));
        QCOMPARE(chart->readOut()[2], "1号机组 · Speed: --");
        QCOMPARE(chart->readOut()[5], "<img src=x> · Speed: 0 rpm");

        QTest::mousePress(chart, Qt::LeftButton, {}, at(40).toPoint());
        move(at(30), Qt::LeftButton);
        QTest::mouseRelease(chart, Qt::LeftButton);
        QTRY_COMPARE(qRound(double(chart->trendData().range.from - m_began) / 60000), 10);
        QWheelEvent wheel(at(35), {}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(chart, &wheel);
        QTRY_COMPARE(qRound(double(chart->trendData().range.length()) / 60000), 49);

        click("png");
        QTRY_COMPARE(QImage(saveAs("trend.png")).size(), chart->size());
        click("csv");
        const QString csv = saveAs("trend.csv");
        QTRY_VERIFY(QFileInfo::exists(csv));
        QVERIFY(readTextFile(csv).startsWith("time,genset,name,")
                && readTextFile(csv).contains("Speed (rpm) [engine.speed]"));
        QTRY_VERIFY(find<QMessageBox>()->text().startsWith("Rows written"));
        find<QMessageBox>()->accept();
        click("live");
        QTRY_VERIFY(chart->trendData().range.to > Clock::system().utc() - 60000);
    }

    void eventsAreScrolledSearchedAndLeadToTheRecording()
    {
        choose("go.events");
        auto *table = find<EventTable>();
        QTRY_COMPARE(table->model()->rowCount(), 200);
        table->scrollToBottom();
        QTRY_COMPARE(table->model()->rowCount(), 400);

        type("search", "overspeed");
        QTRY_COMPARE(table->model()->rowCount(), 1);
        click("csv");
        const QString csv = saveAs("events.csv");
        QTRY_VERIFY(QFileInfo::exists(csv) && readTextFile(csv).count('\n') == 2);
        find<QMessageBox>()->accept();

        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(0, 5)).center());
        QTRY_VERIFY(find<TrendChart>()
                    && find<TrendChart>()->trendData().range.length() == 6 * 60000LL);
        const Slices speed = find<TrendChart>()->trendData().trends[1].slices;
        QVERIFY(speed.all().first().low > 1490 && speed.all().last().high < 100);
        click("back");

        // What the other program records meanwhile appears.
        HistoryWriter(m_folder.filePath("site.sqlite"))
            .write({{{{{.kind = EventKind::Tagged,
                        .note = "overspeed trip",
                        .time = Clock::system().utc()}}}}});
        QTRY_COMPARE(table->model()->rowCount(), 2);
    }

    void runReports_data()
    {
        QTest::addColumn<int>("row");
        QTest::addColumn<int>("percent");
        QTest::addColumn<QString>("language");
        QTest::addColumn<QStringList>("expected");
        QTest::newRow("held") << 1 << 30 << "English"
                              << QStringList{"<b>North</b> & 北厂",
                                             "The load was held.",
                                             "30 % of the rated power for 30 min",
                                             "at 120 kW or more: 39 min",
                                             "Time to load 22.0 ± 1.1 s",
                                             "Mains failed",
                                             "Tested by: name, signature and date",
                                             "compliance with no standard"};
        QTest::newRow("too light")
            << 1 << 90 << "English"
            << QStringList{"The load was not held.", "at 360 kW or more: 0 s"};
        QTest::newRow("too short")
            << 0 << 30 << "简体中文"
            << QStringList{"运行与带载试验记录", "负载保持未达标", "停机报警:超速", "试验人"};
    }

    void runReports()
    {
        QFETCH(int, row);
        QFETCH(int, percent);
        QFETCH(QString, language);
        choose("go.runs");
        QTRY_COMPARE(find<ListTable>()->model()->rowCount(), 3);
        find<ListTable>()->selectRow(row);
        click("runReport");
        find<QSpinBox>("percent")->setValue(percent);
        find<QComboBox>("language")->setCurrentText(language);
        checkReport();
        QCOMPARE(currentLanguage(), Language::English);
    }

    void monthReports_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QStringList>("expected");
        const QString day = QDateTime::fromMSecsSinceEpoch(m_began + 330000).toString("yyyy-MM-dd");
        QTest::newRow("English") << "English"
                                 << QStringList{"Monthly site summary", "<img src=x>",
                                                "% 2 46 min",           "2 " + day,
                                                "22.0 ± 1.1 s",         "Shutdown: Overspeed"};
        QTest::newRow("Chinese") << "简体中文" << QStringList{"站点月度汇总", "市电停电", "审核人"};
    }

    void monthReports()
    {
        QFETCH(QString, language);
        choose("go.runs");
        click("monthReport");
        find<QDateEdit>("month")->setDate(QDateTime::fromMSecsSinceEpoch(m_began).date());
        find<QComboBox>("language")->setCurrentText(language);
        checkReport();
    }

private:
    void checkReport()
    {
        QFETCH(QStringList, expected);
        click("save");
        const QString path = saveAs("report.pdf");
        QTRY_VERIFY2_WITH_TIMEOUT(!find<FormDialog>(), qPrintable(message()), patience);
        const QString text = textOfPdf(path);
        for (QString phrase : std::as_const(expected))
            QVERIFY2(text.contains(phrase.remove(' ')),
                     qPrintable(phrase + " in " + text.simplified()));
        keepPicture(path,
                    QString(QTest::currentTestFunction()) + '-' + QTest::currentDataTag() + ".pdf");
    }

    Utc m_began = 0;
    std::unique_ptr<SiteLock> m_lock;
};

QTEST_MAIN(TestHistoryPages)
#include "tst_historypages.moc"
