#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"

ExitStatus runTag(Arguments &arguments)
{
    Selection::addSiteOption(arguments);
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addOption("note", "TEXT", Tr::tr("Place a tag, with this note."));
    arguments.addFlag("remove", Tr::tr("Remove the tag."));
    LoggingIn::addOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::wholeSite(arguments, workplace.running());
    const QString id = Selection::gensetId(arguments, site);
    const bool isChange = arguments.isSet("note") || arguments.isSet("remove");
    if (isChange && (id.isEmpty() || arguments.isSet("note") == arguments.isSet("remove")))
        throw InputError(Tr::tr("Give --genset, and either --note or --remove."));
    Desk &desk =
        workplace.desk(site, {Polling::Never}, isChange ? Host::Duty::Errand : Host::Duty::Glance);
    if (isChange
        && !LoggingIn::isAllowed(arguments, desk, [&] { return desk.objection(Role::Operator); }))
        return ExitStatus::Refused;
    if (arguments.isSet("remove"))
        desk.removeTag(id);
    else if (isChange)
        desk.placeTag(id, arguments.value("note"));

    throwIfAny(desk.tags().problem);
    for (const GensetSettings &genset : site.gensets) {
        const std::optional<Tag> tag = desk.tags().of(genset.id);
        if (id.isEmpty() || id == genset.id)
            Console::print(genset.id + ": " + (tag ? textOf(*tag) : Tr::tr("No tag")));
    }
    return ExitStatus::Done;
}
