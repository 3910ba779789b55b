#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/toolsupport.h"
#include "commission/family.h"
#include "commission/scan.h"

namespace {

// Empty if it is not to be added.
QString modelFor(const Found &found, const Arguments &arguments,
                 const QList<ProfileFilePtr> &models)
{
    QStringList ids;
    QStringList offers;
    for (const ProfilePtr &profile : modelsOfFamily(found.family, models)) {
        ids << profile->id;
        offers << profile->title().replace(profile->name, profile->id);
    }
    if (ids.size() < 2)
        return ids.value(0);
    for (const QString &given : arguments.values("as")) {
        if (ids.contains(given.toLower()))
            return given.toLower();
    }
    const QString question = Tr::tr("Which model is on the label of address %1? One of: %2")
                                 .arg(found.address)
                                 .arg(offers.join(", "));
    if (!Console::isInteractive())
        throw InputError(question + ". " + Tr::tr("Give it with --as MODEL."));
    QString answer = Console::ask(question).toLower();
    if (!ids.contains(answer))
        throw InputError(notAllowedText(answer, ids));
    return answer;
}

} // namespace

ExitStatus runScan(Arguments &arguments)
{
    Selection::addLinkOptions(arguments);
    arguments.addOption("addresses", "LIST", Tr::tr("Such as 1-32, the default, or 1,5,10-12."));
    arguments.addFlag("all-bauds", Tr::tr("Try every baud rate from 2400 to 115200."));
    arguments.addFlag("all-parities", Tr::tr("Try every parity."));
    arguments.addFlag("all-stop-bits", Tr::tr("Try one and two stop bits."));
    arguments.addFlag("add", Tr::tr("Add what is found to the site."));
    arguments.addOption("as", "MODEL",
                        Tr::tr("The model of every controller found of its family."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each controller."));
    LoggingIn::addOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    if (arguments.isSet("add"))
        Selection::wholeSite(arguments, workplace.running());
    const SiteSettings site = Selection::readLink(arguments, workplace.running());
    const LinkSettings &link = site.links.first();
    const ScanPlan plan{ScanPlan::addressesFrom(
                            arguments.isSet("addresses") ? arguments.value("addresses") : "1-32"),
                        arguments.isSet("all-bauds"), arguments.isSet("all-parities"),
                        arguments.isSet("all-stop-bits")};
    const QList<ProfileFilePtr> models = Catalogue::files(site.folder);
    QList<Found> controllers;
    const QString advice =
        scanLink(ToolLink(workplace, site).prober(), plan, models, [&](const Found &found) {
            controllers << found;
            const QString where =
                link.type == LinkType::Can
                    ? link.place()
                    : Tr::tr("Address %1, %2").arg(found.address).arg(textOf(found.format));
            if (arguments.isSet("json"))
                Console::print(found.toJson(link));
            else
                Console::print(where + "  "
                               + (found.family.isEmpty() ? Tr::tr("Unknown") : found.family));
        });
    if (!advice.isEmpty())
        Console::printError(advice);
    if (controllers.isEmpty()) {
        Console::printError(nothingFoundText(link));
        return ExitStatus::NoAnswer;
    }
    if (!arguments.isSet("add"))
        return ExitStatus::Done;
    return changeSite(arguments, workplace, [&](SiteSettings &whole) {
        for (const Found &found : std::as_const(controllers)) {
            if (isInSite(whole, link.id, found))
                continue;
            if (const QString model = modelFor(found, arguments, models); !model.isEmpty())
                addToSite(whole, link.id, found, model);
            else
                Console::printError(
                    Tr::tr("Address %1 was not added, since its model is not known.")
                        .arg(found.address));
        }
    });
}
