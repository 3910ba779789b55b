#include "feeder.h"
#include "genset/mapfit.h"
#include "simulatedsite.h"
#include "ui/dialogs/siteactions.h"
#include "ui/genset/bar.h"
#include "ui/genset/consequence.h"
#include "ui/history/trendchart.h"
#include "ui/pages/gensetpage.h"
#include "ui/preferences.h"
#include "ui/style/theme.h"
#include "virtualplant.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace {

using Values = QHash<QString, double>;

int pixelsOf(const QImage &picture, const QColor &colour)
{
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            count += picture.pixel(x, y) == colour.rgb() ? 1 : 0;
    }
    return count;
}

} // namespace

/// The genset page in the real window, against simulated controllers behind real links.
class TestGensetPage : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup()
    {
        reset();
        m_simulator.reset();
    }

    void aBlackoutIsSaidInWords()
    {
        open("hgm6120can", [](Machine &machine) { machine.setMode(Mode::Auto); });
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "Load on mains"), patience);
        QCOMPARE(pixelsOf(find<GensetPage>()->grab().toImage(), colourOf(Mark::Warning)), 0);
        keepEveryLook("standby");

        with([](SimController &controller) {
            controller.machine().raise("shutdown.start_failure");
            controller.machine().raise("warning.battery_under_voltage");
            controller.machine().setMainsPresent(false);
        });
        QTRY_VERIFY_WITH_TIMEOUT(says("alarmPanel", "Mains failed"), patience);
        QVERIFY(says("alarmPanel", "Load not supplied"));
        QVERIFY(says("gensetHeader", "Load not supplied\nStandby\nShut down"));
        QVERIFY(says("oneLine", "Load: Not supplied"));
        QVERIFY(pixelsOf(find("oneLine")->grab().toImage(), colourOf(Mark::Critical)) > 1000);
        QVERIFY(find<QLabel>("commandStatus")->text().contains("press Stop to reset"));
        keepEveryLook("blackout");
    }

    void acknowledgeActsOnlyOnTheAlarmsThatShow()
    {
        open("hgm6120", [](Machine &machine) {
            for (const char *id : {"low_fuel_level", "charge_failure", "charger_failure", "input",
                                   "maintenance_due"})
                machine.raise(QString("warning.") + id);
        });
        QTRY_COMPARE_WITH_TIMEOUT(find<QPushButton>("gensetAlarms")->text(), "1 more…", patience);
        click("gensetAcknowledge");
        QTRY_COMPARE(
            std::ranges::count(station().alarms().alarms(), true,
                               [](const Alarm &alarm) { return alarm.life.needsAcknowledging; }),
            1);
        // That one has then come to the top.
        QTRY_VERIFY(says("alarmPanel",
                         station().alarms().textOf(station().alarms().alarms().first().key).label));
    }

    void valuesOutOfBandAreMarkedWhereTheyStand()
    {
        open("hgm6120", &Machine::runOnLoad);
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "On load\nNormal Running"), patience);
        with([](SimController &controller) {
            const Values pinned{{"gen.power.active", 470}, {"gen.frequency", 46.2},
                                {"gen.voltage.b", 120},    {"engine.coolant_temperature", 108},
                                {"fuel.level", 4},         {"gen.current.b", 0}};
            for (const auto &[id, value] : pinned.asKeyValueRange())
                controller.pin(id, value);
        });
        QTRY_VERIFY_WITH_TIMEOUT(says("gauge.gen.power.active", "470 kW (High)"), patience);
        QVERIFY(says("gauge.gen.frequency", "46.2 Hz (Low)"));
        QVERIFY(says("bar.engine.coolant_temperature", "108 °C (High)"));
        const auto isMarked = [this](const char *name) {
            return pixelsOf(find(name)->grab().toImage(), colourOf(Mark::Warning)) > 0;
        };
        QVERIFY(isMarked("gauge.gen.frequency"));
        QVERIFY(isMarked("bar.fuel.level"));
        QVERIFY(!isMarked("gauge.engine.speed"));
        keepEveryLook("overloaded");

        with([](SimController &controller) { controller.setFault(Fault::Dead); });
        QTRY_VERIFY_WITH_TIMEOUT(find("offlineBanner")->isVisible(), patience);
        QTRY_VERIFY(says("oneLine", "Load: Supply unknown"));
        QVERIFY(!isMarked("gauge.gen.frequency"));
        keepEveryLook("offline");
    }

    void aTransferShowsItsCountdown()
    {
        open(
            "hgm6120",
            [](Machine &machine) {
                machine.runOnLoad();
                machine.setMainsPresent(false);
            },
            [](GensetSettings &genset) { genset.transferTime = 1h; });
        QTRY_VERIFY_WITH_TIMEOUT(says("alarmPanel", "Mains failed"), patience);
        keepEveryLook("outage");
        with([](SimController &controller) {
            const Values pinned{{"breaker.gen", 0},
                                {"mode.manual", 0},
                                {"mode.auto", 1},
                                {"transfer.state", 1},
                                {"transfer.delay", 2}};
            for (const auto &[id, value] : pinned.asKeyValueRange())
                controller.pin(id, value);
        });
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "Transferring"), patience);
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "Transfer rest, 2 s"), patience);
        QVERIFY(!says("gensetHeader", "No delay"));
        keepEveryLook("transfer");

        with([](SimController &controller) {
            const Values pinned{
                {"mains.blackout", 0}, {"mains.voltage.ab", 400}, {"mains.state", 0}};
            for (const auto &[id, value] : pinned.asKeyValueRange())
                controller.pin(id, value);
        });
        QTRY_VERIFY_WITH_TIMEOUT(says("oneLine", "Mains returning"), patience);
    }

    void everyModelFitsWithItsButtonsWhole_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"hgm6120can", "hgm6110", "mgc120", "ep4300", "sg81"})
            QTest::newRow(model) << model;
    }

    void everyModelFitsWithItsButtonsWhole()
    {
        QFETCH(QString, model);
        open(model, &Machine::runOnLoad);
        QTRY_VERIFY_WITH_TIMEOUT(station().genset("g1")->value("counter.starts").isGood(),
                                 patience);
        for (const int width : {1280, 1100}) {
            for (const Language language : {Language::English, Language::Chinese}) {
                setLook({width, 650}, language);
                keepPicture(m_window->grab(),
                            QString("%1-%2-%3.png").arg(model).arg(width).arg(keyOf(language)));
                QCOMPARE(m_window->size(), QSize(width, 650));
                QVERIFY(!find<GensetPage>()
                             ->findChild<QScrollArea *>()
                             ->verticalScrollBar()
                             ->isVisible());
                for (const QString &key : station().genset("g1")->profile().commandKeys()) {
                    const auto *button = find<QPushButton>("command." + key);
                    QVERIFY2(button->width() >= button->sizeHint().width(), qPrintable(key));
                    QVERIFY2(button->visibleRegion() == button->rect(), qPrintable(key));
                }
                if (const auto *close = find<QPushButton>("command.gen-close"))
                    QVERIFY(close->text() != find<QPushButton>("command.gen-open")->text());
            }
        }
        setLook({1280, 650}, Language::English);
        for (const QString &tab : QStringList{"ecu", "identity", "annunciator", "values"}) {
            if (find(tab)) {
                openTab(tab);
                keepPicture(m_window->grab(), model + '-' + tab + ".png");
            }
        }
    }

    void aQuestionNamesTheConsequence_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Values>("values");
        QTest::addColumn<Command>("command");
        QTest::addColumn<QString>("text");
        const Values outage{
            {"breaker.gen", 1}, {"gen.normal", 1}, {"engine.state", 9}, {"gen.power.active", 237}};
        const Values onMains{{"breaker.mains", 1}, {"mains.normal", 1}};
        const auto plus = [](Values values, const char *id, double value) {
            values[id] = value;
            return values;
        };
        QTest::newRow("stop in an outage")
            << "hgm6120" << outage << Command::Stop
            << "Carrying 237 kW. The mains has failed. The load will lose power.";
        QTest::newRow("open with the mains back")
            << "hgm6120" << plus(outage, "mains.normal", 1) << Command::GenOpen
            << "Carrying 237 kW. The load will be without power until the mains breaker closes.";
        QTest::newRow("close on a failed mains")
            << "hgm6120" << outage << Command::MainsClose
            << "Carrying 237 kW. The mains has failed. The load will lose power.";
        QTest::newRow("open the mains at rest") << "hgm6120" << onMains << Command::MainsOpen
                                                << "The load is on the mains. The generator has no "
                                                   "voltage, so the load will lose power.";
        QTest::newRow("leave Auto") << "hgm6110" << Values{{"mode.auto", 1}} << Command::Manual
                                    << "Out of Auto mode, the genset will not start by itself.";
        QTest::newRow("stop while cooling")
            << "hgm6110" << Values{{"engine.state", 10}} << Command::Stop
            << "It is cooling down. Another Stop may cut the cooling short.";
        QTest::newRow("no breaker reported")
            << "sg81" << outage << Command::Stop
            << "Carrying 237.0 kW. The load will lose power, unless it has another source.";
        QTest::newRow("blind")
            << "hgm6120" << Values() << Command::Stop
            << "Whether it is carrying load is not known. If it is, the load may lose power.";
        QTest::newRow("start when shut down")
            << "sg81" << Values{{"shutdown.over_speed", 1}} << Command::Start
            << "It will not start while a shutdown is latched (Overspeed). Remove the cause, then "
               "press Reset alarms.";
    }

    void aQuestionNamesTheConsequence()
    {
        QFETCH(QString, model);
        QFETCH(Values, values);
        QFETCH(Command, command);
        Genset genset({.id = "g1", .model = model}, Clock::system());
        if (!values.isEmpty())
            Feeder(genset).poll(values);
        QTEST(consequencesOf(genset, command).join(' '), "text");
    }

    void anOpenQuestionFollowsThePlant()
    {
        open("hgm6120", &Machine::runOnLoad);
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "On load"), patience);
        click("command.stop");
        QVERIFY(find<QMessageBox>()->text().contains("until the mains breaker closes"));
        with([](SimController &controller) { controller.machine().setMainsPresent(false); });
        QTRY_VERIFY_WITH_TIMEOUT(find<QMessageBox>()->text().contains("The load will lose power."),
                                 patience);
        QVERIFY(!find<QMessageBox>()->iconPixmap().isNull());
        keepPicture(find<QMessageBox>()->grab(), "question.png");
        const auto *label = find<QLabel>("qt_msgbox_label");
        const int needed = label->wordWrap() ? label->heightForWidth(label->width()) : 0;
        QVERIFY(label->wordWrap() || label->width() >= label->sizeHint().width());
        QCOMPARE_GE(label->height(), needed);
        QCOMPARE(label->visibleRegion().boundingRect(), label->rect());
    }

    void openingOneBreakerWarnsThatTheOtherIsHeld()
    {
        open("hgm6120", &Machine::runOnLoad);
        with([](SimController &controller) {
            controller.machine().setMode(Mode::Manual);
            controller.pin("breaker.gen", 0);
            controller.pin("breaker.mains", 1);
        });
        click("command." + keyOf(Command::GenClose));
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("commandStatus")->text().contains("Not confirmed"),
                                 patience);
        click("command." + keyOf(Command::MainsOpen));
        QVERIFY(find<QMessageBox>("question")
                    ->text()
                    .contains("\"Close generator breaker\" cannot be given for another"));
    }

    void aWrongModelSaysSoAndLeavesOnlyStop()
    {
        const SimulatedSite site([](SiteSettings &saved) { saved.gensets[0].model = "ep4300"; },
                                 "hgm6120");
        const auto close = qScopeGuard([this] { m_window.reset(); });
        showWindow();
        m_window->resize(1280, 650);
        m_window->openSite(site.path);
        m_window->goTo("genset:g1");
        QTRY_COMPARE_WITH_TIMEOUT(find<QLabel>("offlineBanner")->text(),
                                  wrongModelText(station().genset("g1")->profile()), patience);
        QTRY_VERIFY(says("alarmPanel", "Alarms unknown"));
        QTRY_VERIFY(!find("command.start")->isEnabled());
        QVERIFY(find("command.stop")->isEnabled());
        QTRY_COMPARE(find<QPushButton>("mendGenset")->text(), "Change the model…");
        settle();
        QCOMPARE(find<GensetPage>()->width(), find("pageArea")->width());
        keepPicture(m_window->grab(), "wrong-model.png");
    }

    void aMapThatIsTooLongForTheModelIsDoubted_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("words");
        QTest::newRow("mgc120") << "mgc120" << "that of the HGM6100 family";
        QTest::newRow("hgm6110") << "hgm6110" << "measures a mains";
    }

    void aMapThatIsTooLongForTheModelIsDoubted()
    {
        QFETCH(QString, model);
        QFETCH(QString, words);
        const SimulatedSite site([&](SiteSettings &saved) { saved.gensets[0].model = model; },
                                 "hgm6120");
        const auto close = qScopeGuard([this] { m_window.reset(); });
        showWindow();
        m_window->openSite(site.path);
        m_window->goTo("genset:g1");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("offlineBanner")->text().contains(words), patience);
        QTRY_COMPARE(find<QPushButton>("mendGenset")->text(), "Change the model…");
    }

    void aStateThatIsNoLongerReadIsSaidOnThePageAndInTheStrip()
    {
        showWindow();
        m_window->setDocument(std::make_unique<SiteDocument>(Desks::host(
            {.links = {{"line"}}, .gensets = {{"g1", {}, "hgm6120", "line"}}}, {Polling::Replay})));
        m_window->goTo("genset:g1");
        Feeder feeder(*station().genset("g1"));
        feeder.life = 100ms;
        feeder.poll({{"mode.auto", 1}, {"mains.normal", 1}, {"breaker.mains", 1}});
        feeder.life = 1h;
        feeder.read({Area::Coil, 0, 200});
        QTRY_VERIFY(find<QLabel>("offlineBanner")->text().contains("not being read in time"));
        QTRY_VERIFY(says("banner", "State unknown: 1"));
    }

    void notConfirmedStandsOutInEitherLanguage()
    {
        open("hgm6120", [](Machine &machine) { machine.setMode(Mode::Auto); });
        const auto isLoud = [this] {
            return pixelsOf(find("commandOutcome")->grab().toImage(), colourOf(Mark::Blind)) > 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "Standby"), patience);
        QTRY_VERIFY(find("command.start")->toolTip().contains("Start: This needs Manual mode"));
        click("command.manual");
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(
            find<QLabel>("commandStatus")->text().contains("Manual mode: Confirmed"), patience);
        QVERIFY(!isLoud());
        keepPicture(m_window->grab(), "confirmed.png");

        with([](SimController &controller) { controller.pin("engine.state", 9); });
        click("command.stop");
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(
            find<QLabel>("commandStatus")->text().contains("Stop: Not confirmed"), patience);
        QVERIFY(isLoud());
        keepPicture(m_window->grab(), "unconfirmed.png");
        m_window->switchLanguage(Language::Chinese);
        QTRY_VERIFY(find<QLabel>("commandStatus")
                        ->text()
                        .contains("停机：" + textOf(Outcome::Unconfirmed)));
        QVERIFY(isLoud());
    }

    void theDemoKeepsAnOutcomeThroughAChangeOfLanguage()
    {
        showWindow();
        m_window->setDocument(SiteDocument::demo(false, 4));
        click("tile.standby");
        click("command.manual");
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("commandStatus")->text().contains("Confirmed"),
                                 patience);
        m_window->switchLanguage(Language::Chinese);
        QTRY_VERIFY(find<QLabel>("commandStatus")
                        ->text()
                        .contains("手动模式：" + textOf(Outcome::Confirmed)));
    }

    void aMissingRatingIsAskedFor()
    {
        open("hgm6120", &Machine::runOnLoad, [](GensetSettings &genset) { genset.rated = {}; });
        QTRY_VERIFY_WITH_TIMEOUT(says("gensetHeader", "On load"), patience);
        keepPicture(m_window->grab(), "unrated.png");
        click("mendGenset");
        QTRY_VERIFY(find("kw"));
        auto *kilowatts = find<QDoubleSpinBox>("kw");
        QTest::keyClick(kilowatts, Qt::Key_End);
        QTest::keyClicks(kilowatts, "500");
        QCOMPARE(kilowatts->value(), 500);
    }

    void theDialogEditsTheMainsAndALimitsPriority()
    {
        open("hgm6120", &Machine::runOnLoad);
        editGenset(*m_window->document(), "g1", m_window.get());
        QStringList defaults;
        for (const QComboBox *option : m_window->findChildren<QComboBox *>("option"))
            defaults << option->itemText(0);
        QVERIFY2(defaults.contains("Default (1.4)"), qPrintable(defaults.join(' ')));
        QVERIFY2(defaults.contains("Default (Low first)"), qPrintable(defaults.join(' ')));
        QCOMPARE(find<QDoubleSpinBox>("rpm")->text(), "1500");
        find<QDoubleSpinBox>("transferTime")->setValue(45);
        click("mains");
        keepPicture(find<QDialog>()->grab(), "dialog.png");
        find<QDialog>()->findChild<QTabWidget *>()->setCurrentIndex(1);
        QTRY_VERIFY(find("limit.priority")->isVisible());
        find<QComboBox>("limit.priority")->setCurrentText("Critical");
        keepPicture(find<QDialog>()->grab(), "dialog-limits.png");
        click("save");
        const auto saved = [this] {
            return SiteFile::load(station().settings().path).gensets.first();
        };
        QTRY_COMPARE(saved().transferTime, 45s);
        QVERIFY(!saved().isMainsConnected);
        QCOMPARE(saved().limits.first().priority, Priority::Critical);
        QTRY_VERIFY_WITH_TIMEOUT(find("oneLine") && says("oneLine", "Breaker closed"), patience);
        QVERIFY(!says("oneLine", "Mains normal"));
    }

    void theBarsAndTheTrendShowTheHistoryAndTheLimits()
    {
        SiteSettings site = standbySite(m_folder.filePath("past.sqlite"));
        site.gensets[0].limits = {{"engine.coolant_temperature", true, 118}};
        {
            VirtualPlant plant(site, Clock::system().utc() - utcHour / 6);
            plant.periods = {5s, 5s, 60s};
            plant.machine().setMode(Mode::Test);
            plant.run(9min);
            plant.stop();
        }
        m_simulator = std::make_unique<Simulator>(site, Simulator::Places::Private);
        showSite();
        settle();
        const auto recent =
            find<Bar>("bar.engine.coolant_temperature")->recent().slotsUntil(Clock::system().now());
        QVERIFY(!recent.first().has_value());
        QVERIFY(recent[70] > 70);
        keepPicture(m_window->grab(), "recent.png");

        openTab("trend");
        settle();
        keepPicture(m_window->grab(), "trend.png");
        QVERIFY(find<TrendChart>()->accessibleDescription().contains(
            "Limit: Coolant temperature above 118 °C"));
    }

    void theTrendsCheckBoxesLeaveTheirLabelsAloneAt4K()
    {
        open("hgm6120", &Machine::runOnLoad);
        setLook({3840, 2160}, Language::English);
        keepPicture(m_window->grab(), "4k.png");
        openTab("trend");
        settle();
        auto *list = find<QListWidget>("list");
        keepPicture(list->grab(), "4k-list.png");

        // Where a label begins is where its row first differs from the same row without it.
        QListWidgetItem *item = list->item(0);
        const QRect row = list->visualItemRect(item);
        const QSignalBlocker blocker(list);
        const QImage labelled = list->viewport()->grab(row).toImage();
        item->setText(" ");
        const QImage bare = list->viewport()->grab(row).toImage();
        int boxEnd = 0;
        int labelStart = row.width();
        for (int x = 0; x < row.width(); ++x) {
            for (int y = 0; y < row.height(); ++y) {
                if (bare.pixel(x, y) != bare.pixel(row.width() - 1, y))
                    boxEnd = x;
                if (bare.pixel(x, y) != labelled.pixel(x, y))
                    labelStart = std::min(labelStart, x);
            }
        }
        QVERIFY(boxEnd >= scaled(10));
        QVERIFY2(labelStart > boxEnd + scaled(2),
                 qPrintable(QString("%1 %2").arg(boxEnd).arg(labelStart)));
    }

private:
    void open(const QString &model, const std::function<void(Machine &)> &prepare,
              const std::function<void(GensetSettings &)> &change = {})
    {
        const ProfilePtr profile = Catalogue::profile(model);
        GensetSettings genset{
            .id = "g1",
            .name = "Data hall B generator 14",
            .model = model,
            .link = "line",
            .rated = {400, profile->has("gen.voltage.ab") ? 400 : 230, 50, 1500, 24},
            .transferTime = 2s};
        if (profile->has("fuel.level"))
            genset.limits = {{.point = "fuel.level", .threshold = 25, .priority = Priority::Low}};
        if (change)
            change(genset);
        m_simulator = std::make_unique<Simulator>(
            SiteSettings{.links = {{.id = "line",
                                    .type = profile->can ? LinkType::Can : LinkType::Rtu,
                                    .can = "slcan:any"}},
                         .gensets = {genset}},
            Simulator::Places::Private, 4);
        with([&](SimController &controller) { prepare(controller.machine()); });
        showSite();
    }

    void showSite()
    {
        const QString path = m_folder.filePath(QString("site%1.json").arg(++m_sites));
        SiteFile::save(path, m_simulator->site());
        showWindow();
        m_window->resize(1280, 650);
        m_window->openSite(path);
        click("tile.g1");
        QTRY_VERIFY(find<GensetPage>());
    }

    void with(const std::function<void(SimController &)> &change)
    {
        m_simulator->withController("g1", change);
    }

    bool says(const char *widget, const QString &text) const
    {
        return find(widget)->accessibleDescription().contains(text);
    }

    void setLook(const QSize &size, Language language, bool isDark = false)
    {
        setLanguage(language);
        Preferences::update([=](Preferences &preferences) { preferences.isDark = isDark; });
        m_window->resize(size);
        m_window->applyPreferences();
        settle();
    }

    void keepEveryLook(const QString &name)
    {
        if (qEnvironmentVariableIsEmpty("GENSETDESK_PICTURES"))
            return;
        setLook({1920, 1010}, Language::English, true);
        keepPicture(m_window->grab(), name + "-large.png");
        setLook({1280, 650}, Language::Chinese, true);
        keepPicture(m_window->grab(), name + "-zh.png");
        setLook({1280, 650}, Language::English);
        keepPicture(m_window->grab(), name + ".png");
    }

    std::unique_ptr<Simulator> m_simulator;
    int m_sites = 0;
};

QTEST_MAIN(TestGensetPage)
#include "tst_gensetpage.moc"
