#include "desk/socket/protocol.h"

#include "support/paths.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace {

template<typename Enum>
QJsonValue optionalKeyJson(const std::optional<Enum> &value)
{
    return value ? QJsonValue(keyOf(*value)) : QJsonValue();
}

Utc utcFrom(const QJsonValue &json)
{
    return Protocol::timeFrom(json).count();
}

} // namespace

QString Protocol::socketName(const QString &sitePath)
{
    QString path = realPath(sitePath);
#ifdef Q_OS_WIN
    path = path.toLower();
#endif
    return "gensetdesk-"
           + QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1).toHex();
}

QByteArray Protocol::lineOf(const QJsonObject &message)
{
    return QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n';
}

QJsonObject Protocol::farewell(const Refusal &refusal)
{
    return {{"type", "refused"}, {"refusal", refusalJson(refusal)}, {"text", refusal.text()}};
}

std::optional<QJsonObject> Protocol::LineBuffer::take(qsizetype longest)
{
    const qsizetype end = m_bytes.indexOf('\n', m_searched);
    m_searched = end < 0 ? m_bytes.size() : 0;
    if ((end < 0 ? m_bytes.size() : end) > longest)
        throw Refused({Refusal::Code::Oversized, {QString::number(longest)}});
    if (end < 0)
        return std::nullopt;
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(m_bytes.first(end), &error);
    m_bytes.remove(0, end + 1);
    if (!document.isObject())
        failMalformed(Tr::tr("It is not a JSON object on one line."));
    return document.object();
}

void Protocol::failMalformed(const QString &cause)
{
    throw Refused({Refusal::Code::Malformed, {cause}});
}

QJsonValue Protocol::timeJson(std::optional<Millis> time)
{
    return time ? QJsonValue(qint64(time->count())) : QJsonValue();
}

Millis Protocol::timeFrom(const QJsonValue &json)
{
    constexpr qint64 furthest = qint64(1) << 47;
    return Millis(std::clamp(json.toInteger(), -furthest, furthest));
}

std::optional<Millis> Protocol::optionalTimeFrom(const QJsonValue &json)
{
    return json.isDouble() ? std::optional(timeFrom(json)) : std::nullopt;
}

QJsonObject Protocol::refusalJson(const Refusal &refusal)
{
    return {{"code", keyOf(refusal.code)},
            {"arguments", QJsonArray::fromStringList(refusal.arguments)},
            {"late", refusal.isLate}};
}

Refusal Protocol::refusalFrom(const QJsonValue &json)
{
    if (!json.isObject())
        return {};
    // Only another version has a code that this one lacks.
    const std::optional<Refusal::Code> code = enumFromKey<Refusal::Code>(json["code"].toString());
    if (!code)
        return {Refusal::Code::OtherVersion, {"?"}};
    return {*code, json["arguments"].toVariant().toStringList(), json["late"].toBool()};
}

QJsonObject Protocol::resultJson(const CommandResult &result)
{
    return {{"command", keyOf(result.command)},        {"outcome", keyOf(result.outcome)},
            {"remark", result.remark.toJson()},        {"refusal", refusalJson(result.refusal)},
            {"time", result.time.toMSecsSinceEpoch()}, {"user", result.user}};
}

CommandResult Protocol::resultFrom(const QJsonValue &json)
{
    return {enumFromKey<Command>(json["command"].toString()).value_or(Command::Stop),
            enumFromKey<Outcome>(json["outcome"].toString()).value_or(Outcome::Unconfirmed),
            Phrase::fromJson(json["remark"]),
            refusalFrom(json["refusal"]),
            QDateTime::fromMSecsSinceEpoch(utcFrom(json["time"])).toUTC(),
            json["user"].toString()};
}

QJsonObject Protocol::commandsJson(const CommandStatus &status)
{
    QJsonArray holds;
    for (auto hold = status.heldUntil.begin(); hold != status.heldUntil.end(); ++hold)
        holds << QJsonArray{hold.key(), timeJson(hold.value())};
    return {{"in_progress", optionalKeyJson(status.inProgress)},
            {"last", status.lastResult ? resultJson(*status.lastResult) : QJsonValue()},
            {"breaker", optionalKeyJson(status.lastBreakerCommand)},
            {"holds", holds}};
}

CommandStatus Protocol::commandsFrom(const QJsonObject &json)
{
    CommandStatus status{.inProgress = enumFromKey<Command>(json["in_progress"].toString()),
                         .lastBreakerCommand = enumFromKey<Command>(json["breaker"].toString())};
    if (json["last"].isObject())
        status.lastResult = resultFrom(json["last"]);
    for (const auto &entry : json["holds"].toArray()) {
        const QJsonValue hold = entry;
        status.heldUntil[hold[0].toInt()] = timeFrom(hold[1]);
    }
    return status;
}

QJsonArray Protocol::alarmKeysJson(const QList<AlarmKey> &keys)
{
    QJsonArray list;
    for (const AlarmKey &key : keys)
        list << QJsonObject{{"genset", key.genset}, {"id", key.id}};
    return list;
}

QList<AlarmKey> Protocol::alarmKeysFrom(const QJsonValue &json)
{
    QList<AlarmKey> keys;
    for (const auto &entry : json.toArray()) {
        const QJsonValue key = entry;
        keys << AlarmKey{key["genset"].toString(), key["id"].toString()};
    }
    return keys;
}

QJsonObject Protocol::accessJson(const Login &login, const Tags &tags)
{
    QJsonObject placed;
    for (auto tag = tags.byGenset.begin(); tag != tags.byGenset.end(); ++tag)
        placed[tag.key()] = QJsonArray{tag->note, tag->user, tag->time};
    return {{"type", "access"},
            {"user", login.user},
            {"role", keyOf(login.role)},
            {"may_only_watch", login.mayOnlyWatch},
            {"tags", placed},
            {"tag_problem", tags.problem}};
}

std::pair<Login, Tags> Protocol::accessFrom(const QJsonObject &json)
{
    Tags tags{.problem = json["tag_problem"].toString()};
    const QJsonObject placed = json["tags"].toObject();
    for (const QString &id : placed.keys()) {
        const QJsonValue tag = placed[id];
        tags.byGenset[id] = {tag[0].toString(), tag[1].toString(), utcFrom(tag[2])};
    }
    return {{json["user"].toString(),
             enumFromKey<Role>(json["role"].toString()).value_or(Role::Viewer),
             json["may_only_watch"].toBool()},
            tags};
}

QJsonObject Protocol::journalJson(const ServiceJournal &journal)
{
    QJsonArray entries;
    for (const ServiceEntry &entry : journal.entries)
        entries << entry.toJson();
    return {{"type", "journal"}, {"entries", entries}, {"problem", journal.problem}};
}

ServiceJournal Protocol::journalFrom(const QJsonObject &json)
{
    ServiceJournal journal{.problem = json["problem"].toString()};
    for (const JsonReader &entry : JsonReader(json, {}).objects("entries"))
        journal.entries << ServiceEntry::read(entry);
    return journal;
}

QString Protocol::controllerOf(const SiteSettings &site, const GensetSettings &genset)
{
    return genset.model + ' ' + site.link(genset.link)->place() + " #"
           + QString::number(genset.address);
}
