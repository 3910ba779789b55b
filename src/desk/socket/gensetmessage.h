#pragma once

#include "genset/genset.h"

#include <QJsonObject>

/// What has changed of a genset since a desk was last told.
namespace GensetMessage {

/// The image of a genset of which nothing has been told.
GensetImage blank(const Profile &profile);
/// Empty if nothing has changed.
QJsonObject between(const GensetImage &before, const GensetImage &now);
/// Throws Refused.
void apply(const QJsonObject &message, const Profile &profile, GensetImage &image);

} // namespace GensetMessage
