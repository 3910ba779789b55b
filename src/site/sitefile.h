#pragma once

#include "site/sitesettings.h"
#include "support/jsonreader.h"

/// The site file format. Everything here throws InputError.
namespace SiteFile {

SiteSettings load(const QString &path);
/// Atomic, and refuses settings that `load` would refuse. It keeps the comments of the file that
/// the site was in, which is `path` itself if there is no `formerPath`.
void save(const QString &path, const SiteSettings &site, const QString &formerPath = {});

SiteSettings fromJson(const JsonReader &root, const QString &folder);
QJsonObject toJson(const SiteSettings &site);
void validate(const SiteSettings &site);

} // namespace SiteFile
