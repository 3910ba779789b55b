#pragma once

#include "gensetsettings.h"
#include "linksettings.h"

#include <QJsonObject>

/// Everything that a site file says.
struct SiteSettings
{
    QString name;
    /// Where relative paths start.
    QString folder;
    QList<LinkSettings> links;
    QList<GensetSettings> gensets;
    /// Sections that the format reserves and this version does not act on. Saving keeps them.
    QJsonObject reservedSections;

    const LinkSettings *link(const QString &id) const;
    const GensetSettings *genset(const QString &id) const;
    QList<GensetSettings> gensetsOn(const QString &linkId) const;

    /// The link with its path made absolute, and its models' defaults for what is not set.
    LinkSettings effective(const LinkSettings &link) const;
    /// This site with one genset and its link only.
    SiteSettings narrowedTo(const QString &gensetId) const;
};
