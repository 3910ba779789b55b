#include "actionlog.h"
#include "console.h"
#include "enumkeys.h"
#include "login.h"
#include "selection.h"
#include "station.h"
#include "subcommands.h"

#include <QEventLoop>

namespace {

ExitStatus exitStatusOf(const CommandResult &result)
{
    if (result.outcome == Outcome::Refused)
        return result.unreachable ? ExitStatus::NoAnswer : ExitStatus::Refused;
    return result.outcome == Outcome::Unconfirmed ? ExitStatus::Unconfirmed : ExitStatus::Done;
}

CommandResult carryOut(const Arguments &arguments, const SiteSettings &site, Command command,
                       const CommandOptions &options)
{
    Station station(site, {Polling::OnDemand});
    const auto log = logActions(station);
    if (const QString problem = Login::perform(arguments, station); !problem.isEmpty())
        return {command, Outcome::Refused, Tr::tr("Nothing was sent. %1").arg(problem)};
    const Genset &genset = *station.gensets().first();
    Commander &commander = station.commander(genset);

    CommandResult result;
    QEventLoop loop;
    QObject::connect(&commander, &Commander::finished, &loop, [&](const CommandResult &outcome) {
        result = outcome;
        loop.quit();
    });
    // Given once the port has opened or failed to: a command never waits for a link.
    const LinkRunner *link = station.link(genset.settings().link);
    const auto give = [&] { commander.give(command, options); };
    if (link->isUp() || !link->problem().isEmpty())
        QTimer::singleShot(0, &loop, give);
    else
        QObject::connect(link, &LinkRunner::stateChanged, &loop, give, Qt::SingleShotConnection);
    loop.exec();
    return result;
}

} // namespace

ExitStatus runCommand(Arguments &arguments)
{
    arguments.addOperand("NAME", Tr::tr("One of: %1.").arg(enumKeys(Command{}).join(", ")));
    Selection::addOptions(arguments);
    arguments.addFlag("yes", Tr::tr("Do not ask. Needed when there is no terminal."));
    arguments.addFlag("force", Tr::tr("Send even outside Manual mode or under remote lock."));
    arguments.addOption("confirm-timeout", "SECONDS",
                        Tr::tr("How long to watch for the effect. The default is 5."));
    arguments.addFlag("json", Tr::tr("Print the outcome as JSON."));
    Login::addOptions(arguments);
    arguments.parse();

    const SiteSettings site = Selection::read(arguments);
    if (site.gensets.size() != 1)
        throw InputError(Tr::tr("A command goes to one genset. Choose it with --genset."));
    const GensetSettings &genset = site.gensets.first();
    const ProfilePtr profile = genset.profile();
    const std::optional<Command> command = enumFromKey<Command>(arguments.operand());
    if (!command || !profile->command(*command)) {
        throw InputError(
            Tr::tr("%1 has no command \"%2\". Use one of: %3.")
                .arg(profile->id, arguments.operand(), profile->commandKeys().join(", ")));
    }
    const CommandOptions options{arguments.isSet("force"),
                                 fromSeconds(arguments.number("confirm-timeout", 0, 3600, 5))};

    const QString question = Tr::tr("Send \"%1\" to %2 (%3 on %4)?")
                                 .arg(textOf(*command), genset.displayName(), profile->name,
                                      site.link(genset.link)->place());
    CommandResult result{*command, Outcome::Refused};
    if (!arguments.isSet("yes") && !Console::isInteractive())
        result.reason = Tr::tr("Nothing was sent. Add --yes to send a command without a terminal.");
    else if (!arguments.isSet("yes") && !Console::confirm(question))
        result.reason = Tr::tr("Cancelled. Nothing was sent.");
    else
        result = carryOut(arguments, site, *command, options);

    const ExitStatus status = exitStatusOf(result);
    const QString text = textOf(result.outcome) + ": " + result.reason;
    if (arguments.isSet("json"))
        Console::print(QJsonObject{{"outcome", keyOf(result.outcome)}, {"reason", result.reason}});
    else if (status == ExitStatus::Done)
        Console::print(text);
    if (status != ExitStatus::Done)
        Console::printError(text);
    return status;
}
