#include "desk/socket/linkmessage.h"

#include "desk/socket/protocol.h"

#include <array>

namespace {

constexpr std::array counterMembers{
    &Counters::requests,   &Counters::timeouts,   &Counters::crcErrors,  &Counters::badReplies,
    &Counters::exceptions, &Counters::strayBytes, &Counters::busWarnings};

QJsonArray countersArray(const Counters &counters)
{
    QJsonArray list{counters.replyMilliseconds ? QJsonValue(qRound(*counters.replyMilliseconds))
                                               : QJsonValue(),
                    qRound(1000 * counters.busLoad)};
    for (const auto member : counterMembers)
        list << counters.*member;
    return list;
}

Counters countersFrom(const QJsonValue &json)
{
    Counters counters;
    if (json[0].isDouble())
        counters.replyMilliseconds = json[0].toDouble();
    counters.busLoad = json[1].toDouble() / 1000;
    for (size_t i = 0; i < counterMembers.size(); ++i)
        counters.*counterMembers.at(i) = json[qsizetype(i) + 2].toInteger();
    return counters;
}

QJsonArray paceArray(const Pace &pace)
{
    using Protocol::timeJson;
    return {timeJson(pace.replyTime),
            timeJson(pace.timeout),
            timeJson(pace.ownGap),
            timeJson(pace.lineGap),
            timeJson(pace.gatewayTime),
            pace.awaitsGateway,
            pace.echoes,
            pace.dropsTransaction,
            pace.dropsUnit};
}

Pace paceFrom(const QJsonValue &json)
{
    using Protocol::optionalTimeFrom;
    using Protocol::timeFrom;
    return {optionalTimeFrom(json[0]), timeFrom(json[1]),         timeFrom(json[2]),
            timeFrom(json[3]),         optionalTimeFrom(json[4]), json[5].toBool(),
            json[6].toBool(),          json[7].toBool(),          json[8].toBool()};
}

QString hexOf(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex());
}

QByteArray bytesFromHex(const QJsonValue &json)
{
    return QByteArray::fromHex(json.toString().toLatin1());
}

} // namespace

QJsonObject LinkMessage::stateJson(const LinkStatus &status, const OpenLink *link)
{
    QJsonObject json{{"up", status.isUp}, {"total", countersArray(status.counters)}};
    if (!link) {
        json["problem"] = status.problem;
        json["remark"] = status.remark;
        json["dropped"] = status.droppedText;
        json["settled"] = status.isSettled;
        return json;
    }
    QJsonArray controllers;
    for (const Counters &counters : link->statistics().controllers)
        controllers << countersArray(counters);
    json["problem"] = link->problem();
    json["controllers"] = controllers;
    json["pace"] = paceArray(link->statistics().pace);
    json["alarm_period"] = Protocol::timeJson(link->statistics().alarmPeriod);
    return json;
}

LinkMessage::State LinkMessage::stateFrom(const QJsonValue &json)
{
    const Counters total = countersFrom(json["total"]);
    State state{{json["up"].toBool(), json["remark"].toString(), total, json["problem"].toString(),
                 json["dropped"].toString(), json["settled"].toBool(true)},
                {total, {}, paceFrom(json["pace"]), Protocol::timeFrom(json["alarm_period"])}};
    for (const auto &counters : json["controllers"].toArray())
        state.statistics.controllers << countersFrom(counters);
    return state;
}

QJsonObject LinkMessage::requestJson(const Request &request)
{
    QJsonObject json{{"kind", int(request.kind)},
                     {"address", request.address},
                     {"start", request.start},
                     {"count", request.count},
                     {"can_request", qint64(request.canRequestId)},
                     {"can_reply", qint64(request.canReplyId)},
                     {"allowance_ms", Protocol::timeJson(request.allowance)},
                     {"unpaced", request.isUnpaced},
                     {"other_framing", request.isInOtherFraming}};
    if (const std::optional<SerialFormat> &format = request.format)
        json["format"] = QJsonObject{{"baud", format->baud},
                                     {"parity", keyOf(format->parity)},
                                     {"stop_bits", format->stopBits}};
    return json;
}

Request LinkMessage::requestFrom(const JsonReader &json)
{
    constexpr int highestCanId = 0x1FFFFFFF;
    Request request{.kind = Request::Kind(json.integer("kind", 0, int(Request::Kind::Listen))),
                    .address = json.integer("address", 0, 255),
                    .start = json.integer("start", 0, 0xFFFF),
                    .count = json.integer("count", 1, 2000),
                    .canRequestId = quint32(json.integer("can_request", 0, highestCanId)),
                    .canReplyId = quint32(json.integer("can_reply", 0, highestCanId)),
                    .isUnpaced = json.flag("unpaced"),
                    .isInOtherFraming = json.flag("other_framing")};
    if (request.isCommand())
        json.fail("kind", Tr::tr("A tool may only read."));
    if (json.has("allowance_ms"))
        request.allowance = Millis(json.integer("allowance_ms", 0, 30000));
    if (const JsonReader format = json.object("format"); json.has("format"))
        request.format = {format.integer("baud", 1200, 4000000), format.choice<Parity>("parity"),
                          format.integer("stop_bits", 1, 2)};
    return request;
}

QJsonObject LinkMessage::replyJson(const Reply &reply)
{
    QJsonArray words;
    for (const quint16 word : reply.words)
        words << word;
    return {{"status", int(reply.status)},
            {"words", words},
            {"exception", reply.exceptionCode},
            {"undated", reply.isUndated},
            {"stray_bytes", reply.strayBytes},
            {"bytes", hexOf(reply.bytes)},
            {"delay_ms", Protocol::timeJson(reply.delay)},
            {"problem", reply.problem.text},
            {"cause", int(reply.problem.cause)},
            {"bus_warnings", reply.busWarnings}};
}

Reply LinkMessage::replyFrom(const QJsonValue &json)
{
    QList<quint16> words;
    for (const auto &word : json["words"].toArray())
        words << quint16(word.toInt());
    return {
        Protocol::enumFrom(json["status"], Reply::Status::NotSent),
        words,
        json["exception"].toInt(),
        json["undated"].toBool(),
        json["stray_bytes"].toInt(),
        bytesFromHex(json["bytes"]),
        Protocol::timeFrom(json["delay_ms"]),
        {json["problem"].toString(), Protocol::enumFrom(json["cause"], LinkProblem::Cause::Denied)},
        json["bus_warnings"].toInt()};
}

QJsonObject LinkMessage::frameJson(const WireFrame &frame)
{
    return {{"time", frame.time},
            {"sent", frame.isSent},
            {"bytes", hexOf(frame.bytes)},
            {"can_id", frame.canId ? QJsonValue(qint64(*frame.canId)) : QJsonValue()}};
}

WireFrame LinkMessage::frameFrom(const QJsonObject &json)
{
    const QJsonValue id = json["can_id"];
    return {Protocol::timeFrom(json["time"]).count(), json["sent"].toBool(),
            bytesFromHex(json["bytes"]),
            id.isDouble() ? std::optional(quint32(id.toInteger())) : std::nullopt};
}
