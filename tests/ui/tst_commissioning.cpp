#include "consolerun.h"
#include "simulatedsite.h"
#include "support/jsonfile.h"
#include "ui/dialogs/formdialog.h"
#include "ui/widgets/table.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QMessageBox>
#include <QProgressBar>
#include <QSpinBox>
#include <QTextBrowser>

/// The commissioning tools through the real window, beside its polling.
class TestCommissioning : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void cleanup() { reset(); }

    void aScansFindsAreAddedThroughTheWizard()
    {
        const Simulator plant(
            {.links = {{"line"}},
             .gensets = {{"a", {}, "hgm6120", "line", 2}, {"b", {}, "mgc120", "line", 3}}},
            Simulator::Places::Private);
        SiteFile::save(m_folder.filePath("scanned.json"), {.links = plant.site().links});
        showWindow();
        m_window->openSite(m_folder.filePath("scanned.json"));
        m_window->goTo("commissioning");
        type("addresses", "1-200");
        QTest::keyClick(find("addresses"), Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("MGC120") && find<QProgressBar>()->value() > 0,
                                 patience);
        click("run");
        QCOMPARE(find<QLabel>("status")->text(), "Cancelled.");

        click("addFound");
        click("model.hgm6120");
        type("name", "Hall");
        click("addAndSearch");
        click("model.mgc120");
        type("name", "Gate");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(station().gensets().size() == 2
                                     && std::ranges::all_of(station().gensets(), &Genset::isOnline),
                                 patience);
        QCOMPARE(station().genset("g2")->settings().model, "mgc120");
    }

    void theLineIsCheckedWatchedAndReplayed()
    {
        SimulatedSite &site = open("hgm6120", "traffic");
        site.with([](SimController &controller) { controller.setFault(Fault::Corrupt, 2); });
        click("faults");
        QTRY_VERIFY_WITH_TIMEOUT(
            cells().contains("bad checksum") && !cells().contains("Read coils"), patience);
        keepPicture(m_window->grab(), "traffic-faults.png");
        // The check takes turns with polling, which could get every second reply.
        site.with([](SimController &controller) { controller.setFault(Fault::Corrupt); });
        openTab("lineCheck");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("Garbled replies"), patience);
        keepPicture(m_window->grab(), "line-check.png");

        site.with([](SimController &controller) { controller.setFault(Fault::None); });
        openTab("traffic");
        click("faults");
        click("pause");
        const QString paused = cells();
        const TrafficLog &log = m_window->document()->trafficOf("line");
        const qint64 total = log.total();
        QTRY_VERIFY_WITH_TIMEOUT(log.total() > total + 20, patience);
        QCOMPARE(cells(), paused);
        click("pause");
        QTRY_VERIFY(cells() != paused);
        keepPicture(m_window->grab(), "traffic.png");
        click("saveCapture");
        const QString path = saveAs("capture.log");
        QTRY_VERIFY(QFileInfo::exists(path));

        m_window->openCapture(path);
        click("proceed");
        QTRY_COMPARE(m_window->document()->marks(), QStringList{"REPLAY"});
        m_window->goTo("genset:g1");
        QTRY_COMPARE_WITH_TIMEOUT(find("gensetHeader")->accessibleName(), "g1: Standby", patience);
        QVERIFY(!find("command.stop")->isEnabled() && !find("tag")->isEnabled());
        keepPicture(m_window->grab(), "replay.png");
        QVERIFY(site.received().isEmpty());
    }

    void theLineChecksButtonMendsTheLink()
    {
        const Simulator plant({.links = {{.id = "line", .type = LinkType::RtuTcp}},
                               .gensets = {{"g1", {}, "hgm6120", "line"}}},
                              Simulator::Places::Private);
        SiteSettings site = plant.site();
        site.links.first().type = LinkType::Tcp;
        SiteFile::save(m_folder.filePath("mistyped.json"), site);
        showWindow();
        m_window->openSite(m_folder.filePath("mistyped.json"));
        m_window->goTo("commissioning");
        openTab("lineCheck");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("Wrong link type"), patience);
        keepPicture(m_window->grab(), "line-check-fix.png");
        click("fix");
        QTRY_VERIFY_WITH_TIMEOUT(station().genset("g1")->isOnline(), patience);
        QCOMPARE(SiteFile::load(m_folder.filePath("mistyped.json")).links.first().type,
                 LinkType::RtuTcp);

        m_window->goTo("links");
        QTRY_VERIFY_WITH_TIMEOUT(cells("link.table").contains("and the link waits"), patience);
        keepPicture(m_window->grab(), "links-pace.png");
    }

    void registersLightUpAndOneIsWrittenAfterAsking()
    {
        SimulatedSite &site = open("mgc120", "registers");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("hr:24 00FE 254 254 Battery voltage: 25.4 V"),
                                 patience);
        const auto isLit = [this] {
            return table()->model()->index(30, 0).data(Qt::BackgroundRole).isValid();
        };
        QVERIFY(!isLit());
        table()->selectRow(30);
        click("write");
        find<QSpinBox>("value")->setValue(7);
        click("save");
        QCOMPARE(find<QMessageBox>()->text(), "Send \"Write register 30 = 7\" to g1?");
        QVERIFY(site.received().isEmpty());
        click("proceed");
        QTRY_VERIFY_WITH_TIMEOUT(isLit() && cells().contains("hr:30 0007"), patience);
        QCOMPARE(site.received(), QList{Command::WriteRegister});
        keepPicture(m_window->grab(), "registers.png");
    }

    void aDoubtLeadsToTheReadingCheck()
    {
        SimulatedSite &site = open("hgm6120", "scan");
        site.with([](SimController &controller) {
            controller.machine().runOnLoad();
            for (const char *id : {"gen.current.a", "gen.current.b", "gen.current.c"})
                controller.pin(id, 2000);
        });
        m_window->goTo("genset:g1");
        QTRY_VERIFY_WITH_TIMEOUT(find("doubt")->isVisible(), patience);
        keepPicture(m_window->grab(), "doubt.png");
        click("doubt");
        type("gen.current.a", "２０４");
        click("run");
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("current_ratio=0.1"), patience);
        keepPicture(m_window->grab(), "reading-check.png");
        click("applyOptions");
        QTRY_VERIFY(find<QMessageBox>() && find<QMessageBox>()->text().contains("are saved"));
        QTRY_COMPARE_WITH_TIMEOUT(station().genset("g1")->value("gen.current.a").number, 200,
                                  patience);
    }

    void helpOpensTheCommissioningGuide()
    {
        open("hgm6120", "scan");
        choose("userManual");
        QVERIFY(find<QTextBrowser>()->toPlainText().startsWith("Commissioning guide"));
    }

    void theRecordHoldsTheTicks()
    {
        SimulatedSite &site = open("hgm6120can", "checklist");
        site.with([](SimController &controller) { controller.pin("input.aux_2", 1); });
        QTRY_VERIFY_WITH_TIMEOUT(cells().contains("Auxiliary input 2 coil:50 On ✓"), patience);
        QCOMPARE(cells().count(u'✓'), 1);
        QTRY_VERIFY_WITH_TIMEOUT(
            station().genset("g1")->value("controller.software_version").isGood(), patience);
        click("record");
        const QString path = saveAs("record.pdf");
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(path) && find<QMessageBox>(), patience);
        const QString text = textOfPdf(path);
        for (QString phrase :
             QStringList{"9600 8N1", "Software version 3.2", "CRC errors", "Battery voltage 25.4 V",
                         "Auxiliary input 2 coil:50 On ✓", "Auxiliary input 3 coil:51 Off Not yet",
                         "-- (No data)", "Commissioned by", "Time allowed for a transfer 30 s",
                         "Low first"})
            QVERIFY2(text.contains(phrase.remove(' ')), qPrintable(phrase));
        keepPicture(path, "commissioning.pdf");

        find<QMessageBox>()->accept();
        click("bundle");
        const QString bundle = saveAs("bundle.json");
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(bundle), patience);
        QVERIFY(readJsonFile(bundle).value("links")[0]["up"].toBool());
        QTest::keyClick(find<QMessageBox>(), Qt::Key_Escape);
        QTRY_VERIFY(!find<QMessageBox>());
    }

    void theConsoleWritesTheRecordToo()
    {
        const SimulatedSite site({}, "ep4300");
        const QString path = m_folder.filePath("调试.pdf");
        const ConsoleRun run(
            {"record", "--site", site.path, "--out", path, "--seconds", "4", "--lang", "zh"},
            {{"QT_QPA_PLATFORM", "none at all"}});
        QCOMPARE(run.errors, "");
        QVERIFY(textOfPdf(path).contains("调试记录") && textOfPdf(path).contains("EP4300"));
        keepPicture(path, "commissioning-zh.pdf");
    }

private:
    SimulatedSite &open(const QString &model, const QString &tab)
    {
        m_site = std::make_unique<SimulatedSite>(nullptr, model);
        showWindow();
        m_window->openSite(m_site->path);
        std::ignore = QTest::qWaitFor(
            [this] { return station().genset("g1")->areAlarmsVerified(); }, patience);
        choose("go.commissioning");
        settle();
        openTab(tab);
        return *m_site;
    }

    QTableView *table() const { return find<ListTable>(); }

    QString cells(const QString &name = {}) const
    {
        QString text;
        const QAbstractItemModel *model = find<ListTable>(name)->model();
        for (int cell = 0; cell < model->rowCount() * model->columnCount(); ++cell)
            text += model->index(cell / model->columnCount(), cell % model->columnCount())
                        .data()
                        .toString()
                    + ' ';
        return text;
    }

    std::unique_ptr<SimulatedSite> m_site;
};

QTEST_MAIN(TestCommissioning)
#include "tst_commissioning.moc"
