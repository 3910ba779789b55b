#include "cli/actionlog.h"
#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"

ExitStatus runTag(Arguments &arguments)
{
    Selection::addSiteOption(arguments);
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addOption("note", "TEXT", Tr::tr("Place a tag, with this note."));
    arguments.addFlag("remove", Tr::tr("Remove the tag."));
    Login::addOptions(arguments);
    arguments.parse();

    Station station(Selection::wholeSite(arguments), {Polling::Never});
    const QString id = Selection::gensetId(arguments, station.settings());
    if (arguments.isSet("note") || arguments.isSet("remove")) {
        if (id.isEmpty() || arguments.isSet("note") == arguments.isSet("remove"))
            throw InputError(Tr::tr("Give --genset, and either --note or --remove."));
        const auto log = logActions(station);
        QString objection = Login::perform(arguments, station);
        if (objection.isEmpty())
            objection = station.objection(Role::Operator).text();
        if (!objection.isEmpty()) {
            Console::printError(objection);
            return ExitStatus::Refused;
        }
        if (arguments.isSet("remove"))
            station.removeTag(id);
        else
            station.placeTag(id, arguments.value("note"));
    }
    throwIfAny(station.tagProblem());
    for (const GensetSettings &genset : station.settings().gensets) {
        const std::optional<Tag> tag = station.tag(genset.id);
        if (id.isEmpty() || id == genset.id)
            Console::print(genset.id + ": " + (tag ? textOf(*tag) : Tr::tr("No tag")));
    }
    return ExitStatus::Done;
}
