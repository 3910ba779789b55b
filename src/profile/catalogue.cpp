#include "profile/catalogue.h"

#include "profile/profileloader.h"
#include "support/jsonfile.h"
#include "support/typedjson.h"

#include <QDir>
#include <QJsonDocument>
#include <QMutex>
#include <QStandardPaths>

#include <algorithm>

namespace {

// A site may lie in a folder of downloads.
constexpr int mostFilesInFolder = 200;

ProfileFilePtr sharedCopy(const ProfileFile &file)
{
    static QMutex mutex;
    static QList<ProfileFilePtr> known;
    const QMutexLocker locker(&mutex);
    for (const ProfileFilePtr &other : std::as_const(known)) {
        if (other->path == file.path && other->json == file.json)
            return other;
    }
    return known.emplaceBack(std::make_shared<const ProfileFile>(file));
}

// Version 0.1 has none of these, so a user's own profile may have the id of one.
bool isReplaceable(const ProfileFilePtr &builtIn)
{
    return builtIn->json.value("second_hand").toBool();
}

// By the id that each file gives, or by its name if it cannot be read at all.
QMultiMap<QString, QString> profilePathsIn(const QString &folder)
{
    QMultiMap<QString, QString> paths;
    const QFileInfoList entries =
        QDir(folder).entryInfoList({"*.json"}, QDir::Files).mid(0, mostFilesInFolder);
    for (const QFileInfo &entry : entries) {
        QJsonObject json;
        const QString name = entry.completeBaseName();
        // A profile that is only refused, as for a key given twice, still answers to its id.
        const bool isBroken =
            !problemOf([&] { json = TypedJson::read(entry.filePath()).object; }).isEmpty()
            && !problemOf([&] { json = readJsonFile(entry.filePath()); }).isEmpty();
        if (isBroken || json.contains("points") || json.contains("include"))
            paths.insert(json.value("id").toString(name).trimmed().toLower(), entry.filePath());
    }
    return paths;
}

} // namespace

QStringList Catalogue::models()
{
    static const QStringList ids = [] {
        QStringList names = QDir(":/profiles").entryList(QDir::Files);
        names.replaceInStrings(".json", "");
        names.sort();
        return names;
    }();
    return ids;
}

ProfileFilePtr Catalogue::builtIn(const QString &model)
{
    static QMutex mutex;
    static QHash<QString, ProfileFilePtr> loaded;
    const QMutexLocker locker(&mutex);
    if (!loaded.contains(model) && models().contains(model))
        loaded.insert(model, sharedCopy({model, model + ".json",
                                         readJsonFile(":/profiles/" + model + ".json"), true}));
    return loaded.value(model);
}

// Not the application's own folder, whose name differs between the two programs.
QStringList Catalogue::folders(const QString &siteFolder)
{
    QStringList places;
    if (!siteFolder.isEmpty())
        places << siteFolder << siteFolder + "/profiles";
    places << QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                  + "/gensetdesk/profiles";
    return places;
}

QList<ProfileFilePtr> Catalogue::files(const QString &siteFolder)
{
    QStringList ids = models();
    std::stable_partition(ids.begin(), ids.end(),
                          [](const QString &id) { return !isReplaceable(builtIn(id)); });
    for (const QString &folder : folders(siteFolder))
        ids << profilePathsIn(folder).uniqueKeys();
    ids.removeDuplicates();
    QList<ProfileFilePtr> found;
    for (const QString &id : std::as_const(ids))
        std::ignore = problemOf([&] { found << find(id, siteFolder); });
    found.removeAll(nullptr);
    return found;
}

ProfileFilePtr Catalogue::find(const QString &model, const QString &siteFolder)
{
    const QString id = model.trimmed().toLower();
    ProfileFilePtr ours = builtIn(id);
    if (ours && !isReplaceable(ours))
        return ours;
    for (const QString &folder : folders(siteFolder)) {
        const QStringList paths = profilePathsIn(folder).values(id);
        if (paths.size() > 1)
            throw InputError(Tr::tr("\"%1\" is used twice.").arg(id) + ' '
                             + QDir::toNativeSeparators(paths.join(", ")));
        if (!paths.isEmpty())
            return read(paths.first());
    }
    return ours;
}

ProfileFilePtr Catalogue::read(const QString &path)
{
    const QString origin = QDir::toNativeSeparators(path);
    try {
        return read({TypedJson::read(path).object, origin}, origin);
    } catch (const KeyError &error) {
        if (error.file != origin)
            throw InputError(Tr::tr("%1: %2").arg(origin, error.message()));
        throw TypedJson::withLine(error, path);
    }
}

ProfileFilePtr Catalogue::read(const JsonReader &json, const QString &origin)
{
    json.checkVersion(1);
    ProfileFilePtr file = sharedCopy({json.text("id").toLower(), origin, json.json()});
    if (const ProfileFilePtr ours = builtIn(file->model); ours && !isReplaceable(ours))
        json.fail("id", Tr::tr("\"%1\" is a built-in model. Choose another id.").arg(file->model));
    for (const ProfileOption &option : profile(file)->options) {
        for (const QString &value : option.values)
            profile(file, OptionValues{{option.key, value}});
    }
    return file;
}

ProfilePtr Catalogue::profile(const ProfileFilePtr &file, const JsonReader &options)
{
    static QMutex mutex;
    static std::map<std::pair<ProfileFilePtr, QByteArray>, ProfilePtr> loaded;
    const QMutexLocker locker(&mutex);
    const std::pair key(file, QJsonDocument(options.json()).toJson(QJsonDocument::Compact));
    if (!loaded.contains(key))
        loaded[key] =
            std::make_shared<const Profile>(loadProfile({file->json, file->path}, options));
    return loaded[key];
}

ProfilePtr Catalogue::profile(const ProfileFilePtr &file, const OptionValues &options)
{
    QJsonObject object;
    for (auto option = options.begin(); option != options.end(); ++option)
        object[option.key()] = option.value();
    return profile(file, JsonReader(object, {}));
}

ProfilePtr Catalogue::profile(const QString &model, const OptionValues &options)
{
    const ProfileFilePtr file = builtIn(model);
    if (!file)
        throw InputError(notAllowedText(model, models()));
    return profile(file, options);
}
