#pragma once

#include "desk/desk.h"
#include "support/jsonreader.h"

#include <QJsonArray>

/// What both ends of a desk's socket share. Each message is one line of JSON with a "type". A
/// desk's request also has an "id", which only rises, and a "deadline" on the monotonic clock that
/// both programs read. It is never sent twice.
namespace Protocol {

constexpr int version = 1;
constexpr Millis heartbeatInterval = 500ms;
/// A station that has been silent for this long is lost. By then every deadline has passed.
constexpr Millis patience = 3500ms;
/// Of a line from a desk: from one that may edit the site, and from any other.
constexpr qsizetype longestEdit = 16LL * 1024 * 1024;
constexpr qsizetype longestRequest = 64LL * 1024;
/// What may wait to be read at a desk, before it counts as too slow.
constexpr qsizetype longestBacklog = 64LL * 1024 * 1024;

/// In Linux's abstract namespace, or of a named pipe. Neither leaves a file behind.
QString socketName(const QString &sitePath);
QByteArray lineOf(const QJsonObject &message);
/// The last message on a connection, in words too, for a desk that does not know its code.
QJsonObject farewell(const Refusal &refusal);

/// Cuts what arrives into messages. It throws Refused.
class LineBuffer
{
public:
    void add(const QByteArray &bytes) { m_bytes += bytes; }
    qsizetype size() const { return m_bytes.size(); }
    std::optional<QJsonObject> take(qsizetype longest);

private:
    QByteArray m_bytes;
    qsizetype m_searched = 0;
};

[[noreturn]] void failMalformed(const QString &cause);

// Times are kept within a range in which sums of them cannot overflow.
QJsonValue timeJson(std::optional<Millis> time);
Millis timeFrom(const QJsonValue &json);
std::optional<Millis> optionalTimeFrom(const QJsonValue &json);

/// For an index, or an enumeration that travels by its number. Throws Refused.
template<typename Enum>
Enum enumFrom(const QJsonValue &json, Enum last)
{
    const int number = json.toInt(-1);
    if (number < 0 || number > int(last))
        failMalformed(json.toVariant().toString().left(40));
    return Enum(number);
}

QJsonObject refusalJson(const Refusal &refusal);
/// Empty for no JSON.
Refusal refusalFrom(const QJsonValue &json);
QJsonObject resultJson(const CommandResult &result);
CommandResult resultFrom(const QJsonValue &json);
QJsonObject commandsJson(const CommandStatus &status);
CommandStatus commandsFrom(const QJsonObject &json);
QJsonArray alarmKeysJson(const QList<AlarmKey> &keys);
QList<AlarmKey> alarmKeysFrom(const QJsonValue &json);
QJsonObject accessJson(const Login &login, const Tags &tags);
std::pair<Login, Tags> accessFrom(const QJsonObject &json);
QJsonObject journalJson(const ServiceJournal &journal);
/// Throws InputError.
ServiceJournal journalFrom(const QJsonObject &json);

/// Which controller a genset's id stood for when a command was given.
QString controllerOf(const SiteSettings &site, const GensetSettings &genset);

} // namespace Protocol
