#pragma once

#include "jsonreader.h"
#include "sitesettings.h"

/// One entry of a site file's "gensets".
namespace GensetFile {

/// `site` holds the links and the gensets before this one. Throws InputError.
GensetSettings read(const JsonReader &entry, const SiteSettings &site);
QJsonObject toJson(const GensetSettings &genset);

} // namespace GensetFile
