#include "ui/widgets/table.h"

#include "ui/style/canvas.h"
#include "ui/style/icons.h"
#include "ui/style/shapedtext.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace {

class BadgeDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        // The style sheet would leave it out.
        if (const QVariant ground = index.data(Qt::BackgroundRole); ground.isValid())
            painter->fillRect(option.rect, ground.value<QColor>());
        paintCell(*painter, option, index);
        const double side = scaled(15);
        const QRectF sign(option.rect.left() + 0.5 * side, option.rect.center().y() - side / 2 + 1,
                          side, side);
        if (const QVariant mark = index.data(ListTable::markRole); mark.isValid())
            drawBadge(*painter, sign, Mark(mark.toInt()),
                      AlarmState(index.data(ListTable::alarmStateRole).toInt()));
        if (const QVariant icon = index.data(ListTable::iconRole);
            icon.isValid() && icon.toInt() >= 0)
            drawIcon(*painter, sign, Icon(icon.toInt()), Theme::current().text);
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->state &= ~QStyle::State_HasFocus;
        if (index.data(ListTable::markRole).isValid()
            || index.data(ListTable::iconRole).isValid()) {
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->decorationSize = QSize(scaled(18), scaled(17));
        }
    }

private:
    // A line of text is painted here as the style sheet would, which shapes it three times over.
    void paintCell(QPainter &painter, const QStyleOptionViewItem &option,
                   const QModelIndex &index) const
    {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        constexpr int textMargin = 3;
        const int padding = scaled(4) + textMargin;
        const int sign = cell.features.testFlag(QStyleOptionViewItem::HasDecoration)
                             ? cell.decorationSize.width() + 2 * textMargin
                             : 0;
        const QRect room = cell.rect.adjusted(padding + sign, 0, -padding, -scaled(1));
        const bool isTooLong = ShapedText::of(cell.text, cell.font).width() > room.width();
        const bool wraps = cell.text.contains(QChar::LineSeparator)
                           || (isTooLong && cell.features.testFlag(QStyleOptionViewItem::WrapText));
        if (wraps || !cell.icon.isNull()
            || cell.features.testFlag(QStyleOptionViewItem::HasCheckIndicator)) {
            QStyledItemDelegate::paint(&painter, option, index);
            return;
        }

        const Theme &theme = Theme::current();
        const bool isSelected = cell.state.testFlag(QStyle::State_Selected);
        if (isSelected)
            painter.fillRect(cell.rect, theme.band);
        painter.fillRect(cell.rect.adjusted(0, cell.rect.height() - scaled(1), 0, 0), theme.track);
        if (isTooLong)
            cell.text = cell.fontMetrics.elidedText(cell.text, cell.textElideMode, room.width());
        painter.setPen(isSelected ? theme.text : cell.palette.color(QPalette::Text));
        ShapedText::of(cell.text, cell.font).draw(painter, room, cell.displayAlignment);
    }
};

class NameDelegate : public BadgeDelegate
{
public:
    NameDelegate(ShortNames names, QObject *parent)
        : BadgeDelegate(parent)
        , m_names(std::move(names))
    {
    }

private:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        BadgeDelegate::initStyleOption(option, index);
        const bool hasSign = option->features.testFlag(QStyleOptionViewItem::HasDecoration);
        option->text = m_names.fitted(option->text, option->font,
                                      option->rect.width() - scaled(hasSign ? 42 : 18));
    }

    ShortNames m_names;
};

} // namespace

void styleTable(QTableView *table, const QString &name, const QList<int> &columnWidths)
{
    table->setAccessibleName(name);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(scaled(28));
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setItemDelegate(new BadgeDelegate(table));
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    for (int column = 0; column < columnWidths.size(); ++column)
        table->setColumnWidth(column, scaled(columnWidths[column]));
}

QTableWidget *createTable(const QString &name, const QStringList &headings, int rows,
                          const QList<int> &columnWidths)
{
    auto *table = new QTableWidget(rows, int(headings.size()));
    table->setHorizontalHeaderLabels(headings);
    styleTable(table, name, columnWidths);
    for (int cell = 0; cell < rows * table->columnCount(); ++cell)
        table->setItem(cell / table->columnCount(), cell % table->columnCount(),
                       new QTableWidgetItem);
    return table;
}

ListTable::ListTable()
{
    setObjectName("table");
}

void ListTable::setEmptyText(const QString &text)
{
    if (std::exchange(m_emptyText, text) != text)
        viewport()->update();
}

void ListTable::shortenNames(int column, const ShortNames &names)
{
    m_nameColumn = column;
    m_nameWidth = columnWidth(column);
    setItemDelegateForColumn(column, new NameDelegate(names, this));
}

void ListTable::resizeEvent(QResizeEvent *event)
{
    // The widths are designed for the table of a window 1280 wide.
    if (m_nameColumn >= 0) {
        setColumnWidth(m_nameColumn,
                       m_nameWidth + std::clamp((width() - scaled(1040)) / 2, 0, scaled(90)));
    }
    QTableView::resizeEvent(event);
}

void ListTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    Canvas canvas(viewport(), event);
    const QString advice = m_emptyText.section('\n', 1);
    const QRectF line(10, canvas.height / 2 - (advice.isEmpty() ? 13 : 26), canvas.width - 20, 26);
    canvas.write(line, m_emptyText.section('\n', 0, 0), 16, canvas.theme.muted, Qt::AlignHCenter);
    canvas.caption(line.translated(0, 26), advice, Qt::AlignHCenter);
}

ListModel::ListModel(QStringList headings, QObject *parent)
    : QAbstractTableModel(parent)
    , m_headings(std::move(headings))
{
}

QVariant ListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section)
                                                                    : QVariant();
}

QVariant ListModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::DisplayRole)
        return text(index.row(), index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(text(index.row(), index.column()));
    return look(index.row(), index.column(), role);
}

class TextsModel : public ListModel
{
public:
    using ListModel::ListModel;

    int rowCount(const QModelIndex & = {}) const override { return int(m_rows.size()); }
    const QList<QStringList> &rows() const { return m_rows; }

    void set(const QList<QStringList> &rows, const QList<bool> &highlights)
    {
        const int before = rowCount();
        const auto after = int(rows.size());
        if (after < before)
            beginRemoveRows({}, after, before - 1);
        else if (after > before)
            beginInsertRows({}, before, after - 1);
        m_rows = rows;
        m_highlights = highlights;
        if (after < before)
            endRemoveRows();
        else if (after > before)
            endInsertRows();
        if (after > 0)
            emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
    }

    bool isDimmed = false;

private:
    QString text(int row, int column) const override { return m_rows[row].value(column); }

    QVariant look(int row, int, int role) const override
    {
        if (role == Qt::ForegroundRole && isDimmed)
            return Theme::current().muted;
        if (role == Qt::BackgroundRole && !isDimmed && m_highlights.value(row))
            return Theme::current().band;
        if (role != Qt::FontRole || !(isDimmed || m_highlights.value(row)))
            return {};
        QFont font;
        font.setItalic(isDimmed);
        font.setBold(!isDimmed);
        return font;
    }

    QList<QStringList> m_rows;
    QList<bool> m_highlights;
};

ItemTable::ItemTable(const QString &name, const QStringList &headings,
                     const QList<int> &columnWidths)
    : m_model(new TextsModel(headings, this))
{
    setModel(m_model);
    styleTable(this, name, columnWidths);
}

void ItemTable::setRows(const QList<QStringList> &rows, const QList<bool> &highlights)
{
    m_model->set(rows, highlights);
    fitRows();
}

void ItemTable::appendRow(const QStringList &cells)
{
    setRows(m_model->rows() + QList<QStringList>{cells});
}

void ItemTable::setDimmed(bool isDimmed)
{
    m_model->isDimmed = isDimmed;
    viewport()->update();
}

void ItemTable::resizeEvent(QResizeEvent *event)
{
    ListTable::resizeEvent(event);
    fitRows();
}

void ItemTable::fitRows()
{
    const int last = m_model->columnCount() - 1;
    for (int row = 0; wordWrap() && row < m_model->rowCount(); ++row) {
        const QRect room(0, 0, columnWidth(last) - scaled(20), 0);
        const int needed =
            fontMetrics()
                .boundingRect(room, Qt::TextWordWrap, m_model->rows()[row].value(last))
                .height();
        setRowHeight(row, std::max(scaled(28), needed + scaled(9)));
    }
}
