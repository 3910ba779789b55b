#include "gensetdialog.h"

#include "catalogue.h"
#include "limitseditor.h"
#include "nameseditor.h"
#include "theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

GensetDialog::GensetDialog(SiteDocument &document, const QString &id, QWidget *parent)
    : SettingsDialog(document, Tr::tr("Genset"), parent)
    , m_name(addField<QLineEdit>("name", Tr::tr("Name")))
    , m_link(addField<QComboBox>("link", Tr::tr("Link")))
    , m_model(addField<QComboBox>("model", Tr::tr("Model")))
    , m_address(addField<QSpinBox>("address", Tr::tr("Address")))
    , m_isStandby(addField<QCheckBox>("standby", Tr::tr("Standby duty")))
{
    const SiteSettings &site = document.settings();
    if (const GensetSettings *existing = site.genset(id)) {
        m_original = *existing;
    } else {
        m_original.id = site.unusedId("g");
        m_original.link = site.links.last().id;
        for (const GensetSettings &other : site.gensetsOn(m_original.link))
            m_original.address = std::max(m_original.address, other.address + 1);
    }
    m_name->setText(m_original.name);
    m_name->setPlaceholderText(m_original.id);
    for (const LinkSettings &link : site.links)
        m_link->addItem(link.id + "  (" + link.place() + ')', link.id);
    choose(m_link, m_original.link);
    m_address->setRange(1, 255);
    m_address->setValue(m_original.address);

    m_ratings = {
        {addField<QDoubleSpinBox>("kw", Tr::tr("Rated power (kW)")), &Rating::kilowatts},
        {addField<QDoubleSpinBox>("volts", Tr::tr("Rated voltage (V)")), &Rating::volts},
        {addField<QDoubleSpinBox>("hz", Tr::tr("Rated frequency (Hz)")), &Rating::hertz},
        {addField<QDoubleSpinBox>("rpm", Tr::tr("Rated speed (rpm)")), &Rating::rpm},
        {addField<QDoubleSpinBox>("battery", Tr::tr("Battery (V)")), &Rating::batteryVolts}};
    for (const auto &[box, member] : std::as_const(m_ratings)) {
        box->setRange(0, 100000);
        box->setSpecialValueText(Tr::tr("Not set"));
        box->setValue((m_original.rated.*member).value_or(0));
    }
    m_firstColumn = m_form;
    beginColumn();
    addText(Tr::tr("Leave the model's options at their defaults unless the readings differ from "
                   "the controller's own display."));
    m_isStandby->setText(Tr::tr("Raise an alarm when it is not in Auto"));
    m_isStandby->setChecked(m_original.isStandby);

    m_limits = new LimitsEditor(m_original.limits);
    m_names = new NamesEditor(m_original.points);
    addTab(m_limits, Tr::tr("Limits"));
    addTab(m_names, Tr::tr("Names and scales"));
    setMinimumWidth(scaled(960));
    connect(m_tabs, &QTabWidget::currentChanged, this, &GensetDialog::showLimits);
    connect(m_link, &QComboBox::currentIndexChanged, this, &GensetDialog::showModels);
    connect(m_model, &QComboBox::currentIndexChanged, this, &GensetDialog::showOptions);
    showModels();
}

// None is chosen for the user: the same coil works different breakers on a 6110 and a 6120.
void GensetDialog::showModels()
{
    const bool isCan =
        m_document.settings().link(m_link->currentData().toString())->type == LinkType::Can;
    const QVariant chosen = m_model->count() > 0 ? m_model->currentData() : m_original.model;
    m_model->clear();
    m_model->addItem(Tr::tr("Choose the model on the controller's label"), QString());
    for (const QString &model : Catalogue::models()) {
        if (const ProfilePtr profile = Catalogue::profile(model); profile->can.has_value() == isCan)
            m_model->addItem(profile->name + "  ·  " + profile->description.text(), model);
    }
    choose(m_model, chosen);
    m_firstColumn->setRowVisible(m_address, !isCan);
}

void GensetDialog::showOptions()
{
    for (QComboBox *box : std::exchange(m_options, {}))
        m_form->removeRow(box);
    const QString model = m_model->currentData().toString();
    const ProfilePtr profile = model.isEmpty() ? nullptr : Catalogue::profile(model);
    m_names->setProfile(profile);
    showLimits();
    m_firstColumn->setRowVisible(m_isStandby, profile && profile->modes.contains("auto"));
    if (!profile)
        return;
    for (const ProfileOption &option : profile->options) {
        auto *box = addField<QComboBox>("option", option.label.text());
        box->addItem(Tr::tr("Default"));
        for (const QString &value : option.values)
            box->addItem(value, value);
        choose(box, m_original.options.value(option.key));
        m_options[option.key] = box;
    }
}

// With the names and units that have just been typed.
void GensetDialog::showLimits()
{
    const GensetSettings named{.model = m_model->currentData().toString(),
                               .points = m_names->points()};
    m_limits->setProfile(named.model.isEmpty() ? nullptr : named.profile());
}

SiteSettings GensetDialog::edited() const
{
    GensetSettings genset{m_original.id, m_name->text().trimmed(),
                          m_model->currentData().toString(), m_link->currentData().toString(),
                          m_address->value()};
    if (genset.model.isEmpty())
        throw InputError(Tr::tr("Choose the model on the controller's label"));
    for (const auto &[box, member] : m_ratings) {
        if (box->value() > 0)
            genset.rated.*member = box->value();
    }
    for (auto option = m_options.begin(); option != m_options.end(); ++option) {
        if (option.value()->currentIndex() > 0)
            genset.options[option.key()] = option.value()->currentText();
    }
    genset.isStandby = m_isStandby->isChecked() && genset.modelProfile()->modes.contains("auto");
    genset.limits = m_limits->limits();
    genset.points = m_names->points();
    SiteSettings site = m_document.settings();
    if (site.genset(genset.id))
        site.gensets[site.gensets.indexOf(m_original)] = genset;
    else
        site.gensets << genset;
    return site;
}
