#include "link/config/adapters.h"
#include "simulatedsite.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QDialog>
#include <QListWidget>
#include <QMessageBox>
#include <QSerialPort>
#include <QTcpServer>
#include <QTcpSocket>

namespace {

/// Counts every press of the mouse that reaches the program.
class ClickCounter : public QObject
{
public:
    ClickCounter() { QCoreApplication::instance()->installEventFilter(this); }

    int clicks = 0;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::MouseButtonPress && event->spontaneous()
            && watched->isWidgetType())
            ++clicks;
        return false;
    }
};

} // namespace

/// The connection wizard through the real window, against simulated lines.
class TestWizard : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void init()
    {
        Adapters::setSerialPortSource([] { return QList<Adapter>(); });
    }

    void cleanup()
    {
        reset();
        if (const auto plant = std::exchange(m_plant, nullptr)) {
            for (const GensetSettings &genset : plant->site().gensets) {
                qsizetype writes = 0;
                plant->withController(genset.id, [&](SimController &controller) {
                    writes =
                        controller.commandsReceived().size() + controller.writtenRegisters().size();
                });
                QCOMPARE(writes, 0);
            }
        }
    }

    void aNewUserReachesTheDashboardInSixClicks_data()
    {
        QTest::addColumn<Language>("language");
        QTest::newRow("en") << Language::English;
        QTest::newRow("zh") << Language::Chinese;
    }

    void aNewUserReachesTheDashboardInSixClicks()
    {
        QFETCH(Language, language);
        simulate({.baud = 19200}, {{7, "hgm6120"}});
        showWindow();
        m_window->resize(1280, 650);
        m_window->switchLanguage(language);
        const ClickCounter counter;
        QElapsedTimer waited;
        waited.start();

        click("connect");
        look("place");
        click("place." + place());
        look("searching");
        click("model.hgm6120");
        QTest::keyClicks(find("name"), "Standby set");
        QTest::keyClick(find("name"), Qt::Key_Tab);
        QCOMPARE(find("name")->window()->focusWidget(), find("kw"));
        QTest::keyClicks(find("kw"), "400");
        look("form");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(showsLive("g1"), patience);

        qInfo("%d clicks, %.1f s", counter.clicks, double(waited.elapsed()) / 1000);
        QVERIFY(counter.clicks > 0);
        QCOMPARE_LE(counter.clicks, 6);
        QCOMPARE_LE(waited.elapsed(), 30000);
        const SiteSettings site = saved();
        QCOMPARE(site.links.value(0).baud, 19200);
        QCOMPARE(site.gensets.value(0).address, 7);
        QCOMPARE(site.gensets.value(0).model, "hgm6120");
        QCOMPARE(site.gensets.value(0).name, "Standby set");
        QCOMPARE(site.gensets.value(0).rated, Rating{.kilowatts = 400});
    }

    void nothingIsSavedUntilTheFormIsRight()
    {
        simulate({}, {{1, "hgm6120"}});
        begin("place." + place());
        click("addAndOpen");
        QCOMPARE(message(), "Choose the model on the controller's label");
        QVERIFY(find("model.hgm6110")->isVisible());
        QVERIFY(!find("model.ep4300")->isVisible());
        click("model.hgm6110");
        QVERIFY(!find("message")->isVisible());
        click("addAndOpen");
        QCOMPARE(message(), "Give the genset a name.");
        type("name", "Gate");
        type("kw", "1,000");
        click("addAndOpen");
        QCOMPARE(message(), "Power (kW): type a plain number, such as 400 or 12.5.");
        look("problem");
        type("kw", "-5");
        click("addAndOpen");
        QVERIFY2(message().contains("rated.kw"), qPrintable(message()));
        QVERIFY(!QFileInfo::exists(station().settings().path));
        click("close");
        QTRY_VERIFY(!m_window->document());
        QVERIFY(QSerialPort(Adapters::canonicalDevice(place())).open(QIODevice::ReadWrite));
    }

    void findsAreAddedWhileTheSearchGoesOn()
    {
        simulate({}, {{1, "hgm6110"}, {12, "ep4300"}});
        begin("place." + place());
        describe("hgm6110", "First");
        click("addAndSearch");
        QTRY_COMPARE_WITH_TIMEOUT(station().gensets().size(), 1, patience);
        QCOMPARE(saved().gensets.size(), 1);
        QVERIFY(textOf("searchStatus").startsWith("Searching"));
        look("more");
        describe("ep4300", "Pump");
        QVERIFY(station().genset("g1")->isOnline());
        QVERIFY(!find("kw")->isEnabled());
        click("addAndSearch");
        QTRY_COMPARE_WITH_TIMEOUT(station().gensets().size(), 2, patience);
        click("close");
        QTRY_VERIFY_WITH_TIMEOUT(showsLive("g2"), patience);
        QCOMPARE(saved().gensets.value(1).address, 12);
    }

    void aContradictedModelIsAskedAbout_data()
    {
        QTest::addColumn<Fault>("fault");
        QTest::addColumn<QString>("question");
        QTest::newRow("another family") << Fault::ExactBaud << "that of the HGM6100 family";
        QTest::newRow("no family") << Fault::RefuseAll << "refuses what an EP4300 has";
    }

    void aContradictedModelIsAskedAbout()
    {
        QFETCH(Fault, fault);
        QFETCH(QString, question);
        simulate({}, {{1, "hgm6120"}});
        m_plant->withController("1", [=](SimController &unit) { unit.setFault(fault); });
        begin("place." + place());
        if (fault == Fault::ExactBaud)
            click("otherModels");
        describe("ep4300", "Pump");
        look("all");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(find<QMessageBox>(), patience);
        QVERIFY2(find<QMessageBox>()->text().contains(question),
                 qPrintable(find<QMessageBox>()->text()));
        find<QMessageBox>()->reject();
        QTRY_VERIFY(!find<QMessageBox>());
        QVERIFY(station().gensets().isEmpty());
        click("addAndOpen");
        click("proceed");
        QTRY_COMPARE(station().gensets().size(), 1);
    }

    void aModelWithoutMainsIsAskedAboutIfOneIsMeasured()
    {
        simulate({}, {{1, "hgm6120"}});
        begin("place." + place());
        describe("hgm6110", "Hall");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(find<QMessageBox>(), patience);
        QVERIFY(find<QMessageBox>()->text().contains("measures a mains"));
        QVERIFY(station().gensets().isEmpty());
    }

    void theGensetDialogAsksToo()
    {
        simulate({}, {{1, "hgm6120"}});
        open(m_plant->site());
        QTRY_VERIFY_WITH_TIMEOUT(station().gensets().first()->isOnline(), patience);
        click("genset.edit");
        auto *model = find<QComboBox>("model");
        model->setCurrentIndex(model->findData("ep4300"));
        click("save");
        QTRY_VERIFY_WITH_TIMEOUT(find<QMessageBox>(), patience);
        QVERIFY(find<QMessageBox>()->text().contains("that of the HGM6100 family"));
        QCOMPARE(saved().gensets.value(0).model, "hgm6120");
        click("proceed");
        click("sameMachine");
        QTRY_COMPARE(saved().gensets.value(0).model, "ep4300");
    }

    void aGatewaysProtocolIsFoundByTrying_data()
    {
        QTest::addColumn<LinkType>("type");
        QTest::newRow("Modbus TCP") << LinkType::Tcp;
        QTest::newRow("RTU over TCP") << LinkType::RtuTcp;
    }

    void aGatewaysProtocolIsFoundByTrying()
    {
        QFETCH(LinkType, type);
        simulate({.type = type}, {{3, "mgc120"}});
        begin();
        QVERIFY(textOf("note.tcp").contains("Turn off retries"));
        this->type("typed.tcp", place());
        click("search.tcp");
        describe("mgc120", "Yard");
        look("gateway");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(showsLive("g1"), patience);
        QCOMPARE(saved().links.value(0).type, type);
    }

    void aConverterIsFoundOnCan()
    {
        simulate({.type = LinkType::Can, .can = "slcan:any"}, {{1, "sg81"}});
        begin("place." + place());
        QTRY_VERIFY_WITH_TIMEOUT(find("name")->isVisible(), patience);
        type("name", "Trailer");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(showsLive("g1"), patience);
    }

    void aPortAppearsWhenItIsPluggedIn()
    {
        begin();
        QVERIFY(find("note.rtu")->isVisible());
        look("noports");
        simulate({}, {{1, "mgc120"}});
        click("place." + place());
        QTRY_VERIFY_WITH_TIMEOUT(find("model.mgc120")->isVisible(), patience);
    }

    void aBusyPortSaysSoAndCanBeTriedAgain()
    {
        simulate({}, {{1, "mgc120"}});
        QSerialPort other(Adapters::canonicalDevice(place()));
        QVERIFY(other.open(QIODevice::ReadWrite));
        begin("place." + place());
        QTRY_VERIFY_WITH_TIMEOUT(textOf("advice").contains("Close the other program"), patience);
        look("busy");
        other.close();
        click("searchAgain");
        QTRY_VERIFY_WITH_TIMEOUT(find("model.mgc120")->isVisible(), patience);
    }

    void aGatewayThatCannotBeUsedSaysWhy()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        connect(&server, &QTcpServer::newConnection,
                [&] { server.nextPendingConnection()->close(); });
        begin();
        type("typed.tcp", "127.0.0.1:99999");
        click("search.tcp");
        QVERIFY(textOf("placeMessage").startsWith("Type the gateway's address"));
        const QString address = QString("127.0.0.1:%1").arg(server.serverPort());
        type("typed.tcp", address);
        click("search.tcp");
        QTRY_COMPARE_WITH_TIMEOUT(textOf("searchStatus"), "The search has stopped.", patience);
        QVERIFY2(textOf("advice").contains(address), qPrintable(textOf("advice")));
    }

    void silenceGetsAChecklistAndAnAddressCanBeGiven()
    {
        simulate({}, {{200, "mgc120"}});
        begin("place." + place());
        QTRY_VERIFY_WITH_TIMEOUT(textOf("advice").contains("Swap the wires A and B"), patience);
        look("nothing");
        type("addresses", "200");
        click("searchAgain");
        describe("mgc120", "Far");
        click("addAndOpen");
        QTRY_VERIFY_WITH_TIMEOUT(showsLive("g1"), patience);
    }

    void aFindAtAnotherBaudRateIsExplained()
    {
        simulate({.baud = 19200}, {{1, "mgc120"}});
        open({.links = {{"hall", LinkType::Rtu, place()}},
              .gensets = {{"old", "Old set", "hgm6120", "hall", 2}}});
        click("genset.add");
        click("place." + place());
        type("addresses", "1");
        click("searchAgain");
        QTRY_VERIFY_WITH_TIMEOUT(
            textOf("advice").contains("answers at 19200 8N1, but the link runs at 9600 8N1"),
            patience);
        look("baud");
        QCOMPARE(find<QListWidget>("list")->count(), 2);
        QVERIFY(!find("addAndOpen")->isVisible());
    }

private:
    /// Controllers that hear only their own baud rate, behind an adapter that is plugged in.
    void simulate(LinkSettings link, const QList<std::pair<int, QString>> &controllers)
    {
        link.id = "line";
        SiteSettings site{.links = {link}};
        for (const auto &[address, model] : controllers)
            site.gensets << GensetSettings{QString::number(address), {}, model, link.id, address};
        m_plant = std::make_unique<Simulator>(site, Simulator::Places::Private);
        if (link.type == LinkType::Rtu) {
            for (const GensetSettings &genset : std::as_const(site.gensets))
                m_plant->withController(
                    genset.id, [](SimController &unit) { unit.setFault(Fault::ExactBaud); });
        }
        if (const QString device = m_plant->site().links.first().serialDevice(); !device.isEmpty())
            Adapters::setSerialPortSource(
                [device] { return QList<Adapter>{{device, "USB-RS485 Cable"}}; });
    }

    QString place() const { return m_plant->site().links.first().place(); }
    SiteSettings saved() const { return SiteFile::load(station().settings().path); }
    QString textOf(const QString &name) const { return find<QLabel>(name)->text(); }

    void begin(const QString &button = {})
    {
        showWindow();
        m_window->resize(1280, 650);
        click("connect");
        QTRY_VERIFY(find("typed.tcp"));
        if (!button.isEmpty())
            click(button);
    }

    void open(const SiteSettings &site)
    {
        const QString path = m_folder.filePath(QTest::currentTestFunction() + QString(".json"));
        SiteFile::save(path, site);
        showWindow();
        m_window->openSite(path);
        m_window->goTo("links");
    }

    void describe(const QString &model, const QString &name)
    {
        click("model." + model);
        type("name", name);
    }

    bool showsLive(const QString &id) const
    {
        return !find<QDialog>() && m_window->document()->view().page == "genset:" + id
               && station().genset(id)->state() == EngineState::Standby;
    }

    void look(const QString &name) const
    {
        QTRY_VERIFY(find<QDialog>());
        settle();
        QVERIFY(QRect(0, 0, 1280, 650).contains(find<QDialog>()->rect()));
        keepPicture(find<QDialog>()->grab(),
                    "wizard-" + name + '-' + keyOf(currentLanguage()) + ".png");
    }

    std::unique_ptr<Simulator> m_plant;
};

QTEST_MAIN(TestWizard)
#include "tst_wizard.moc"
