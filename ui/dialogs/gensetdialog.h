#pragma once

#include "ui/dialogs/settingsdialog.h"

class QDoubleSpinBox;
class QLineEdit;
class QSpinBox;

class GensetDialog : public SettingsDialog
{
    Q_OBJECT

public:
    /// An empty id adds a genset to the link `linkId`.
    GensetDialog(SiteDocument &document, const QString &id, QWidget *parent,
                 const QString &linkId = {});

signals:
    /// In place of typing the address and the model.
    void searchWanted(const QString &linkId);

private:
    SiteSettings edited() const override;
    SiteSettings toTest(const SiteSettings &site) const override
    {
        return site.narrowedTo(m_original.id);
    }
    bool isModelUntried(const SiteSettings &site) const override;
    void showModels();
    void showOptions();
    void showDefaults();
    void showPoints();
    ProfileFilePtr chosenModel() const;
    GensetSettings withModel(GensetSettings genset) const;

    GensetSettings m_original;
    QList<ProfileFilePtr> m_models;
    QFormLayout *m_firstColumn;
    QLineEdit *m_name;
    QComboBox *m_link;
    QComboBox *m_model;
    QSpinBox *m_address;
    class QCheckBox *m_isStandby;
    QCheckBox *m_isMainsConnected;
    QDoubleSpinBox *m_transferTime;
    class LimitsEditor *m_limits;
    class NamesEditor *m_names;
    class UpkeepEditor *m_upkeep;
    QList<std::pair<QDoubleSpinBox *, std::optional<double> Rating::*>> m_ratings;
    QMap<QString, QComboBox *> m_options;
};
