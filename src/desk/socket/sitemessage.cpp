#include "desk/socket/sitemessage.h"

#include "desk/socket/protocol.h"
#include "site/gensetfile.h"
#include "site/sitefile.h"
#include "support/typedjson.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace {

// Well formed, so that the settings pass the same checks as a file.
constexpr QLatin1String
    withheldHash("pbkdf2-sha512$1000$withheld0000$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=");
constexpr QLatin1String withheldConnection("service=withheld");

// Readings travel by the number of their point, so both ends need the same list.
QJsonObject pointDigests(const SiteSettings &site)
{
    QJsonObject digests;
    for (const GensetSettings &genset : site.gensets) {
        if (genset.userProfile || digests.contains(genset.model))
            continue;
        QCryptographicHash hash(QCryptographicHash::Sha1);
        for (const Point &point : genset.modelProfile()->points)
            hash.addData((point.id + ' ' + point.unit + '\n').toUtf8());
        digests[genset.model] = QString::fromLatin1(hash.result().toHex());
    }
    return digests;
}

// A desk reads the central database by itself, and its user may read the site file.
QString connectionInFile(const QString &path)
{
    QString connection;
    std::ignore = problemOf([&] {
        const QJsonValue file = TypedJson::read(path).object;
        connection = file["history"]["postgres"].toString();
    });
    return connection.isEmpty() ? withheldConnection : connection;
}

} // namespace

QJsonObject SiteMessage::of(const SiteSettings &site, const DeskFacts &facts)
{
    SiteSettings open = site;
    for (Account &account : open.accounts.users)
        account.passwordHash = withheldHash;
    if (!open.history.postgres.isEmpty())
        open.history.postgres = withheldConnection;

    // The desk may not see the station's folders of profiles, and followed stations bring their
    // own.
    QList<ProfileFilePtr> files;
    QJsonObject listedModels;
    QJsonArray discovered;
    for (const GensetSettings &genset : site.gensets) {
        if (genset.userProfile && !files.contains(genset.userProfile))
            files << genset.userProfile;
        const qint64 number = files.indexOf(genset.userProfile);
        if (genset.isDiscovered)
            discovered << QJsonObject{{"genset", GensetFile::toJson(genset)}, {"profile", number}};
        else if (genset.userProfile)
            listedModels[genset.model] = number;
    }
    QJsonArray profiles;
    for (const ProfileFilePtr &file : std::as_const(files))
        profiles << QJsonObject{{"origin", file->path}, {"json", file->json}};
    return {{"type", "site"},
            {"site", SiteFile::toJson(open)},
            {"path", site.path},
            {"revision", site.revision},
            {"profiles", profiles},
            {"models", listedModels},
            {"discovered", discovered},
            {"points", pointDigests(site)},
            {"view_only", facts.isViewOnly},
            {"history", facts.historyPath}};
}

std::pair<SiteSettings, DeskFacts> SiteMessage::read(const QJsonObject &message)
{
    const JsonReader root(message, {});
    QList<ProfileFilePtr> files;
    for (const JsonReader &entry : root.objects("profiles"))
        files << Catalogue::read(entry.object("json"), entry.text("origin"));
    QHash<QString, ProfileFilePtr> models;
    for (const QString &model : root.object("models").keys())
        models[model] = files.value(root.object("models").integer(model, 0, int(files.size()) - 1));

    const QString path = message["path"].toString();
    SiteSettings site =
        SiteFile::fromJson(root.object("site"), QFileInfo(path).absolutePath(), models);
    site.path = path;
    site.revision = message["revision"].toInteger();
    if (!site.history.postgres.isEmpty())
        site.history.postgres = connectionInFile(path);
    for (const JsonReader &entry : root.objects("discovered")) {
        const JsonReader details = entry.object("genset");
        const ProfileFilePtr own = files.value(entry.integer("profile", -1, int(files.size()) - 1));
        GensetSettings genset =
            GensetFile::readDetails(details, own ? own : GensetFile::modelOf(details, {}));
        genset.link = details.text("link");
        genset.remoteId = details.text("remote_id");
        genset.isDiscovered = true;
        if (!site.link(genset.link) || site.genset(genset.id))
            details.fail("id", Tr::tr("\"%1\" is used twice.").arg(genset.id));
        site.gensets << genset;
    }
    if (pointDigests(site) != message["points"].toObject())
        throw Refused({Refusal::Code::OtherVersion, {GENSETDESK_VERSION}});
    return {site,
            {.isAttached = true,
             .isViewOnly = root.flag("view_only"),
             .historyPath = message["history"].toString()}};
}

SiteSettings SiteMessage::readEdit(const JsonReader &request, const SiteSettings &present)
{
    if (request.json()["revision"].toInteger() != present.revision)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    request.require("site");
    SiteSettings site = SiteFile::fromJson({request.object("site").json(), {}}, present.folder);
    site.path = present.path;
    site.revision = present.revision;
    for (Account &account : site.accounts.users) {
        if (account.passwordHash != withheldHash)
            continue;
        const Account *known = present.accounts.find(account.name);
        if (!known)
            Protocol::failMalformed(Tr::tr("There is no account \"%1\".").arg(account.name));
        account.passwordHash = known->passwordHash;
    }
    if (site.history.postgres == withheldConnection)
        site.history.postgres = present.history.postgres;
    return site;
}
