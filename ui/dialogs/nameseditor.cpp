#include "ui/dialogs/nameseditor.h"

#include "support/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>
#include <QRegularExpression>
#include <QTableWidget>

namespace {

enum NamesColumn { StandardName, OwnName, OwnUnit, OwnScale, OwnOffset };

bool dependsOnWiring(const Point &point)
{
    static const QRegularExpression numbered("(aux|input|sensor|function)_[0-9]");
    return point.group == Group::Configured || point.id.contains(numbered);
}

} // namespace

NamesEditor::NamesEditor(const QMap<QString, PointSettings> &points)
    : m_points(points)
    , m_table(createTable(
          Tr::tr("Names and scales"),
          {Tr::tr("Values"), Tr::tr("Own name"), Tr::tr("Unit"), Tr::tr("Scale"), Tr::tr("Offset")},
          0, {290, 290, 100, 100}))
{
    m_table->setObjectName("names");
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    m_table->setShowGrid(true);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);
    layout->addWidget(createLabel(
        Tr::tr("A sensor shows the controller's reading times the scale, plus the offset."),
        "hint"));
    connect(m_table, &QTableWidget::cellChanged, this, &NamesEditor::take);
}

void NamesEditor::setProfile(const ProfilePtr &profile)
{
    const QSignalBlocker blocker(m_table);
    m_profile = profile;
    m_ids.clear();
    m_table->setRowCount(0);
    QList<Point> points = profile ? profile->points : QList<Point>();
    std::ranges::stable_sort(points, {}, [](const Point &point) {
        return std::pair(point.group, point.id.startsWith("can."));
    });
    for (const Point &point : std::as_const(points)) {
        if (!dependsOnWiring(point) && !m_points.contains(point.id))
            continue;
        const int row = m_table->rowCount();
        m_table->insertRow(row);
        m_ids << point.id;
        const PointSettings own = m_points.value(point.id);
        const QString label =
            point.alarmClass ? Tr::tr("%1: %2").arg(textOf(*point.alarmClass), point.label.text())
                             : point.label.text();
        const QStringList cells{label, own.name, own.unit, QString::number(own.scale, 'g', 10),
                                QString::number(own.offset, 'g', 10)};
        for (int column = 0; column < cells.size(); ++column) {
            const bool applies = column <= OwnName || point.group == Group::Configured;
            auto *item = new QTableWidgetItem(applies ? cells[column] : QString());
            if (column == StandardName || !applies)
                item->setFlags(Qt::ItemIsEnabled);
            m_table->setItem(row, column, item);
        }
    }
}

void NamesEditor::take(int row, int column)
{
    PointSettings &own = m_points[m_ids[row]];
    QTableWidgetItem *item = m_table->item(row, column);
    const QString text = item->text().trimmed();
    if (column <= OwnUnit) {
        (column == OwnName ? own.name : own.unit) = text;
        return;
    }
    // What is no number is put back, so that the cell never shows what would not be saved.
    double &number = column == OwnScale ? own.scale : own.offset;
    bool isNumber = false;
    if (const double typed = text.toDouble(&isNumber); isNumber && qIsFinite(typed))
        number = typed;
    item->setText(QString::number(number, 'g', 10));
}

QMap<QString, PointSettings> NamesEditor::points() const
{
    QMap<QString, PointSettings> result = m_points;
    result.removeIf([this](const QMap<QString, PointSettings>::iterator &entry) {
        return *entry == PointSettings{} || (m_profile && !m_profile->has(entry.key()));
    });
    return result;
}
