#include "history/roster.h"

#include "site/gensetfile.h"

#include <QDateTime>
#include <QFileInfo>
#include <QJsonDocument>
#include <QSet>

namespace {

// A file that has no entry for a genset still knows its id from its records.
QSet<QString> knownIds(Database &database)
{
    QSet<QString> ids;
    database.select("SELECT substr(key, 8) FROM state WHERE key GLOB 'genset:*' "
                    "UNION SELECT genset FROM series UNION SELECT genset FROM topic",
                    {}, [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    ids.remove({});
    return ids;
}

GensetSettings lastSettingsOf(Database &database, const QString &id, const QString &folder)
{
    const QVariant saved =
        database.value("SELECT value FROM state WHERE key = ?", {"genset:" + id});
    const QJsonObject json = QJsonDocument::fromJson(saved.toString().toUtf8()).object();
    GensetSettings genset{id, json["name"].toString()};
    // If its profile has gone or changed, the name is still worth having.
    if (const JsonReader entry(json, id); json.contains("model"))
        problemOf(
            [&] { genset = GensetFile::readDetails(entry, GensetFile::modelOf(entry, folder)); });
    return genset;
}

// False if there is a file and it cannot be read.
bool readIfRecorded(const QString &path, const std::function<void(Database &)> &read)
{
    const auto open = [&] {
        Database database(path, Database::Access::Read);
        read(database);
    };
    return QFileInfo(path).size() == 0 || problemOf(open).isEmpty();
}

} // namespace

void Roster::save(Database &database, const GensetSettings &genset)
{
    // A discovered genset's model may be one that only its own station has.
    const QJsonObject json =
        genset.isDiscovered ? QJsonObject{{"name", genset.name}} : GensetFile::toJson(genset);
    database.run("INSERT INTO state VALUES (?, ?) ON CONFLICT (key) DO UPDATE "
                 "SET value = excluded.value WHERE value != excluded.value",
                 {"genset:" + genset.id,
                  QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact))});
}

QList<GensetSettings> Roster::missingFrom(Database &database, const SiteSettings &site)
{
    QSet<QString> ids = knownIds(database);
    for (const GensetSettings &genset : site.gensets)
        ids.remove(genset.id);
    QList<GensetSettings> missing;
    for (const QString &id : std::as_const(ids))
        missing << lastSettingsOf(database, id, site.folder);
    return missing;
}

QString unusedGensetId(const SiteSettings &site, const QString &historyPath)
{
    QSet<QString> known;
    const auto learn = [&](Database &database) { known += knownIds(database); };
    const bool isKnown =
        readIfRecorded(site.historyPath(), learn) && readIfRecorded(historyPath, learn);
    // A history that cannot be asked has no id that is made of the present time.
    const QString stem =
        isKnown ? "g" : 'g' + QDateTime::currentDateTimeUtc().toString("yyMMddHHmmss") + '-';
    for (int number = 1;; ++number) {
        if (QString id = stem + QString::number(number);
            !known.contains(id) && !site.link(id) && !site.genset(id))
            return id;
    }
}

bool hasReadingsOf(const QString &gensetId, const QString &historyPath)
{
    bool hasAny = false;
    const auto look = [&](Database &database) {
        hasAny = !database.value("SELECT id FROM series WHERE genset = ?", {gensetId}).isNull();
    };
    return !readIfRecorded(historyPath, look) || hasAny;
}
