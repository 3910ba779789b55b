#include "actionlog.h"
#include "console.h"
#include "login.h"
#include "password.h"
#include "selection.h"
#include "siteeditor.h"
#include "sitelock.h"
#include "subcommands.h"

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
    const QString password = Login::readPassword(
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
    Login::addOptions(arguments);
    arguments.parse();

    Station station(Selection::wholeSite(arguments), {Polling::Never});
    if (!arguments.operand().isEmpty()) {
        // A running station would go on honouring the old accounts.
        const SiteLock lock(station.settings().path);
        SiteEditor editor(station);
        const auto log = logActions(station);
        QString objection = Login::perform(arguments, station);
        if (objection.isEmpty())
            objection = editor.objection();
        if (!objection.isEmpty()) {
            Console::printError(objection);
            return ExitStatus::Refused;
        }
        SiteSettings site = editor.settings();
        site.accounts = changedAccounts(arguments, site.accounts);
        editor.change(site);
    } else if (arguments.isSet("role") || arguments.isSet("remove")) {
        throw InputError(Tr::tr("Name the account."));
    }
    QList<QStringList> rows;
    for (const Account &account : station.settings().accounts.users)
        rows << QStringList{account.name, keyOf(account.role)};
    Console::print(rows.isEmpty() ? Tr::tr("No accounts: everybody may do everything.")
                                  : Console::table(rows));
    return ExitStatus::Done;
}
