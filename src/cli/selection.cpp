#include "cli/selection.h"

#include "profile/catalogue.h"
#include "site/gensetfile.h"
#include "site/sitefile.h"

#include <QDir>
#include <QRegularExpression>

namespace {

// The options that stand for a key of the same name in a site file's link.
QStringList linkOptions()
{
    return {"baud", "parity", "stop-bits", "timeout-ms", "gap-ms", "interval-ms"};
}

QStringList placeOptions()
{
    return {"port", "tcp", "rtu-tcp", "can"};
}

void refuseBesideSite(const Arguments &arguments, const QStringList &names)
{
    for (const QString &name : names) {
        if (arguments.isSet(name))
            throw InputError(
                Tr::tr("--%1 cannot be used with --site, which already says it.").arg(name));
    }
}

SiteSettings fromSiteFile(const Arguments &arguments, Selection::Use use, const Desk *running)
{
    refuseBesideSite(arguments,
                     QStringList{"model", "address", "option"} + placeOptions() + linkOptions());
    const SiteSettings whole = Selection::wholeSite(arguments, running);
    if (whole.gensets.isEmpty() && !whole.followsAny())
        throw InputError(Tr::tr("%1: the site has no gensets.").arg(arguments.value("site")));
    const QString id = Selection::gensetId(arguments, whole);
    SiteSettings site = id.isEmpty() ? whole : whole.narrowedTo(id);
    if (use == Selection::Use::Watching)
        return site;
    if (site.withOwnLinks().gensets.isEmpty())
        throw NotOwned(Refusal{Refusal::Code::Followed}.text());
    return site.withOwnLinks();
}

LinkSettings linkFrom(const Arguments &arguments, bool isCanModel, bool forSimulator)
{
    const QStringList places = placeOptions();
    const auto given =
        std::ranges::count_if(places, [&](const QString &name) { return arguments.isSet(name); });
    if (given > 1 || (given == 0 && !forSimulator))
        throw InputError(Tr::tr("Give exactly one of --port, --tcp, --rtu-tcp and --can."));

    QJsonObject json{{"id", "link1"}};
    bool wantsAnyPort = false;
    if (const QString type = arguments.isSet("tcp") ? "tcp" : "rtu-tcp"; arguments.isSet(type)) {
        static const QRegularExpression hostAndPort(R"(^(?|\[(.+)\]|([^:]+))(?::([^:]+))?$)");
        const auto match = hostAndPort.match(arguments.value(type));
        if (!match.hasMatch())
            throw InputError("--" + type + ": "
                             + notAllowedText(arguments.value(type), {"HOST:PORT", "[IPV6]:PORT"}));
        json["type"] = type;
        json["host"] = match.captured(1);
        wantsAnyPort = forSimulator && match.captured(2) == "0";
        if (match.capturedLength(2) > 0 && !wantsAnyPort)
            json["port"] = match.captured(2);
    } else if (arguments.isSet("can") || (given == 0 && isCanModel)) {
        json["type"] = "can";
        json["can"] = given == 0 ? "slcan:any" : arguments.value("can");
    } else {
        json["type"] = "rtu";
        json["port"] = given == 0 ? "any" : arguments.value("port");
    }
    for (const QString &name : linkOptions()) {
        if (arguments.isSet(name))
            json[QString(name).replace('-', '_')] = arguments.value(name);
    }
    LinkSettings link = LinkSettings::read({json, Tr::tr("command line")});
    if (wantsAnyPort)
        link.tcpPort = 0;
    return link;
}

QStringList addressesFrom(const Arguments &arguments, bool takesList)
{
    const QString text = arguments.isSet("address") ? arguments.value("address") : "1";
    if (!takesList)
        return {text};
    QStringList addresses;
    for (const QString &part : text.split(',')) {
        const int first = part.section('-', 0, 0).toInt();
        const int last = part.section('-', 1).toInt();
        // What is no range is passed on, to be refused as an address.
        const bool isRange = first > 0 && first <= last && last <= 255;
        for (int address = first; isRange && address <= last; ++address)
            addresses << QString::number(address);
        if (!isRange)
            addresses << part;
    }
    return addresses;
}

SiteSettings fromOptions(const Arguments &arguments, Selection::Use use)
{
    const bool forSimulator = use == Selection::Use::Simulator;
    if (arguments.isSet("genset"))
        throw InputError(Tr::tr("--genset needs --site."));
    if (!arguments.isSet("model") && use != Selection::Use::AnyModel) {
        throw InputError(
            Tr::tr("Choose gensets with --site FILE, or with --model and a place. Models: %1.")
                .arg(Catalogue::models().join(", ")));
    }
    const QString standIn = arguments.isSet("can") ? "sg81" : "mgc120";
    const ProfileFilePtr file = GensetFile::modelOf(
        {{{"--model", arguments.isSet("model") ? arguments.value("model") : standIn}}, {}},
        QDir::currentPath(), "--model");
    const QString &model = file->model;

    QJsonObject options;
    for (const QString &option : arguments.values("option")) {
        if (!option.contains('='))
            throw InputError("--option: " + notAllowedText(option, {"KEY=VALUE"}));
        options[option.section('=', 0, 0).trimmed()] = option.section('=', 1);
    }

    SiteSettings site{.folder = QDir::currentPath()};
    site.links << linkFrom(arguments, Catalogue::profile(file)->can.has_value(), forSimulator);
    const QStringList addresses = addressesFrom(arguments, forSimulator);
    for (const QString &address : addresses) {
        const QJsonObject json{{"id", 'g' + (addresses.size() == 1 ? "1" : address)},
                               {"model", model},
                               {"link", site.links.first().id},
                               {"address", address},
                               {"options", options}};
        site.gensets << GensetFile::read({json, Tr::tr("command line")}, site);
    }
    return site;
}

void addPlaceOptions(Arguments &arguments)
{
    arguments.addOption("port", "DEVICE", Tr::tr("Serial port, such as /dev/ttyUSB0 or COM3."));
    arguments.addOption("baud", "N", Tr::tr("Baud rate. The default follows the model."));
    arguments.addOption("parity", "none|odd|even", Tr::tr("Parity. The default is none."));
    arguments.addOption("stop-bits", "1|2", Tr::tr("Stop bits. The default follows the model."));
    arguments.addOption("tcp", "HOST:PORT", Tr::tr("Modbus TCP gateway."));
    arguments.addOption("rtu-tcp", "HOST:PORT",
                        Tr::tr("Serial device server that passes RTU frames as they are."));
    arguments.addOption("can", "PLUGIN:INTERFACE",
                        Tr::tr("CAN adapter, such as socketcan:can0 or slcan:COM7."));
    arguments.addOption(
        "timeout-ms", "N",
        Tr::tr("How long a controller may take to answer, on top of the time on the wire."));
    arguments.addOption("gap-ms", "N", Tr::tr("Extra silence before each request."));
    arguments.addOption("interval-ms", "N",
                        Tr::tr("The shortest time between two polls of the same values."));
}

} // namespace

void Selection::addSiteOption(Arguments &arguments)
{
    arguments.addOption("site", "FILE", Tr::tr("Site file."));
}

SiteSettings Selection::wholeSite(const Arguments &arguments, const Desk *running)
{
    if (!arguments.isSet("site"))
        throw InputError(Tr::tr("Give the site with --site FILE."));
    return running ? running->settings() : SiteFile::load(arguments.value("site"));
}

QString Selection::gensetId(const Arguments &arguments, const SiteSettings &site)
{
    QStringList ids;
    for (const GensetSettings &genset : site.gensets)
        ids << genset.id;
    if (const QString id = arguments.value("genset");
        arguments.isSet("genset") && !ids.contains(id) && !site.isFollowed(id))
        throw InputError("--genset: " + notAllowedText(arguments.value("genset"), ids));
    return arguments.value("genset");
}

void Selection::addOptions(Arguments &arguments)
{
    addSiteOption(arguments);
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addOption("model", "MODEL",
                        Tr::tr("One of: %1.").arg(Catalogue::models().join(", ")));
    arguments.addOption("address", "N", Tr::tr("Modbus address. The default is 1."));
    arguments.addOption("option", "KEY=VALUE",
                        Tr::tr("An option of the model, such as revision=1.5. May be repeated."));
    addPlaceOptions(arguments);
}

SiteSettings Selection::read(const Arguments &arguments, Use use, const Desk *running)
{
    return arguments.isSet("site") ? fromSiteFile(arguments, use, running)
                                   : fromOptions(arguments, use);
}

SiteSettings Selection::readOne(const Arguments &arguments, const Desk *running)
{
    SiteSettings site = read(arguments, Use::Polling, running);
    if (site.gensets.size() != 1)
        throw InputError(Tr::tr("This works on one genset. Choose it with --genset."));
    return site.narrowedTo(site.gensets.first().id);
}

void Selection::addLinkOptions(Arguments &arguments)
{
    addSiteOption(arguments);
    addLinkIdOption(arguments);
    addPlaceOptions(arguments);
}

void Selection::addLinkIdOption(Arguments &arguments)
{
    arguments.addOption("link", "ID", Tr::tr("Which link of the site, if it has several."));
}

SiteSettings Selection::readLink(const Arguments &arguments, const Desk *running)
{
    if (!arguments.isSet("site"))
        return {.folder = QDir::currentPath(), .links = {linkFrom(arguments, false, false)}};
    refuseBesideSite(arguments, placeOptions() + linkOptions());
    SiteSettings site = wholeSite(arguments, running).withOwnLinks();
    QStringList ids;
    for (const LinkSettings &link : std::as_const(site.links))
        ids << link.id;
    const QString id =
        ids.at(ids.size() == 1 && !arguments.isSet("link") ? 0 : arguments.choice("link", ids));
    site.links = {site.effective(*site.link(id))};
    site.gensets = site.gensetsOn(id);
    return site;
}

bool Selection::namesPlace(const Arguments &arguments)
{
    return std::ranges::any_of(placeOptions() << "site",
                               [&](const QString &name) { return arguments.isSet(name); });
}

QList<const Genset *> Selection::chosen(const Arguments &arguments, const Desk &desk)
{
    QList<const Genset *> gensets = desk.gensets();
    gensets.removeIf([&](const Genset *genset) {
        return arguments.isSet("genset") && genset->id() != arguments.value("genset");
    });
    return gensets;
}
