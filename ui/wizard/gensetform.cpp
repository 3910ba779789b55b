#include "ui/wizard/gensetform.h"

#include "support/tr.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QStyle>

GensetForm::GensetForm(const QList<ProfileFilePtr> &models, bool isOnCan)
    : m_choices(new QButtonGroup(this))
    , m_otherModels(createButton("otherModels", Tr::tr("It is another model")))
    , m_name(new QLineEdit)
    , m_isStandby(new QCheckBox(Tr::tr("Standby duty: raise an alarm when it is not in Auto")))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    auto *question = new QHBoxLayout;
    question->addWidget(
        createLabel(Tr::tr("Which model is on the controller's label?"), "subheading"), 1);
    question->addWidget(m_otherModels);
    layout->addLayout(question);
    m_grid = new QGridLayout;
    layout->addLayout(m_grid);
    for (const ProfileFilePtr &file : models) {
        const ProfilePtr profile = Catalogue::profile(file);
        if (profile->can.has_value() != isOnCan)
            continue;
        QPushButton *button = createButton(qPrintable("model." + profile->id), {});
        button->setParent(this);
        button->setCheckable(true);
        button->setStyleSheet("QPushButton { text-align: left; }");
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_choices->addButton(button, int(m_models.size()));
        m_models << profile;
    }

    layout->addSpacing(scaled(6));
    layout->addWidget(createLabel(Tr::tr("Name"), "subheading"));
    m_name->setObjectName("name");
    m_name->setAccessibleName(Tr::tr("Name"));
    m_name->setPlaceholderText(Tr::tr("What the operators call it"));
    layout->addWidget(m_name);
    layout->addSpacing(scaled(6));
    auto *rating = new QHBoxLayout;
    rating->addWidget(createLabel(Tr::tr("Rating"), "subheading"));
    rating->addWidget(
        createLabel(Tr::tr("From the nameplate. The gauges take their scales from it."), "hint"),
        1);
    layout->addLayout(rating);
    layout->addLayout(createRatingRow());
    m_isStandby->setObjectName("standby");
    layout->addWidget(m_isStandby);
    layout->addStretch();

    connect(m_otherModels, &QPushButton::clicked, this, [this] { showModelsOf({}); });
    connect(m_choices, &QButtonGroup::idClicked, this, &GensetForm::edited);
    for (const QLineEdit *edit : findChildren<QLineEdit *>())
        connect(edit, &QLineEdit::textEdited, this, &GensetForm::edited);
    connect(m_choices, &QButtonGroup::idToggled, this, &GensetForm::showFields);
    connect(m_choices, &QButtonGroup::idClicked, m_name, qOverload<>(&QWidget::setFocus));
}

QLayout *GensetForm::createRatingRow()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](const char *name, const QString &label,
                         std::optional<double> Rating::*member, const QString &pointId) {
        const RatingField field{new QWidget, new QLineEdit, member, pointId};
        field.edit->setObjectName(name);
        field.edit->setAccessibleName(label);
        auto *column = new QVBoxLayout(field.box);
        column->setContentsMargins({});
        column->setSpacing(scaled(2));
        column->addWidget(createLabel(label));
        column->addWidget(field.edit);
        row->addWidget(field.box, 1);
        m_ratings << field;
    };
    add("kw", Tr::tr("Power (kW)"), &Rating::kilowatts, "gen.frequency");
    add("volts", Tr::tr("Voltage (V)"), &Rating::volts, "gen.frequency");
    add("hz", Tr::tr("Frequency (Hz)"), &Rating::hertz, "gen.frequency");
    add("rpm", Tr::tr("Speed (rpm)"), &Rating::rpm, "engine.speed");
    add("battery", Tr::tr("Battery (V)"), &Rating::batteryVolts, "battery.voltage");
    return row;
}

// None is chosen for the user where there is a choice: the same coil works different breakers on a
// 6110 and a 6120, and no register tells them apart.
void GensetForm::begin(const Found &found)
{
    m_choices->setExclusive(false);
    for (QAbstractButton *button : m_choices->buttons())
        button->setChecked(m_models.size() == 1);
    m_choices->setExclusive(true);
    m_name->clear();
    showModelsOf(found.family);
    showFields();
}

void GensetForm::showModelsOf(const QString &family)
{
    constexpr int columns = 2;
    int shown = 0;
    for (int index = 0; index < m_models.size(); ++index) {
        QAbstractButton *button = m_choices->button(index);
        const bool isOffered = family.isEmpty() || m_models[index]->family == family;
        m_grid->removeWidget(button);
        if (isOffered) {
            m_grid->addWidget(button, shown / columns, shown % columns);
            ++shown;
        }
        button->setVisible(isOffered);
    }
    m_otherModels->setVisible(shown < m_models.size());
}

void GensetForm::showFields()
{
    for (int index = 0; index < m_models.size(); ++index) {
        QAbstractButton *button = m_choices->button(index);
        button->setText((button->isChecked() ? "● " : "○ ") + m_models[index]->title() + '\n'
                        + m_models[index]->description.text());
        button->setProperty("current", button->isChecked());
        button->style()->unpolish(button);
        button->style()->polish(button);
    }
    const ProfilePtr profile = chosenModel();
    for (const RatingField &field : std::as_const(m_ratings))
        field.box->setEnabled(!profile || profile->has(field.pointId));
    m_isStandby->setEnabled(!profile || profile->modes.contains("auto"));
}

ProfilePtr GensetForm::chosenModel() const
{
    return m_models.value(m_choices->checkedId());
}

ProfilePtr GensetForm::model() const
{
    if (!chosenModel())
        throw InputError(Tr::tr("Choose the model on the controller's label"));
    return chosenModel();
}

void GensetForm::describe(GensetSettings &genset) const
{
    genset.name = m_name->text().trimmed();
    if (genset.name.isEmpty()) {
        m_name->setFocus();
        throw InputError(Tr::tr("Give the genset a name."));
    }
    for (const RatingField &field : m_ratings) {
        const QString text = field.edit->text().normalized(QString::NormalizationForm_KC).trimmed();
        if (text.isEmpty() || !model()->has(field.pointId))
            continue;
        bool isNumber = false;
        genset.rated.*field.member = text.toDouble(&isNumber);
        if (!isNumber || !qIsFinite(text.toDouble())) {
            field.edit->setFocus();
            throw InputError(Tr::tr("%1: type a plain number, such as 400 or 12.5.")
                                 .arg(field.edit->accessibleName()));
        }
    }
    genset.isStandby = m_isStandby->isChecked() && model()->modes.contains("auto");
}
