#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "support/enumkeys.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QEventLoop>
#include <QStandardPaths>

namespace {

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

// A command never waits for a link, so it is given once our own port has opened or failed to.
void awaitOpening(const OpenLink &link)
{
    QEventLoop loop;
    QObject::connect(&link, &OpenLink::stateChanged, &loop, &QEventLoop::quit);
    if (!link.isUp() && link.problem().isEmpty())
        loop.exec();
}

CommandResult carryOut(const Arguments &arguments, Workplace &workplace, const SiteSettings &site,
                       const Order &order, const QDeadlineTimer &question)
{
    const GensetSettings &asked = site.gensets.first();
    workplace.attachIfRunning();
    Desk &desk = workplace.desk(site, {Polling::OnDemand}, Host::Duty::Errand);
    const StallWatch stall;
    if (const QString problem = LoggingIn::perform(arguments, desk); !problem.isEmpty())
        return {order.command, Outcome::Refused, Tr::tr("Nothing was sent. %1").arg(problem)};
    if (!workplace.running())
        awaitOpening(*desk.link(asked.link));
    // The station's settings may have changed while the question was open.
    const Genset *genset = desk.genset(asked.id);
    if (!genset || !genset->settings().readsLike(asked)
        || desk.settings().narrowedTo(asked.id).links.first().place() != site.links.first().place())
        return {order.command, Outcome::Refused, {}, {Refusal::Code::ChangedMeanwhile, {}, true}};
    if (const auto *own = qobject_cast<LocalDesk *>(&desk); own && site.path.isEmpty())
        own->station().commander(*genset).shareHolds(
            holdsByPlace(site.links.first(), asked.address));

    if (stall.hasStalled())
        return {order.command, Outcome::Refused, {}, {Refusal::Code::HeldUp, {}, true}};
    if (question.hasExpired()) {
        return {order.command, Outcome::Refused,
                Tr::tr("The question was open for more than a minute. Nothing was sent.")};
    }

    std::optional<CommandResult> result;
    QEventLoop loop;
    desk.give(*genset, order, [&](const CommandResult &outcome) {
        result = outcome;
        loop.quit();
    });
    if (!result)
        loop.exec();
    return *result;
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

ExitStatus askAndSend(const Arguments &arguments, Workplace &workplace, const SiteSettings &site,
                      const Order &order, const QString &what)
{
    const GensetSettings &genset = site.gensets.first();
    QString question = Tr::tr("Send \"%1\" to %2 (%3 on %4)?")
                           .arg(what, genset.displayName(), genset.profile()->name,
                                site.link(genset.link)->place());
    if (order.command == Command::Stop)
        question.prepend(Tr::tr("If the engine is already cooling, Stop may cut that short.")
                         + '\n');
    CommandResult result{order.command, Outcome::Refused};
    const StallWatch stall;
    // As in the window: the plant may have moved on since the question was put.
    const QDeadlineTimer open(1min);
    if (!arguments.isSet("yes") && !Console::isInteractive())
        result.remark = Tr::tr("Nothing was sent. Add --yes to send a command without a terminal.");
    else if (!arguments.isSet("yes") && !Console::confirm(question))
        result.remark = Tr::tr("Cancelled. Nothing was sent.");
    else if (stall.hasStalled())
        result.refusal = {Refusal::Code::HeldUp, {}, true};
    else
        result = carryOut(arguments, workplace, site, order, open);
    return reportResult(arguments, result);
}

// For a handler. What is no refusal of the command is thrown on.
ExitStatus reportRefusal(const Arguments &arguments)
{
    try {
        throw;
    } catch (const NotOwned &error) {
        return reportResult(arguments, {.outcome = Outcome::Refused, .remark = error.message()});
    } catch (const Refused &error) {
        Refusal refusal = error.refusal();
        if (!refusal.isUnreachable())
            throw;
        refusal.isLate = true;
        return reportResult(arguments, {.outcome = Outcome::Refused, .refusal = refusal});
    }
}

void addCommonOptions(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("yes", Tr::tr("Do not ask. Needed when there is no terminal."));
    arguments.addFlag("json", Tr::tr("Print the outcome as JSON."));
    LoggingIn::addOptions(arguments);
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

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::readOne(arguments, workplace.running());
    const ProfilePtr profile = site.gensets.first().profile();
    const std::optional<Command> command = enumFromKey<Command>(arguments.operand());
    if (profile->commandKeys().isEmpty())
        throw InputError(Tr::tr("%1: monitoring only").arg(profile->name));
    if (!command || !profile->command(*command)) {
        throw InputError(
            Tr::tr("%1 has no command \"%2\". Use one of: %3.")
                .arg(profile->id, arguments.operand(), profile->commandKeys().join(", ")));
    }
    const CommandOptions options{arguments.isSet("force"),
                                 fromSeconds(arguments.number("confirm-timeout", 0, 3600, 5))};

    return askAndSend(arguments, workplace, site, {*command, options}, textOf(*command));
} catch (const InputError &) {
    return reportRefusal(arguments);
}

ExitStatus runWrite(Arguments &arguments)
try {
    arguments.addOperand("REGISTER", Tr::tr("Its address, in decimal or after 0x."));
    arguments.addOperand("VALUE", Tr::tr("From 0 to 65535, in decimal or after 0x."));
    addCommonOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::readOne(arguments, workplace.running());
    const int address = wholeNumber("REGISTER", arguments.operand(0), 0, 0xFFFF);
    const auto value = quint16(wholeNumber("VALUE", arguments.operand(1), 0, 0xFFFF));
    if (const ProfilePtr profile = site.gensets.first().profile(); !profile->modbus.writesRegisters)
        throw Refused({Refusal::Code::NoSuchCommand, {profile->name}});
    return askAndSend(arguments, workplace, site, {Command::WriteRegister, {}, address, value},
                      Tr::tr("Write register %1 = %2").arg(address).arg(value));
} catch (const InputError &) {
    return reportRefusal(arguments);
}
