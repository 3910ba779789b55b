#include "ui/dialogs/accountsdialog.h"

#include "access/password.h"
#include "support/background.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

AccountsDialog::AccountsDialog(Desk &desk, QWidget *parent)
    : FormDialog(Tr::tr("Accounts"), Tr::tr("Save"), parent)
    , m_accounts(desk.settings().accounts)
    , m_table(new ItemTable(Tr::tr("Accounts"), {Tr::tr("User"), Tr::tr("Role")}, {260}))
{
    addText(Tr::tr("A viewer watches. An operator also gives commands and handles alarms. An "
                   "engineer also changes the site. With no accounts, everybody is an engineer."));
    m_form->addRow(m_table);
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    const auto addButton = [&](const char *name, const QString &text, auto action) {
        QPushButton *button = createButton(name, text);
        connect(button, &QPushButton::clicked, this, [this, action] {
            action(m_accounts.users.value(m_table->currentIndex().row()).name);
        });
        buttons->addWidget(button);
    };
    addButton("add", Tr::tr("Add…"), [this](const QString &) { editAccount({}); });
    addButton("edit", Tr::tr("Edit…"), [this](const QString &name) { editAccount(name); });
    addButton("remove", Tr::tr("Remove"), [this](const QString &name) {
        m_accounts.remove(name);
        showAccounts();
    });
    m_form->addRow(buttons);
    auto *idle = addField<QSpinBox>("idle", Tr::tr("Log out when idle for"));
    idle->setRange(1, 1440);
    idle->setSuffix(" min");
    idle->setValue(int(m_accounts.idleTime / 1min));
    showAccounts();

    apply = [this, &desk, idle, opened = desk.settings()] {
        SiteSettings site = opened;
        site.accounts = {m_accounts.users, idle->value() * 1min};
        desk.edit(site);
    };
}

void AccountsDialog::showAccounts()
{
    QList<QStringList> rows;
    for (const Account &account : std::as_const(m_accounts.users))
        rows << QStringList{account.name, textOf(account.role)};
    m_table->setRows(rows);
    m_table->selectRow(std::max(0, m_table->currentIndex().row()));
}

void AccountsDialog::editAccount(const QString &name)
{
    const Account *existing = m_accounts.find(name);
    const Role usual = m_accounts.users.isEmpty() ? Role::Engineer : Role::Operator;
    const Account original = existing ? *existing : Account{.role = usual};

    auto *dialog = new FormDialog(Tr::tr("Accounts"), Tr::tr("OK"), this);
    dialog->setObjectName("account");
    auto *user = dialog->addField<QLineEdit>("name", Tr::tr("User"));
    user->setText(original.name);
    user->setReadOnly(existing != nullptr);
    auto *role = dialog->addField<QComboBox>("role", Tr::tr("Role"));
    role->addItems({textOf(Role::Viewer), textOf(Role::Operator), textOf(Role::Engineer)});
    role->setCurrentIndex(int(original.role));
    QLineEdit *password = dialog->addPassword("password", Tr::tr("New password"));
    QLineEdit *repeat = dialog->addPassword("repeat", Tr::tr("Repeat the password"));
    if (existing)
        password->setPlaceholderText(Tr::tr("Unchanged"));

    dialog->apply = [=, this] {
        const Account account{user->text().trimmed(), Role(role->currentIndex())};
        if (account.name.isEmpty())
            throw InputError(Tr::tr("Name the account."));
        if (original.name.isEmpty() && m_accounts.find(account.name))
            throw InputError(Tr::tr("\"%1\" is used twice.").arg(account.name));
        if (password->text() != repeat->text())
            throw InputError(Tr::tr("The two passwords differ."));
        if (original.name.isEmpty() || !password->text().isEmpty())
            Password::checkStrength(password->text());
        dialog->wait();
        runInBackground(
            dialog,
            [text = password->text(), original] {
                return text.isEmpty() ? original.passwordHash : Password::hash(text);
            },
            [this, dialog, account](const QString &hash) {
                m_accounts.put({account.name, account.role, hash});
                showAccounts();
                dialog->finish({});
            });
    };
    dialog->open();
}
