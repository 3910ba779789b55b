#include "datacentre.h"
#include "simulatedsite.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/preferences.h"
#include "ui/style/shortnames.h"
#include "ui/style/theme.h"
#include "ui/widgets/alarmtable.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QListWidget>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSplitter>
#include <QWindow>

/// The strip, the sidebar and what the window keeps, through the real window.
class TestFrame : public QObject, private WindowDriver
{
    Q_OBJECT

public slots:
    void takeUrl(const QUrl &url) { m_opened = url; }

private slots:
    void cleanup()
    {
        reset();
        m_site.reset();
        m_centre.reset();
    }

    void silenceWorksUnder_data()
    {
        QTest::addColumn<QStringList>("steps");
        QTest::newRow("a command's question") << QStringList{"command.stop"};
        QTest::newRow("a form") << QStringList{"settings"};
        QTest::newRow("a form on a form") << QStringList{"accounts", "add"};
        QTest::newRow("a file dialog") << QStringList{"saveAs"};
    }

    // Keys and clicks go to the windows and not the widgets, so that a dialog does block them.
    void silenceWorksUnder()
    {
        QFETCH(QStringList, steps);
        openOne();
        m_window->goTo("genset:g1");
        for (const QString &step : std::as_const(steps)) {
            if (find<QAction>(step))
                choose(step);
            else
                click(step);
        }
        const QPointer dialog = QApplication::activeModalWidget();
        QVERIFY(dialog);
        QVERIFY(QTest::qWaitForWindowActive(dialog.data()));

        m_site->raise("warning.low_fuel_level");
        QTRY_VERIFY_WITH_TIMEOUT(m_window->horn().sounding(), patience);
        QTest::keyClick(dialog->windowHandle(), Qt::Key_F8);
        QTRY_VERIFY(!m_window->horn().sounding());
        QTRY_VERIFY(!find("silenceOverDialog"));

        m_site->raise("shutdown.over_speed");
        QTRY_VERIFY_WITH_TIMEOUT(find("silenceOverDialog"), patience);
        const QWidget *original = find("silence");
        QCOMPARE(find("silenceOverDialog")->geometry(),
                 QRect(original->mapToGlobal(QPoint()), original->size()));
        QTest::mouseClick(find("silenceOverDialog")->windowHandle(), Qt::LeftButton);
        QTRY_VERIFY(!m_window->horn().sounding());
        QCOMPARE(QApplication::activeModalWidget(), dialog.data());
        QVERIFY(m_site->received().isEmpty());
    }

    void namesKeepWhatTellsThemApart_data()
    {
        QTest::addColumn<QStringList>("names");
        QTest::addColumn<QString>("shortest");
        const auto row = [](const char *name, const QString &names, const QString &shortest) {
            QTest::newRow(name) << names.split('|') << shortest;
        };
        row("a number", "Data hall generator 01|Data hall generator 02", "01");
        row("a letter and a number",
            "Hall A generator 1|Hall A generator 2|Hall B generator 1|Hall B generator 2", "A … 1");
        row("the middle", "Riverside north standby generator|Riverside south standby generator",
            "north…");
        row("two words together",
            "North hall main set|North hall spare set|South hall main set|South hall spare set",
            "North … main…");
        row("Chinese", "数据中心一号楼发电机组01|数据中心一号楼发电机组02|数据中心二号楼发电机组01",
            "一…01");
        row("camel case", "DataHallEastGenerator|DataHallWestGenerator", "East…");
        row("nothing shared", "Water pump|Gatehouse", "Water pump");
        row("no words", "--|++", "--");
    }

    void namesKeepWhatTellsThemApart()
    {
        QFETCH(QStringList, names);
        const ShortNames shortNames(names);
        QTEST(shortNames.formsOf(names.first()).last(), "shortest");
        QStringList forms;
        for (const QString &name : std::as_const(names))
            forms << shortNames.formsOf(name);
        QCOMPARE(forms.removeDuplicates(), 0);
    }

    void noTwoGensetsLookAlikeInTheNarrowestSidebar()
    {
        openCentre(24);
        auto *splitter = find<QSplitter>("frame");
        QWidget *handle = splitter->handle(1);
        QTest::mousePress(handle, Qt::LeftButton);
        QMouseEvent drag(QEvent::MouseMove, {-200, 9}, handle->mapToGlobal(QPointF(-200, 9)),
                         Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(handle, &drag);
        QTest::mouseRelease(handle, Qt::LeftButton);
        const int width = find("sidePanel")->width();
        QVERIFY(width < 200);
        choose("theme");
        QCOMPARE(find("sidePanel")->width(), width);

        auto *list = find<QListWidget>("gensets");
        QList<QImage> rows;
        for (int row = 0; row < list->count(); ++row) {
            list->scrollToItem(list->item(row));
            const QImage picture =
                list->viewport()->grab(list->visualItemRect(list->item(row))).toImage();
            QVERIFY2(!rows.contains(picture), qPrintable(list->item(row)->text()));
            rows << picture;
        }
        QVERIFY(list->verticalScrollBar()->value() > 0);
        QCOMPARE(find<QListWidget>("pages")->verticalScrollBar()->maximum(), 0);

        choose("find");
        QTest::keyClicks(QApplication::focusWidget(), "b 4");
        QCOMPARE(find<Navigation>()->keys().filter("genset:"), QStringList{"genset:g14"});
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(page(), "genset:g14");
    }

    void notConfirmedStaysUntilItIsDismissed()
    {
        openOne();
        m_site->with([](SimController &controller) { controller.setFault(Fault::Dead); });
        QVERIFY(!find("unconfirmed")->isVisible());
        station().commander(*station().genset("g1")).give(Command::Stop, {.confirmTimeout = 200ms});
        QTRY_VERIFY_WITH_TIMEOUT(find("unconfirmed")->isVisible(), patience);
        for (const QString &key : find<Navigation>()->keys()) {
            m_window->goTo(key);
            QVERIFY(find("unconfirmed")->isVisible());
        }
        QCOMPARE(find("unconfirmed")->accessibleName(), "g1  ·  Stop: Not confirmed");

        m_window->goTo("events");
        choose("zh");
        edit([](SiteSettings &site) { site.gensets.first().address = 2; });
        QVERIFY(find("unconfirmed")->isVisible());
        QCOMPARE(find("unconfirmed")->accessibleName(),
                 "g1  ·  " + textOf(Command::Stop) + "：" + textOf(Outcome::Unconfirmed));
        click("unconfirmed");
        QTRY_COMPARE(page(), "genset:g1");
        click("dismiss");
        QVERIFY(!find("unconfirmed")->isVisible());
        choose("en");
        QVERIFY(!find("unconfirmed")->isVisible());
    }

    void theStripShowsTheWorstAlarmAndCountsThemAll()
    {
        openCentre(3);
        QTRY_COMPARE(counts(), "0 0 0 0");
        m_centre->raise(1, "shutdown.over_speed");
        QTRY_COMPARE_WITH_TIMEOUT(counts(), "1 0 0 0", patience);
        desk().acknowledge({{"g1", "shutdown.over_speed"}});
        m_centre->with(2, [](SimController &set) { set.machine().setMode(Mode::Manual); });
        QTRY_COMPARE_WITH_TIMEOUT(counts(), "1 0 1 0", patience);
        QCOMPARE(find("banner")->accessibleName(),
                 "Data hall A generator 01  ·  Shutdown: Overspeed");
        click("banner");
        QTRY_COMPARE(page(), "genset:g1");

        m_centre->failMains(2);
        QTRY_COMPARE_WITH_TIMEOUT(counts(), "2 1 1 0", patience);
        QVERIFY(find("banner")->accessibleDescription().startsWith(
            "Loads not supplied: 1  ·  Mains failed: 1"));
        QCOMPARE(find("banner")->accessibleName(),
                 "Data hall A generator 02  ·  Load not supplied");
        desk().shelve({"g2", OwnAlarm::mainsFailed}, "Known", 1h);
        m_centre->with(3, [](SimController &set) { set.setFault(Fault::Dead); });
        QTRY_COMPARE_WITH_TIMEOUT(counts(), "2 -- 1 1", patience);
        QVERIFY(find("banner")->accessibleDescription().contains("Mains failed: 1"));
    }

    void onePulledCableIsOneRowAndOneHorn()
    {
        openCentre(4);
        m_window->goTo("alarms");
        m_centre->pullCable("A");
        QTRY_VERIFY_WITH_TIMEOUT(m_window->horn().sounding(), patience);
        click("silence");
        const QSignalSpy horns(&station().alarms(), &AlarmBook::annunciated);
        QTRY_COMPARE_WITH_TIMEOUT(find("banner")->accessibleName(),
                                  "Link A  ·  Communication lost: 4 gensets", patience);
        QCOMPARE(horns.size(), 0);
        QCOMPARE(counts(), "-- -- -- 1");
        QVERIFY(find("banner")->accessibleDescription().startsWith("Offline: 4"));
        QTRY_COMPARE(find("linksUp")->accessibleName(), "Links up: 0 of 1");
        const auto rowCount = [this] { return find<AlarmTable>()->model()->rowCount(); };
        QTRY_COMPARE(find<AlarmTable>()->listed().size(), 4);
        QCOMPARE(rowCount(), 1);

        QTest::mouseClick(find<AlarmTable>()->viewport(), Qt::LeftButton, {}, {40, 10});
        QCOMPARE(rowCount(), 5);
        click("acknowledge");
        QTRY_VERIFY(std::ranges::none_of(station().alarms().alarms(), [](const Alarm &alarm) {
            return alarm.life.needsAcknowledging;
        }));
        choose("zh");
        QCOMPARE(rowCount(), 5);
        QTest::keyClick(find<AlarmTable>(), Qt::Key_Down);
        const QString genset = find<AlarmTable>()->selected().value_or(AlarmRow{}).alarm.key.genset;
        QTest::keyClick(find<AlarmTable>(), Qt::Key_Return);
        QTRY_COMPARE(page(), "genset:" + genset);
    }

    void aBlackoutOfTheSiteIsOneRowAndIsNotTakenForLiveOnceBlind()
    {
        openCentre(4);
        m_window->goTo("alarms");
        for (int number = 1; number <= 4; ++number)
            m_centre->failMains(number);
        const auto says = [this](const char *text) {
            return find("banner")->accessibleDescription().contains(text);
        };
        QTRY_VERIFY_WITH_TIMEOUT(says("Mains failed: 4"), patience);
        type("search", "mains_failed");
        const QAbstractItemModel *model = find<AlarmTable>()->model();
        QCOMPARE(model->rowCount(), 1);
        QCOMPARE(model->index(0, 3).data(), "Mains failed: 4 gensets");
        QTest::mouseClick(find<AlarmTable>()->viewport(), Qt::LeftButton, {}, {40, 10});
        QCOMPARE(model->rowCount(), 5);

        m_centre->pullCable("A");
        QTRY_VERIFY_WITH_TIMEOUT(says("Offline: 4  ·  Mains failed: 4 (unverified)"), patience);
    }

    void tablesKeepWhatTellsNamesApart()
    {
        openCentre(2);
        m_window->resize(1280, 650);
        m_window->goTo("links");
        settle();
        auto *table = find<ListTable>("genset.table");
        table->clearSelection();
        const auto nameIn = [table](int row) {
            return table->viewport()
                ->grab(table->visualRect(table->model()->index(row, 0)))
                .toImage();
        };
        QVERIFY(nameIn(0) != nameIn(1));
    }

    void aDisabledButtonNamesItself()
    {
        openOne();
        m_window->goTo("alarms");
        QCOMPARE(find("shelve")->toolTip(), "<p>Shelve: Select an alarm</p>");
    }

    void aScanGoesOnThroughEveryChange()
    {
        openOne();
        m_window->document()->view().toolTab = "scan";
        m_window->goTo("commissioning");
        type("addresses", "1-247");
        click("run");
        const auto found = [this] { return find<ItemTable>()->model()->rowCount(); };
        QTRY_COMPARE_WITH_TIMEOUT(found(), 1, patience);
        throughEveryChange([&] {
            QCOMPARE(page(), "commissioning");
            QVERIFY(m_window->document()->hasRunningTool());
            QCOMPARE(found(), 1);
            QCOMPARE(find<QLineEdit>("addresses")->text(), "1-247");
            QTRY_COMPARE(find<QPushButton>("run")->text(), Tr::tr("Cancel"));
        });
        m_window->goTo("alarms");
        m_window->goTo("commissioning");
        QTRY_COMPARE(find<QPushButton>("run")->text(), Tr::tr("Cancel"));
        click("run");
        QVERIFY(!m_window->document()->hasRunningTool());
        choose("en");
        QCOMPARE(found(), 1);
    }

    void theRegisterInspectorStopsWhenItsPageIsLeft()
    {
        openOne();
        m_window->document()->view().toolTab = "registers";
        m_window->goTo("commissioning");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(find<ItemTable>()->model()->rowCount() > 0, patience);
        choose("zh");
        QVERIFY(m_window->document()->hasRunningTool());
        QVERIFY(find<ItemTable>()->model()->rowCount() > 0);
        m_window->goTo("fleet");
        QTRY_VERIFY_WITH_TIMEOUT(!m_window->document()->hasRunningTool(), patience);
    }

    void filtersSelectionAndTabStayThroughEveryChange()
    {
        openOne();
        m_window->goTo("genset:g1");
        openTab("values");
        m_window->goTo("alarms");
        for (const char *id :
             {"warning.low_fuel_level", "warning.charge_failure", "shutdown.over_speed"})
            m_site->raise(id);
        QTRY_COMPARE_WITH_TIMEOUT(find<AlarmTable>()->listed().size(), 3, patience);
        type("search", "warning.");
        find<QComboBox>("status")->setCurrentIndex(2);
        find<AlarmTable>()->selectRow(1);
        const auto selected = [this] {
            return find<AlarmTable>()->selected().value_or(AlarmRow{}).alarm.key.id;
        };
        const QString chosen = selected();
        QVERIFY(chosen.startsWith("warning."));
        throughEveryChange([&] {
            QCOMPARE(find<AlarmTable>()->listed().size(), 2);
            QCOMPARE(find<QComboBox>("status")->currentIndex(), 2);
            QCOMPARE(selected(), chosen);
        });
        m_window->goTo("genset:g1");
        QCOMPARE(find<QTabWidget>()->currentWidget()->objectName(), "values");
    }

    void theLastOutcomeStaysThroughEveryChange()
    {
        openOne();
        m_window->goTo("genset:g1");
        station().commander(*station().genset("g1")).give(Command::Stop);
        const auto isShown = [this] {
            return find<QLabel>("commandStatus")->text().contains(textOf(Outcome::Confirmed));
        };
        QTRY_VERIFY_WITH_TIMEOUT(isShown(), patience);
        throughEveryChange([&] { QVERIFY(isShown()); });
    }

    void anEditKeepsTheLinksSelectionAndLeavesTheStripAlone()
    {
        openCentre(3);
        m_window->goTo("links");
        find<ItemTable>()->selectRow(2);
        const auto stripColour = [this] {
            return find("banner")->grab().toImage().pixelColor(4, 24);
        };
        const QColor usual = stripColour();
        find("genset.edit")->setFocus();
        click("genset.edit");
        type("name", "Spare");
        click("save");
        QTRY_VERIFY(!find<FormDialog>());
        QCOMPARE(find<ItemTable>()->currentIndex().siblingAtColumn(0).data(), "Spare");
        m_window->activateWindow();
        QTRY_COMPARE(QApplication::focusWidget(), find("genset.edit"));
        QCOMPARE(stripColour(), usual);

        find("banner")->setFocus(Qt::TabFocusReason);
        QCOMPARE(stripColour(), usual);
    }

    void theDemoLeadsBackToTheSite()
    {
        openOne();
        m_window->goTo("links");
        choose("demo");
        click("proceed");
        click("demo.leave");
        QTRY_COMPARE(m_window->document()->settings().path, m_site->path);
        QCOMPARE(page(), "links");

        showWindow();
        click("demo");
        click("demo.leave");
        QTRY_VERIFY(!m_window->document());
    }

    void recentSitesAreOffered()
    {
        const SimulatedSite other;
        showWindow();
        m_window->openSite(other.path);
        openOne();
        QCOMPARE(Preferences::load().recentSites, (QStringList{m_site->path, other.path}));
        choose("recent.1");
        click("proceed");
        QTRY_COMPARE(m_window->document()->settings().path, other.path);

        showWindow();
        click("recentSite");
        QTRY_VERIFY(m_window->document());
        QCOMPARE(m_window->document()->settings().path, m_site->path);
    }

    void aSavedFileOffersOpen()
    {
        openOne();
        QDesktopServices::setUrlHandler("file", this, "takeUrl");
        m_window->goTo("trends");
        click("png");
        const QString path = saveAs("trend.png");
        click("openSaved");
        QTRY_COMPARE(m_opened, QUrl::fromLocalFile(path));
        QDesktopServices::unsetUrlHandler("file");
    }

private:
    void open(const QString &path)
    {
        showWindow();
        m_window->openSite(path);
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(station().gensets(), &Genset::areAlarmsVerified), patience);
    }

    void openOne()
    {
        m_site = std::make_unique<SimulatedSite>();
        open(m_site->path);
    }

    void openCentre(int count)
    {
        m_centre = std::make_unique<DataCentre>(count);
        open(m_centre->path);
    }

    void edit(const std::function<void(SiteSettings &)> &change) const
    {
        SiteSettings site = station().settings();
        change(site);
        m_window->document()->desk().edit(site);
    }

    void throughEveryChange(const std::function<void()> &check)
    {
        const QList<std::function<void()>> changes{
            [this] {
                m_window->resize(1920, 1010);
                QTRY_VERIFY(Theme::current().zoom > 1);
            },
            [this] { choose("zh"); }, [this] { choose("theme"); },
            [this] { edit([](SiteSettings &site) { site.name = "Renamed"; }); }};
        for (const std::function<void()> &change : changes) {
            const QPointer before = m_window->centralWidget();
            change();
            QVERIFY(!before);
            check();
        }
    }

    QString page() const { return m_window->document()->view().page; }

    QString counts() const
    {
        return find("counts")
            ->accessibleDescription()
            .remove(QRegularExpression("[^\n]*: "))
            .replace('\n', ' ');
    }

    std::unique_ptr<SimulatedSite> m_site;
    std::unique_ptr<DataCentre> m_centre;
    QUrl m_opened;
};

QTEST_MAIN(TestFrame)
#include "tst_frame.moc"
