#include "access/sitestate.h"

#include "support/jsonfile.h"
#include "support/jsonreader.h"
#include "support/sharedfile.h"

#include <QDir>

namespace {

void putInSection(QJsonObject &json, const QString &section, const QString &key,
                  const QJsonValue &value)
{
    QJsonObject entries = json[section].toObject();
    entries.insert(key, value);
    json[section] = entries;
}

Utc timeIn(const JsonReader &entry)
{
    return Utc(entry.number("time", 0, 1e15));
}

// By both clocks, since the wall clock may step and the monotonic one ends with a restart.
Millis timeLeftOf(const QJsonObject &hold, const Clock &clock)
{
    const Millis length(hold["hold_ms"].toInteger());
    Millis left{};
    for (const Millis past : {Millis(clock.utc() - hold["time"].toInteger()),
                              clock.now() - Millis(hold["uptime_ms"].toInteger())}) {
        if (past >= 0ms)
            left = std::max(left, length - past);
    }
    return left;
}

} // namespace

QString textOf(const Tag &tag)
{
    return maintenanceText(tag.note, tag.user, tag.time);
}

std::optional<Tag> Tags::of(const QString &gensetId) const
{
    const auto found = byGenset.constFind(gensetId);
    return found == byGenset.cend() ? std::nullopt : std::optional(*found);
}

Refusal Tags::objection(const QString &gensetId, Command command) const
{
    if (command == Command::Stop)
        return {};
    if (!problem.isEmpty())
        return {Refusal::Code::TagsUnreadable, {problem}};
    if (const std::optional<Tag> tag = of(gensetId))
        return {Refusal::Code::Tagged, {tag->note, tag->user, QString::number(tag->time)}};
    return {};
}

SiteState::SiteState(QString path)
    : m_path(std::move(path))
{
    reload();
}

bool SiteState::reload()
{
    const Tags before = m_tags;
    try {
        if (!m_path.isEmpty())
            m_json = QFileInfo::exists(m_path) ? readJsonFile(m_path) : QJsonObject();
        const JsonReader root(m_json, QDir::toNativeSeparators(m_path));
        root.checkVersion(1);
        QHash<QString, Tag> tags;
        for (const QString &id : root.object("tags").keys()) {
            const JsonReader entry = root.object("tags").object(id);
            tags[id] = {entry.text("note"), entry.text("user", {}), timeIn(entry)};
        }
        for (const QString &user : root.object("failed_logins").keys()) {
            const JsonReader entry = root.object("failed_logins").object(user);
            if (timeIn(entry) > m_failedLogins.value(user).last)
                m_failedLogins[user] = {entry.integer("count", 0, 1000000), timeIn(entry)};
        }
        m_tags = {tags};
    } catch (const InputError &error) {
        m_tags.problem = error.message();
    }
    return before != m_tags;
}

void SiteState::moveTo(const QString &path)
{
    if (!m_json.isEmpty())
        writeSharedJsonFile(path, m_json);
    m_path = path;
    reload();
}

void SiteState::setTag(const QString &gensetId, const std::optional<Tag> &tag)
{
    rewrite([&](QJsonObject &json) {
        putInSection(
            json, "tags", gensetId,
            tag ? QJsonObject{{"note", tag->note}, {"user", tag->user}, {"time", tag->time}}
                : QJsonValue(QJsonValue::Undefined));
    });
}

Millis SiteState::holdToggle(const QString &gensetId, int coil, Millis time, bool ifFree,
                             const Clock &clock)
{
    const QString key = gensetId + ':' + QString::number(coil);
    const auto othersHold = [&] {
        return ifFree ? timeLeftOf(m_json.value("toggles").toObject().value(key).toObject(), clock)
                      : 0ms;
    };
    const QJsonObject hold{{"time", clock.utc()},
                           {"uptime_ms", qint64(clock.now().count())},
                           {"hold_ms", qint64(time.count())}};
    try {
        Millis left{};
        rewrite([&](QJsonObject &json) {
            if (left = othersHold(); left == 0ms)
                putInSection(json, "toggles", key,
                             time > 0ms ? hold : QJsonValue(QJsonValue::Undefined));
        });
        return left;
    } catch (const InputError &error) {
        qWarning("%s", error.what());
        reload();
        return othersHold();
    }
}

void SiteState::setFailedLogins(const QString &user, const FailedLogins &failures)
{
    try {
        rewrite([&](QJsonObject &json) {
            putInSection(json, "failed_logins", user,
                         QJsonObject{{"count", failures.count}, {"time", failures.last}});
        });
    } catch (const InputError &error) {
        qWarning("%s", error.what());
    }
    m_failedLogins[user] = failures;
}

// Locked and read afresh, so that no other program's tag is written over.
void SiteState::rewrite(const std::function<void(QJsonObject &)> &change)
{
    const std::unique_ptr<FileLock> lock = lockForRewriting(m_path);
    reload();
    throwIfAny(m_tags.problem);
    QJsonObject json = m_json;
    json["version"] = 1;
    change(json);
    if (!m_path.isEmpty())
        writeSharedJsonFile(m_path, json);
    m_json = json;
    reload();
}
