#include "readouts.h"

#include "style/canvas.h"

namespace {

QStringList pointsOfRows(const QList<Readouts::Row> &rows)
{
    QStringList ids;
    for (const Readouts::Row &row : rows)
        ids << row.pointIds;
    return ids;
}

} // namespace

Readouts::Readouts(Genset &genset, QStringList headings, const QList<Row> &rows)
    : LiveView(genset, pointsOfRows(rows))
    , m_headings(std::move(headings))
    , m_rows(rows)
{
    m_rows.removeIf([&](const Row &row) { return !genset.profile().has(row.pointIds.first()); });
    setAccessibleName(m_headings.first());
    setMinimumSize(scaled(190), scaled(34 + 20 * int(m_rows.size())));
}

void Readouts::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    canvas.card();
    const int columns = std::max(1, int(m_headings.size()) - 1);
    const double labelWidth = (canvas.width - 20) * (columns == 1 ? 0.5 : 0.25);
    const double columnWidth = (canvas.width - 20 - labelWidth) / columns;
    const double rowHeight =
        std::min(44.0, (canvas.height - 34.0) / std::max(1, int(m_rows.size())));
    const auto cell = [&](int column, double top, double cellHeight) {
        return QRectF(14 + labelWidth + column * columnWidth, top, columnWidth - 4, cellHeight);
    };
    canvas.caption({10, 6, labelWidth, 20}, m_headings.first());
    for (int column = 1; column < m_headings.size(); ++column)
        canvas.caption(cell(column - 1, 6, 20), m_headings[column], Qt::AlignRight);

    double top = 29;
    for (const Row &row : std::as_const(m_rows)) {
        canvas.fillRect(QRectF(10, top, canvas.width - 20, 1), canvas.theme.background);
        const QString label = row.label.isEmpty()
                                  ? m_genset.profile().point(row.pointIds.first())->label.text()
                                  : row.label;
        canvas.write({10, top, labelWidth, rowHeight}, label, 13, canvas.theme.text);
        for (int column = 0; column < row.pointIds.size(); ++column)
            canvas.reading(cell(column, top, rowHeight), m_genset, row.pointIds[column], 15,
                           Qt::AlignRight);
        top += rowHeight;
    }
}
