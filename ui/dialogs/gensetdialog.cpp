#include "ui/dialogs/gensetdialog.h"

#include "history/roster.h"
#include "profile/catalogue.h"
#include "ui/dialogs/limitseditor.h"
#include "ui/dialogs/nameseditor.h"
#include "ui/style/theme.h"
#include "ui/upkeep/upkeepeditor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figurebox.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

GensetDialog::GensetDialog(SiteDocument &document, const QString &id, QWidget *parent,
                           const QString &linkId)
    : SettingsDialog(document, Tr::tr("Genset"), parent)
    , m_name(addField<QLineEdit>("name", Tr::tr("Name")))
    , m_link(addField<QComboBox>("link", Tr::tr("Link")))
    , m_model(addField<QComboBox>("model", Tr::tr("Model")))
    , m_address(addField<QSpinBox>("address", Tr::tr("Address")))
    , m_isStandby(addField<QCheckBox>("standby", Tr::tr("Standby duty")))
    , m_isMainsConnected(addField<QCheckBox>("mains", Tr::tr("Mains")))
    , m_transferTime(
          addField<QDoubleSpinBox>("transferTime", Tr::tr("Time allowed for a transfer")))
{
    const SiteSettings site = document.settings().withOwnLinks();
    if (const GensetSettings *existing = site.genset(id)) {
        m_original = *existing;
    } else {
        m_original.id = unusedGensetId(document.settings(), document.historyPath());
        m_original.link = linkId;
        for (const GensetSettings &other : site.gensetsOn(m_original.link))
            m_original.address = std::max(m_original.address, other.address + 1);
    }
    // The genset's own is offered even if its file has gone or been broken since.
    m_models = Catalogue::files(site.folder);
    if (m_original.userProfile
        && std::ranges::count(m_models, m_original.model, &ProfileFile::model) == 0)
        m_models << m_original.userProfile;
    m_name->setText(m_original.name);
    m_name->setPlaceholderText(m_original.id);
    for (const LinkSettings &link : site.links)
        m_link->addItem(link.id + "  (" + link.place() + ')', link.id);
    choose(m_link, m_original.link);
    m_address->setRange(1, 255);
    m_address->setValue(m_original.address);

    m_ratings = {{addField<FigureBox>("kw", Tr::tr("Rated power (kW)")), &Rating::kilowatts},
                 {addField<FigureBox>("volts", Tr::tr("Rated voltage (V)")), &Rating::volts},
                 {addField<FigureBox>("hz", Tr::tr("Rated frequency (Hz)")), &Rating::hertz},
                 {addField<FigureBox>("rpm", Tr::tr("Rated speed (rpm)")), &Rating::rpm},
                 {addField<FigureBox>("battery", Tr::tr("Battery (V)")), &Rating::batteryVolts}};
    for (const auto &[box, member] : std::as_const(m_ratings))
        box->setValue((m_original.rated.*member).value_or(0));
    m_firstColumn = m_form;
    beginColumn();
    addText(Tr::tr("Leave the model's options at their defaults unless the readings differ from "
                   "the controller's own display."));
    m_isStandby->setText(Tr::tr("Raise an alarm when it is not in Auto"));
    m_isStandby->setChecked(m_original.isStandby);
    m_isMainsConnected->setText(Tr::tr("A mains is connected"));
    m_isMainsConnected->setChecked(m_original.isMainsConnected);
    m_transferTime->setRange(1, 3600);
    m_transferTime->setDecimals(m_original.transferTime % 1s == 0ms ? 0 : 3);
    m_transferTime->setSuffix(" s");
    m_transferTime->setValue(toSeconds(m_original.transferTime));
    m_transferTime->setToolTip(Tr::tr("A load that is without power for longer raises an alarm."));
    m_transferTime->setEnabled(m_original.isMainsConnected);
    connect(m_isMainsConnected, &QCheckBox::toggled, m_transferTime, &QWidget::setEnabled);

    m_limits = new LimitsEditor(m_original.limits);
    m_names = new NamesEditor(m_original.points);
    addTab(m_limits, Tr::tr("Limits"));
    addTab(m_names, Tr::tr("Names and scales"));
    m_upkeep = new UpkeepEditor(m_original);
    addTab(m_upkeep, Tr::tr("Fuel and service"));
    setMinimumWidth(scaled(960));
    connect(m_tabs, &QTabWidget::currentChanged, this, &GensetDialog::showPoints);
    connect(m_link, &QComboBox::currentIndexChanged, this, &GensetDialog::showModels);
    connect(m_model, &QComboBox::currentIndexChanged, this, &GensetDialog::showOptions);
    showModels();
    if (id.isEmpty()) {
        QPushButton *scan =
            m_buttons->addButton(Tr::tr("Search the link instead…"), QDialogButtonBox::ActionRole);
        scan->setObjectName("searchInstead");
        connect(scan, &QPushButton::clicked, this, [this] {
            reject();
            emit searchWanted(m_link->currentData().toString());
        });
    }
}

bool GensetDialog::isModelUntried(const SiteSettings &site) const
{
    const GensetSettings &genset = *site.genset(m_original.id);
    return genset.model != m_original.model || genset.link != m_original.link
           || genset.address != m_original.address;
}

// None is chosen for the user: the same coil works different breakers on a 6110 and a 6120.
void GensetDialog::showModels()
{
    const bool isCan =
        m_document.settings().link(m_link->currentData().toString())->type == LinkType::Can;
    const QVariant chosen = m_model->count() > 0 ? m_model->currentData() : m_original.model;
    m_model->clear();
    m_model->addItem(Tr::tr("Choose the model on the controller's label"), QString());
    for (const ProfileFilePtr &file : std::as_const(m_models)) {
        if (const ProfilePtr profile = Catalogue::profile(file); profile->can.has_value() == isCan)
            m_model->addItem(profile->title() + "  ·  " + profile->description.text(), file->model);
    }
    choose(m_model, chosen);
    m_firstColumn->setRowVisible(m_address, !isCan);
}

void GensetDialog::showOptions()
{
    for (QComboBox *box : std::exchange(m_options, {}))
        m_form->removeRow(box);
    const ProfilePtr profile = chosenModel() ? Catalogue::profile(chosenModel()) : nullptr;
    m_firstColumn->setRowVisible(m_isStandby, profile && profile->modes.contains("auto"));
    for (QWidget *field : QList<QWidget *>{m_isMainsConnected, m_transferTime})
        m_firstColumn->setRowVisible(field, profile && profile->has("mains.normal"));
    for (const ProfileOption &option : profile ? profile->options : QList<ProfileOption>()) {
        auto *box = addField<QComboBox>("option", option.label.text());
        box->addItem({});
        for (const QString &value : option.values)
            box->addItem(optionText(value), value);
        connect(box, &QComboBox::activated, this, &GensetDialog::showPoints);
        choose(box, m_original.options.value(option.key));
        m_options[option.key] = box;
        connect(box, &QComboBox::currentIndexChanged, this, &GensetDialog::showDefaults);
    }
    showDefaults();
    showPoints();
}

// One option's default may follow from another option.
void GensetDialog::showDefaults()
{
    for (const auto &[key, box] : m_options.asKeyValueRange()) {
        GensetSettings genset = withModel({});
        genset.options.remove(key);
        const ProfilePtr profile = genset.modelProfile();
        const auto option = std::ranges::find(profile->options, key, &ProfileOption::key);
        box->setItemText(0, Tr::tr("Default (%1)").arg(optionText(option->value)));
    }
}

ProfileFilePtr GensetDialog::chosenModel() const
{
    const auto found =
        std::ranges::find(m_models, m_model->currentData().toString(), &ProfileFile::model);
    return found == m_models.cend() ? nullptr : *found;
}

// The model with its options, which decide the points that it has.
GensetSettings GensetDialog::withModel(GensetSettings genset) const
{
    genset.setModel(chosenModel());
    for (auto option = m_options.begin(); option != m_options.end(); ++option) {
        if (option.value()->currentIndex() > 0)
            genset.options[option.key()] = option.value()->currentData().toString();
    }
    return genset;
}

void GensetDialog::showPoints()
{
    m_upkeep->setProfile(chosenModel() ? Catalogue::profile(chosenModel()) : nullptr);
    m_names->setProfile(chosenModel() ? withModel({}).modelProfile() : nullptr);
    m_limits->setProfile(chosenModel() ? withModel({.points = m_names->points()}).profile()
                                       : nullptr);
}

SiteSettings GensetDialog::edited() const
{
    if (!chosenModel())
        throw InputError(Tr::tr("Choose the model on the controller's label"));
    GensetSettings genset = withModel({m_original.id,
                                       m_name->text().trimmed(),
                                       {},
                                       m_link->currentData().toString(),
                                       m_address->value()});
    for (const auto &[box, member] : m_ratings) {
        if (box->value() > 0)
            genset.rated.*member = box->value();
    }
    genset.isStandby = m_isStandby->isChecked() && genset.modelProfile()->modes.contains("auto");
    genset.isMainsConnected = m_isMainsConnected->isChecked();
    genset.transferTime = fromSeconds(m_transferTime->value());
    genset.limits = m_limits->limits();
    genset.points = m_names->points();
    m_upkeep->describe(genset);
    SiteSettings site = m_document.settings();
    site.put(genset);
    return site;
}
