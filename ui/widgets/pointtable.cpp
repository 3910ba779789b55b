#include "pointtable.h"

#include "liveview.h"
#include "snapshot.h"
#include "theme.h"
#include "tr.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

QTableWidget *createTable(const QString &name, const QStringList &headings, int rows)
{
    auto *table = new QTableWidget(rows, int(headings.size()));
    table->setAccessibleName(name);
    table->setHorizontalHeaderLabels(headings);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->hide();
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    for (int cell = 0; cell < rows * table->columnCount(); ++cell)
        table->setItem(cell / table->columnCount(), cell % table->columnCount(),
                       new QTableWidgetItem);
    return table;
}

PointTable::PointTable(Genset &genset, const QList<Group> &groups)
{
    enum Column {
        NameColumn,
        ValueColumn,
        UnitColumn,
        QualityColumn,
        AgeColumn,
        GroupColumn,
        SourceColumn,
        IdColumn
    };
    QList<int> points;
    for (const Group group : groups)
        points << genset.profile().pointsIn(group);

    auto *search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Search"));
    search->setAccessibleName(Tr::tr("Search"));
    search->setClearButtonEnabled(true);
    QTableWidget *table =
        createTable(Tr::tr("All values"),
                    {Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Quality"),
                     Tr::tr("Data age"), Tr::tr("Group"), Tr::tr("Source"), Tr::tr("Id")},
                    int(points.size()));
    table->setColumnWidth(NameColumn, 260);
    table->setColumnWidth(ValueColumn, 130);
    for (int row = 0; row < points.size(); ++row) {
        const Point &point = genset.profile().points[points[row]];
        table->item(row, NameColumn)->setText(point.label.text());
        table->item(row, UnitColumn)->setText(point.unit);
        table->item(row, GroupColumn)
            ->setText(point.alarmClass ? textOf(*point.alarmClass) : textOf(point.group));
        table->item(row, SourceColumn)->setText(point.source.toString());
        table->item(row, IdColumn)->setText(point.id);
        if (point.inferred)
            table->item(row, NameColumn)
                ->setToolTip(Tr::tr("The vendor documents leave this reading in doubt."));
    }
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(search);
    layout->addWidget(table);

    connect(search, &QLineEdit::textChanged, table, [table](const QString &text) {
        for (int row = 0; row < table->rowCount(); ++row) {
            const auto matches = [&](int column) {
                return table->item(row, column)
                    ->text()
                    .contains(text.trimmed(), Qt::CaseInsensitive);
            };
            table->setRowHidden(row, !matches(NameColumn) && !matches(GroupColumn)
                                         && !matches(SourceColumn) && !matches(IdColumn));
        }
    });
    followGensets(this, {&genset}, [&genset, table, points] {
        for (int row = 0; row < points.size(); ++row) {
            const Value value = genset.value(points[row]);
            QTableWidgetItem *item = table->item(row, ValueColumn);
            item->setText(valueText(genset.profile().points[points[row]], value));
            item->setForeground(value.isGood() ? Theme::current().text : Theme::current().muted);
            item->setToolTip(genset.qualityReason(points[row]));
            table->item(row, QualityColumn)->setText(textOf(value.quality));
            table->item(row, AgeColumn)
                ->setText(value.readAt ? ageText(genset.clock().now() - *value.readAt) : "--");
        }
    });
}
