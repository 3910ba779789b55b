#include "sim/simport.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "ui/genset/annunciator.h"
#include "ui/history/trendchart.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QMessageBox>
#include <QTextBlock>
#include <QTextBrowser>

/// Drives the real window by clicks, against simulated controllers behind real links.
class TestWindow : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup() { reset(); }

    void startsTripsAndSwitchesToChinese()
    {
        openDemoGenset(false);
        QTRY_VERIFY_WITH_TIMEOUT(find<QWidget>("command.manual")->isEnabled(), patience);
        QVERIFY(!find<QWidget>("command.start")->isEnabled());
        QVERIFY(find<QWidget>("command.start")->toolTip().contains("Manual mode"));

        give("command.manual");
        QTRY_VERIFY_WITH_TIMEOUT(find<QWidget>("command.start")->isEnabled(), patience);
        give("command.start");
        QTRY_COMPARE_WITH_TIMEOUT(header(), "Standby set: Normal Running", patience);
        QVERIFY(find<QLabel>("commandStatus")->text().contains("Start: Confirmed"));

        openTab("trend");
        const auto highestSpeed = [this] {
            return find<TrendChart>()->trendData().trends.value(1).slices.total().high;
        };
        QTRY_VERIFY_WITH_TIMEOUT(highestSpeed() > 1450, patience);

        openTab("annunciator");
        QVERIFY(!find<Lamp>("shutdown.over_speed")->isLit());
        auto *alarms = find<QComboBox>("demo.alarm");
        alarms->setCurrentIndex(alarms->findData("shutdown.over_speed"));
        click("demo.raise");
        QTRY_VERIFY_WITH_TIMEOUT(find<Lamp>("shutdown.over_speed")->isLit(), patience);
        QVERIFY(!find<Lamp>("shutdown.under_speed")->isLit());
        QTRY_COMPARE_WITH_TIMEOUT(header(), "Standby set: Standby", patience);

        find<QAction>("zh")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(header().endsWith(": 待机"), patience);
        QCOMPARE(find<Lamp>("shutdown.over_speed")->accessibleName(), "超速");
        QCOMPARE(received(), (QList{Command::Manual, Command::Start}));
    }

    void manualOpensAndEveryLinkInItLeadsSomewhere()
    {
        showWindow();
        choose("userManual");
        QVERIFY(find<QTextBrowser>()->toPlainText().startsWith("Operator's guide"));
        delete find<QTextBrowser>()->window();
        m_window->switchLanguage(Language::Chinese);
        choose("userManual");
        auto *browser = find<QTextBrowser>();
        QVERIFY(browser->toPlainText().startsWith("值班指南"));
        keepPicture(browser->window()->grab(), "manual.png");
        QList<QUrl> links{browser->source()};
        for (qsizetype next = 0; next < links.size(); ++next) {
            const QUrl link = links[next];
            QVERIFY2(QFile::exists(':' + link.path()), qPrintable(link.toString()));
            if (!link.path().endsWith(".md"))
                continue;
            browser->setSource(link);
            const QString text = readTextFile(':' + link.path());
            QVERIFY2(!link.hasFragment()
                         || text.toLower()
                                .remove(QRegularExpression("[^#\\w\\s-]"))
                                .replace(' ', '-')
                                .contains("#-" + link.fragment() + '\n'),
                     qPrintable(link.toString()));
            for (const QRegularExpressionMatch &match :
                 QRegularExpression(R"(\]\(([^):]+)\))").globalMatch(text)) {
                if (const QUrl target = link.resolved(match.captured(1)); !links.contains(target))
                    links << target;
            }
        }
        browser->setSource(QUrl("qrc:/manual/docs/operating.md#qualities"));
        QCOMPARE(browser->cursorForPosition({5, 5}).block().text(), "Qualities");
    }

    void enterCancelsACommand()
    {
        openDemoGenset(false);
        QTRY_VERIFY_WITH_TIMEOUT(find<QWidget>("command.test")->isEnabled(), patience);
        click("command.test");
        QVERIFY(find<QMessageBox>({})->text().contains("Standby set"));
        QTest::keyClick(find<QMessageBox>({}), Qt::Key_Return);
        QTRY_VERIFY(!find<QMessageBox>({}));
        // A later command proves that the first is not merely still on its way.
        give("command.manual");
        QTRY_COMPARE_WITH_TIMEOUT(received(), QList{Command::Manual}, patience);
    }

    void pulledCableLeavesOnlyStop()
    {
        openDemoGenset(false);
        QTRY_COMPARE_WITH_TIMEOUT(header(), "Standby set: Standby", patience);
        QTest::mouseClick(find<QWidget>("demo.cable"), Qt::LeftButton, {}, {8, 8});
        QTRY_COMPARE_WITH_TIMEOUT(header(), "Standby set: Offline", patience);
        QTRY_VERIFY(!find<QWidget>("command.manual")->isEnabled());
        QVERIFY(find<QWidget>("command.stop")->isEnabled());
    }

    void viewOnlyDisablesStop()
    {
        openDemoGenset(true);
        QTRY_COMPARE_WITH_TIMEOUT(header(), "Standby set: Standby", patience);
        QVERIFY(!find<QWidget>("command.stop")->isEnabled());
    }

    void connectsEditsAndRemovesWithoutJson()
    {
        if (!SimPort::hasPseudoTerminals())
            QSKIP("There is no simulated serial port to choose.");
        const Simulator plant({.links = {{"line"}}, .gensets = {{"set", {}, "mgc120", "line"}}},
                              Simulator::Places::Private);
        showWindow(false);
        click("connect");
        click("byHand");
        QTRY_VERIFY(find<QComboBox>("place"));
        find<QComboBox>("place")->setCurrentText(m_folder.filePath("absent"));
        click("test");
        QTRY_VERIFY_WITH_TIMEOUT(message().contains("absent does not exist"), patience);
        find<QComboBox>("place")->setCurrentText(plant.site().links.first().port);
        click("save");

        QTRY_VERIFY(find<QComboBox>("model") && !find<QComboBox>("place"));
        click("save");
        QVERIFY(message().contains("Choose the model"));
        auto *model = find<QComboBox>("model");
        model->setCurrentIndex(model->findData("mgc120"));
        click("test");
        QTRY_COMPARE_WITH_TIMEOUT(message(), "The controller answers. State: Standby.", patience);
        click("save");
        const Station &station = this->station();
        const QString path = m_window->document()->settings().path;
        QTRY_VERIFY_WITH_TIMEOUT(!find<QDialog>({}) && station.genset("g1")->isOnline(), patience);

        // The link is now in use, so the test has to borrow its port.
        click("genset.edit");
        type("name", "Gate");
        click("test");
        QTRY_COMPARE_WITH_TIMEOUT(message(), "The controller answers. State: Standby.", patience);
        click("save");
        QCOMPARE(SiteFile::load(path).gensets.value(0).name, "Gate");
        QTRY_VERIFY_WITH_TIMEOUT(station.genset("g1")->isOnline() && !find<QDialog>({}), patience);

        click("link.remove");
        click("proceed");
        QTRY_VERIFY(SiteFile::load(path).links.isEmpty());
        QVERIFY(station.gensets().isEmpty());
    }

private:
    QString header() const { return find<QWidget>("gensetHeader")->accessibleName(); }

    void give(const QString &button) const
    {
        click(button);
        click("proceed");
        QTRY_VERIFY(!find<QMessageBox>({}));
    }

    QList<Command> received() const
    {
        QList<Command> commands;
        m_window->document()->simulator()->withController(
            "standby",
            [&](SimController &controller) { commands = controller.commandsReceived(); });
        return commands;
    }

    void openDemoGenset(bool viewOnly)
    {
        showWindow(viewOnly);
        m_window->setDocument(SiteDocument::demo(viewOnly, 4));
        click("tile.standby");
        QTRY_VERIFY(find<QWidget>("gensetHeader") && find<QWidget>("gensetHeader")->isVisible());
    }
};

QTEST_MAIN(TestWindow)
#include "tst_window.moc"
