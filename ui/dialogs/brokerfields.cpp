#include "ui/dialogs/brokerfields.h"

#include "link/config/hostname.h"
#include "ui/dialogs/formdialog.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSpinBox>

BrokerFields::BrokerFields(FormDialog &form, const BrokerSettings &present)
    : m_present(present)
    , m_host(form.addField<QLineEdit>("brokerHost", Tr::tr("MQTT broker")))
    , m_port(form.addField<QSpinBox>("brokerPort", Tr::tr("TCP port")))
    , m_prefix(form.addField<QLineEdit>("prefix", Tr::tr("Topic prefix")))
    , m_usesTls(form.addField<QCheckBox>("tls", Tr::tr("Encrypt with TLS")))
    , m_caFile(form.addField<QLineEdit>("caFile", Tr::tr("CA certificate file")))
    , m_user(form.addField<QLineEdit>("brokerUser", Tr::tr("User")))
    , m_passwordFile(form.addField<QLineEdit>("passwordFile", Tr::tr("Password file")))
{
    m_host->setText(present.host);
    m_port->setRange(1, 65535);
    m_port->setValue(present.port);
    m_prefix->setText(present.prefix);
    m_usesTls->setChecked(present.usesTls);
    m_caFile->setText(present.caFile);
    m_caFile->setPlaceholderText(Tr::tr("The system's"));
    m_user->setText(present.user);
    m_passwordFile->setText(present.passwordFile);
    m_passwordFile->setPlaceholderText(Tr::tr("Or the variable %1").arg(present.passwordVariable));
}

BrokerSettings BrokerFields::typed() const
{
    return {bareHost(m_host->text().trimmed()),
            m_port->value(),
            m_prefix->text().trimmed(),
            m_usesTls->isChecked(),
            m_usesTls->isChecked() ? m_caFile->text().trimmed() : QString(),
            m_user->text().trimmed(),
            m_passwordFile->text().trimmed(),
            m_present.passwordVariable};
}

QList<QWidget *> BrokerFields::fields() const
{
    return {m_host, m_port, m_prefix, m_usesTls, m_caFile, m_user, m_passwordFile};
}
