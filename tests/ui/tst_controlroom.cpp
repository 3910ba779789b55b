#include "genset/units.h"
#include "simulatedsite.h"
#include "ui/dialogs/formdialog.h"
#include "ui/shell/navigation.h"
#include "ui/style/theme.h"
#include "ui/widgets/alarmtable.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QSignalSpy>
#include <QTableWidget>

/// Alarm handling, accounts and the window's habits, through the real window.
class TestControlRoom : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup() { reset(); }

    void silenceAcknowledgeAndResetAreThreeThings()
    {
        SimulatedSite &site = open();
        QSignalSpy rounds(&m_window->horn(), &Horn::played);
        site.raise("shutdown.over_speed");
        // With no audio device, as here, the horn goes on trying and the strip says so.
        QTRY_VERIFY_WITH_TIMEOUT(rounds.size() >= 2, patience);
        QCOMPARE(m_window->horn().sounding(), AlarmClass::Shutdown);
        QTRY_VERIFY(find("banner")->accessibleDescription().contains("No audio device"));
        QCOMPARE(find("banner")->accessibleName(), "g1  ·  Shutdown: Overspeed");

        QTest::keyClick(m_window.get(), Qt::Key_F8);
        QTRY_VERIFY(!m_window->horn().sounding());
        click("counts");
        QTRY_VERIFY(find("acknowledge"));
        QTRY_COMPARE(statuses(), "Unacknowledged");
        const QImage before = badgePicture();
        QTRY_VERIFY(badgePicture() != before);

        find<AlarmTable>()->selectRow(0);
        QVERIFY(find<QLabel>("advice")->text().contains("governor"));
        QVERIFY(!find("shelve")->isEnabled());
        click("acknowledge");
        QTRY_COMPARE(statuses(), "Acknowledged");
        QVERIFY(site.received().isEmpty());

        site.with([](SimController &controller) { controller.machine().press(Command::Stop); });
        QTRY_COMPARE_WITH_TIMEOUT(statuses(), "", patience);
        QVERIFY(!m_window->horn().sounding());
    }

    void filtersShelvesAndAcknowledgesWhatIsListed()
    {
        SimulatedSite &site = open();
        QTest::keyClick(m_window.get(), Qt::Key_2, Qt::ControlModifier);
        QTRY_VERIFY(find("acknowledge"));
        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(statuses(), "Unacknowledged", patience);
        find<AlarmTable>()->selectRow(0);
        site.raise("shutdown.over_speed");
        QTRY_COMPARE_WITH_TIMEOUT(statuses(), "Unacknowledged; Unacknowledged", patience);
        QCOMPARE(find<AlarmTable>()->selected().value_or(AlarmRow{}).alarm.key.id,
                 "warning.low_fuel_level");

        type("search", "FUEL");
        click("acknowledgeAll");
        type("search", "");
        QTRY_COMPARE(statuses(), "Unacknowledged; Acknowledged");

        click("shelve");
        click("save");
        QVERIFY(message().contains("Give the reason"));
        type("reason", "Tanker due at six");
        click("save");
        QTRY_COMPARE(statuses(), "Unacknowledged; Shelved");
        auto *page = find("acknowledge")->parentWidget()->parentWidget();
        page->findChild<QComboBox *>("status")->setCurrentText("Shelved");
        QCOMPARE(statuses(), "Shelved");
        page->findChild<QComboBox *>("class")->setCurrentText("Shutdown");
        QCOMPARE(statuses(), "");
    }

    void accountsAreMadeAndEnforcedInTheWindow()
    {
        SimulatedSite &site = open();
        choose("accounts");
        click("add");
        type("name", "works");
        type("password", testPassword);
        type("repeat", "something else");
        click("save");
        QCOMPARE(message(), "The two passwords differ.");
        type("repeat", testPassword);
        click("save");
        QTRY_VERIFY_WITH_TIMEOUT(!find("account"), patience);
        click("save");
        QTRY_VERIFY(!find<FormDialog>());
        QCOMPARE(site.load().accounts.users.value(0).role, Role::Engineer);

        m_window->goTo("genset:g1");
        QTRY_COMPARE(find("command.stop")->accessibleDescription(),
                     "Log in as an operator to do this.");
        QVERIFY(!find("command.stop")->isEnabled() && !find("tag")->isEnabled());
        click("user");
        type("name", "works");
        type("password", testPassword);
        // Monitoring goes on behind the form.
        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(m_window->horn().sounding(), AlarmClass::Warning, patience);
        click("save");

        click("tag");
        type("note", "<b>Oil change</b>");
        click("save");
        QTRY_VERIFY(find("command.start")->accessibleDescription().contains("<b>Oil change</b>"));
        QVERIFY(find("command.stop")->isEnabled());
        click("tag");
        click("proceed");
        QTRY_VERIFY(find("command.start")->isEnabled());
        click("user");
        QTRY_VERIFY(!find("command.stop")->isEnabled());
    }

    void limitsAndNamesAreEditedInTheChosenUnits()
    {
        SimulatedSite &site = open();
        choose("fahrenheit");
        choose("go.links");
        click("genset.edit");
        click("standby");
        find<QTabWidget>()->setCurrentIndex(1);
        click("addLimit");
        const QPointer<QComboBox> point = find<QComboBox>("limit.point");
        point->setCurrentIndex(point->findData("engine.coolant_temperature"));
        QTRY_VERIFY(!point);
        find<QDoubleSpinBox>("limit.threshold")->setValue(104);
        find<QDoubleSpinBox>("limit.deadband")->setValue(9);
        find<QSpinBox>("limit.delay")->setValue(0);
        auto *names = find<QTableWidget>("names");
        names->item(names->findItems("Auxiliary input 1", Qt::MatchExactly).first()->row(), 1)
            ->setText("Door");
        click("save");

        const GensetSettings saved = site.load().gensets.first();
        QCOMPARE(saved.limits.value(0).threshold, 40);
        QCOMPARE(saved.limits.value(0).deadband, 5);
        QCOMPARE(saved.points.value("input.aux_1").name, "Door");
        choose("go.alarms");
        QTRY_COMPARE_WITH_TIMEOUT(column(3), "Limit: Coolant temperature below 104 °F; Not in Auto",
                                  patience);
    }

    void closingAMonitoringWindowAsks()
    {
        open();
        QVERIFY(!m_window->close());
        QTest::keyClick(find<QMessageBox>(), Qt::Key_Return);
        QTRY_VERIFY(!find<QMessageBox>());
        QVERIFY(m_window->isVisible());
        m_window->close();
        click("proceed");
        QTRY_VERIFY(!m_window->isVisible());
    }

    void aSecondWindowSaysThatTheSiteIsOpen()
    {
        const SimulatedSite site;
        const SiteLock other(site.path);
        showWindow();
        m_window->openSite(site.path);
        QVERIFY(find<QMessageBox>()->text().contains("site.json is already open in"));
        QVERIFY(!m_window->document());
    }

    void geometryThemeAndUnitsAreRemembered()
    {
        showWindow();
        QVERIFY(!m_window->windowIcon().pixmap(64).isNull());
        choose("theme");
        choose("psi");
        m_window->resize(1000, 600);
        QVERIFY(m_window->close());
        Theme::apply(false);
        ShownUnit::choose({}, {});
        m_window.reset();
        const MainWindow next;
        QCOMPARE(next.height(), 600);
        QVERIFY(Theme::current().isDark);
        QCOMPARE(ShownUnit::of("kPa").symbol, "psi");
    }

    void theKeyboardReachesEveryPageAndLeavesTheWall()
    {
        open();
        QTest::keyClick(m_window.get(), Qt::Key_Up, Qt::ControlModifier);
        QTRY_VERIFY(find("tag") && find("tag")->isVisible());
        QStringList reached;
        for (int press = 0; press < 40; ++press) {
            QTest::keyClick(m_window.get(), Qt::Key_Tab);
            reached << QApplication::focusWidget()->objectName();
        }
        for (const char *name :
             {"banner", "pages", "gensetSearch", "gensets", "tag", "command.stop"})
            QVERIFY2(reached.contains(name), qPrintable(reached.join(' ')));

        QTest::keyClick(m_window.get(), Qt::Key_F12);
        QTRY_VERIFY(m_window->isFullScreen() && find("tile.g1") && find("tile.g1")->isVisible());
        QVERIFY(!find<Navigation>()->isVisible() && !m_window->menuBar()->isVisible());
        QTest::keyClick(m_window.get(), Qt::Key_Escape);
        QTRY_VERIFY(!m_window->isFullScreen() && find<Navigation>()->isVisible());
    }

    void textHasEnoughContrast()
    {
        const auto luminance = [](const QColor &colour) {
            const auto linear = [](double part) {
                return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF())
                   + 0.0722 * linear(colour.blueF());
        };
        QList<std::pair<QColor, QColor>> pairs;
        for (const Theme &theme :
             {Theme::make(false), Theme::make(true), Theme::sidebar(false), Theme::sidebar(true)}) {
            QList<QColor> grounds{theme.background, theme.card, theme.band, theme.track};
            for (const Mark mark : {Mark::Critical, Mark::High, Mark::Warning, Mark::Blind}) {
                grounds << theme.wash(mark);
                pairs.emplaceBack(inkOn(mark), colourOf(mark));
                for (const QColor &ground : {theme.background, theme.card, theme.wash(mark)})
                    pairs.emplaceBack(theme.ink(mark), ground);
            }
            for (const QColor &ground : std::as_const(grounds)) {
                for (const QColor &ink : {theme.text, theme.muted, theme.accent})
                    pairs.emplaceBack(ink, ground);
            }
        }
        for (const auto &[ink, ground] : std::as_const(pairs)) {
            const double ratio = (luminance(ink) + 0.05) / (luminance(ground) + 0.05);
            QVERIFY2(std::max(ratio, 1 / ratio) >= 4.5, qPrintable(ink.name() + ground.name()));
        }
    }

private:
    SimulatedSite &open()
    {
        m_site = std::make_unique<SimulatedSite>();
        showWindow();
        m_window->openSite(m_site->path);
        std::ignore = QTest::qWaitFor(
            [this] { return station().genset("g1")->areAlarmsVerified(); }, patience);
        return *m_site;
    }

    QString column(int index) const
    {
        QStringList cells;
        const QAbstractItemModel *model = find<AlarmTable>()->model();
        for (int row = 0; row < model->rowCount(); ++row)
            cells << model->index(row, index).data().toString();
        return cells.join("; ");
    }

    QString statuses() const { return column(5); }
    QImage badgePicture() const { return find("banner")->grab({0, 0, 40, 40}).toImage(); }

    std::unique_ptr<SimulatedSite> m_site;
};

QTEST_MAIN(TestControlRoom)
#include "tst_controlroom.moc"
