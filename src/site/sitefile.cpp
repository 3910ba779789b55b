#include "site/sitefile.h"

#include "link/config/adapters.h"
#include "site/gensetfile.h"
#include "support/jsonfile.h"
#include "support/paths.h"
#include "support/typedjson.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace {

constexpr int siteVersion = 1;
constexpr int mostSiteEntries = 5000;
// Room for that many gensets, each with its limits and names, as a save lays them out.
constexpr int mostSiteMegabytes = 32;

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
        const LinkSettings link = LinkSettings::read(entry);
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
void readGensets(SiteSettings &site, const JsonReader &root, QHash<QString, ProfileFilePtr> models)
{
    QHash<QString, SiteSettings> lines;
    for (const LinkSettings &link : std::as_const(site.links))
        lines.insert(link.id, {.folder = site.folder, .links = {link}});
    QSet<QString> ids;
    QHash<std::pair<QString, QString>, bool> isFollowed;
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

// One that is misspelt would never be told of.
void checkRecipientsGensets(const SiteSettings &site, const JsonReader &root)
{
    for (const JsonReader &entry : root.objects("notify")) {
        for (const QString &id : entry.texts("gensets")) {
            if (!site.genset(id) && !site.discovererOf(id))
                entry.fail("gensets",
                           Tr::tr("\"%1\" is to be told of \"%2\", which the site does not have.")
                               .arg(entry.text("id"), id));
        }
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

} // namespace

SiteSettings SiteFile::fromJson(const JsonReader &root, const QString &folder,
                                const QHash<QString, ProfileFilePtr> &models)
{
    root.checkVersion(siteVersion);
    root.allowOnly({"version", "name", "links", "gensets", "accounts", "history", "mqtt", "notify",
                    "heartbeat"});
    root.require("links");
    checkCounts(root);

    SiteSettings site{root.text("name", {}), folder};
    readLinks(site, root);
    if (!site.followsAny())
        root.require("gensets");
    readGensets(site, root, models);
    site.accounts = Accounts::read(root.object("accounts"));
    site.history = HistorySettings::read(root.object("history"));
    site.mqtt = PublishSettings::read(root.object("mqtt"));
    site.messages = MessageSettings::read(root);
    checkRecipientsGensets(site, root);
    return site;
}

QJsonObject SiteFile::toJson(const SiteSettings &site)
{
    QJsonArray links;
    for (const LinkSettings &link : site.links)
        links << link.toJson();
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
    site.messages.write(json);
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
