#include "ui/shell/frame.h"

#include "ui/fleet/fleetpage.h"
#include "ui/history/trendview.h"
#include "ui/pages/alarmspage.h"
#include "ui/pages/commissionpage.h"
#include "ui/pages/eventspage.h"
#include "ui/pages/gensetpage.h"
#include "ui/pages/linkspage.h"
#include "ui/pages/runspage.h"
#include "ui/preferences.h"
#include "ui/shell/statusstrip.h"
#include "ui/style/theme.h"
#include "ui/upkeep/readinesspage.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/demopanel.h"
#include "ui/widgets/replaypanel.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QEvent>
#include <QScrollArea>
#include <QSplitter>
#include <QTimer>

namespace {

// Scrolls only what cannot shrink to fit. A resizable QScrollArea would give a page with wrapped
// text its preferred height.
class PageArea : public QScrollArea
{
public:
    PageArea()
    {
        setObjectName("pageArea");
        setFocusPolicy(Qt::NoFocus);
    }

private:
    bool viewportEvent(QEvent *event) override
    {
        if (widget() && (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest))
            widget()->resize(viewport()->size().expandedTo(widget()->minimumSizeHint()));
        return QScrollArea::viewportEvent(event);
    }
};

// A new page lays itself out over several turns of the event loop, and would be painted after each.
// This keeps the window from painting for one frame, in which it also heeds the keys and the mouse.
class PaintPause : public QObject
{
public:
    explicit PaintPause(QWidget *window)
        : QObject(window)
    {
        window->installEventFilter(this);
        QTimer::singleShot(16ms, Qt::PreciseTimer, this, [this, window] {
            window->removeEventFilter(this);
            QCoreApplication::postEvent(window, new QEvent(QEvent::UpdateRequest));
            deleteLater();
        });
    }

private:
    bool eventFilter(QObject *, QEvent *event) override
    {
        return event->type() == QEvent::UpdateRequest;
    }
};

} // namespace

Frame::Frame(SiteDocument &document, const Horn &horn, bool isWall)
    : m_document(document)
    , m_isWall(isWall)
    , m_navigation(new Navigation(document, pagesOf(document)))
    , m_sidebar(createSidebar())
    , m_pageArea(new PageArea)
{
    auto *strip = new StatusStrip(document, horn);
    connect(strip, &StatusStrip::pageWanted, this, &Frame::pageWanted);
    connect(strip, &StatusStrip::loginWanted, this, &Frame::loginWanted);

    auto *splitter = new QSplitter;
    splitter->setObjectName("frame");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(scaled(4));
    splitter->addWidget(m_sidebar);
    splitter->addWidget(m_pageArea);
    splitter->setStretchFactor(1, 1);
    const int handle = splitter->handleWidth();
    const int sidebarWidth = std::clamp(scaled(Preferences::load().sidebarWidth) - handle,
                                        m_sidebar->minimumWidth(), m_sidebar->maximumWidth());
    splitter->setSizes({sidebarWidth, 1});
    strip->setNameWidth(sidebarWidth + handle);
    connect(splitter, &QSplitter::splitterMoved, this, [strip, handle](int position) {
        strip->setNameWidth(position + handle);
        Preferences::update([=](Preferences &preferences) {
            preferences.sidebarWidth = qRound((position + handle) / Theme::current().zoom);
        });
    });

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(strip);
    layout->addWidget(splitter, 1);
    m_sidebar->setHidden(isWall);
    connect(m_navigation, &Navigation::chosen, this, &Frame::showPage);
    m_navigation->goTo(isWall ? "fleet" : document.view().page);
}

QWidget *Frame::createSidebar()
{
    auto *sidebar = new QFrame;
    // Qt's file dialog has a "sidebar", which would take its colours.
    sidebar->setObjectName("sidePanel");
    sidebar->setMinimumWidth(scaled(186));
    sidebar->setMaximumWidth(scaled(440));
    auto *layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins(0, scaled(2), 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_navigation, 1);
    if (m_document.simulator()) {
        m_demo = new DemoPanel(*m_document.simulator(), m_document.settings());
        connect(m_demo, &DemoPanel::left, this, &Frame::demoLeft);
        layout->addWidget(m_demo);
    }
    if (m_document.replay())
        layout->addWidget(new ReplayPanel(*m_document.replay()));
    return sidebar;
}

QList<Navigation::Page> Frame::pagesOf(const SiteDocument &document)
{
    QList<Navigation::Page> pages;
    if (document.isLive()) {
        pages.append({"fleet", Tr::tr("Fleet"), Icon::Fleet});
        pages.append({"alarms", Tr::tr("Alarms"), Icon::Alarms});
    }
    if (document.isLive() && !document.replay())
        pages.append({"readiness", Tr::tr("Readiness"), Icon::Ready});
    pages.append({"trends", Tr::tr("Trends"), Icon::Trends});
    pages.append({"events", Tr::tr("Events"), Icon::Events});
    pages.append({"runs", Tr::tr("Runs and reports"), Icon::Runs});
    if (document.isLive() && !document.replay()) {
        pages.append({"links", Tr::tr("Links"), Icon::Links});
        pages.append({"commissioning", Tr::tr("Commissioning"), Icon::Commissioning});
    }
    return pages;
}

Frame::Memory Frame::memory() const
{
    return {m_pageKey, ViewMemory(*m_pageArea), ViewMemory(*m_sidebar)};
}

void Frame::restore(const Memory &memory)
{
    // Or the focus would fall to the strip.
    (m_isWall ? static_cast<QWidget *>(this) : m_navigation)->setFocus();
    memory.sidebar.restore(*m_sidebar);
    if (memory.pageKey == m_pageKey)
        memory.page.restore(*m_pageArea);
}

void Frame::showPage(const QString &key)
{
    m_pageKey = key;
    if (!m_isWall) {
        m_document.view().page = key;
        if (key != "events")
            m_document.view().recording.reset();
    }
    if (m_pageArea->isAncestorOf(window()->focusWidget()))
        m_navigation->setFocus();
    // Not taken out first, which would style all of it anew.
    delete m_pageArea->widget();
    QWidget *page = createPage(key);
    page->resize(m_pageArea->maximumViewportSize());
    m_pageArea->setWidget(page);
    QCoreApplication::postEvent(m_pageArea->viewport(), new QEvent(QEvent::LayoutRequest));
    if (m_demo)
        m_demo->select(key.section(':', 1));
    // One at a time, or a key that is held down would stop all painting.
    if (isVisible() && !m_paintPause)
        m_paintPause = new PaintPause(window());
}

QWidget *Frame::createPage(const QString &key)
{
    Desk &desk = m_document.desk();
    const Genset *genset = desk.genset(key.section(':', 1));
    desk.setFocus(genset);
    const auto leading = [this]<typename Page>(Page *page) {
        connect(page, &Page::pageWanted, this, &Frame::pageWanted);
        return page;
    };
    if (genset)
        return leading(new GensetPage(m_document, *genset));
    if (key == "alarms")
        return leading(new AlarmsPage(m_document));
    if (key == "readiness")
        return leading(new ReadinessPage(m_document));
    if (key == "trends") {
        auto *page = new QWidget;
        createPageLayout(page)->addWidget(new TrendView(m_document,
                                                        TrendView::stateOf(m_document, {}), {},
                                                        createLabel(Tr::tr("Trends"), "heading")));
        return page;
    }
    if (key == "events")
        return new EventsPage(m_document);
    if (key == "runs")
        return leading(new RunsPage(m_document));
    if (key == "commissioning")
        return new CommissionPage(m_document);
    if (key == "links")
        return new LinksPage(m_document);
    return leading(new FleetPage(m_document, m_isWall));
}
