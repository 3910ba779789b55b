#pragma once

#include "site/sitesettings.h"
#include "support/jsonreader.h"

/// The site file format. Everything here throws InputError.
namespace SiteFile {

SiteSettings load(const QString &path);
/// Atomic, and refuses settings that `load` would refuse. It keeps the comments of the file that
/// the site was in, which is `path` itself if there is no `formerPath`.
void save(const QString &path, const SiteSettings &site, const QString &formerPath = {});

/// A model that is not among `models` is looked for in the folders of profiles.
SiteSettings fromJson(const JsonReader &root, const QString &folder,
                      const QHash<QString, ProfileFilePtr> &models = {});
QJsonObject toJson(const SiteSettings &site);
void validate(const SiteSettings &site);

} // namespace SiteFile
