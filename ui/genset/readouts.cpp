#include "ui/genset/readouts.h"

#include "support/tr.h"
#include "ui/genset/markedreading.h"

namespace {

constexpr int readoutsHeading = 24;

QStringList pointsOfRows(const QList<Readouts::Row> &rows)
{
    QStringList ids;
    for (const Readouts::Row &row : rows)
        ids << row.pointIds;
    return ids;
}

} // namespace

Readouts::Readouts(const Genset &genset, QStringList headings, const QList<Row> &rows)
    : LiveView(genset, pointsOfRows(rows))
    , m_headings(std::move(headings))
    , m_rows(rows)
{
    m_rows.removeIf([&](const Row &row) {
        return !row.pointIds.isEmpty() && !genset.profile().has(row.pointIds.first());
    });
    setAccessibleName(m_headings.first());
    setMinimumSize(scaled(180), scaled(readoutsHeading + 3 + 17 * int(m_rows.size())));
}

Readouts *Readouts::listOf(const Genset &genset, const QString &title, const QStringList &pointIds)
{
    QList<Row> rows;
    for (const QString &id : pointIds) {
        if (genset.profile().has(id))
            rows << Row{{}, {id}};
    }
    return rows.isEmpty() ? nullptr : new Readouts(genset, {title}, rows);
}

QString Readouts::labelOf(const Row &row) const
{
    return row.label.isEmpty() ? m_genset.profile().point(row.pointIds.first())->label.text()
                               : row.label;
}

QString Readouts::look() const
{
    QStringList texts;
    for (const Row &row : m_rows) {
        if (row.text)
            texts << Tr::tr("%1: %2").arg(labelOf(row), row.text());
    }
    return texts.join('\n');
}

void Readouts::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    const Theme &theme = canvas.theme;
    canvas.card();
    const double across = canvas.width - 20;
    const double rowHeight =
        std::min(40.0, (canvas.height - readoutsHeading - 3) / std::max(1, int(m_rows.size())));
    constexpr double pixels = 14;
    const int columns = std::max(1, int(m_headings.size()) - 1);
    const double labelWidth = std::min(columns > 3 ? 170.0 : 104.0, across / 4);
    const double columnWidth = (across - labelWidth) / columns;
    const auto cell = [&](qsizetype column, double top, double height) {
        return QRectF(14 + labelWidth + double(column) * columnWidth, top, columnWidth - 4, height);
    };
    canvas.write({10, 4, columns == 1 ? across : labelWidth, 19}, m_headings.first(),
                 TypeSize::body, theme.text, Qt::AlignLeft, true);
    for (qsizetype column = 1; column < m_headings.size(); ++column)
        canvas.caption(cell(column - 1, 4, 19), m_headings[column], Qt::AlignRight);

    double top = readoutsHeading;
    for (const Row &row : std::as_const(m_rows)) {
        canvas.fillRect(QRectF(10, std::round(top), across, 1), theme.track);
        QList<Figure> figures;
        if (row.text)
            figures << Figure{row.text(), row.text() == u"--" ? Quality::Waiting : Quality::Good};
        for (qsizetype column = 0; !row.text && column < row.pointIds.size(); ++column)
            figures << Figure::of(m_genset, row.pointIds[column]);
        // A lone value takes what it needs, and its label has the rest.
        const Figure &first = figures.first();
        const bool isStale = first.quality == Quality::Stale;
        const double needed =
            canvas.widthOf(first.text, isStale ? TypeSize::caption : pixels, !isStale)
            + (first.mark ? 20 : 8);
        const double room = columns > 1 ? labelWidth : across - std::min(needed, across * 0.6);
        canvas.write({10, top, room, rowHeight}, labelOf(row), TypeSize::body, theme.muted);
        for (qsizetype column = 0; column < figures.size(); ++column) {
            drawSnugFigure(canvas,
                           columns > 1 ? cell(column, top, rowHeight)
                                       : QRectF(10 + room, top, across - room, rowHeight),
                           figures[column], pixels, Qt::AlignRight);
        }
        top += rowHeight;
    }
}
