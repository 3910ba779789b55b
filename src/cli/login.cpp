#include "cli/login.h"

#include "cli/console.h"
#include "support/jsonfile.h"

#include <QEventLoop>

void LoggingIn::addOptions(Arguments &arguments)
{
    arguments.addOption("user", "NAME", Tr::tr("Log in, on a site that has accounts."));
    arguments.addOption("password-file", "FILE",
                        Tr::tr("Read the password from here. Otherwise it is taken from "
                               "GENSETDESK_PASSWORD, or asked for."));
}

QString LoggingIn::readPassword(const Arguments &arguments, const QString &fileOption,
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

QString LoggingIn::perform(const Arguments &arguments, Desk &desk)
{
    if (!arguments.isSet("user"))
        return desk.hasAccounts() ? Tr::tr("This site has accounts. Log in with --user NAME.")
                                  : QString();
    if (!desk.hasAccounts())
        throw InputError(Tr::tr("--user needs a site that has accounts."));

    Refusal outcome;
    QEventLoop loop;
    QObject::connect(&desk, &Desk::loginFinished, &loop, [&](const Refusal &refusal) {
        outcome = refusal;
        loop.quit();
    });
    const QString password =
        readPassword(arguments, "password-file", "GENSETDESK_PASSWORD", Tr::tr("Password"));
    desk.logIn(arguments.value("user"), password);
    loop.exec();
    if (outcome.isUnreachable())
        throw Refused(outcome);
    return outcome.text();
}

bool LoggingIn::isAllowed(const Arguments &arguments, Desk &desk,
                          const std::function<Refusal()> &objection)
{
    QString problem = perform(arguments, desk);
    if (problem.isEmpty())
        problem = objection().text();
    if (!problem.isEmpty())
        Console::printError(problem);
    return problem.isEmpty();
}
