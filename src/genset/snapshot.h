#pragma once

#include "genset/genset.h"

#include <QJsonObject>

/// The genset's public JSON form, as of now. Scripts rely on it: add fields, never change one.
QJsonObject snapshotOf(const Genset &genset);

/// The value in words or digits, without its unit: `--` and `###` stand for what is not known.
QString valueText(const Point &point, const Value &value);
/// With its unit, or else why it is not live: for where grey and a dashed box cannot say so.
QString liveText(const Genset &genset, int point);
/// The engine's state in words, or why it is not known.
QString stateText(const Genset &genset);
