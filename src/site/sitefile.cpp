#include "sitefile.h"

#include "adapters.h"
#include "catalogue.h"
#include "jsonfile.h"

#include <QDir>
#include <QJsonArray>

#include <array>

namespace {

constexpr int siteVersion = 1;

struct RatingKey
{
    const char *key;
    std::optional<double> Rating::*member;
    double lowest;
    double highest;
};

constexpr std::array ratingKeys{
    RatingKey{"kw", &Rating::kilowatts, 0.1, 100000}, RatingKey{"volts", &Rating::volts, 10, 40000},
    RatingKey{"hz", &Rating::hertz, 10, 500}, RatingKey{"rpm", &Rating::rpm, 100, 10000},
    RatingKey{"battery_volts", &Rating::batteryVolts, 6, 60}};

struct TimingKey
{
    const char *key;
    std::optional<Millis> LinkSettings::*member;
    int lowest;
    int highest;
};

constexpr std::array timingKeys{TimingKey{"timeout_ms", &LinkSettings::timeout, 10, 10000},
                                TimingKey{"gap_ms", &LinkSettings::gap, 0, 2000},
                                TimingKey{"interval_ms", &LinkSettings::interval, 0, 3600000}};

QStringList reservedSectionKeys()
{
    return {"history", "mqtt"};
}

void readPlace(LinkSettings &link, const JsonReader &entry)
{
    QStringList keys{"id", "type", "baud", "parity", "stop_bits"};
    for (const TimingKey &timing : timingKeys)
        keys << timing.key;

    if (link.type == LinkType::Rtu) {
        entry.allowOnly(keys << "port" << "serial_number");
        link.port = entry.text("port");
    } else if (link.type == LinkType::Tcp) {
        entry.allowOnly(keys << "host" << "port");
        link.host = entry.text("host");
        link.tcpPort = entry.integer("port", 1, 65535, link.tcpPort);
    } else {
        entry.allowOnly(keys << "can" << "serial_number");
        link.can = entry.text("can");
        if (link.canInterface().isEmpty() || link.canPlugin().isEmpty())
            entry.fail("can",
                       Tr::tr("must be PLUGIN:INTERFACE, such as socketcan:can0 or slcan:COM7."));
        // Plugins of other systems stay valid, so that a site file can travel.
        QStringList plugins{"slcan",   "socketcan", "peakcan",     "systeccan",
                            "tinycan", "vectorcan", "passthrucan", "virtualcan"};
        if (!plugins.contains(link.canPlugin())
            && !Adapters::canPlugins().contains(link.canPlugin()))
            entry.fail("can", notAllowedText(link.canPlugin(), plugins));
    }
    link.serialNumber = entry.text("serial_number", {});
}

QString exclusivePlace(const SiteSettings &site, const LinkSettings &link)
{
    const QString device = site.effective(link).serialDevice();
    return device.isEmpty() ? link.place().toLower() : Adapters::canonicalDevice(device);
}

void checkLinkIsNew(const SiteSettings &site, const LinkSettings &link, const JsonReader &entry)
{
    if (site.link(link.id))
        entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(link.id));
    const QString place = exclusivePlace(site, link);
    for (const LinkSettings &other : site.links) {
        if (exclusivePlace(site, other) == place) {
            entry.fail(
                link.type == LinkType::Can ? "can" : "port",
                Tr::tr("%1 is already used by link \"%2\". Put its gensets on that one link.")
                    .arg(link.place(), other.id));
        }
    }
}

void checkGensetFits(const SiteSettings &site, const GensetSettings &genset,
                     const JsonReader &entry)
{
    const bool isCan = genset.profile()->can.has_value();
    if (isCan != (site.link(genset.link)->type == LinkType::Can)) {
        entry.fail("model",
                   (isCan ? Tr::tr("%1 needs a CAN link.")
                          : Tr::tr("%1 speaks Modbus and needs a serial port or a gateway."))
                       .arg(genset.model));
    }
    if (site.genset(genset.id))
        entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(genset.id));
    for (const GensetSettings &other : site.gensetsOn(genset.link)) {
        if (isCan) {
            entry.fail("link", Tr::tr("\"%1\" is already on this bus. An SG81 has no address, so "
                                      "each needs its own CAN bus.")
                                   .arg(other.id));
        }
        if (other.address == genset.address) {
            entry.fail("address", Tr::tr("address %1 is already used by \"%2\" on this link.")
                                      .arg(QString::number(genset.address), other.id));
        }
    }
}

QJsonObject linkJson(const LinkSettings &link)
{
    QJsonObject json{{"id", link.id}, {"type", keyOf(link.type)}};
    if (link.type == LinkType::Tcp) {
        json["host"] = link.host;
        json["port"] = link.tcpPort;
    } else {
        json[link.type == LinkType::Rtu ? "port" : "can"] = link.place();
        if (!link.serialNumber.isEmpty())
            json["serial_number"] = link.serialNumber;
    }
    if (link.baud)
        json["baud"] = *link.baud;
    if (link.parity)
        json["parity"] = keyOf(*link.parity);
    if (link.stopBits)
        json["stop_bits"] = *link.stopBits;
    for (const TimingKey &timing : timingKeys) {
        if (const std::optional<Millis> &time = link.*timing.member)
            json[timing.key] = qint64(time->count());
    }
    return json;
}

QJsonObject gensetJson(const GensetSettings &genset)
{
    QJsonObject json{{"id", genset.id}, {"model", genset.model}, {"link", genset.link}};
    if (!genset.name.isEmpty())
        json["name"] = genset.name;
    if (!genset.profile()->can)
        json["address"] = genset.address;

    QJsonObject rated;
    for (const RatingKey &rating : ratingKeys) {
        if (const std::optional<double> &value = genset.rated.*rating.member)
            rated[rating.key] = *value;
    }
    if (!rated.isEmpty())
        json["rated"] = rated;
    QJsonObject options;
    for (auto option = genset.options.begin(); option != genset.options.end(); ++option)
        options[option.key()] = option.value();
    if (!options.isEmpty())
        json["options"] = options;
    return json;
}

} // namespace

LinkSettings SiteFile::readLink(const JsonReader &entry)
{
    LinkSettings link{entry.text("id"), entry.choice<LinkType>("type")};
    readPlace(link, entry);
    if (entry.has("baud") && link.isSlcan()) {
        link.baud = entry.integer("baud", 1200, 4000000);
    } else if (entry.has("baud")) {
        QStringList rates;
        for (const int rate : baudRates())
            rates << QString::number(rate);
        link.baud = entry.oneOf("baud", rates).toInt();
    }
    if (entry.has("parity"))
        link.parity = entry.choice<Parity>("parity");
    if (entry.has("stop_bits"))
        link.stopBits = entry.oneOf("stop_bits", {"1", "2"}).toInt();
    for (const TimingKey &timing : timingKeys) {
        if (entry.has(timing.key))
            link.*timing.member = Millis(entry.integer(timing.key, timing.lowest, timing.highest));
    }
    return link;
}

GensetSettings SiteFile::readGenset(const JsonReader &entry, const SiteSettings &site)
{
    entry.allowOnly({"id", "name", "model", "link", "address", "rated", "options"});
    GensetSettings genset{entry.text("id"), entry.text("name", {}),
                          entry.oneOf("model", Catalogue::models()), entry.text("link")};
    if (!site.link(genset.link)) {
        QStringList ids;
        for (const LinkSettings &link : site.links)
            ids << link.id;
        entry.fail("link", notAllowedText(genset.link, ids));
    }

    const JsonReader options = entry.object("options");
    const ProfilePtr profile = Catalogue::profile(genset.model, options);
    for (const ProfileOption &option : profile->options) {
        if (options.has(option.key))
            genset.options[option.key] = option.value;
    }
    genset.address = entry.integer("address", 1, profile->modbus.highestAddress, 1);

    const JsonReader rated = entry.object("rated");
    QStringList keys;
    for (const RatingKey &rating : ratingKeys) {
        keys << rating.key;
        if (rated.has(rating.key))
            genset.rated.*rating.member = rated.number(rating.key, rating.lowest, rating.highest);
    }
    rated.allowOnly(keys);

    checkGensetFits(site, genset, entry);
    return genset;
}

SiteSettings SiteFile::fromJson(const JsonReader &root, const QString &folder)
{
    root.checkVersion(siteVersion);
    root.allowOnly(QStringList{"version", "name", "links", "gensets"} + reservedSectionKeys());
    root.require("links");
    root.require("gensets");

    SiteSettings site{root.text("name", {}), folder};
    for (const JsonReader &entry : root.objects("links")) {
        const LinkSettings link = readLink(entry);
        checkLinkIsNew(site, link, entry);
        site.links << link;
    }
    for (const JsonReader &entry : root.objects("gensets"))
        site.gensets << readGenset(entry, site);
    for (const QString &key : reservedSectionKeys()) {
        if (root.has(key))
            site.reservedSections[key] = root.object(key).json();
    }
    return site;
}

QJsonObject SiteFile::toJson(const SiteSettings &site)
{
    QJsonArray links;
    for (const LinkSettings &link : site.links)
        links << linkJson(link);
    QJsonArray gensets;
    for (const GensetSettings &genset : site.gensets)
        gensets << gensetJson(genset);

    QJsonObject json = site.reservedSections;
    json["version"] = siteVersion;
    if (!site.name.isEmpty())
        json["name"] = site.name;
    json["links"] = links;
    json["gensets"] = gensets;
    return json;
}

void SiteFile::validate(const SiteSettings &site)
{
    fromJson({toJson(site), {}}, site.folder);
}

SiteSettings SiteFile::load(const QString &path)
{
    return fromJson({readJsonFile(path), QDir::toNativeSeparators(path)},
                    QFileInfo(path).absolutePath());
}

void SiteFile::save(const QString &path, const SiteSettings &site)
{
    validate(site);
    writeJsonFile(path, toJson(site));
}
