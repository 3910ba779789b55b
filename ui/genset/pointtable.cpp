#include "ui/genset/pointtable.h"

#include "genset/snapshot.h"
#include "genset/units.h"
#include "support/enumkeys.h"
#include "support/timetext.h"
#include "ui/style/canvas.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QTableWidget>

namespace {

constexpr int markOfRowRole = Qt::UserRole + 10;

} // namespace

PointTable::PointTable(const Genset &genset)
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
    for (int group = 0; group < enumKeys(Group{}).size(); ++group)
        points << genset.profile().pointsIn(Group(group));

    QLineEdit *search = createSearchBox();
    QTableWidget *table =
        createTable(Tr::tr("All values"),
                    {Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Quality"),
                     Tr::tr("Data age"), Tr::tr("Group"), Tr::tr("Source"), Tr::tr("Id")},
                    int(points.size()), {260, 130, 70, 100, 80, 120, 100});
    for (int row = 0; row < points.size(); ++row) {
        const Point &point = genset.profile().points[points[row]];
        table->item(row, NameColumn)->setText(point.label.text());
        table->item(row, UnitColumn)->setText(ShownUnit::of(point.unit).symbol);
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
            const std::optional<ValueMark> mark = ValueMark::of(genset, points[row]);
            const QString text = valueText(genset.profile().points[points[row]], value)
                                 + (mark ? "  " + textOf(mark->side) : QString());
            item->setText(text);
            if (const QVariant look = mark ? int(markOf(mark->priority)) : QVariant();
                item->data(markOfRowRole) != look) {
                item->setData(markOfRowRole, look);
                item->setIcon(mark ? badgeIcon(markOf(mark->priority)) : QIcon());
            }
            item->setForeground(value.isGood() ? Theme::current().text : Theme::current().muted);
            item->setToolTip(genset.qualityReason(points[row]));
            table->item(row, QualityColumn)->setText(textOf(value.quality));
            table->item(row, AgeColumn)
                ->setText(value.readAt ? ageText(genset.clock().now() - *value.readAt) : "--");
        }
    });
}
