#pragma once

#include "desk/desk.h"
#include "ui/dialogs/formdialog.h"

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;
class SecretField;

class RecipientDialog : public FormDialog
{
    Q_OBJECT

public:
    /// An empty id adds one.
    RecipientDialog(Desk &desk, const QString &id, QWidget *parent);

private:
    void addAddressFields();
    void addScopeFields();
    void showType();
    MessageType type() const;
    Recipient typed() const;
    void save();

    Desk &m_desk;
    SiteSettings m_opened;
    Recipient m_original;
    QFormLayout *m_addressForm = nullptr;
    QLineEdit *m_id = nullptr;
    QComboBox *m_type = nullptr;
    SecretField *m_url = nullptr;
    SecretField *m_secret = nullptr;
    QLineEdit *m_to = nullptr;
    QLineEdit *m_from = nullptr;
    QLineEdit *m_user = nullptr;
    QCheckBox *m_needsTls = nullptr;
    QLineEdit *m_chat = nullptr;
    QLineEdit *m_caFile = nullptr;
    QComboBox *m_priority = nullptr;
    class QListWidget *m_gensets = nullptr;
    QDoubleSpinBox *m_delay = nullptr;
    QDoubleSpinBox *m_repeat = nullptr;
    QLineEdit *m_summary = nullptr;
    QComboBox *m_language = nullptr;
};
