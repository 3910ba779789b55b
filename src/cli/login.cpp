#include "cli/login.h"

#include "cli/console.h"
#include "support/jsonfile.h"

#include <QEventLoop>

void Login::addOptions(Arguments &arguments)
{
    arguments.addOption("user", "NAME", Tr::tr("Log in, on a site that has accounts."));
    arguments.addOption("password-file", "FILE",
                        Tr::tr("Read the password from here. Otherwise it is taken from "
                               "GENSETDESK_PASSWORD, or asked for."));
}

QString Login::readPassword(const Arguments &arguments, const QString &fileOption,
                            const char *variable, const QString &prompt, bool asksTwice)
{
    if (arguments.isSet(fileOption))
        return readTextFile(arguments.value(fileOption)).section('\n', 0, 0).remove('\r');
    if (qEnvironmentVariableIsSet(variable))
        return qEnvironmentVariable(variable);
    if (!Console::isInteractive()) {
        throw InputError(
            Tr::tr("A password is needed. Give --%1, or set %2.").arg(fileOption, variable));
    }
    QString password = Console::askSecret(prompt);
    if (asksTwice && Console::askSecret(Tr::tr("Repeat the password")) != password)
        throw InputError(Tr::tr("The two passwords differ."));
    return password;
}

QString Login::perform(const Arguments &arguments, Station &station)
{
    Session &session = station.session();
    if (!arguments.isSet("user"))
        return session.hasAccounts() ? Tr::tr("This site has accounts. Log in with --user NAME.")
                                     : QString();
    if (!session.hasAccounts())
        throw InputError(Tr::tr("--user needs a site that has accounts."));

    QString outcome;
    QEventLoop loop;
    QObject::connect(&session, &Session::loginFinished, &loop, [&](const QString &problem) {
        outcome = problem;
        loop.quit();
    });
    session.logIn(arguments.value("user"), readPassword(arguments, "password-file",
                                                        "GENSETDESK_PASSWORD", Tr::tr("Password")));
    loop.exec();
    return outcome;
}
