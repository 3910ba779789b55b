#include "catalogue.h"

#include "jsonfile.h"
#include "profileloader.h"

#include <QDir>
#include <QJsonDocument>
#include <QMutex>

QStringList Catalogue::models()
{
    QStringList ids = QDir(":/profiles").entryList(QDir::Files);
    ids.replaceInStrings(".json", "");
    ids.sort();
    return ids;
}

ProfilePtr Catalogue::profile(const QString &model, const JsonReader &options)
{
    static QMutex mutex;
    static QHash<QString, ProfilePtr> loaded;
    const QMutexLocker locker(&mutex);

    const QString key = model + QJsonDocument(options.json()).toJson(QJsonDocument::Compact);
    if (!loaded.contains(key)) {
        if (!models().contains(model))
            throw InputError(notAllowedText(model, models()));
        const QString name = model + ".json";
        const JsonReader file(readJsonFile(":/profiles/" + name), name);
        loaded.insert(key, std::make_shared<const Profile>(loadProfile(file, options)));
    }
    return loaded.value(key);
}

ProfilePtr Catalogue::profile(const QString &model, const OptionValues &options)
{
    QJsonObject object;
    for (auto option = options.begin(); option != options.end(); ++option)
        object[option.key()] = option.value();
    return profile(model, JsonReader(object, {}));
}
