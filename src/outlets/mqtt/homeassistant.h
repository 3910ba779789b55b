#pragma once

#include "genset/genset.h"
#include "mqtt/topics.h"

/// By topic, the retained messages that make a genset's main values and alarms appear in Home
/// Assistant. Each is unavailable unless the station is online and its value is live.
QMap<QString, QJsonObject> homeAssistantDiscovery(const Genset &genset, const Topics &topics);
