#include "history/roster.h"
#include "report/report.h"
#include "simulatedsite.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/siteactions.h"
#include "ui/reports/printer.h"
#include "ui/widgets/table.h"
#include "virtualplant.h"
#include "windowdriver.h"

#include <QBuffer>
#include <QComboBox>
#include <QDateEdit>
#include <QMessageBox>
#include <QSpinBox>

/// Whose record it is, in the window and in its reports.
class TestRecordPages : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    // "g2" takes the load in an outage, shuts down, and is started by hand. It is then replaced by
    // "g3", which never runs. "g1" stands still, and reads a power that cannot be true.
    void initTestCase()
    {
        SiteSettings site = standbySite(m_folder.filePath("site.sqlite"));
        site.gensets << GensetSettings{"g2", "北区机组", "hgm6120", "line", 2, {200}};
        // Within one month, so that its summary holds all of it.
        m_began = Clock::system().utc() - (QDate::currentDate().day() > 1 ? 2 : 27) * utcHour;
        VirtualPlant plant(site, m_began);
        Machine &machine = plant.machine("g2");
        machine.setMode(Mode::Auto);
        plant.run(10s);
        machine.setMainsPresent(false);
        plant.run(3min);
        machine.raise("shutdown.low_oil_pressure");
        plant.run(15s);
        QVERIFY(machine.press(Command::Stop));
        plant.run(1s);
        machine.runOnLoad();
        plant.run(1min);
        QVERIFY(machine.press(Command::Stop));
        machine.setMainsPresent(true);
        plant.controller("g1").pin("gen.power.active", 30000);
        plant.run(1min);
        plant.stop();

        site = plant.site();
        site.gensets.removeLast();
        site.gensets << GensetSettings{
            unusedGensetId(site), "New set", "hgm6120", "line", 2, {200}};
        SiteFile::save(m_folder.filePath("site.json"), site);
        m_lock = std::make_unique<SiteLock>(m_folder.filePath("site.json"));
    }

    void cleanup() { reset(); }

    void theListsNameARemovedGensetAndItsShutdown()
    {
        openRuns();
        keepPicture(m_window->grab(), "runs-shutdown.png");
        const auto cell = [this](int row, int column) {
            return find<ListTable>()->model()->index(row, column).data().toString();
        };
        QCOMPARE(cell(firstRun, 1), "北区机组");
        QCOMPARE(cell(firstRun, 8), "Shutdown: Low oil pressure");
        QCOMPARE(cell(secondRun, 8), "");

        choose("go.events");
        type("search", "北区 oil raised");
        QTRY_COMPARE(find<ListTable>()->model()->rowCount(), 1);
        QCOMPARE(cell(0, 1), "北区机组");
    }

    void reports_data()
    {
        QTest::addColumn<int>("row");
        QTest::addColumn<QString>("language");
        QTest::addColumn<QStringList>("present");
        QTest::addColumn<QStringList>("absent");
        QTest::newRow("first-en") << firstRun << "English"
                                  << QStringList{"北区机组",
                                                 "The run ended in a shutdown: Low oil pressure",
                                                 "Time to load 22.0", "The load was held."}
                                  << QStringList{"New set"};
        QTest::newRow("first-zh") << firstRun << "简体中文"
                                  << QStringList{"本次运行因停机报警而终止:", "油压低"}
                                  << QStringList{"oil"};
        QTest::newRow("second-en") << secondRun << "English" << QStringList{"Time to load --"}
                                   << QStringList{"shutdown", "Low oil pressure"};
        QTest::newRow("month-en") << wholeMonth << "English"
                                  << QStringList{"北区机组, removed", "0 s 0 kWh 0 kW",
                                                 "New set 0.0 % -- -- -- -- -- -- --",
                                                 "Runs that ended in a shutdown",
                                                 "s Shutdown: Low oil pressure"}
                                  << QStringList{"g2"};
        QTest::newRow("month-zh") << wholeMonth << "简体中文"
                                  << QStringList{"北区机组", "因停机报警而终止的运行", "油压低"}
                                  << QStringList{"g2", "oil"};
    }

    void reports()
    {
        QFETCH(int, row);
        QFETCH(QString, language);
        QFETCH(QStringList, present);
        QFETCH(QStringList, absent);
        openRuns();
        if (row == wholeMonth) {
            click("monthReport");
            find<QDateEdit>("month")->setDate(QDateTime::fromMSecsSinceEpoch(m_began).date());
        } else {
            find<ListTable>()->selectRow(row);
            click("runReport");
        }
        find<QSpinBox>("minutes")->setValue(1);
        find<QComboBox>("language")->setCurrentText(language);
        click("save");
        const QString path = saveAs("report.pdf");
        QTRY_VERIFY2_WITH_TIMEOUT(!find<FormDialog>(), qPrintable(message()), patience);
        keepPicture(path, QString("record-%1.pdf").arg(QTest::currentDataTag()));
        const QString text = textOfPdf(path);
        for (QString phrase : std::as_const(present))
            QVERIFY2(text.contains(phrase.remove(' ')),
                     qPrintable(phrase + " in " + text.simplified()));
        for (QString phrase : std::as_const(absent))
            QVERIFY2(!text.contains(phrase.remove(' ')), qPrintable(phrase));
    }

    void aPageNeverEndsWithinARow()
    {
        const QString path = m_folder.filePath("rows.pdf");
        for (int shift = 1; shift <= 20; ++shift) {
            Report report("Rows", {}, {});
            QBuffer png;
            QPixmap(1, 1).save(&png, "png");
            report.addPicture(png.data(), double(20 + shift) / Report::width);
            report.addTable({"Time", "Event"}, QList<QStringList>(60, {"07:03", "命令"}), {});
            printReport(report.toJson(), path);
            QCOMPARE(textOfPdf(path).count("\n07:03命令"), 60);
        }
    }

    void aChangedModelAsksWhetherItIsTheSameMachine_data()
    {
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("id");
        QTest::newRow("same") << "sameMachine" << "g1";
        QTest::newRow("different") << "differentMachine" << "g2";
    }

    void aChangedModelAsksWhetherItIsTheSameMachine()
    {
        QFETCH(QString, answer);
        QFETCH(QString, id);
        const SimulatedSite site(
            [](SiteSettings &settings) { settings.gensets[0].name = "North"; });
        const auto close = qScopeGuard([this] { m_window.reset(); });
        showWindow();
        m_window->openSite(site.path);
        QTRY_VERIFY_WITH_TIMEOUT(station().genset("g1")->isOnline(), patience);
        editGenset(*m_window->document(), "g1", m_window.get());
        auto *model = find<QComboBox>("model");
        model->setCurrentIndex(model->findData("hgm6120"));

        click("save");
        QTRY_VERIFY_WITH_TIMEOUT(find(answer), patience);
        keepPicture(find<QMessageBox>()->grab(), "same-machine.png");
        find<QMessageBox>()->reject();
        QCOMPARE(message(), "Nothing was saved.");
        QCOMPARE(site.load().gensets.first().model, "hgm6120can");
        QTRY_VERIFY(!find(answer));

        click("save");
        click(answer);
        QTRY_VERIFY(!find<FormDialog>());
        const QList<GensetSettings> saved = site.load().gensets;
        QCOMPARE(saved.size(), 1);
        QCOMPARE(saved.first().id, id);
        QCOMPARE(saved.first().model, "hgm6120");
        QCOMPARE(m_window->document()->words().nameOf("g1"), id == "g1" ? "North" : "North (g1)");
    }

    void theLinkDialogWarnsOfAGatewaysRetries()
    {
        const SimulatedSite site;
        const auto close = qScopeGuard([this] { m_window.reset(); });
        showWindow();
        m_window->openSite(site.path);
        QTRY_VERIFY(m_window->document());
        editLink(*m_window->document(), "line", m_window.get());
        QVERIFY(!find("gatewayAdvice")->isVisible());
        for (const LinkType type : {LinkType::Tcp, LinkType::RtuTcp}) {
            find<QComboBox>("type")->setCurrentIndex(int(type));
            QTRY_VERIFY(find("gatewayAdvice")->isVisible());
        }
        QVERIFY(find<QLabel>("gatewayAdvice")->text().contains("retries and the read cache"));
    }

private:
    // Rows of the list, which has the newest first.
    static constexpr int secondRun = 0;
    static constexpr int firstRun = 1;
    static constexpr int wholeMonth = -1;

    void openRuns()
    {
        showWindow();
        m_window->openSite(m_folder.filePath("site.json"));
        click("proceed");
        QTRY_VERIFY(m_window->document());
        choose("go.runs");
        QTRY_COMPARE(find<ListTable>()->model()->rowCount(), 3);
    }

    Utc m_began = 0;
    std::unique_ptr<SiteLock> m_lock;
};

QTEST_MAIN(TestRecordPages)
#include "tst_recordpages.moc"
