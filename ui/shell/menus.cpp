#include "ui/shell/menus.h"

#include "ui/dialogs/accountsdialog.h"
#include "ui/dialogs/manual.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/servicedialog.h"
#include "ui/dialogs/sharingdialog.h"
#include "ui/dialogs/sitedialog.h"
#include "ui/messages/messagesdialog.h"
#include "ui/preferences.h"
#include "ui/shell/frame.h"
#include "ui/shell/mainwindow.h"
#include "ui/style/theme.h"

#include <QFileDialog>
#include <QMenuBar>

Menus::Menus(MainWindow &window)
    : QObject(&window)
    , m_window(window)
{
    addSiteMenu();
    if (window.document())
        addGoMenu();
    addViewMenu();

    QMenu *menu = addMenu("&Language / 语言");
    for (const Language language : {Language::English, Language::Chinese}) {
        QAction *action = add(menu, keyOf(language), nameOf(language),
                              [&window, language] { window.switchLanguage(language); });
        action->setCheckable(true);
        action->setChecked(language == currentLanguage());
    }
    addHelpMenu();
}

Menus::~Menus()
{
    qDeleteAll(m_menus);
}

QMenu *Menus::addMenu(const QString &title)
{
    m_menus << m_window.menuBar()->addMenu(title);
    return m_menus.last();
}

// Queued, since most of them rebuild these menus.
QAction *Menus::add(QMenu *menu, const QString &name, const QString &text,
                    const std::function<void()> &run, const QKeySequence &shortcut)
{
    QAction *action = menu->addAction(text, shortcut);
    action->setObjectName(name);
    connect(
        action, &QAction::triggered, &m_window, [window = &m_window, run] { attempt(window, run); },
        Qt::QueuedConnection);
    // The window's own too, so that its shortcut works on a wall, which has no menu bar.
    m_window.addAction(action);
    return action;
}

void Menus::addSiteMenu()
{
    MainWindow *window = &m_window;
    const QString filter = Tr::tr("Site files (*.json)");
    const auto deskForEditing = [window]() -> Desk & {
        if (!window->document())
            throw InputError(Tr::tr("No site is open."));
        throwIfAny(window->document()->desk().editObjection());
        return window->document()->desk();
    };

    QMenu *menu = addMenu(Tr::tr("&Site"));
    add(menu, "new", Tr::tr("New site…"), [window] {
        window->newSite();
    })->setEnabled(!window->isViewOnly());
    add(
        menu, "open", Tr::tr("Open…"),
        [window, filter] {
            if (const QString path = QFileDialog::getOpenFileName(window, {}, {}, filter);
                !path.isEmpty())
                window->openSite(path);
        },
        QKeySequence::Open);
    QMenu *recent = menu->addMenu(Tr::tr("Recent sites"));
    for (const QString &path : Preferences::load().recentSites) {
        add(recent, "recent." + QString::number(recent->actions().size()),
            QDir::toNativeSeparators(path).replace('&', "&&"),
            [window, path] { window->openSite(path); });
    }
    recent->setEnabled(!recent->isEmpty());
    add(menu, "replay", Tr::tr("Replay a capture…"), [window] {
        if (const QString path = QFileDialog::getOpenFileName(window); !path.isEmpty())
            window->openCapture(path);
    });
    SiteDocument *document = window->document();
    if (document && document->replay())
        add(menu, "leave", Tr::tr("Leave the replay"), [window] { window->goBack(); });
    if (document && document->simulator())
        add(menu, "leave", Tr::tr("Leave the demo"), [window] { window->goBack(); });
    else
        add(menu, "demo", Tr::tr("Try the demo"), [window] { window->openDemo(); });
    menu->addSeparator();
    add(menu, "settings", Tr::tr("Site settings…"),
        [=] { (new SiteDialog(deskForEditing(), window))->open(); });
    add(menu, "accounts", Tr::tr("Accounts…"),
        [=] { (new AccountsDialog(deskForEditing(), window))->open(); });
    add(menu, "messages", Tr::tr("Messages") + "…",
        [=] { (new MessagesDialog(deskForEditing(), window))->open(); });
    add(menu, "sharing", Tr::tr("Sharing…"),
        [=] { (new SharingDialog(deskForEditing(), window))->open(); });
    add(menu, "saveAs", Tr::tr("Save as…"), [=] {
        if (deskForEditing().facts().isAttached)
            throw Refused({Refusal::Code::OnlyAtStation});
        askForFile(window, "site.json",
                   [window](const QString &path) { window->document()->desk().saveAs(path); });
    });
    add(menu, "service", Tr::tr("Keep monitoring when I log out") + "…", [=] {
        if (deskForEditing().facts().isAttached)
            throw Refused({Refusal::Code::OnlyAtStation});
        if (deskForEditing().hasCommandInProgress())
            throw Refused({Refusal::Code::Busy});
        askToKeepMonitoring(*window);
    });
    menu->addSeparator();
    add(
        menu, "login", Tr::tr("Log in or out"), [window] { window->logInOrOut(); },
        Qt::CTRL | Qt::Key_L)
        ->setEnabled(document && document->desk().hasAccounts());
    add(menu, "quit", Tr::tr("Quit"), [window] { window->close(); }, Qt::CTRL | Qt::Key_Q);
}

void Menus::addGoMenu()
{
    MainWindow *window = &m_window;
    QMenu *menu = addMenu(Tr::tr("&Go"));
    int digit = Qt::Key_1;
    for (const Navigation::Page &page : Frame::pagesOf(*window->document())) {
        // The other pages keep the digits that people have learnt.
        const auto shortcut = Qt::CTRL | Qt::Key(page.key == u"readiness" ? Qt::Key_8 : digit++);
        add(
            menu, "go." + page.key, page.title, [window, key = page.key] { window->goTo(key); },
            shortcut);
    }
    add(menu, "next", Tr::tr("Next page"), [window] { window->step(1); }, Qt::CTRL | Qt::Key_Down);
    add(
        menu, "previous", Tr::tr("Previous page"), [window] { window->step(-1); },
        Qt::CTRL | Qt::Key_Up);
    add(
        menu, "find", Tr::tr("Find a genset"),
        [window] {
            window->setWall(false);
            if (auto *search = window->findChild<QWidget *>("gensetSearch"))
                search->setFocus();
        },
        QKeySequence::Find);

    menu = addMenu(Tr::tr("&Horn"));
    add(
        menu, "silenceHorn", Tr::tr("Silence"),
        [window] {
            if (window->document())
                window->document()->desk().silence();
        },
        Qt::Key_F8);
    add(menu, "testHorn", Tr::tr("Test the horn"), [window] { window->horn().test(); });
}

void Menus::addViewMenu()
{
    MainWindow *window = &m_window;
    QMenu *menu = addMenu(Tr::tr("&View"));
    const bool isDark = Theme::current().isDark;
    add(menu, "theme", isDark ? Tr::tr("Light theme") : Tr::tr("Dark theme"), [window, isDark] {
        Preferences::update([isDark](Preferences &preferences) { preferences.isDark = !isDark; });
        window->applyPreferences();
    });
    addUnitsMenu(menu);
    menu->addSeparator();
    add(
        menu, "fullScreen", Tr::tr("Full screen"),
        [window] {
            if (window->isWall())
                window->setWall(false);
            else
                window->setWindowState(window->windowState() ^ Qt::WindowFullScreen);
        },
        Qt::Key_F11);
    QAction *wall = add(
        menu, "wall", Tr::tr("Wall display"), [window] { window->setWall(!window->isWall()); },
        Qt::Key_F12);
    wall->setEnabled(window->document() != nullptr);
    if (window->isWall())
        wall->setShortcuts({Qt::Key_F12, Qt::Key_Escape});
}

void Menus::addUnitsMenu(QMenu *view)
{
    QMenu *menu = view->addMenu(Tr::tr("Units"));
    const Preferences present = Preferences::load();
    const auto addChoices = [&]<typename Unit>(Unit Preferences::*member) {
        for (int index = 0; index < enumKeys(Unit{}).size(); ++index) {
            const auto unit = Unit(index);
            QAction *action = add(menu, keyOf(unit), ShownUnit::of(unit).symbol,
                                  [window = &m_window, member, unit] {
                                      Preferences::update([&](Preferences &preferences) {
                                          preferences.*member = unit;
                                      });
                                      window->applyPreferences();
                                  });
            action->setCheckable(true);
            action->setChecked(present.*member == unit);
        }
    };
    addChoices(&Preferences::pressure);
    menu->addSeparator();
    addChoices(&Preferences::temperature);
}

void Menus::addHelpMenu()
{
    MainWindow *window = &m_window;
    QMenu *menu = addMenu(Tr::tr("H&elp"));
    add(
        menu, "userManual", Tr::tr("User manual"),
        [window] {
            const QString page = window->document() ? window->document()->view().page : QString();
            (new Manual(page == "commissioning" || page == "links" ? "setup" : "guide", window))
                ->show();
        },
        Qt::Key_F1);
    add(menu, "about", Tr::tr("About"), [window] {
        createMessageBox(
            window, QMessageBox::Information,
            Tr::tr("Genset Desk %1, on Qt %2.\nFree software under the GNU GPL, version 3 or "
                   "later, with no warranty. It is not a SmartGen product.")
                .arg(GENSETDESK_VERSION, qVersion()),
            QMessageBox::Ok)
            ->open();
    });
}
