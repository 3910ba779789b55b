#include "ui/upkeep/upkeepeditor.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figurebox.h"
#include "ui/widgets/table.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QTableWidget>

UpkeepEditor::UpkeepEditor(const GensetSettings &genset)
    : m_intervals(createTable(Tr::tr("Service intervals"),
                              {Tr::tr("Work"), Tr::tr("Running hours"), Tr::tr("Months"), {}}, 0,
                              {170, 116, 90}))
{
    auto *form = new QFormLayout;
    const auto add = [form](const char *name, const QString &label, double highest,
                            const QString &unit, double value) {
        auto *box = new FigureBox(highest, unit, value);
        box->setObjectName(name);
        box->setAccessibleName(label);
        form->addRow(label, box);
        return box;
    };
    const FuelSettings fuel = genset.fuel.value_or(FuelSettings());
    form->addRow(createLabel(Tr::tr("Fuel"), "subheading"));
    m_tank = add("tank", Tr::tr("Tank size"), 1e7, "L", fuel.tankLitres);
    m_idleRate =
        add("idleRate", Tr::tr("Use with no load"), 50000, "L/h", fuel.idleRate.value_or(0));
    m_fullRate =
        add("fullRate", Tr::tr("Use at the rated power"), 50000, "L/h", fuel.fullRate.value_or(0));
    form->addRow(createLabel(Tr::tr("Load test"), "subheading"));
    m_percent = add("testPercent", Tr::tr("Test load, of the rated power"), 110, "%",
                    genset.loadTest.percent);
    m_minutes = add("testMinutes", Tr::tr("To be held for"), 1440, "min",
                    double(genset.loadTest.time / 1min));
    m_days = add("testDays", Tr::tr("Remind a standby set after (days)"), 3660, {},
                 genset.loadTest.days);
    m_days->setSpecialValueText(Tr::tr("Never"));
    for (QDoubleSpinBox *box : {m_percent, m_minutes}) {
        box->setSpecialValueText({});
        box->setMinimum(1);
    }

    m_intervals->setSelectionMode(QAbstractItemView::NoSelection);
    for (const ServiceInterval &interval : genset.service)
        addInterval(interval);
    QPushButton *more = createButton("addInterval", Tr::tr("Add an interval"));
    connect(more, &QPushButton::clicked, this, [this] { addInterval({}); });
    auto *below = new QHBoxLayout;
    below->addWidget(
        createLabel(Tr::tr("Each is due until its last service is in the journal."), "hint"), 1);
    below->addWidget(more);
    auto *column = new QVBoxLayout;
    column->addWidget(createLabel(Tr::tr("Service intervals"), "subheading"));
    column->addWidget(m_intervals);
    column->addLayout(below);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(20));
    layout->addLayout(form, 2);
    layout->addLayout(column, 3);
    column->setSpacing(scaled(6));
    form->setSpacing(scaled(6));
}

void UpkeepEditor::addInterval(const ServiceInterval &interval)
{
    const int row = m_intervals->rowCount();
    m_intervals->insertRow(row);
    int column = 0;
    const auto place = [&](const char *name, QWidget *field) {
        field->setObjectName(name);
        field->setAccessibleName(m_intervals->horizontalHeaderItem(column)->text());
        m_intervals->setCellWidget(row, column++, field);
    };
    QPushButton *remove = createButton("", Tr::tr("Remove"));
    place("interval.kind", new QLineEdit(interval.kind));
    place("interval.hours", new FigureBox(100000, "h", interval.hours));
    place("interval.months", new FigureBox(240, {}, interval.months));
    place("interval.remove", remove);
    connect(remove, &QPushButton::clicked, this,
            [this, index = QPersistentModelIndex(m_intervals->model()->index(row, 0))] {
                m_intervals->removeRow(index.row());
            });
}

void UpkeepEditor::setProfile(const ProfilePtr &profile)
{
    for (QDoubleSpinBox *box : {m_tank, m_idleRate, m_fullRate})
        setObjection(box, profile && !profile->has("fuel.level")
                              ? Tr::tr("%1 reports no fuel level.").arg(profile->name)
                              : QString());
}

void UpkeepEditor::describe(GensetSettings &genset) const
{
    if (genset.modelProfile()->has("fuel.level")
        && m_tank->value() + m_idleRate->value() + m_fullRate->value() > 0) {
        if (m_tank->value() == 0)
            throw InputError(Tr::tr("The rates of fuel use need the tank's size."));
        const auto rateIn = [](const QDoubleSpinBox *box) {
            return box->value() > 0 ? std::optional(box->value()) : std::nullopt;
        };
        genset.fuel = {m_tank->value(), rateIn(m_idleRate), rateIn(m_fullRate)};
    }
    genset.loadTest = {m_percent->value(), qRound(m_minutes->value()) * 1min,
                       qRound(m_days->value())};
    for (int row = 0; row < m_intervals->rowCount(); ++row) {
        const auto figure = [&](int column) {
            return qRound(
                qobject_cast<QDoubleSpinBox *>(m_intervals->cellWidget(row, column))->value());
        };
        const ServiceInterval interval{
            qobject_cast<QLineEdit *>(m_intervals->cellWidget(row, 0))->text().simplified(),
            figure(1), figure(2)};
        if (interval == ServiceInterval())
            continue;
        if (interval.kind.isEmpty() || interval.hours + interval.months == 0)
            throw InputError(Tr::tr("Give each service interval its work, and hours or months."));
        genset.service << interval;
    }
}
