#include "follow/sitedescription.h"

#include "site/gensetfile.h"

#include <QJsonArray>

QJsonObject SiteDescription::of(const SiteSettings &site)
{
    QJsonArray gensets;
    QJsonObject profiles;
    for (GensetSettings genset : site.gensets) {
        if (genset.isFollowed())
            continue;
        // Older followers refuse a limit with a key that they do not know. The alarm carries it.
        for (Limit &limit : genset.limits)
            limit.priority = Limit{}.priority;
        QJsonObject json = GensetFile::toJson(genset);
        json.remove("link");
        gensets << json;
        if (genset.userProfile)
            profiles[genset.model] = genset.userProfile->json;
    }
    return {{"version", 1}, {"name", site.name}, {"gensets", gensets}, {"profiles", profiles}};
}

QList<GensetSettings> SiteDescription::read(const JsonReader &description, const QString &linkId)
{
    constexpr int mostGensets = 2000;
    description.checkVersion(1);
    description.require("gensets");
    const JsonReader profiles = description.object("profiles");
    QList<GensetSettings> gensets;
    QSet<QString> ids;
    for (const JsonReader &entry : description.objects("gensets")) {
        const QString model = entry.text("model");
        GensetSettings genset = GensetFile::readDetails(
            entry, profiles.has(model)
                       ? Catalogue::read(profiles.object(model), model)
                       : Catalogue::find(entry.oneOf("model", Catalogue::models()), {}));
        if (gensets.size() == mostGensets)
            entry.fail({}, Tr::tr("A station has %1 gensets at most.").arg(mostGensets));
        if (ids.contains(genset.id))
            entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(genset.id));
        ids << genset.id;
        genset.name = linkId + " · " + genset.displayName();
        genset.remoteId = std::exchange(genset.id, linkId + '/' + genset.id);
        genset.link = linkId;
        genset.isDiscovered = true;
        gensets << genset;
    }
    return gensets;
}
