#include "cli/actionlog.h"
#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "station/station.h"
#include "support/enumkeys.h"

#include <QDir>
#include <QEventLoop>
#include <QStandardPaths>

namespace {

using Give = std::function<void(Commander &)>;

ExitStatus exitStatusOf(const CommandResult &result)
{
    if (result.outcome == Outcome::Refused)
        return result.refusal.isUnreachable() ? ExitStatus::NoAnswer : ExitStatus::Refused;
    return result.outcome == Outcome::Unconfirmed ? ExitStatus::Unconfirmed : ExitStatus::Done;
}

// With no site to keep it, the wait after a toggle is kept for this user, by where the genset is.
Commander::HoldSharer holdsByPlace(const LinkSettings &link, int address)
{
    // A device's name passes to whichever adapter is plugged in next.
    const QFileInfo device(link.port);
    const QString place =
        device.exists() ? device.canonicalFilePath() + '@'
                              + QString::number(device.metadataChangeTime().toMSecsSinceEpoch())
                        : link.place();
    return [key = place + '/' + QString::number(address)](int coil, Millis time, bool ifFree) {
        const QString folder =
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/gensetdesk";
        QDir().mkpath(folder);
        return SiteState(folder + "/toggles.json")
            .holdToggle(key, coil, time, ifFree, Clock::system());
    };
}

CommandResult carryOut(const Arguments &arguments, const SiteSettings &site, Command command,
                       const Give &giveTo)
{
    Station station(site, {Polling::OnDemand});
    const auto log = logActions(station);
    if (const QString problem = Login::perform(arguments, station); !problem.isEmpty())
        return {command, Outcome::Refused, Tr::tr("Nothing was sent. %1").arg(problem)};
    const Genset &genset = *station.gensets().first();
    Commander &commander = station.commander(genset);
    if (site.path.isEmpty())
        commander.shareHolds(holdsByPlace(site.links.first(), genset.settings().address));

    CommandResult result;
    QEventLoop loop;
    QObject::connect(&commander, &Commander::finished, &loop, [&](const CommandResult &outcome) {
        result = outcome;
        loop.quit();
    });
    // Given once the port has opened or failed to: a command never waits for a link.
    const LinkRunner *link = station.link(genset.settings().link);
    const auto give = [&] { giveTo(commander); };
    if (link->isUp() || !link->problem().isEmpty())
        QTimer::singleShot(0, &loop, give);
    else
        QObject::connect(link, &LinkRunner::stateChanged, &loop, give, Qt::SingleShotConnection);
    loop.exec();
    return result;
}

ExitStatus reportResult(const Arguments &arguments, const CommandResult &result)
{
    const ExitStatus status = exitStatusOf(result);
    const QString text = textOf(result.outcome) + ": " + result.reason();
    if (arguments.isSet("json"))
        Console::print(
            QJsonObject{{"outcome", keyOf(result.outcome)}, {"reason", result.reason()}});
    else if (status == ExitStatus::Done)
        Console::print(text);
    if (status != ExitStatus::Done)
        Console::printError(text);
    return status;
}

ExitStatus askAndSend(const Arguments &arguments, const SiteSettings &site, Command command,
                      const QString &what, const Give &give)
{
    const GensetSettings &genset = site.gensets.first();
    QString question = Tr::tr("Send \"%1\" to %2 (%3 on %4)?")
                           .arg(what, genset.displayName(), genset.profile()->name,
                                site.link(genset.link)->place());
    if (command == Command::Stop)
        question.prepend(Tr::tr("If the engine is already cooling, Stop may cut that short.")
                         + '\n');
    CommandResult result{command, Outcome::Refused};
    if (!arguments.isSet("yes") && !Console::isInteractive())
        result.remark = Tr::tr("Nothing was sent. Add --yes to send a command without a terminal.");
    else if (!arguments.isSet("yes") && !Console::confirm(question))
        result.remark = Tr::tr("Cancelled. Nothing was sent.");
    else
        result = carryOut(arguments, site, command, give);
    return reportResult(arguments, result);
}

void addCommonOptions(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("yes", Tr::tr("Do not ask. Needed when there is no terminal."));
    arguments.addFlag("json", Tr::tr("Print the outcome as JSON."));
    Login::addOptions(arguments);
}

} // namespace

ExitStatus runCommand(Arguments &arguments)
try {
    arguments.addOperand("NAME", Tr::tr("One of: %1.").arg(profileCommandKeys().join(", ")));
    addCommonOptions(arguments);
    arguments.addFlag("force", Tr::tr("Send even outside Manual mode or under remote lock."));
    arguments.addOption("confirm-timeout", "SECONDS",
                        Tr::tr("How long to watch for the effect. The default is 5."));
    arguments.parse();

    const SiteSettings site = Selection::readOne(arguments);
    const ProfilePtr profile = site.gensets.first().profile();
    const std::optional<Command> command = enumFromKey<Command>(arguments.operand());
    if (!command || !profile->command(*command)) {
        throw InputError(
            Tr::tr("%1 has no command \"%2\". Use one of: %3.")
                .arg(profile->id, arguments.operand(), profile->commandKeys().join(", ")));
    }
    const CommandOptions options{arguments.isSet("force"),
                                 fromSeconds(arguments.number("confirm-timeout", 0, 3600, 5))};

    return askAndSend(arguments, site, *command, textOf(*command),
                      [&](Commander &commander) { commander.give(*command, options); });
} catch (const NotOwned &error) {
    return reportResult(arguments, {.outcome = Outcome::Refused, .remark = error.message()});
}

ExitStatus runWrite(Arguments &arguments)
try {
    arguments.addOperand("REGISTER", Tr::tr("Its address, in decimal or after 0x."));
    arguments.addOperand("VALUE", Tr::tr("From 0 to 65535, in decimal or after 0x."));
    addCommonOptions(arguments);
    arguments.parse();

    const SiteSettings site = Selection::readOne(arguments);
    const int address = wholeNumber("REGISTER", arguments.operand(0), 0, 0xFFFF);
    const auto value = quint16(wholeNumber("VALUE", arguments.operand(1), 0, 0xFFFF));
    if (const ProfilePtr profile = site.gensets.first().profile(); !profile->modbus.writesRegisters)
        throw Refused({Refusal::Code::NoSuchCommand, {profile->name}});
    return askAndSend(arguments, site, Command::WriteRegister,
                      Tr::tr("Write register %1 = %2").arg(address).arg(value),
                      [&](Commander &commander) { commander.writeRegister(address, value); });
} catch (const NotOwned &error) {
    return reportResult(arguments, {.outcome = Outcome::Refused, .remark = error.message()});
}
