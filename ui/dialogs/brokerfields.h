#pragma once

#include "link/config/brokersettings.h"

class FormDialog;
class QCheckBox;
class QLineEdit;
class QSpinBox;
class QWidget;

/// The rows of a form that describe an MQTT broker.
class BrokerFields
{
public:
    BrokerFields(FormDialog &form, const BrokerSettings &present);

    BrokerSettings typed() const;
    QList<QWidget *> fields() const;

private:
    BrokerSettings m_present;
    QLineEdit *m_host;
    QSpinBox *m_port;
    QLineEdit *m_prefix;
    QCheckBox *m_usesTls;
    QLineEdit *m_caFile;
    QLineEdit *m_user;
    QLineEdit *m_passwordFile;
};
