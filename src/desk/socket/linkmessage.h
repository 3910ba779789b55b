#pragma once

#include "genset/openlink.h"
#include "support/jsonreader.h"

/// How a link stands, and what the tools exchange over it. Reading throws InputError.
namespace LinkMessage {

struct State
{
    LinkStatus status;
    LinkStatistics statistics;
};

/// `link` is null for one that follows another station.
QJsonObject stateJson(const LinkStatus &status, const OpenLink *link);
State stateFrom(const QJsonValue &json);

QJsonObject requestJson(const Request &request);
/// Refuses every kind of request that writes.
Request requestFrom(const JsonReader &json);
QJsonObject replyJson(const Reply &reply);
Reply replyFrom(const QJsonValue &json);
QJsonObject frameJson(const WireFrame &frame);
WireFrame frameFrom(const QJsonObject &json);

} // namespace LinkMessage
