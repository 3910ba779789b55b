#pragma once

#include "link/config/adapters.h"
#include "ui/dialogs/brokerfields.h"
#include "ui/dialogs/settingsdialog.h"

class QLabel;
class QLineEdit;
class QSpinBox;

QString gatewayAdviceText();

class LinkDialog : public SettingsDialog
{
    Q_OBJECT

public:
    /// An empty id adds a link.
    LinkDialog(SiteDocument &document, const QString &id, QWidget *parent);

private:
    SiteSettings edited() const override;
    SiteSettings toTest(const SiteSettings &site) const override;
    void showType();

    LinkSettings m_original;
    QList<Adapter> m_adapters;
    QLineEdit *m_id;
    QComboBox *m_type;
    QComboBox *m_place;
    QLineEdit *m_host;
    QSpinBox *m_tcpPort;
    QComboBox *m_baud;
    QComboBox *m_parity;
    QComboBox *m_stopBits;
    BrokerFields m_broker;
    QLabel *m_gatewayAdvice;
    QList<std::pair<QSpinBox *, std::optional<Millis> LinkSettings::*>> m_timings;
};
