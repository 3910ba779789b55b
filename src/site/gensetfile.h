#pragma once

#include "site/sitesettings.h"
#include "support/jsonreader.h"

/// One entry of a site file's "gensets".
namespace GensetFile {

/// Built in, or a user profile. Throws InputError, which lists the models.
ProfileFilePtr modelOf(const JsonReader &entry, const QString &folder,
                       const QString &key = "model");
/// `site` holds its link and the gensets before it there. That no id is used twice is for the
/// caller to check. Throws InputError.
GensetSettings read(const JsonReader &entry, const SiteSettings &site);
/// The same with its model found already, which for a user profile means reading its folders.
GensetSettings read(const JsonReader &entry, const SiteSettings &site, const ProfileFilePtr &model);
/// All but where it is. Throws InputError.
GensetSettings readDetails(const JsonReader &entry, const ProfileFilePtr &model);
QJsonObject toJson(const GensetSettings &genset);

} // namespace GensetFile
