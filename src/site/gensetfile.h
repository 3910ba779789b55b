#pragma once

#include "jsonreader.h"
#include "sitesettings.h"

/// One entry of a site file's "gensets".
namespace GensetFile {

/// Built in, or a user profile. Throws InputError, which lists the models.
ProfileFilePtr modelOf(const JsonReader &entry, const QString &folder,
                       const QString &key = "model");
/// `site` holds the links and the gensets before this one. Throws InputError.
GensetSettings read(const JsonReader &entry, const SiteSettings &site);
/// All but where it is. Throws InputError.
GensetSettings readDetails(const JsonReader &entry, const ProfileFilePtr &model);
QJsonObject toJson(const GensetSettings &genset);

} // namespace GensetFile
