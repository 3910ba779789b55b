#pragma once

#include <QStringList>

struct SiteSettings;

/// The one site that this computer's service runs.
namespace ServiceSite {

/// An absolute path of the system, below the folder in GENSETDESK_ROOT if that is set.
QString systemFile(const QString &path);
QString folder();
QString path();

/// Why this computer cannot have the service at all, or nothing.
QString obstacle();
/// Why this site cannot become the service's, as far as its settings tell, or nothing.
QString objectionTo(const SiteSettings &site);
/// What the site takes from its user's surroundings, which the service will not have.
QStringList cautionsFor(const SiteSettings &site);

// The lines with which `gensetctl service --window` asks the window to close the site, and with
// which the window answers. Whatever else the console sends is why it failed.
inline constexpr const char *readyLine = "ready\n";
inline constexpr const char *closedLine = "closed\n";

} // namespace ServiceSite
