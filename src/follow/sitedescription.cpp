#include "follow/sitedescription.h"

#include "follow/standinprofile.h"
#include "site/gensetfile.h"

#include <QJsonArray>

namespace {

// Under "stand_ins" is the true profile behind each stand-in, or nothing for a built-in one.
ProfileFilePtr modelOf(const JsonReader &entry, const JsonReader &description)
{
    const QString model = entry.text("model");
    const JsonReader profiles = description.object("profiles");
    if (const JsonReader behind = description.object("stand_ins"); behind.has(model)) {
        ProfileFilePtr file = Catalogue::builtIn(model);
        // That of a newer station may be beyond this program too.
        if (!behind.object(model).json().isEmpty()) {
            file = nullptr;
            std::ignore = problemOf([&] { file = Catalogue::read(behind.object(model), model); });
        }
        if (file)
            return file;
    }
    return profiles.has(model) ? Catalogue::read(profiles.object(model), model)
                               : Catalogue::builtIn(entry.oneOf("model", Catalogue::models()));
}

} // namespace

QJsonObject SiteDescription::of(const SiteSettings &site)
{
    QJsonArray gensets;
    QJsonObject profiles;
    QJsonObject behindStandIns;
    for (GensetSettings genset : site.gensets) {
        if (genset.isFollowed())
            continue;
        // Older followers refuse a limit with a key that they do not know. The alarm carries it.
        for (Limit &limit : genset.limits)
            limit.priority = Limit{}.priority;
        QJsonObject json = GensetFile::toJson(genset);
        json.remove("link");
        gensets << json;
        if (profiles.contains(genset.model))
            continue;
        if (const ProfilePtr profile = genset.modelProfile(); !profile->isOfFirstFormat) {
            profiles[genset.model] = standInFor(*profile);
            behindStandIns[genset.model] =
                genset.userProfile ? genset.userProfile->json : QJsonObject();
        } else if (genset.userProfile) {
            profiles[genset.model] = genset.userProfile->json;
        }
    }
    QJsonObject description{
        {"version", 1}, {"name", site.name}, {"gensets", gensets}, {"profiles", profiles}};
    if (!behindStandIns.isEmpty())
        description["stand_ins"] = behindStandIns;
    return description;
}

QList<GensetSettings> SiteDescription::read(const JsonReader &description, const QString &linkId)
{
    constexpr int mostGensets = 2000;
    description.checkVersion(1);
    description.require("gensets");
    QHash<QString, ProfileFilePtr> models;
    QList<GensetSettings> gensets;
    QSet<QString> ids;
    for (const JsonReader &entry : description.objects("gensets")) {
        ProfileFilePtr &model = models[entry.text("model")];
        if (!model)
            model = modelOf(entry, description);
        GensetSettings genset = GensetFile::readDetails(entry, model);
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
