#include "site/gensetfile.h"

#include "profile/catalogue.h"
#include "site/upkeepkeys.h"

#include <QJsonArray>

#include <algorithm>
#include <array>

namespace {

constexpr double largestFigure = 1e9;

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

void checkGensetFits(const SiteSettings &site, const GensetSettings &genset,
                     const JsonReader &entry)
{
    if (genset.isFollowed()) {
        if (genset.isStandby || !genset.limits.isEmpty())
            entry.fail(genset.isStandby ? "standby" : "limits",
                       Tr::tr("is set at the station that owns the genset."));
        for (const char *key : {"mains", "transfer_s", "fuel", "service", "load_test"}) {
            if (entry.has(key))
                entry.fail(key, Tr::tr("is set at the station that owns the genset."));
        }
        return;
    }
    if (entry.has("remote_id"))
        entry.fail("remote_id", Tr::tr("needs a link of type mqtt."));
    const bool isCan = genset.modelProfile()->can.has_value();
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

const Point &pointOf(const Profile &profile, const QString &id, const JsonReader &where,
                     const QString &key)
{
    const Point *point = profile.point(id);
    if (!point) {
        where.fail(
            key,
            Tr::tr("%1 has no point \"%2\". gensetctl read lists the ids.").arg(profile.name, id));
    }
    return *point;
}

Limit readLimit(const JsonReader &entry, const Profile &profile, const QList<Limit> &earlier)
{
    entry.allowOnly(
        {"point", "above", "below", "deadband", "delay_s", "only_running", "name", "priority"});
    if (entry.has("above") == entry.has("below"))
        entry.fail({}, Tr::tr("needs either \"above\" or \"below\"."));
    Limit limit{pointOf(profile, entry.text("point").toLower(), entry, "point").id,
                entry.has("above"),
                entry.number(entry.has("above") ? "above" : "below", -largestFigure, largestFigure),
                entry.number("deadband", 0, largestFigure, 0),
                fromSeconds(entry.number("delay_s", 0, 86400, 0)),
                entry.flag("only_running"),
                entry.text("name", {}),
                entry.choice("priority", Limit{}.priority)};
    if (std::ranges::count(earlier, limit.alarmId(), &Limit::alarmId) > 0)
        entry.fail({}, Tr::tr("repeats an earlier limit."));
    return limit;
}

QJsonObject limitJson(const Limit &limit)
{
    QJsonObject json{{"point", limit.point},
                     {limit.isUpper ? "above" : "below", limit.threshold},
                     {"deadband", limit.deadband},
                     {"delay_s", toSeconds(limit.delay)},
                     {"only_running", limit.onlyRunning}};
    if (!limit.name.isEmpty())
        json["name"] = limit.name;
    if (limit.priority != Limit{}.priority)
        json["priority"] = keyOf(limit.priority);
    return json;
}

// Any point can be renamed, but one whose meaning the vendor fixes cannot be rescaled.
PointSettings readPointSettings(const JsonReader &entry, const Point &point)
{
    entry.allowOnly(point.group == Group::Configured
                        ? QStringList{"name", "unit", "scale", "offset"}
                        : QStringList{"name"});
    const PointSettings settings{entry.text("name", {}), entry.text("unit", {}),
                                 entry.number("scale", -1e6, 1e6, 1),
                                 entry.number("offset", -largestFigure, largestFigure, 0)};
    if (std::abs(settings.scale * point.ratio) < 1e-6)
        entry.fail("scale", Tr::tr("must not be zero or nearly so."));
    return settings;
}

QJsonObject pointSettingsJson(const PointSettings &settings)
{
    QJsonObject json;
    if (!settings.name.isEmpty())
        json["name"] = settings.name;
    if (!settings.unit.isEmpty())
        json["unit"] = settings.unit;
    if (settings.scale != 1)
        json["scale"] = settings.scale;
    if (settings.offset != 0)
        json["offset"] = settings.offset;
    return json;
}

} // namespace

ProfileFilePtr GensetFile::modelOf(const JsonReader &entry, const QString &folder,
                                   const QString &key)
{
    if (ProfileFilePtr file = Catalogue::find(entry.text(key, {}), folder))
        return file;
    QStringList ids;
    for (const ProfileFilePtr &file : Catalogue::files(folder))
        ids << file->model;
    return Catalogue::find(entry.oneOf(key, ids), folder);
}

GensetSettings GensetFile::read(const JsonReader &entry, const SiteSettings &site)
{
    return read(entry, site, modelOf(entry, site.folder));
}

GensetSettings GensetFile::read(const JsonReader &entry, const SiteSettings &site,
                                const ProfileFilePtr &model)
{
    entry.allowOnly({"id", "name", "model", "link", "address", "rated", "options", "standby",
                     "limits", "points", "remote_id", "mains", "transfer_s", "fuel", "service",
                     "load_test"});
    const LinkSettings *own = site.link(entry.text("link"));
    if (!own) {
        QStringList ids;
        for (const LinkSettings &link : site.links)
            ids << link.id;
        entry.fail("link", notAllowedText(entry.text("link"), ids));
    }
    if (const bool isCan = Catalogue::profile(model)->can.has_value();
        own->type != LinkType::Mqtt && isCan != (own->type == LinkType::Can)) {
        entry.fail("model",
                   (isCan ? Tr::tr("%1 needs a CAN link.")
                          : Tr::tr("%1 speaks Modbus and needs a serial port or a gateway."))
                       .arg(model->model));
    }

    GensetSettings genset = readDetails(entry, model);
    genset.link = own->id;
    if (own->type == LinkType::Mqtt)
        genset.remoteId = entry.text(entry.has("remote_id") ? "remote_id" : "id");
    checkGensetFits(site, genset, entry);
    return genset;
}

GensetSettings GensetFile::readDetails(const JsonReader &entry, const ProfileFilePtr &model)
{
    GensetSettings genset{.id = entry.text("id"), .name = entry.text("name", {})};
    genset.setModel(model);
    const JsonReader options = entry.object("options");
    const ProfilePtr profile = Catalogue::profile(model, options);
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

    genset.isStandby = entry.flag("standby");
    if (genset.isStandby && !profile->modes.contains("auto"))
        entry.fail("standby", Tr::tr("%1 has no Auto mode.").arg(profile->name));
    genset.isMainsConnected = entry.flag("mains", true);
    genset.transferTime =
        fromSeconds(entry.number("transfer_s", 1, 3600, toSeconds(genset.transferTime)));
    for (const JsonReader &limit : entry.objects("limits"))
        genset.limits << readLimit(limit, *profile, genset.limits);
    UpkeepKeys::read(entry, genset);
    const JsonReader points = entry.object("points");
    for (const QString &id : points.keys())
        genset.points[id] = readPointSettings(points.object(id), pointOf(*profile, id, points, id));
    return genset;
}

QJsonObject GensetFile::toJson(const GensetSettings &genset)
{
    QJsonObject json{{"id", genset.id}, {"model", genset.model}, {"link", genset.link}};
    if (!genset.name.isEmpty())
        json["name"] = genset.name;
    if (genset.isFollowed() && genset.remoteId != genset.id)
        json["remote_id"] = genset.remoteId;
    if (!genset.modelProfile()->can)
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

    if (genset.isStandby)
        json["standby"] = true;
    if (!genset.isMainsConnected)
        json["mains"] = false;
    if (genset.transferTime != GensetSettings{}.transferTime)
        json["transfer_s"] = toSeconds(genset.transferTime);
    UpkeepKeys::write(genset, json);
    QJsonArray limits;
    for (const Limit &limit : genset.limits)
        limits << limitJson(limit);
    if (!limits.isEmpty())
        json["limits"] = limits;
    QJsonObject points;
    for (auto point = genset.points.begin(); point != genset.points.end(); ++point)
        points[point.key()] = pointSettingsJson(point.value());
    if (!points.isEmpty())
        json["points"] = points;
    return json;
}
