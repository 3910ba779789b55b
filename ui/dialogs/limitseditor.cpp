#include "ui/dialogs/limitseditor.h"

#include "genset/units.h"
#include "support/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>

LimitsEditor::LimitsEditor(const QList<Limit> &limits)
    : m_limits(limits)
    , m_table(createTable(Tr::tr("Limits"),
                          {Tr::tr("Values"),
                           Tr::tr("When"),
                           Tr::tr("Limit"),
                           Tr::tr("Deadband"),
                           Tr::tr("Delay"),
                           Tr::tr("Only running"),
                           Tr::tr("Priority"),
                           Tr::tr("Name"),
                           {}},
                          0, {180, 88, 106, 96, 70, 96, 98, 108, 80}))
    , m_add(createButton("addLimit", Tr::tr("Add a limit")))
{
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    auto *row = new QHBoxLayout;
    row->addWidget(
        createLabel(Tr::tr("A limit raises an alarm here. The controller does not act on it."),
                    "hint"),
        1);
    row->addWidget(m_add);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);
    layout->addLayout(row);
    connect(m_add, &QPushButton::clicked, this, [this] {
        m_limits << (m_profile->has("fuel.level")
                         ? Limit{"fuel.level", false, 25, 3, 10s}
                         : Limit{.point = m_profile->has("battery.voltage")
                                              ? "battery.voltage"
                                              : m_profile->points.last().id,
                                 .delay = 10s});
        showRows();
    });
}

void LimitsEditor::setProfile(const ProfilePtr &profile)
{
    m_profile = profile;
    setObjection(m_add, profile ? QString() : Tr::tr("Choose the model on the controller's label"));
    showRows();
}

void LimitsEditor::showRows()
{
    m_table->setRowCount(0);
    m_table->setRowCount(m_profile ? int(m_limits.size()) : 0);
    for (int row = 0; row < m_table->rowCount(); ++row)
        showRow(row);
}

// Each field writes only its own part, so that a figure that was not touched is not rounded.
void LimitsEditor::showRow(int row)
{
    const Limit limit = m_limits[row];
    int column = 0;
    const auto place = [&]<typename Field>(const char *name, Field *field) {
        field->setObjectName(name);
        field->setAccessibleName(m_table->horizontalHeaderItem(column)->text());
        m_table->setCellWidget(row, column++, field);
        return field;
    };
    const auto later = [this] {
        QMetaObject::invokeMethod(this, &LimitsEditor::showRows, Qt::QueuedConnection);
    };

    auto *point = place("limit.point", new QComboBox);
    for (const Point &candidate : m_profile->points) {
        if (!candidate.alarmClass && candidate.type != PointType::Status
            && candidate.group != Group::Identity)
            point->addItem(candidate.label.text(), candidate.id);
    }
    if (point->findData(limit.point) < 0)
        point->addItem(limit.point, limit.point);
    point->setCurrentIndex(point->findData(limit.point));
    connect(point, &QComboBox::currentIndexChanged, this, [=, this] {
        m_limits[row].point = point->currentData().toString();
        later();
    });
    auto *side = place("limit.side", new QComboBox);
    side->addItems({Tr::tr("Below"), Tr::tr("Above")});
    side->setCurrentIndex(limit.isUpper ? 1 : 0);
    connect(side, &QComboBox::currentIndexChanged, this,
            [this, row](int index) { m_limits[row].isUpper = index == 1; });

    const Point *watched = m_profile->point(limit.point);
    const ShownUnit unit = ShownUnit::of(watched ? watched->unit : QString());
    const auto addNumber = [&](const char *name, double Limit::*member, const ShownUnit &shownIn,
                               double lowest) {
        auto *box = place(name, new QDoubleSpinBox);
        box->setRange(lowest, 1e9);
        box->setDecimals(std::max(1, (watched ? watched->decimals() : 0) + unit.extraDecimals));
        box->setSuffix(' ' + unit.symbol);
        box->setValue(shownIn.shown(limit.*member));
        connect(box, &QDoubleSpinBox::valueChanged, this,
                [=, this](double value) { m_limits[row].*member = shownIn.stored(value); });
    };
    addNumber("limit.threshold", &Limit::threshold, unit, -1e9);
    addNumber("limit.deadband", &Limit::deadband, {unit.symbol, unit.factor}, 0);

    auto *delay = place("limit.delay", new QSpinBox);
    delay->setRange(0, 86400);
    delay->setSuffix(" s");
    delay->setValue(int(limit.delay / 1s));
    connect(delay, &QSpinBox::valueChanged, this,
            [this, row](int seconds) { m_limits[row].delay = seconds * 1s; });
    auto *onlyRunning = place("limit.onlyRunning", new QCheckBox);
    onlyRunning->setChecked(limit.onlyRunning);
    connect(onlyRunning, &QCheckBox::toggled, this,
            [this, row](bool isOn) { m_limits[row].onlyRunning = isOn; });
    auto *priority = place("limit.priority", new QComboBox);
    for (int index = 0; index < enumKeys(Priority{}).size(); ++index)
        priority->addItem(textOf(Priority(index)));
    priority->setCurrentIndex(int(limit.priority));
    connect(priority, &QComboBox::currentIndexChanged, this,
            [this, row](int index) { m_limits[row].priority = Priority(index); });
    auto *name = place("limit.name", new QLineEdit(limit.name));
    connect(name, &QLineEdit::textChanged, this,
            [this, row](const QString &text) { m_limits[row].name = text.trimmed(); });
    connect(place("limit.remove", createButton("", Tr::tr("Remove"))), &QPushButton::clicked, this,
            [this, row] {
                m_limits.removeAt(row);
                showRows();
            });
}
