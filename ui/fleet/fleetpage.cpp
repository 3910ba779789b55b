#include "fleetpage.h"

#include "fleettile.h"
#include "numbertext.h"
#include "style/canvas.h"
#include "widgets/alarmtable.h"
#include "widgets/controls.h"
#include "widgets/liveview.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyle>

namespace {

QList<std::pair<QString, QString>> totalsOf(const QList<Genset *> &gensets)
{
    int online = 0;
    int running = 0;
    int unknown = 0;
    int meters = 0;
    int liveMeters = 0;
    double kilowatts = 0;
    for (const Genset *genset : gensets) {
        const Value power = genset->value("gen.power.active");
        online += genset->isOnline() ? 1 : 0;
        running += isAtSpeed(genset->state()) ? 1 : 0;
        unknown += genset->state() == EngineState::Unknown ? 1 : 0;
        meters += genset->profile().has("gen.power.active") ? 1 : 0;
        liveMeters += power.isGood() ? 1 : 0;
        kilowatts += power.isGood() ? power.number : 0;
    }
    const auto figure = [](const QString &text, qsizetype known, qsizetype all) {
        if (known == 0)
            return QString("--");
        return known < all ? Tr::tr("%1 (incomplete)").arg(text) : text;
    };
    return {{Tr::tr("Online"), QString("%1 / %2").arg(online).arg(gensets.size())},
            {Tr::tr("Running"),
             figure(QString::number(running), gensets.size() - unknown, gensets.size())},
            {Tr::tr("Output"), figure(numberText(kilowatts, 0) + " kW", liveMeters, meters)}};
}

struct TileGrid
{
    int columns = 1;
    double zoom = 0;
};

// The number of columns is whatever makes the tiles largest.
TileGrid gridFor(int count, const QSize &room, int gap, double largestZoom)
{
    const auto zoomFor = [gap](int length, int tiles, double design) {
        return ((length + gap) / double(tiles) - gap) / design;
    };
    TileGrid best;
    for (int columns = 1; columns <= count + 3; ++columns) {
        const double zoom = std::min(
            {zoomFor(room.width(), columns, FleetTile::design.width()),
             zoomFor(room.height(), (count + columns - 1) / columns, FleetTile::design.height()),
             largestZoom});
        if (zoom >= best.zoom)
            best = {columns, zoom};
    }
    return best;
}

class FleetTotals : public QWidget
{
public:
    explicit FleetTotals(const Station &station)
    {
        setFixedHeight(scaled(36));
        setAccessibleName(Tr::tr("Site totals"));
        // Among hundreds something is always changing, and once a second is then enough.
        followGensets(this, station.gensets().size() > 100 ? QList<Genset *>() : station.gensets(),
                      [this, &station] {
                          if (const auto totals = totalsOf(station.gensets());
                              std::exchange(m_totals, totals) != totals)
                              update();
                      });
    }

private:
    void paintEvent(QPaintEvent *event) override
    {
        Canvas canvas(this, event);
        canvas.card();
        const double step = canvas.width / 3;
        double left = 12;
        for (const auto &[label, text] : std::as_const(m_totals)) {
            canvas.caption({left, 0, 66, canvas.height}, label);
            canvas.write({left + 68, 0, step - 84, canvas.height}, text, 18, canvas.theme.text,
                         Qt::AlignLeft, true);
            left += step;
        }
    }

    QList<std::pair<QString, QString>> m_totals;
};

} // namespace

FleetPage::FleetPage(Station &station, bool isWall)
    : m_station(station)
    , m_isWall(isWall)
    , m_totals(new FleetTotals(station))
    , m_scroller(new QScrollArea)
    , m_tiles(station.gensets().size())
    , m_places(m_tiles.size())
{
    m_scroller->setWidget(new QWidget);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_scroller->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &FleetPage::placeTiles);
    auto *alarms = new AlarmTable(station);
    alarms->setSelectionMode(QAbstractItemView::NoSelection);
    connect(alarms, &AlarmTable::clicked, this, [this] { emit pageWanted("alarms"); });
    m_alarms = alarms;
    for (QWidget *part : QList<QWidget *>{m_totals, m_scroller, m_alarms})
        part->setParent(this);
}

void FleetPage::resizeEvent(QResizeEvent *)
{
    const int gap = scaled(6);
    const QRect page = rect().adjusted(scaled(10), scaled(8), -scaled(10), -gap);
    m_totals->setGeometry(page.left(), page.top(), page.width(), m_totals->height());
    QRect room = page.adjusted(0, m_totals->height() + gap, 0, 0);

    const int count = std::max(1, int(m_tiles.size()));
    const auto rowsFor = [count](int columns) { return (count + columns - 1) / columns; };
    const double usual = Theme::current().zoom;
    const double largest = (m_isWall ? 4 : 1.3) * usual;
    // Room is left for the alarm list as long as that keeps the tiles at their usual size.
    TileGrid grid = gridFor(count, room.size() - QSize(0, scaled(150)), gap, largest);
    const bool hasList = grid.zoom >= usual;
    if (!hasList)
        grid = gridFor(count, room.size(), gap, largest);
    int columns = grid.columns;
    // Smaller tiles could not be read, so they scroll instead.
    constexpr double smallest = 0.9;
    int across = room.width();
    int pitch = hasList ? int(FleetTile::design.height() * grid.zoom) + gap
                        : (room.height() + gap) / rowsFor(columns);
    if (grid.zoom < smallest) {
        pitch = int(FleetTile::design.height()) + gap;
        across -= style()->pixelMetric(QStyle::PM_ScrollBarExtent) + gap;
        columns = std::max(1, (across + gap) / (int(FleetTile::design.width()) + gap));
    }
    for (int i = 0; i < m_tiles.size(); ++i) {
        const auto edge = [&](int column) { return (across + gap) * column / columns; };
        m_places[i] = QRect(edge(i % columns), i / columns * pitch,
                            edge(i % columns + 1) - edge(i % columns) - gap, pitch - gap);
    }
    const int needed = m_tiles.isEmpty() ? 0 : rowsFor(columns) * pitch - gap;
    m_scroller->widget()->resize(across, needed);

    const QRect rest = room.adjusted(0, needed + gap, 0, 0);
    m_alarms->setVisible(hasList);
    m_alarms->setGeometry(rest);
    room.setHeight(std::min(room.height(), needed));
    m_scroller->setGeometry(room);
    placeTiles();
}

// Only near what can be seen, since a follower may have thousands. A hidden tile does no work.
void FleetPage::placeTiles()
{
    const int top = m_scroller->verticalScrollBar()->value();
    const int margin = int(FleetTile::design.height());
    for (qsizetype i = 0; i < m_tiles.size(); ++i) {
        const QRect &place = m_places[i];
        const bool isNear =
            place.bottom() > top - margin && place.top() < top + m_scroller->height() + margin;
        if (!m_tiles[i] && isNear) {
            Genset *genset = m_station.gensets()[i];
            auto *tile = new FleetTile(m_station, *genset);
            tile->setParent(m_scroller->widget());
            connect(tile, &FleetTile::clicked, this,
                    [this, genset] { emit pageWanted("genset:" + genset->id()); });
            m_tiles[i] = tile;
        }
        if (m_tiles[i]) {
            m_tiles[i]->setGeometry(place);
            m_tiles[i]->setVisible(isNear);
        }
    }
}
