#include "ui/fleet/fleettile.h"

#include "ui/fleet/tilegrid.h"
#include "ui/fleet/tilepainter.h"
#include "ui/sitedocument.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

FleetTile::FleetTile(SiteDocument &document, const Genset &genset, QWidget *parent)
    : QAbstractButton(parent)
    , m_document(document)
    , m_genset(genset)
{
    setObjectName("tile." + genset.id());
    setAccessibleName(genset.name());
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    followDesk(this, document.desk(), {&genset}, [this] { refresh(); });
}

void FleetTile::setTileSize(TileSize size)
{
    if (std::exchange(m_size, size) == size || !isVisible())
        return;
    refresh();
    update();
}

double FleetTile::zoom() const
{
    const QSizeF design = TileGrid::designOf(m_size);
    return std::min(width() / design.width(), height() / design.height());
}

void FleetTile::refresh()
{
    const TileFacts before =
        std::exchange(m_facts, TileFacts::of(m_document.desk(), m_genset, m_size));
    if (before.summary != m_facts.summary) {
        setAccessibleDescription(m_facts.description());
        setToolTip(plainToolTip(accessibleName() + '\n' + accessibleDescription()));
        update();
    } else if (before.readings != m_facts.readings) {
        const QTransform toPixels = QTransform::fromScale(zoom(), zoom());
        const QSizeF room = QSizeF(size()) / zoom();
        for (const QRectF &part :
             TilePainter::changes(m_size, room, before.readings, m_facts.readings))
            update(toPixels.mapRect(part).toAlignedRect());
    }
}

void FleetTile::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event, zoom());
    TilePainter(canvas, m_size, m_facts).paint(m_genset.name(), m_document.shortNames());
    if (hasFocus()) {
        canvas.setPen(QPen(canvas.theme.text, 2, Qt::DashLine));
        canvas.setBrush(Qt::NoBrush);
        canvas.drawRoundedRect(QRectF(1, 1, canvas.width - 2, canvas.height - 2), 5, 5);
    }
}
