#include "ui/shell/mainwindow.h"

#include "site/sitefile.h"
#include "site/sitelock.h"
#include "support/paths.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/operatordialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/siteactions.h"
#include "ui/pages/welcomepage.h"
#include "ui/preferences.h"
#include "ui/shell/menus.h"
#include "ui/shell/silencer.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QLayout>
#include <QMenuBar>
#include <QScreen>

MainWindow::MainWindow(bool viewOnly)
    : m_viewOnly(viewOnly)
    , m_alerter(*this)
{
    QApplication::setWindowIcon(QIcon(":/icons/gensetdesk.svg"));
    QApplication::instance()->installEventFilter(this);
    // Stated, or a zoomed layout would keep the window from shrinking back.
    setMinimumSize(960, 540);
    if (!restoreGeometry(Preferences::load().geometry))
        resize(QSize(1366, 740).boundedTo(screen()->availableSize()));
    m_zoomTimer.setSingleShot(true);
    connect(&m_zoomTimer, &QTimer::timeout, this, &MainWindow::fitZoom);
    applyPreferences();
}

MainWindow::~MainWindow()
{
    QApplication::instance()->removeEventFilter(this);
    dropDocument();
}

// The widgets refer to the document, so they go first.
void MainWindow::dropDocument()
{
    if (m_document)
        m_document->desk().disconnect(this);
    if (m_document && QFileInfo::exists(m_document->settings().path)) {
        m_lastPath = m_document->settings().path;
        m_lastView = m_document->view();
    }
    m_silencer.reset();
    delete takeCentralWidget();
    m_memory = {};
    qDeleteAll(findChildren<FormDialog *>(Qt::FindDirectChildrenOnly));
    m_alerter.follow(nullptr, false);
    m_document.reset();
}

void MainWindow::setDocument(std::unique_ptr<SiteDocument> document)
{
    dropDocument();
    m_document = std::move(document);
    if (m_document) {
        Desk *desk = &m_document->desk();
        if (QFileInfo::exists(m_document->settings().path)) {
            ViewState &view = m_document->view();
            if (m_document->settings().path == m_lastPath) {
                view = m_lastView;
            } else {
                std::tie(view.page, view.gensetTab, view.toolTab) =
                    std::tie(m_lastView.page, m_lastView.gensetTab, m_lastView.toolTab);
            }
        }
        m_silencer = std::make_unique<Silencer>(*this, *desk);
        connect(desk, &Desk::aboutToReconfigure, this, &MainWindow::dropContents);
        connect(desk, &Desk::reconfigured, this, &MainWindow::rebuild);
        // What happened once is not sounded as if it were happening.
        m_alerter.follow(m_document->replay() ? nullptr : desk, m_document->simulator() != nullptr);
    }
    rebuild();
}

bool MainWindow::isMonitoring() const
{
    return m_document && !m_document->simulator() && !m_document->replay()
           && !m_document->desk().gensets().isEmpty();
}

void MainWindow::leaveSite(const QString &question, const std::function<void()> &next)
{
    if (m_document && m_document->desk().facts().isAttached) {
        confirm(this,
                question + ' '
                    + Tr::tr("Its station goes on, but no alarm will sound at this desk."),
                Tr::tr("Close"), next);
        return;
    }
    const auto leave = [this, next] {
        if (isMonitoring() && m_document->desk().hasCommandInProgress())
            throw InputError(Tr::tr("Another command is still in progress."));
        next();
    };
    if (isMonitoring()) {
        confirm(this,
                question + ' '
                    + Tr::tr("Its gensets will no longer be monitored, and no alarm will sound."),
                Tr::tr("Stop monitoring"), leave);
    } else {
        attempt(this, leave);
    }
}

void MainWindow::openSite(const QString &path)
{
    leaveSite(Tr::tr("Close this site?"), [this, path] {
        // Opening it again is how changes from an editor are taken in. A copy that Save as made
        // needs the history that the open site holds.
        if (m_document
            && (isSameFile(m_document->historyPath(), SiteFile::load(path).historyPath())
                || isSameFile(m_document->settings().path, path)))
            setDocument(nullptr);
        try {
            setDocument(SiteDocument::open(path, m_viewOnly));
        } catch (const SiteInUse &error) {
            confirm(this,
                    error.message() + ' '
                        + Tr::tr(
                            "Only one program can poll a site, but this one can read its history."),
                    Tr::tr("Read the history"),
                    [this, path] { setDocument(SiteDocument::openHistory(path)); });
        }
    });
}

void MainWindow::openCapture(const QString &path)
{
    leaveSite(Tr::tr("Close this site?"),
              [this, path] { setDocument(SiteDocument::openCapture(path)); });
}

void MainWindow::openDemo()
{
    leaveSite(Tr::tr("Close this site?"), [this] { setDocument(SiteDocument::demo(m_viewOnly)); });
}

void MainWindow::newSite()
{
    leaveSite(Tr::tr("Close this site?"), [this] {
        setDocument(nullptr);
        setDocument(SiteDocument::untitled());
        goTo("links");
        // An empty site is no place to be left in.
        connect(
            connectController(*m_document, this), &QDialog::rejected, this,
            [this] { setDocument(nullptr); }, Qt::QueuedConnection);
    });
}

void MainWindow::goBack()
{
    setDocument(nullptr);
    if (!m_lastPath.isEmpty())
        openSite(QString(m_lastPath));
}

void MainWindow::dropContents()
{
    if (m_frame)
        m_memory = m_frame->memory();
    delete takeCentralWidget();
}

// Whatever leads here from a widget is queued, since this deletes that widget.
void MainWindow::rebuild()
{
    dropContents();
    const QString path = m_document ? m_document->settings().path : QString();
    if (QFileInfo::exists(path)) {
        Preferences::update([&](Preferences &preferences) {
            preferences.addRecentSite(QFileInfo(path).absoluteFilePath());
        });
    }
    m_menus.reset();
    m_menus = std::make_unique<Menus>(*this);
    menuBar()->setHidden(isWall());
    QString title = QDir::toNativeSeparators(path);
    if (m_document && m_document->desk().facts().isAttached)
        title = Tr::tr("%1 (attached)").arg(title);
    setWindowTitle(path.isEmpty() ? "Genset Desk" : title + " – Genset Desk");

    if (m_document) {
        m_frame = new Frame(*m_document, horn(), isWall());
        connect(m_frame, &Frame::pageWanted, this, &MainWindow::goTo, Qt::QueuedConnection);
        connect(m_frame, &Frame::loginWanted, this, &MainWindow::logInOrOut);
        connect(m_frame, &Frame::demoLeft, this, &MainWindow::goBack, Qt::QueuedConnection);
        setCentralWidget(m_frame);
        m_frame->show();
        layout()->activate();
        m_frame->restore(m_memory);
        return;
    }
    auto *welcome = new WelcomePage(m_viewOnly);
    connect(welcome, &WelcomePage::connectChosen, this, &MainWindow::newSite, Qt::QueuedConnection);
    connect(welcome, &WelcomePage::demoChosen, this, &MainWindow::openDemo, Qt::QueuedConnection);
    connect(welcome, &WelcomePage::siteChosen, this, &MainWindow::openSite, Qt::QueuedConnection);
    setCentralWidget(welcome);
}

void MainWindow::goTo(const QString &key)
{
    setWall(false);
    if (m_frame)
        m_frame->navigation().goTo(key);
}

void MainWindow::step(int by)
{
    setWall(false);
    if (m_frame)
        m_frame->navigation().step(by);
}

void MainWindow::logInOrOut()
{
    if (!m_document)
        return;
    if (Desk &desk = m_document->desk(); desk.login().user.isEmpty())
        askToLogIn(desk, this);
    else
        desk.logOut();
}

void MainWindow::setWall(bool isOn)
{
    if (isOn == isWall())
        return;
    const Qt::WindowStates state = m_stateBeforeWall.value_or(Qt::WindowFullScreen);
    m_stateBeforeWall = isOn ? std::optional(windowState()) : std::nullopt;
    setWindowState(state);
    rebuild();
}

void MainWindow::switchLanguage(Language language)
{
    setLanguage(language);
    Preferences::update([=](Preferences &preferences) { preferences.language = language; });
    if (!m_document || !m_document->retranslate())
        rebuild();
}

void MainWindow::applyPreferences()
{
    const Preferences preferences = Preferences::load();
    dropContents();
    ShownUnit::choose(preferences.pressure, preferences.temperature);
    Theme::apply(preferences.isDark, Theme::zoomFor(size()));
    rebuild();
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    m_zoomTimer.start(150ms);
}

void MainWindow::fitZoom()
{
    // Rebuilding would take an open question away from under the pointer.
    if (QApplication::activeModalWidget())
        m_zoomTimer.start();
    else if (Theme::zoomFor(size()) != Theme::current().zoom)
        applyPreferences();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    Preferences::update([this](Preferences &preferences) {
        if (!isWall())
            preferences.geometry = saveGeometry();
    });
    // The system is not kept from shutting down.
    const bool isSessionEnding =
        qobject_cast<QApplication *>(QApplication::instance())->isSavingSession();
    if (m_mayClose || isSessionEnding || !isMonitoring())
        return;
    event->ignore();
    leaveSite(Tr::tr("Close the window of this site?"), [this] {
        m_mayClose = true;
        close();
    });
}

bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (m_document
        && (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::Wheel))
        m_document->desk().touch();
    typeOverWord(watched, *event);
    return QMainWindow::eventFilter(watched, event);
}
