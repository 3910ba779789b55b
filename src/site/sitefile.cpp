#include "site/sitefile.h"

#include "link/config/adapters.h"
#include "link/config/hostname.h"
#include "site/gensetfile.h"
#include "support/jsonfile.h"
#include "support/paths.h"
#include "support/typedjson.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

#include <array>

namespace {

constexpr int siteVersion = 1;
constexpr int mostSiteEntries = 5000;
// Room for that many gensets, each with its limits and names, as a save lays them out.
constexpr int mostSiteMegabytes = 32;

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

void readPlace(LinkSettings &link, const JsonReader &entry)
{
    QStringList keys{"id", "type", "baud", "parity", "stop_bits"};
    for (const TimingKey &timing : timingKeys)
        keys << timing.key;

    if (link.type == LinkType::Mqtt) {
        link.broker = BrokerSettings::read(entry, {"id", "type"});
    } else if (link.type == LinkType::Rtu) {
        entry.allowOnly(keys << "port" << "serial_number");
        link.port = entry.text("port");
    } else if (link.isOnNetwork()) {
        entry.allowOnly(keys << "host" << "port");
        link.host = readHost(entry);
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
    if (link.type == LinkType::Mqtt)
        return link.place();
    const QString device = site.effective(link).serialDevice();
    return device.isEmpty() ? link.place().toLower() : Adapters::canonicalDevice(device);
}

// Before any entry is read, so that the answer comes at once.
void checkCounts(const JsonReader &root)
{
    for (const char *key : {"gensets", "links"}) {
        if (const qsizetype count = root.json()[key].toArray().size(); count > mostSiteEntries) {
            root.fail(key, Tr::tr("there are %1, and a site can have %2 at most. Split the site.")
                               .arg(QString::number(count), QString::number(mostSiteEntries)));
        }
    }
}

void readLinks(SiteSettings &site, const JsonReader &root)
{
    QSet<QString> ids;
    QHash<QString, QString> users;
    for (const JsonReader &entry : root.objects("links")) {
        const LinkSettings link = SiteFile::readLink(entry);
        if (ids.contains(link.id))
            entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(link.id));
        const QString place = exclusivePlace(site, link);
        if (users.contains(place)) {
            entry.fail(
                link.type == LinkType::Can ? "can" : "port",
                Tr::tr("%1 is already used by link \"%2\". Put its gensets on that one link.")
                    .arg(link.place(), users[place]));
        }
        ids << link.id;
        users.insert(place, link.id);
        site.links << link;
    }
}

// Each is checked against its own link only, which keeps the time in proportion to the site.
void readGensets(SiteSettings &site, const JsonReader &root)
{
    QHash<QString, SiteSettings> lines;
    for (const LinkSettings &link : std::as_const(site.links))
        lines.insert(link.id, {.folder = site.folder, .links = {link}});
    QSet<QString> ids;
    QHash<std::pair<QString, QString>, bool> isFollowed;
    QHash<QString, ProfileFilePtr> models;
    for (const JsonReader &entry : root.objects("gensets")) {
        const QString id = entry.text("id", {});
        if (ids.contains(id))
            entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(id));
        ids << id;
        ProfileFilePtr &model = models[entry.text("model", {})];
        if (!model)
            model = GensetFile::modelOf(entry, site.folder);
        const auto line = lines.constFind(entry.text("link", {}));
        site.gensets << GensetFile::read(entry, line == lines.cend() ? site : *line, model);
        const GensetSettings &genset = site.gensets.last();
        if (!genset.isFollowed())
            lines[genset.link].gensets << genset;
        else if (std::exchange(isFollowed[{genset.link, genset.remoteId}], true))
            entry.fail("remote_id", Tr::tr("\"%1\" is used twice.").arg(genset.remoteId));
    }
}

void checkHistoryPath(const SiteSettings &site, const QString &sitePath)
{
    const JsonReader section({}, QDir::toNativeSeparators(sitePath), "history");
    const QString &typed = site.history.path;
    const QString path = site.historyPath();
    // A JSON file would be taken for a damaged database, and set aside. Qt and SQLite each have
    // their own meaning for a name that begins with a colon.
    if (path.endsWith(".json", Qt::CaseInsensitive) || isSameFile(path, sitePath)
        || typed.startsWith(':') || typed.endsWith('/') || QFileInfo(path).isDir())
        section.fail("path", Tr::tr("must name a database file, such as history.sqlite."));
    static const QRegularExpression shorthand(R"(^(~[/\\]|\$[A-Z{]|%\w+%))");
    if (shorthand.match(typed).hasMatch() && !QFileInfo::exists(path))
        section.fail("path", Tr::tr("~ and variables are not expanded. Write the folder out."));
}

QJsonObject linkJson(const LinkSettings &link)
{
    QJsonObject json = link.type == LinkType::Mqtt ? link.broker.toJson() : QJsonObject();
    json["id"] = link.id;
    json["type"] = keyOf(link.type);
    if (link.type == LinkType::Mqtt)
        return json;
    if (link.isOnNetwork()) {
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

SiteSettings SiteFile::fromJson(const JsonReader &root, const QString &folder)
{
    root.checkVersion(siteVersion);
    root.allowOnly({"version", "name", "links", "gensets", "accounts", "history", "mqtt"});
    root.require("links");
    checkCounts(root);

    SiteSettings site{root.text("name", {}), folder};
    readLinks(site, root);
    if (!site.followsAny())
        root.require("gensets");
    readGensets(site, root);
    site.accounts = Accounts::read(root.object("accounts"));
    site.history = HistorySettings::read(root.object("history"));
    site.mqtt = PublishSettings::read(root.object("mqtt"));
    return site;
}

QJsonObject SiteFile::toJson(const SiteSettings &site)
{
    QJsonArray links;
    for (const LinkSettings &link : site.links)
        links << linkJson(link);
    QJsonArray gensets;
    for (const GensetSettings &genset : site.gensets) {
        if (!genset.isDiscovered)
            gensets << GensetFile::toJson(genset);
    }

    QJsonObject json{{"version", siteVersion}};
    if (!site.name.isEmpty())
        json["name"] = site.name;
    json["links"] = links;
    json["gensets"] = gensets;
    if (site.accounts != Accounts{})
        json["accounts"] = site.accounts.toJson();
    if (site.history != HistorySettings{})
        json["history"] = site.history.toJson();
    if (site.mqtt)
        json["mqtt"] = site.mqtt->toJson();
    return json;
}

void SiteFile::validate(const SiteSettings &site)
{
    fromJson({toJson(site), {}}, site.folder);
}

SiteSettings SiteFile::load(const QString &path)
{
    SiteSettings site =
        fromJson({TypedJson::read(path, mostSiteMegabytes).object, QDir::toNativeSeparators(path)},
                 QFileInfo(path).absolutePath());
    site.path = QFileInfo(path).absoluteFilePath();
    checkHistoryPath(site, path);
    return site;
}

void SiteFile::save(const QString &path, const SiteSettings &site, const QString &formerPath)
{
    validate(site);
    checkHistoryPath(site, path);
    // Under a new name it takes its comments along.
    TypedJson old;
    std::ignore = problemOf([&] {
        old = TypedJson::read(formerPath.isEmpty() ? path : formerPath, mostSiteMegabytes);
    });
    const QByteArray text = old.textWith(toJson(site));
    if (text.size() > qsizetype(mostSiteMegabytes) * 1024 * 1024) {
        throw InputError(
            cannotSaveText(path, Tr::tr("it would be larger than %1 MB").arg(mostSiteMegabytes)));
    }
    writeFile(path, text);
}
