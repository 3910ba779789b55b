#include "ui/shell/viewmemory.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QComboBox>
#include <QMetaProperty>
#include <QPointer>
#include <QScrollBar>

namespace {

// Each under a key that is the same in every language: its class, its name and its turn.
QList<std::pair<QString, QWidget *>> keyedWidgetsOf(const QWidget &root)
{
    QList<std::pair<QString, QWidget *>> widgets;
    QHash<QString, int> turns;
    for (QWidget *widget : root.findChildren<QWidget *>()) {
        if (widget->window() != root.window() || !widget->isVisibleTo(&root))
            continue;
        const QString kind = widget->metaObject()->className() + (' ' + widget->objectName());
        widgets.emplaceBack(kind + ' ' + QString::number(turns[kind]++), widget);
    }
    return widgets;
}

// A plain list goes by its entries' data, since an edit of the site may have moved them.
QComboBox *asPlainList(QWidget *widget)
{
    return widget->metaObject() == &QComboBox::staticMetaObject ? qobject_cast<QComboBox *>(widget)
                                                                : nullptr;
}

QVariant rememberedValueOf(QWidget *widget)
{
    if (const QComboBox *box = asPlainList(widget))
        return QVariantList{box->currentIndex(), box->currentData()};
    return widget->metaObject()->userProperty().read(widget);
}

void setRememberedValue(QWidget *widget, const QVariant &value)
{
    QComboBox *box = asPlainList(widget);
    if (!box) {
        widget->metaObject()->userProperty().write(widget, value);
        return;
    }
    const QVariant data = value.toList().last();
    const int index = data.isValid() ? box->findData(data) : value.toList().first().toInt();
    if (index >= 0 && index < box->count())
        box->setCurrentIndex(index);
}

QVariant rowKeyOf(const QAbstractItemModel &model, int row)
{
    const QVariant key = model.index(row, 0).data(ListTable::rowKeyRole);
    return key.isValid() ? key : model.index(row, 0).data();
}

} // namespace

ViewMemory::ViewMemory(const QWidget &root)
{
    for (const auto &[key, widget] : keyedWidgetsOf(root)) {
        if (isRemembered(widget))
            m_values[key] = rememberedValueOf(widget);
        if (widget == root.window()->focusWidget())
            m_focus = key;
        if (const auto *area = qobject_cast<QAbstractScrollArea *>(widget);
            area && area->verticalScrollBar()->value() > 0) {
            m_scrolls[key] =
                double(area->verticalScrollBar()->value()) / area->verticalScrollBar()->maximum();
        }
        if (const auto *table = qobject_cast<QTableView *>(widget);
            table && table->selectionModel()->hasSelection()) {
            const int row = table->selectionModel()->selectedIndexes().first().row();
            m_selections[key] = {row, rowKeyOf(*table->model(), row)};
        }
    }
}

void ViewMemory::restore(QWidget &root) const
{
    // Apart from the rest, since a value may change which widgets there are, and what they list.
    QList<std::pair<QPointer<QWidget>, QVariant>> values;
    for (const auto &[key, widget] : keyedWidgetsOf(root)) {
        if (m_values.contains(key))
            values.emplaceBack(widget, m_values[key]);
    }
    for (const auto &[widget, value] : std::as_const(values)) {
        if (widget && rememberedValueOf(widget) != value)
            setRememberedValue(widget, value);
    }
    for (const auto &[key, widget] : keyedWidgetsOf(root)) {
        if (key == m_focus)
            widget->setFocus();
        if (auto *table = qobject_cast<QTableView *>(widget); table && m_selections.contains(key))
            select(*table, m_selections[key]);
        if (auto *area = qobject_cast<QAbstractScrollArea *>(widget);
            area && m_scrolls.contains(key)) {
            // Once it has been laid out.
            QMetaObject::invokeMethod(
                area,
                [bar = area->verticalScrollBar(), share = m_scrolls[key]] {
                    bar->setValue(qRound(share * bar->maximum()));
                },
                Qt::QueuedConnection);
        }
    }
}

void ViewMemory::select(QTableView &table, const Selection &selection)
{
    const QAbstractItemModel *model = table.model();
    if (model->rowCount() == 0) {
        // The history answers later.
        auto *waiter = new QObject(&table);
        const auto retry = [&table, selection, waiter] {
            delete waiter;
            select(table, selection);
        };
        QObject::connect(model, &QAbstractItemModel::modelReset, waiter, retry);
        QObject::connect(model, &QAbstractItemModel::rowsInserted, waiter, retry);
        return;
    }
    std::optional<int> nearest;
    for (int row = 0; row < model->rowCount(); ++row) {
        if (rowKeyOf(*model, row) == selection.key
            && (!nearest || std::abs(row - selection.row) < std::abs(*nearest - selection.row)))
            nearest = row;
    }
    // A row without a key of its own has been renamed or translated, and is still in its place.
    if (!nearest && !model->index(0, 0).data(ListTable::rowKeyRole).isValid())
        nearest = std::min(selection.row, model->rowCount() - 1);
    if (nearest)
        table.selectRow(*nearest);
}
