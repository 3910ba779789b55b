#pragma once

#include "support/clock.h"
#include "support/jsonreader.h"

/// Each may do what the ones before it may.
enum class Role { Viewer, Operator, Engineer };
const QStringList &enumKeys(Role);
QString textOf(Role role);

struct Account
{
    QString name;
    Role role = Role::Viewer;
    /// From `Password::hash`.
    QString passwordHash;

    bool operator==(const Account &) const = default;
};

/// The site file's "accounts". With no users, everybody may do everything.
struct Accounts
{
    QList<Account> users;
    Millis idleTime = 10min;

    /// Ignores case.
    const Account *find(const QString &name) const;
    /// Adds the account, or replaces the one of that name.
    void put(const Account &account);
    void remove(const QString &name);

    static Accounts read(const JsonReader &section);
    QJsonObject toJson() const;

    bool operator==(const Accounts &) const = default;
};
