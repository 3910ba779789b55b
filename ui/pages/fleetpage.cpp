#include "fleetpage.h"

#include "tr.h"
#include "widgets/fleettile.h"
#include "widgets/liveview.h"

#include <QGridLayout>
#include <QLabel>

namespace {

QString totalsOf(const QList<Genset *> &gensets)
{
    int online = 0;
    int running = 0;
    int meters = 0;
    int liveMeters = 0;
    double kilowatts = 0;
    for (const Genset *genset : gensets) {
        const Value power = genset->value("gen.power.active");
        online += genset->isOnline() ? 1 : 0;
        running += isAtSpeed(genset->state()) ? 1 : 0;
        meters += genset->profile().has("gen.power.active") ? 1 : 0;
        liveMeters += power.isGood() ? 1 : 0;
        kilowatts += power.isGood() ? power.number : 0;
    }
    QString output = liveMeters == 0 ? "--" : QString::number(kilowatts, 'f', 0) + " kW";
    if (liveMeters > 0 && liveMeters < meters)
        output = Tr::tr("%1 (incomplete)").arg(output);
    return QStringList{Tr::tr("Online: %1 of %2").arg(online).arg(gensets.size()),
                       Tr::tr("Running: %1").arg(online == 0 ? "--" : QString::number(running)),
                       Tr::tr("Output: %1").arg(output)}
        .join("      ·      ");
}

} // namespace

FleetPage::FleetPage(const Station &station)
    : m_grid(new QGridLayout)
{
    auto *totals = new QLabel;
    totals->setObjectName("heading");
    followGensets(totals, station.gensets(),
                  [totals, &station] { totals->setText(totalsOf(station.gensets())); });
    for (Genset *genset : station.gensets()) {
        auto *tile = new FleetTile(*genset);
        connect(tile, &FleetTile::clicked, this,
                [this, genset] { emit gensetChosen(genset->id()); });
        m_grid->addWidget(tile, int(m_tiles.size()), 0);
        m_tiles << tile;
    }
    auto *panel = new QWidget;
    auto *layout = new QVBoxLayout(panel);
    layout->addWidget(totals);
    layout->addLayout(m_grid);
    layout->addStretch();
    setWidget(panel);
    setWidgetResizable(true);
}

void FleetPage::resizeEvent(QResizeEvent *event)
{
    const int columns = std::max(1, width() / (m_tiles.size() > 12 ? 275 : 350));
    for (int column = 0; column < std::max(columns, m_grid->columnCount()); ++column)
        m_grid->setColumnStretch(column, column < columns ? 1 : 0);
    for (int i = 0; i < m_tiles.size(); ++i) {
        m_grid->removeWidget(m_tiles[i]);
        m_grid->addWidget(m_tiles[i], i / columns, i % columns);
    }
    QScrollArea::resizeEvent(event);
}
