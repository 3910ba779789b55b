#include "frame.h"

#include "history/trendview.h"
#include "pages/alarmspage.h"
#include "pages/commissionpage.h"
#include "pages/eventspage.h"
#include "pages/fleetpage.h"
#include "pages/gensetpage.h"
#include "pages/linkspage.h"
#include "pages/runspage.h"
#include "statusstrip.h"
#include "style/theme.h"
#include "widgets/controls.h"
#include "widgets/demopanel.h"
#include "widgets/replaypanel.h"

#include <QBoxLayout>

Frame::Frame(SiteDocument &document, const Horn &horn, bool isWall)
    : m_document(document)
    , m_isWall(isWall)
    , m_navigation(new Navigation(document.station(), pagesOf(document)))
    , m_layout(new QGridLayout(this))
{
    auto *strip = new StatusStrip(document, horn);
    connect(strip, &StatusStrip::alarmsWanted, this, [this] { emit pageWanted("alarms"); });
    connect(strip, &StatusStrip::loginWanted, this, &Frame::loginWanted);

    auto *side = new QWidget;
    side->setFixedWidth(scaled(176));
    auto *sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->setSpacing(0);
    sideLayout->addWidget(m_navigation, 1);
    if (document.simulator()) {
        m_demo = new DemoPanel(*document.simulator(), document.settings());
        sideLayout->addWidget(m_demo);
    }
    if (document.replay())
        sideLayout->addWidget(new ReplayPanel(*document.replay()));

    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_layout->addWidget(strip, 0, 0, 1, 2);
    m_layout->addWidget(side, 1, 0);
    m_layout->setColumnStretch(1, 1);
    side->setHidden(isWall);
    connect(m_navigation, &Navigation::chosen, this, &Frame::showPage);
    m_navigation->goTo(isWall ? "fleet" : document.view().page);
}

QList<Navigation::Entry> Frame::pagesOf(const SiteDocument &document)
{
    QList<Navigation::Entry> pages{{"trends", Tr::tr("Trends")},
                                   {"events", Tr::tr("Events")},
                                   {"runs", Tr::tr("Runs and reports")}};
    if (document.recorder()) {
        pages = QList<Navigation::Entry>{{"fleet", Tr::tr("Fleet")}, {"alarms", Tr::tr("Alarms")}}
                + pages;
    }
    if (document.recorder() && !document.replay())
        pages << Navigation::Entry{"links", Tr::tr("Links")}
              << Navigation::Entry{"commissioning", Tr::tr("Commissioning")};
    return pages;
}

void Frame::showPage(const QString &key)
{
    m_document.view().page = key;
    delete m_page;
    m_page = createPage(key);
    m_layout->addWidget(m_page, 1, 1);
    if (m_demo)
        m_demo->select(key.section(':', 1));
}

QWidget *Frame::createPage(const QString &key)
{
    Station &station = m_document.station();
    Genset *genset = station.genset(key.section(':', 1));
    station.setFocus(genset);
    const auto leading = [this]<typename Page>(Page *page) {
        connect(page, &Page::pageWanted, this, &Frame::pageWanted);
        return page;
    };
    if (genset)
        return leading(new GensetPage(m_document, *genset));
    if (key == "alarms")
        return leading(new AlarmsPage(m_document));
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
    return leading(new FleetPage(station, m_isWall));
}
