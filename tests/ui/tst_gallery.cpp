#include "alarm/alarmrows.h"
#include "datacentre.h"
#include "profile/catalogue.h"
#include "simulatedsite.h"
#include "support/jsonfile.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/operatordialogs.h"
#include "ui/dialogs/siteactions.h"
#include "ui/history/historyquery.h"
#include "ui/messages/recipientdialog.h"
#include "ui/preferences.h"
#include "ui/reports/reportdialogs.h"
#include "ui/shell/navigation.h"
#include "ui/style/canvas.h"
#include "ui/upkeep/serviceentrydialog.h"
#include "windowdriver.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLayout>
#include <QLoggingCategory>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableView>

namespace {

QStringList &paintedTexts()
{
    static QStringList texts;
    return texts;
}

// What a standard widget says. Painted ones report through the logging category.
QStringList textsOf(const QWidget &widget)
{
    QStringList texts{widget.accessibleName(), widget.property("placeholderText").toString()};
    if (widget.inherits("QLabel") || widget.inherits("QAbstractButton"))
        texts << widget.property("text").toString();
    for (const QAction *action : widget.actions())
        texts << action->text();
    if (const auto *bar = qobject_cast<const QTabBar *>(&widget)) {
        for (int index = 0; index < bar->count(); ++index)
            texts << bar->tabText(index);
    }
    const auto *box = qobject_cast<const QComboBox *>(&widget);
    const auto *view = qobject_cast<const QAbstractItemView *>(&widget);
    if (const QAbstractItemModel *model = box ? box->model() : view ? view->model() : nullptr) {
        const auto *table = qobject_cast<const QTableView *>(&widget);
        for (int column = 0; column < (table ? model->columnCount() : 1); ++column) {
            texts << model->headerData(column, Qt::Horizontal).toString();
            for (int row = 0; row < model->rowCount(); ++row)
                texts << model->index(row, column).data().toString();
        }
    }
    return texts;
}

// Ids, paths, abbreviations and units are the same in every language.
bool hasEnglish(QString text)
{
    static const QRegularExpression same(
        R"(Riverside.*|Data hall|generator \d+|Genset Desk|SmartGen|PostgreSQL|Home Assistant|Language|English|RTU over TCP|Modbus|Webhook|Telegram|ntfy|Teams|\w+=\w+|\S*[./:_][a-z0-9]\S*|\b(hgm|mgc|ep|sg)\w+|\b(rpm|min|kvar|bar|psi|kPa|kWh)\b)");
    static const QRegularExpression word("[a-z]{3,}");
    return text.remove(same).contains(word);
}

struct Look
{
    /// What a title bar and a task bar leave of the screen.
    QSize size;
    Language language = Language::English;
    bool isDark = false;
};

// Every size meets both languages and both themes, and every language both themes.
QList<Look> looks()
{
    constexpr QSize laptop(1280, 650);
    constexpr QSize desk(1920, 1010);
    using enum Language;
    // A 4K screen at a scale of 2. The scale is set when a program starts, so this is a second run.
    if (qApp->devicePixelRatio() > 1)
        return {{desk, English, false}, {desk, Chinese, true}};
    return {{laptop, English, false},
            {laptop, Chinese, true},
            {desk, English, true},
            {desk, Chinese, false}};
}

} // namespace

/// Renders every page for every model in three states, and a large fleet in trouble, in both
/// languages and themes and at several sizes. It fails on text that is cut or untranslated, on a
/// page that does not fit, and on a control without a name or out of the keyboard's reach.
class TestGallery : public QObject, private WindowDriver
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QLoggingCategory::setFilterRules("gensetdesk.text.debug=true\nqt.modbus*=false");
        static const QtMessageHandler usual = qInstallMessageHandler(
            [](QtMsgType type, const QMessageLogContext &context, const QString &text) {
                if (qstrcmp(context.category, "gensetdesk.text") == 0)
                    paintedTexts() << text;
                else
                    usual(type, context, text);
            });

        SiteSettings site{.name = "A1", .accounts = testAccounts()};
        for (const QString &model : Catalogue::models()) {
            // Their pages are a part of those of hgm4020 and hgm9520n.
            if (model == "hgm4010" || model == "hgm9510n")
                continue;
            const ProfilePtr profile = Catalogue::profile(model);
            const QString link = 'L' + QString::number(site.links.size());
            site.links << LinkSettings{.id = link,
                                       .type = profile->can ? LinkType::Can : LinkType::Rtu,
                                       .can = "slcan:any"};
            site.gensets << GensetSettings{
                .id = model,
                .name = profile->name,
                .model = model,
                .link = link,
                .rated = {200, profile->has("gen.voltage.ab") ? 400 : 230, 50, 1500, 24},
                .limits = {{"battery.voltage", false, 11, 0.5, 10s}}};
            if (model == "hgm6120") {
                site.gensets.last().fuel = {432, 6, 54};
                site.gensets.last().service = {{"更换机油", 250, 12}};
            }
            if (model == "hgm6110can")
                site.gensets.last().options["revision"] = "1.7";
        }
        site.accounts.users = {{"张工", Role::Engineer, testPasswordHash}};
        m_simulator = std::make_unique<Simulator>(site, Simulator::Places::Private, 10);
        forEachController([](SimController &controller) { controller.machine().runOnLoad(); });
        SiteSettings served = m_simulator->site();
        // Wrongly, for the warning that it brings.
        served.gensets[served.gensets.indexOf(*served.genset("hgm6120can"))]
            .options["current_ratio"] = "0.1";
        served.accounts.idleTime = 24h;
        // Told of nothing within this test.
        writeFile(m_folder.filePath("url"), "smtp://127.0.0.1:9");
        served.messages.recipients = {
            {.id = "夜班", .url = {.file = "url"}, .delay = 24h, .to = {"1@163.invalid"}}};
        SiteFile::save(m_folder.filePath("site.json"), served);
        showWindow();
        m_window->openSite(m_folder.filePath("site.json"));
        desk().logIn("张工", testPassword);
        QTRY_COMPARE_WITH_TIMEOUT(desk().login().role, Role::Engineer, patience);
        desk().recordService(
            {.genset = "hgm6120", .date = QDate::currentDate(), .hours = 1200, .kind = "更换机油"});
    }

    void cleanupTestCase() { reset(); }

    void running()
    {
        QTRY_VERIFY_WITH_TIMEOUT(all([](const Genset *genset) {
                                     return genset->state() == EngineState::Running
                                            && genset->value("counter.starts").isGood();
                                 }),
                                 patience);
        inEveryLook([this] { showPages(); });
    }

    void shutDown()
    {
        forEachController([](SimController &controller) {
            for (const char *id : {"shutdown.low_oil_pressure", "warning.battery_under_voltage",
                                   "trip.over_current", "warning.ecu"})
                controller.machine().raise(id);
        });
        desk().placeTag("hgm6110", "更换机油滤清器");
        QTRY_VERIFY_WITH_TIMEOUT(
            all([](const Genset *genset) { return genset->state() == EngineState::Standby; }),
            patience);
        desk().acknowledge({{"mgc120", "shutdown.low_oil_pressure"}});
        desk().shelve({"hgm6120", "warning.battery_under_voltage"}, "等待新电池", 4h);
        inEveryLook([this] { showPages(); });
    }

    void dialogs()
    {
        inEveryLook([this] {
            SiteDocument &document = *m_window->document();
            QWidget *window = m_window.get();
            const QList<std::pair<QString, std::function<void()>>> dialogs{
                {"link", [&] { editLink(document, "L1", window); }},
                {"genset", [&] { editGenset(document, "hgm6120can", window); }},
                {"engine", [&] { editGenset(document, "ep4300", window); }},
                {"site", [&] { choose("settings"); }},
                {"sharing", [&] { choose("sharing"); }},
                {"messages", [&] { choose("messages"); }},
                {"recipient", [&] { (new RecipientDialog(desk(), "夜班", window))->open(); }},
                {"service",
                 [&] { askForServiceEntry(desk(), desk().journal().entries.first(), window); }},
                {"accounts", [&] { choose("accounts"); }},
                {"login", [&] { askToLogIn(desk(), window); }},
                {"tag", [&] { askToChangeTag(desk(), "sg81", window); }},
                {"shelve",
                 [&] { askToShelve(desk(), {station().alarms().alarms().last()}, window); }},
                {"month", [&] { askForMonthReport(document, window); }}};
            for (const auto &[name, open] : dialogs) {
                open();
                auto *dialog = find<FormDialog>();
                auto *tabs = dialog->findChild<QTabWidget *>();
                for (int tab = 0; tab < tabs->count(); ++tab) {
                    tabs->setCurrentIndex(tab);
                    inspect(*dialog, name + QString::number(tab));
                }
                delete dialog;
            }
        });
    }

    void wizard()
    {
        inEveryLook([this] {
            SiteDocument &document = *m_window->document();
            for (const auto &[name, linkId, finds] :
                 {std::tuple("wizard", QString(), QList<Found>()),
                  {"wizardform", "L1", {{.address = 99}}},
                  {"wizardbaud", "L1", {{99, {2400}, "mgc120"}}}}) {
                const std::unique_ptr<QDialog> wizard(
                    connectController(document, m_window.get(), linkId, finds));
                inspect(*wizard, name);
            }
        });
    }

    void offline()
    {
        forEachController([](SimController &controller) { controller.setFault(Fault::Dead); });
        QTRY_VERIFY_WITH_TIMEOUT(
            all([](const Genset *genset) { return genset->contact() == Contact::Offline; }),
            patience);
        inEveryLook([this] { showPages(); });
    }

    void fleetInTrouble()
    {
        // Events are recorded in the language of the moment.
        setLanguage(Language::Chinese);
        DataCentre centre;
        m_window->setDocument(SiteDocument::open(centre.path, false));
        m_simulator.reset();
        for (const int number : {2, 3, 14})
            centre.failMains(number);
        centre.with(5, [](SimController &set) {
            set.machine().runOnLoad();
            set.machine().setMode(Mode::Test);
        });
        centre.blackOut(7);
        centre.raise(11, "shutdown.low_oil_pressure");
        centre.raise(22, "warning.low_fuel_level");
        centre.with(19, [](SimController &set) { set.pin("battery.voltage", 18.1); });
        centre.with(20, [](SimController &set) { set.machine().setMode(Mode::Manual); });
        desk().placeTag("g17", "更换机油滤清器");
        QTRY_VERIFY_WITH_TIMEOUT(all(&Genset::areAlarmsVerified)
                                     && headlineOf("g14") == Headline::Kind::OnLoad,
                                 patience);
        centre.pullCable("D");
        centre.with(14, [](SimController &set) {
            for (const auto &[point, value] : {std::pair("gen.power.active", 470),
                                               {"gen.frequency", 46},
                                               {"engine.coolant_temperature", 108},
                                               {"fuel.level", 4}})
                set.pin(point, value);
        });
        QTRY_VERIFY_WITH_TIMEOUT(
            station().alarms().find({"g7", OwnAlarm::loadNotSupplied})
                && std::ranges::none_of(station().gensets().last(8), &Genset::isOnline)
                && ValueMark::of(*station().genset("g14"), "gen.frequency"),
            patience);
        // Held between the two sources.
        SiteSettings site = station().settings();
        site.gensets[2].transferTime = 1h;
        m_window->document()->desk().edit(site);
        centre.with(3, [](SimController &set) {
            set.pin("breaker.gen", 0);
            set.pin("gen.power.active", 0);
        });
        QTRY_COMPARE_WITH_TIMEOUT(headlineOf("g3"), Headline::Kind::Transferring, patience);
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(station().gensets().first(8), &Genset::areAlarmsVerified),
            patience);
        station().commander(*station().genset("g25")).give(Command::Stop);
        QTRY_VERIFY_WITH_TIMEOUT(find("unconfirmed")->isVisible(), patience);

        QList<Look> wanted = looks();
        if (qApp->devicePixelRatio() == 1)
            wanted << Look{{3840, 2090}};
        inEveryLook(
            [this] {
                for (const auto &[key, name] : {std::pair("genset:g7", "blackout"),
                                                {"genset:g3", "transfer"},
                                                {"genset:g14", "outofband"},
                                                {"alarms", "alarms"},
                                                {"readiness", "readiness"},
                                                {"trends", "trends"},
                                                {"events", "events"},
                                                {"links", "links"},
                                                {"fleet", "fleet"}}) {
                    m_window->document()->view().gensetTab = "dashboard";
                    m_window->goTo(key);
                    inspect(*m_window, name);
                }
                m_window->goTo("genset:g14");
                click("command.stop");
                inspect(*find<QMessageBox>(), "question");
                delete find<QMessageBox>();
                // Full screen would be the size of the offscreen platform's small screen.
                const QSize size = m_window->size();
                Frame wall(*m_window->document(), m_window->horn(), true);
                wall.resize(size);
                wall.show();
                inspect(wall, "wall");
            },
            wanted);
        m_window->setDocument(nullptr);
    }

    void empty()
    {
        m_window->setDocument(nullptr);
        inEveryLook([this] { inspect(*m_window, "welcome"); });
        m_window->setDocument(SiteDocument::untitled());
        inEveryLook([this] { showPages(); }, looks().first(2));
    }

    void demo()
    {
        m_window->setDocument(SiteDocument::demo(true));
        QTRY_VERIFY_WITH_TIMEOUT(all(&Genset::areAlarmsVerified), patience);
        inEveryLook(
            [this] {
                m_window->document()->retranslate();
                inspect(*m_window, "fleet");
            },
            looks().first(2));
    }

private:
    void forEachController(const std::function<void(SimController &)> &change)
    {
        for (const GensetSettings &genset : m_simulator->site().gensets)
            m_simulator->withController(genset.id, change);
    }

    bool all(const std::function<bool(const Genset *)> &holds) const
    {
        return std::ranges::all_of(station().gensets(), holds);
    }

    Headline::Kind headlineOf(const QString &id) const
    {
        return Headline::of(*station().genset(id)).kind;
    }

    void inEveryLook(const std::function<void()> &show, const QList<Look> &wanted = looks())
    {
        m_problems.clear();
        for (const Look &look : wanted) {
            m_look = QString("%1-%2-%3")
                         .arg(look.size.width())
                         .arg(keyOf(look.language), look.isDark ? "dark" : "light")
                     + (qApp->devicePixelRatio() > 1 ? "@2x" : "");
            setLanguage(look.language);
            Preferences::update(
                [=](Preferences &preferences) { preferences.isDark = look.isDark; });
            m_window->resize(look.size);
            m_window->applyPreferences();
            show();
        }
        // Events are recorded in the language of the moment.
        setLanguage(Language::Chinese);
        for (auto problem = m_problems.begin(); problem != m_problems.end(); ++problem)
            qWarning().noquote() << problem.key() << "in" << problem.value();
        QVERIFY(m_problems.isEmpty());
    }

    void showPages()
    {
        auto *navigation = find<Navigation>();
        for (const QString &key : navigation->keys()) {
            navigation->goTo(key);
            auto *tabs = m_window->centralWidget()->findChild<QTabWidget *>();
            if (key == "alarms" || key == "runs") {
                settle();
                find<QTableView>()->selectRow(0);
            }
            for (int tab = 0; tab < (tabs ? tabs->count() : 1); ++tab) {
                if (tabs)
                    tabs->setCurrentIndex(tab);
                inspect(*m_window, key.section(':', -1)
                                       + (tabs ? '-' + tabs->currentWidget()->objectName() : ""));
            }
        }
    }

    void inspect(QWidget &window, const QString &page)
    {
        settle();
        const QString name = QString("%1-%2-%3").arg(QTest::currentTestFunction(), page, m_look);
        const auto report = [&](const QString &problem) { m_problems.insert(problem, name); };
        paintedTexts().clear();
        keepPicture(window.grab(), name + ".png");

        const QSize needed = window.layout()->minimumSize();
        if (needed.width() > m_window->width() || needed.height() > m_window->height())
            report(QString("Needs %1 x %2").arg(needed.width()).arg(needed.height()));
        if (const auto *area = window.findChild<QScrollArea *>("pageArea");
            area && area->widget()->height() > area->height())
            report(QString("Too tall by %1").arg(area->widget()->height() - area->height()));
        QStringList texts;
        for (const QString &painted : std::as_const(paintedTexts())) {
            if (painted.startsWith("cut:"))
                report(painted);
            texts << painted.section(' ', 1);
        }
        for (const QWidget *widget : window.findChildren<QWidget *>()) {
            if (!widget->isVisible() && !widget->inherits("QMenu"))
                continue;
            texts << textsOf(*widget);
            const QString text = widget->property("text").toString();
            const QString what =
                widget->metaObject()->className() + (' ' + widget->objectName() + ' ' + text);
            const bool mustFit =
                widget->inherits("QPushButton")
                || (widget->inherits("QLabel") && !widget->property("wordWrap").toBool());
            if (mustFit && widget->width() < widget->sizeHint().width())
                report("Too narrow: " + what);
            if (const auto *area = qobject_cast<const QAbstractScrollArea *>(widget);
                area && area->horizontalScrollBar()->isVisible())
                report("Scrolls sideways: " + what);
            const bool isControl = widget->focusPolicy() & Qt::TabFocus && !widget->focusProxy()
                                   && !widget->inherits("QTabBar");
            if (isControl && widget->accessibleName().isEmpty()
                && !(widget->inherits("QAbstractButton") && !text.isEmpty()))
                report("No accessible name: " + what);
            // A line edit's own buttons have keys of their own, and Silence has F8.
            if (widget->inherits("QAbstractButton") && !(widget->focusPolicy() & Qt::TabFocus)
                && !widget->inherits("QToolButton") && widget->objectName() != "silenceOverDialog")
                report("Out of the keyboard's reach: " + what);
        }
        for (const QString &text : std::as_const(texts)) {
            if (currentLanguage() == Language::Chinese && hasEnglish(text))
                report("Untranslated: " + text);
        }
    }

    std::unique_ptr<Simulator> m_simulator;
    QString m_look;
    QMap<QString, QString> m_problems;
};

QTEST_MAIN(TestGallery)
#include "tst_gallery.moc"
