#include "access/password.h"
#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/toolsupport.h"

namespace {

Accounts changedAccounts(const Arguments &arguments, Accounts accounts)
{
    const QString name = arguments.operand().trimmed();
    const Account *existing = accounts.find(name);
    if (arguments.isSet("remove")) {
        if (!existing)
            throw InputError(Tr::tr("There is no account \"%1\".").arg(name));
        accounts.remove(name);
        return accounts;
    }
    const Role role = existing && !arguments.isSet("role")
                          ? existing->role
                          : Role(arguments.choice("role", enumKeys(Role{})));
    const QString password = LoggingIn::readPassword(
        arguments, "new-password-file", "GENSETDESK_NEW_PASSWORD", Tr::tr("New password"), true);
    Password::checkStrength(password);
    accounts.put({name, role, Password::hash(password)});
    return accounts;
}

} // namespace

ExitStatus runAccount(Arguments &arguments)
{
    arguments.addOperand("[NAME]", Tr::tr("The account to add or change. Without it, list them."));
    Selection::addSiteOption(arguments);
    arguments.addOption("role", "ROLE", Tr::tr("One of: %1.").arg(enumKeys(Role{}).join(", ")));
    arguments.addOption("new-password-file", "FILE",
                        Tr::tr("Read the account's password from here. Otherwise it is taken from "
                               "GENSETDESK_NEW_PASSWORD, or asked for."));
    arguments.addFlag("remove", Tr::tr("Remove the account."));
    LoggingIn::addOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    if (!arguments.operand().isEmpty()) {
        const ExitStatus status = changeSite(arguments, workplace, [&](SiteSettings &site) {
            site.accounts = changedAccounts(arguments, site.accounts);
        });
        if (status != ExitStatus::Done)
            return status;
    } else if (arguments.isSet("role") || arguments.isSet("remove")) {
        throw InputError(Tr::tr("Name the account."));
    }
    QList<QStringList> rows;
    const SiteSettings site = Selection::wholeSite(arguments, workplace.running());
    for (const Account &account : site.accounts.users)
        rows << QStringList{account.name, keyOf(account.role)};
    Console::print(rows.isEmpty() ? Tr::tr("No accounts: everybody may do everything.")
                                  : Console::table(rows));
    return ExitStatus::Done;
}
