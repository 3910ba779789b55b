#include "mainwindow.h"

#include "dialogs/gensetdialog.h"
#include "dialogs/linkdialog.h"
#include "enumkeys.h"
#include "inputerror.h"
#include "pages/fleetpage.h"
#include "pages/gensetpage.h"
#include "pages/linkspage.h"
#include "pages/welcomepage.h"
#include "theme.h"
#include "widgets/demopanel.h"
#include "widgets/statusstrip.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QInputDialog>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

MainWindow::MainWindow(bool viewOnly)
    : m_viewOnly(viewOnly)
{
    resize(1366, 740);
    rebuild();
}

// The widgets refer to the document, so they go first.
MainWindow::~MainWindow()
{
    if (m_document)
        m_document->station().disconnect(this);
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
}

void MainWindow::setDocument(std::unique_ptr<SiteDocument> document)
{
    delete takeCentralWidget();
    m_document = std::move(document);
    m_pageKey = "fleet";
    if (m_document) {
        connect(&m_document->station(), &Station::aboutToReconfigure, this,
                [this] { delete takeCentralWidget(); });
        connect(&m_document->station(), &Station::reconfigured, this, &MainWindow::rebuild);
    }
    rebuild();
}

void MainWindow::openSite(const QString &path)
{
    attempt([&] { setDocument(SiteDocument::open(path, m_viewOnly)); });
}

bool MainWindow::mayLeaveSite()
{
    if (!m_document || m_document->simulator() || m_document->station().gensets().isEmpty())
        return true;
    if (m_document->station().hasCommandInProgress())
        throw InputError(Tr::tr("Another command is still in progress."));
    return QMessageBox::question(
               this, "Genset Desk",
               Tr::tr("Close this site? Its gensets will no longer be monitored."),
               QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel)
           == QMessageBox::Yes;
}

void MainWindow::rememberSite()
{
    const QString path = m_document ? m_document->path() : QString();
    setWindowTitle(path.isEmpty() ? "Genset Desk"
                                  : QDir::toNativeSeparators(path) + " – Genset Desk");
    if (QFileInfo::exists(path))
        QSettings().setValue("lastSite", path);
}

void MainWindow::attempt(const std::function<void()> &change)
{
    try {
        change();
    } catch (const InputError &error) {
        auto *box = new QMessageBox(QMessageBox::Warning, "Genset Desk", error.message(),
                                    QMessageBox::Ok, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

// Whatever leads here from a widget is queued, since this deletes that widget.
void MainWindow::rebuild()
{
    delete takeCentralWidget();
    m_page = nullptr;
    buildMenus();
    rememberSite();
    if (m_document) {
        setCentralWidget(buildFrame());
        goTo(m_pageKey);
        return;
    }
    auto *welcome = new WelcomePage(m_viewOnly);
    connect(welcome, &WelcomePage::connectChosen, this, &MainWindow::connectToController,
            Qt::QueuedConnection);
    connect(welcome, &WelcomePage::demoChosen, findChild<QAction *>("demo"), &QAction::trigger);
    setCentralWidget(welcome);
}

void MainWindow::buildMenus()
{
    menuBar()->clear();
    for (QMenu *menu : menuBar()->findChildren<QMenu *>(Qt::FindDirectChildrenOnly)) {
        menu->setParent(nullptr);
        menu->deleteLater();
    }
    const auto add = [this](QMenu *menu, const char *name, const QString &text,
                            const std::function<void()> &run) {
        QAction *action = menu->addAction(text);
        action->setObjectName(name);
        connect(
            action, &QAction::triggered, this, [this, run] { attempt(run); }, Qt::QueuedConnection);
        return action;
    };
    const bool isEditable = m_document && m_document->isEditable();
    const QString filter = Tr::tr("Site files (*.json)");

    QMenu *site = menuBar()->addMenu(Tr::tr("&Site"));
    add(site, "new", Tr::tr("New site…"), [this] {
        if (mayLeaveSite())
            connectToController();
    })->setEnabled(!m_viewOnly);
    add(site, "open", Tr::tr("Open…"), [this, filter] {
        if (const QString path = QFileDialog::getOpenFileName(this, {}, {}, filter);
            !path.isEmpty() && mayLeaveSite())
            openSite(path);
    })->setShortcut(QKeySequence::Open);
    add(site, "saveAs", Tr::tr("Save as…"), [this, filter] {
        if (const QString path = QFileDialog::getSaveFileName(this, {}, "site.json", filter);
            !path.isEmpty())
            m_document->saveAs(path);
        rememberSite();
    })->setEnabled(isEditable);
    add(site, "rename", Tr::tr("Rename…"), [this] {
        SiteSettings settings = m_document->settings();
        bool isAccepted = false;
        settings.name = QInputDialog::getText(this, "Genset Desk", Tr::tr("Name"),
                                              QLineEdit::Normal, settings.name, &isAccepted);
        if (isAccepted)
            m_document->change(settings);
    })->setEnabled(isEditable);
    add(site, "demo", Tr::tr("Try the demo"), [this] {
        if (mayLeaveSite())
            setDocument(SiteDocument::demo(m_viewOnly));
    });
    add(site, "quit", Tr::tr("Quit"), [this] { close(); })->setShortcut(QKeySequence::Quit);

    QMenu *view = menuBar()->addMenu(Tr::tr("&View"));
    add(view, "theme", Theme::current().isDark ? Tr::tr("Light theme") : Tr::tr("Dark theme"),
        [this] {
            Theme::apply(!Theme::current().isDark);
            QSettings().setValue("dark", Theme::current().isDark);
            rebuild();
        });
    add(view, "fullScreen", Tr::tr("Full screen"), [this] {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
    })->setShortcut(Qt::Key_F11);

    // Each language names itself, so that it can be found from the other.
    QMenu *language = menuBar()->addMenu("&Language / 语言");
    add(language, "en", "English", [this] { switchLanguage(Language::English); });
    add(language, "zh", "简体中文", [this] { switchLanguage(Language::Chinese); });
}

void MainWindow::switchLanguage(Language language)
{
    setLanguage(language);
    QSettings().setValue("language", keyOf(language));
    if (m_document)
        m_document->retranslate();
    rebuild();
}

QWidget *MainWindow::buildFrame()
{
    Station &station = m_document->station();
    m_navigation = new QListWidget;
    m_navigation->setObjectName("navigation");
    m_navigation->setAccessibleName(Tr::tr("Navigation"));
    m_navigation->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto addEntry = [this](const QString &text, const QString &key) {
        auto *item = new QListWidgetItem("   " + text, m_navigation);
        item->setData(Qt::UserRole, key);
        item->setSizeHint({0, 38});
    };
    addEntry(Tr::tr("Fleet"), "fleet");
    for (const Genset *genset : station.gensets())
        addEntry("    " + genset->name(), "genset:" + genset->id());
    addEntry(Tr::tr("Links"), "links");

    auto *side = new QWidget;
    side->setFixedWidth(176);
    auto *sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->addWidget(m_navigation, 1);
    DemoPanel *demo = m_document->simulator()
                          ? new DemoPanel(*m_document->simulator(), station.settings())
                          : nullptr;
    if (demo)
        sideLayout->addWidget(demo);

    auto *frame = new QWidget;
    auto *layout = new QGridLayout(frame);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new StatusStrip(station, demo != nullptr), 0, 0, 1, 2);
    layout->addWidget(side, 1, 0);
    layout->setColumnStretch(1, 1);
    connect(m_navigation, &QListWidget::currentItemChanged, frame,
            [this, layout, demo](const QListWidgetItem *item) {
                if (!item)
                    return;
                m_pageKey = item->data(Qt::UserRole).toString();
                delete m_page;
                m_page = buildPage(m_pageKey);
                layout->addWidget(m_page, 1, 1);
                if (demo)
                    demo->select(m_pageKey.section(':', 1));
            });
    return frame;
}

void MainWindow::goTo(const QString &key)
{
    int row = m_navigation->count() - 1;
    while (row > 0 && m_navigation->item(row)->data(Qt::UserRole) != key)
        --row;
    m_navigation->setCurrentRow(row);
}

QWidget *MainWindow::buildPage(const QString &key)
{
    Station &station = m_document->station();
    Genset *genset = station.genset(key.section(':', 1));
    station.setFocus(genset);
    if (genset)
        return new GensetPage(*genset, station.commander(*genset), m_document->trends());
    if (key == "fleet") {
        auto *fleet = new FleetPage(station);
        connect(
            fleet, &FleetPage::gensetChosen, this,
            [this](const QString &id) { goTo("genset:" + id); }, Qt::QueuedConnection);
        return fleet;
    }
    auto *links = new LinksPage(*m_document);
    connect(links, &LinksPage::linkEditWanted, this, &MainWindow::editLink);
    connect(links, &LinksPage::gensetEditWanted, this, &MainWindow::editGenset);
    connect(links, &LinksPage::linkRemovalWanted, this, [this](const QString &id) {
        SiteSettings site = m_document->settings();
        site.links.removeIf([&](const LinkSettings &link) { return link.id == id; });
        site.gensets.removeIf([&](const GensetSettings &member) { return member.link == id; });
        remove(Tr::tr("Remove the link %1 and every genset on it?").arg(id), site);
    });
    connect(links, &LinksPage::gensetRemovalWanted, this, [this](const QString &id) {
        SiteSettings site = m_document->settings();
        const QString name = site.genset(id)->displayName();
        site.gensets.removeIf([&](const GensetSettings &member) { return member.id == id; });
        remove(Tr::tr("Remove %1? It will no longer be monitored.").arg(name), site);
    });
    return links;
}

void MainWindow::connectToController()
{
    setDocument(SiteDocument::untitled());
    goTo("links");
    editGenset({});
}

void MainWindow::editLink(const QString &id)
{
    auto *dialog = new LinkDialog(*m_document, id, this);
    if (id.isEmpty())
        connect(dialog, &QDialog::accepted, this, [this] { editGenset({}); }, Qt::QueuedConnection);
    dialog->open();
}

void MainWindow::editGenset(const QString &id)
{
    if (m_document->settings().links.isEmpty())
        editLink({});
    else
        (new GensetDialog(*m_document, id, this))->open();
}

void MainWindow::remove(const QString &question, const SiteSettings &remaining)
{
    auto *box = new QMessageBox(QMessageBox::Question, "Genset Desk", question,
                                QMessageBox::Yes | QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [this, remaining](int answer) {
        if (answer == QMessageBox::Yes)
            attempt([&] { m_document->change(remaining); });
    });
    box->open();
}
