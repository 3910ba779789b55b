#pragma once

#include "history/database.h"
#include "site/sitesettings.h"

/// Every genset that a history file has known, as it was last set up. Records are kept by id, so an
/// id stands for one machine for as long as the file lasts.
namespace Roster {

void save(Database &database, const GensetSettings &genset);
/// Those that the site does not have. The model is empty where the file does not say or the profile
/// has gone, and such a genset has only its id and perhaps its name.
QList<GensetSettings> missingFrom(Database &database, const SiteSettings &site);

} // namespace Roster

/// An id for a new genset, which neither the site nor its history knows. `historyPath` is for a
/// recording that goes elsewhere than to the site's own file, and is asked as well. It does not
/// throw.
QString unusedGensetId(const SiteSettings &site, const QString &historyPath = {});
/// Whether the file holds readings of this genset. One that cannot be read may.
bool hasReadingsOf(const QString &gensetId, const QString &historyPath);
