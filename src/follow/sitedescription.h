#pragma once

#include "site/sitesettings.h"

/// What a station tells its followers about its own gensets. It holds no place and no account.
namespace SiteDescription {

QJsonObject of(const SiteSettings &site);
/// The gensets, as they are on this link of a follower. Throws InputError.
QList<GensetSettings> read(const JsonReader &description, const QString &linkId);

} // namespace SiteDescription
