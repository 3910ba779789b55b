#include "access/accounts.h"

#include "access/password.h"
#include "support/enumrow.h"

#include <QJsonArray>

#include <algorithm>

namespace {

EnumRow rowOf(Role role)
{
    switch (role) {
    case Role::Viewer:
        return {"viewer", QT_TRANSLATE_NOOP("Tr", "Viewer")};
    case Role::Operator:
        return {"operator", QT_TRANSLATE_NOOP("Tr", "Operator")};
    case Role::Engineer:
        return {"engineer", QT_TRANSLATE_NOOP("Tr", "Engineer")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Role)
{
    return keysOfRows<Role>(rowOf);
}

QString textOf(Role role)
{
    return rowOf(role).text();
}

const Account *Accounts::find(const QString &name) const
{
    const auto found = std::ranges::find_if(users, [&](const Account &account) {
        return account.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    });
    return found == users.cend() ? nullptr : &*found;
}

void Accounts::put(const Account &account)
{
    if (const Account *existing = find(account.name))
        users.replace(existing - users.constData(), account);
    else
        users << account;
}

void Accounts::remove(const QString &name)
{
    if (const Account *existing = find(name))
        users.removeAt(existing - users.constData());
}

Accounts Accounts::read(const JsonReader &section)
{
    section.allowOnly({"users", "idle_minutes"});
    Accounts accounts;
    if (section.has("idle_minutes"))
        accounts.idleTime = std::chrono::minutes(section.integer("idle_minutes", 1, 1440));
    for (const JsonReader &entry : section.objects("users")) {
        entry.allowOnly({"name", "role", "password_hash"});
        const Account account{entry.text("name"), entry.choice<Role>("role"),
                              entry.text("password_hash")};
        if (accounts.find(account.name))
            entry.fail("name", Tr::tr("\"%1\" is used twice.").arg(account.name));
        if (!Password::isHash(account.passwordHash))
            entry.fail(
                "password_hash",
                Tr::tr("is damaged. Set passwords in the window or with gensetctl account."));
        accounts.users << account;
    }
    if (!accounts.users.isEmpty()
        && std::ranges::count(accounts.users, Role::Engineer, &Account::role) == 0)
        section.fail("users", Tr::tr("must include an engineer, or nobody could change them."));
    return accounts;
}

QJsonObject Accounts::toJson() const
{
    QJsonArray list;
    for (const Account &account : users) {
        list << QJsonObject{{"name", account.name},
                            {"role", keyOf(account.role)},
                            {"password_hash", account.passwordHash}};
    }
    return {{"idle_minutes", qint64(idleTime / 1min)}, {"users", list}};
}
