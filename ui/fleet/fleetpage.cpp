#include "ui/fleet/fleetpage.h"

#include "ui/dialogs/siteactions.h"
#include "ui/fleet/fleettile.h"
#include "ui/fleet/fleettotals.h"
#include "ui/sitedocument.h"
#include "ui/widgets/alarmtable.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

#include <numeric>

namespace {

// How much a genset needs to be seen, most first. The alarms' priorities come before these.
enum WallRank { CriticalRank = 0, HighRank = 1, NotReadyRank = 4, RunningRank, CalmRank };

QList<int> wallRanksOf(const Desk &desk)
{
    QHash<QString, int> byAlarm;
    for (const Alarm &alarm : desk.alarms().alarms()) {
        if (alarm.life.shelvedUntil)
            continue;
        const int rank = alarm.life.isActive ? int(alarm.priority) : NotReadyRank;
        byAlarm[alarm.key.genset] = std::min(rank, byAlarm.value(alarm.key.genset, rank));
    }
    QList<int> ranks;
    for (const Genset *genset : desk.gensets()) {
        const Standing standing = Readiness::of(*genset).standing;
        int rank = standing == Standing::Ready ? CalmRank : NotReadyRank;
        if (genset->situation().isLoadDead() || isShutDown(*genset))
            rank = CriticalRank;
        else if (standing == Standing::Offline)
            rank = HighRank;
        else if (standing == Standing::Running)
            rank = RunningRank;
        ranks << std::min(rank, byAlarm.value(genset->id(), rank));
    }
    return ranks;
}

} // namespace

FleetPage::FleetPage(SiteDocument &document, bool isWall)
    : m_document(document)
    , m_isWall(isWall)
    , m_tiles(document.desk().gensets().size())
{
    if (m_tiles.isEmpty()) {
        explainEmptiness();
        return;
    }
    m_totals = new FleetTotals(document.desk(), Theme::current().zoom * (isWall ? 1.15 : 1), this);
    m_scroller = new QScrollArea(this);
    m_scroller->setObjectName("tiles");
    m_scroller->setWidget(new QWidget);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_scroller->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &FleetPage::placeTiles);
    m_rest = createLabel({}, "rest");
    m_rest->setParent(m_scroller->widget());
    m_rest->setAlignment(Qt::AlignCenter);

    auto *alarms = new AlarmTable(document);
    alarms->setParent(this);
    connect(alarms, &AlarmTable::clicked, alarms,
            [alarms](const QModelIndex &index) { alarms->openRow(index.row()); });
    connect(alarms, &AlarmTable::pageWanted, this, &FleetPage::pageWanted);
    m_alarms = alarms;
    followDesk(this, document.desk(), {}, [this] {
        if (m_grid.capacity() < m_tiles.size() && rankTiles())
            placeTiles();
    });
}

void FleetPage::explainEmptiness()
{
    const bool isWaiting = m_document.settings().followsAny();
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(scaled(10));
    layout->addStretch();
    layout->addWidget(createLabel(Tr::tr("This site has no gensets yet"), "heading"), 0,
                      Qt::AlignHCenter);
    layout->addWidget(
        createLabel(
            isWaiting
                ? Tr::tr("Waiting for the station to say which gensets it has. The Links page "
                         "shows whether it can be heard.")
                : Tr::tr("Add a controller, and it appears here with its state and its alarms."),
            "hint"),
        0, Qt::AlignHCenter);
    if (!isWaiting) {
        QPushButton *add = createButton("addGenset", Tr::tr("Connect to a controller"));
        add->setProperty("primary", true);
        add->setMinimumSize(scaled(220), scaled(40));
        followDesk(add, m_document.desk(), {},
                   [this, add] { setObjection(add, m_document.desk().editObjection().text()); });
        connect(add, &QPushButton::clicked, this, [this] { editGenset(m_document, {}, window()); });
        layout->addWidget(add, 0, Qt::AlignHCenter);
    }
    layout->addStretch();
}

TileGrid FleetPage::gridFor(const QSize &room) const
{
    const auto count = int(m_tiles.size());
    const double usual = Theme::current().zoom;
    // Smaller type could not be read.
    const double least = std::max(0.9, 0.8 * usual);
    const double most = (m_isWall ? 4 : 1.3) * usual;
    // Room is left for the alarm list as long as that keeps the tiles at their usual size.
    if (const auto grid =
            TileGrid::fitting(TileSize::Full, count, room - QSize(0, scaled(150)), usual, most))
        return *grid;
    for (const TileSize size : {TileSize::Full, TileSize::Compact, TileSize::Mini}) {
        const auto grid = TileGrid::fitting(size, count, room, least, most);
        if (grid && (m_isWall || size != TileSize::Mini))
            return *grid;
    }
    if (m_isWall)
        return TileGrid::filling(room, least);
    return TileGrid::scrolling(
        count, room.width() - m_scroller->verticalScrollBar()->sizeHint().width() - scaled(2),
        usual);
}

void FleetPage::resizeEvent(QResizeEvent *)
{
    if (m_tiles.isEmpty())
        return;
    const int gap = scaled(8);
    const QRect page = rect().adjusted(scaled(10), gap, -scaled(10), -gap);
    m_totals->setGeometry(page.left(), page.top(), page.width(), m_totals->height());
    QRect room = page.adjusted(0, m_totals->height() + gap, 0, 0);
    m_grid = gridFor(room.size());
    m_scroller->widget()->resize(m_grid.width, m_grid.height());

    const QRect rest = room.adjusted(0, m_grid.height() + gap, 0, 0);
    m_alarms->setVisible(rest.height() >= scaled(110));
    m_alarms->setGeometry(rest);
    room.setHeight(std::min(room.height(), m_grid.height()));
    m_scroller->setGeometry(room);
    rankTiles();
    placeTiles();
}

bool FleetPage::rankTiles()
{
    QList<int> order(m_tiles.size());
    std::iota(order.begin(), order.end(), 0);
    const int places = m_grid.capacity() - 1;
    const bool isCrowded = m_grid.capacity() < order.size() && places >= 0;
    m_rest->setVisible(isCrowded);
    if (isCrowded) {
        const QList<int> ranks = wallRanksOf(m_document.desk());
        std::ranges::stable_sort(order, {}, [&](int genset) { return ranks[genset]; });
        const auto abnormal = std::count_if(order.begin() + places, order.end(), [&](int genset) {
            return ranks[genset] < RunningRank;
        });
        m_rest->setText(
            Tr::tr("%1 more").arg(order.size() - places) + '\n'
            + (abnormal > 0 ? Tr::tr("%1 abnormal").arg(abnormal) : Tr::tr("none abnormal")));
        m_rest->setGeometry(m_grid.place(places));
        order.resize(places);
    }
    return std::exchange(m_order, order) != order;
}

// Only near what can be seen, since a follower may have thousands. A hidden tile does no work.
void FleetPage::placeTiles()
{
    const int top = m_scroller->verticalScrollBar()->value() - m_grid.pitch;
    const int bottom = top + m_scroller->height() + 2 * m_grid.pitch;
    QList<bool> isPlaced(m_tiles.size());
    QWidget *previous = nullptr;
    for (int index = 0; index < m_order.size(); ++index) {
        const QRect place = m_grid.place(index);
        if (place.bottom() < top || place.top() > bottom)
            continue;
        FleetTile *&tile = m_tiles[m_order[index]];
        if (!tile) {
            const Genset *genset = m_document.desk().gensets()[m_order[index]];
            tile = new FleetTile(m_document, *genset, m_scroller->widget());
            connect(tile, &FleetTile::clicked, this,
                    [this, genset] { emit pageWanted("genset:" + genset->id()); });
        }
        if (previous && previous->nextInFocusChain() != tile)
            setTabOrder(previous, tile);
        previous = tile;
        tile->setTileSize(m_grid.size);
        tile->setGeometry(place);
        tile->show();
        isPlaced[m_order[index]] = true;
    }
    for (qsizetype genset = 0; genset < m_tiles.size(); ++genset) {
        if (m_tiles[genset] && !isPlaced[genset])
            m_tiles[genset]->hide();
    }
}
