#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "link/config/adapters.h"
#include "sim/simulator.h"
#include "support/jsonreader.h"

namespace {

struct FaultChoice
{
    Fault fault = Fault::None;
    int every = 1;
    int address = 0; ///< 0 for every controller
};

// NAME[/EVERY][@ADDRESS]
FaultChoice faultFrom(const QString &text)
{
    const QString head = text.section('@', 0, 0);
    QJsonObject parts{{"NAME", head.section('/', 0, 0)}};
    if (head.contains('/'))
        parts["EVERY"] = head.section('/', 1);
    if (text.contains('@'))
        parts["ADDRESS"] = text.section('@', 1);
    const JsonReader reader(parts, "--fault");
    return {reader.choice<Fault>("NAME"), reader.integer("EVERY", 1, 1000000, 1),
            reader.integer("ADDRESS", 1, 255, 0)};
}

void checkAlarms(const SiteSettings &site, const QStringList &wanted)
{
    QStringList known;
    for (const GensetSettings &genset : site.gensets) {
        const ProfilePtr profile = genset.profile();
        for (const int index : profile->pointsIn(Group::Alarms))
            known << profile->points[index].id;
    }
    known.removeDuplicates();
    for (const QString &id : wanted) {
        if (!known.contains(id))
            throw InputError("--alarm: " + notAllowedText(id, known));
    }
}

void announce(const SiteSettings &site, bool showsRealDevice, bool asJson)
{
    for (const LinkSettings &link : site.links) {
        QString place = link.place();
        if (const QString device = link.serialDevice(); showsRealDevice && !device.isEmpty())
            place.replace(device, Adapters::canonicalDevice(device));
        const QString option = link.type == LinkType::Rtu ? "port" : keyOf(link.type);
        for (const GensetSettings &genset : site.gensetsOn(link.id)) {
            const QString address =
                link.type == LinkType::Can ? "" : " --address " + QString::number(genset.address);
            if (asJson) {
                Console::print(QJsonObject{{"genset", genset.id},
                                           {"model", genset.model},
                                           {"address", genset.address},
                                           {option, place}});
            } else {
                Console::print("--model " + genset.model + address + " --" + option + ' ' + place);
            }
        }
    }
}

} // namespace

ExitStatus runSimulate(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addOption(
        "scenario", "NAME",
        Tr::tr("How the gensets begin: manual (the default), auto, running or mains-failure."));
    arguments.addOption("alarm", "ID", Tr::tr("Raise this alarm. May be repeated."));
    arguments.addOption(
        "fault", "NAME[/EVERY][@ADDRESS]",
        Tr::tr("Spoil every reply, or every Nth. One of: %1.").arg(enumKeys(Fault{}).join(", ")));
    arguments.addOption("speed", "FACTOR", Tr::tr("Run the machines this many times as fast."));
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each genset."));
    arguments.parse();

    const SiteSettings site = Selection::read(arguments, Selection::Use::Simulator);
    const QStringList scenarios{"manual", "auto", "running", "mains-failure"};
    const QString &scenario =
        scenarios[arguments.isSet("scenario") ? arguments.choice("scenario", scenarios) : 0];
    const double speed = arguments.number("speed", 0.1, 1000, 1);
    const std::optional<Millis> limit = arguments.timeLimit();
    checkAlarms(site, arguments.values("alarm"));
    QList<FaultChoice> faults;
    for (const QString &text : arguments.values("fault"))
        faults << faultFrom(text);

    const auto prepare = [&](SimController &controller) {
        Machine &machine = controller.machine();
        if (scenario == "running")
            machine.runOnLoad();
        else if (scenario != "manual" && machine.profile().modes.contains("auto"))
            machine.setMode(Mode::Auto);
        machine.setMainsPresent(scenario != "mains-failure");
        for (const QString &id : arguments.values("alarm"))
            machine.raise(id);
        for (const FaultChoice &choice : std::as_const(faults)) {
            if (choice.address == 0 || choice.address == controller.settings().address)
                controller.setFault(choice.fault, choice.every);
        }
    };

    const bool namesPlace = Selection::namesPlace(arguments);
    try {
        Simulator simulator(
            site, namesPlace ? Simulator::Places::AsGiven : Simulator::Places::Private, speed);
        for (const GensetSettings &genset : site.gensets)
            simulator.withController(genset.id, prepare);
        announce(simulator.site(), !namesPlace, arguments.isSet("json"));
        Console::runUntilStopped(limit);
    } catch (const InputError &error) {
        Console::printError(error.message());
        return ExitStatus::NoAnswer;
    }
    return ExitStatus::Done;
}
