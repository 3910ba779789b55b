#pragma once

#include "desk/desk.h"
#include "ui/dialogs/formdialog.h"

/// The site's accounts. Nothing changes until it is saved.
class AccountsDialog : public FormDialog
{
    Q_OBJECT

public:
    AccountsDialog(Desk &desk, QWidget *parent);

private:
    /// An empty name adds an account.
    void editAccount(const QString &name);
    void showAccounts();

    Accounts m_accounts;
    class ItemTable *m_table;
};
