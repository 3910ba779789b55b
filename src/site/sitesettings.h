#pragma once

#include "access/accounts.h"
#include "genset/gensetsettings.h"
#include "link/config/linksettings.h"
#include "site/historysettings.h"
#include "site/publishsettings.h"
#include "site/recipient.h"

/// Everything that a site file says.
struct SiteSettings
{
    QString name;
    /// Where relative paths start.
    QString folder;
    QList<LinkSettings> links;
    QList<GensetSettings> gensets;
    Accounts accounts;
    HistorySettings history;
    /// The site file. Empty for the demo, and for a genset chosen on the command line.
    QString path;
    std::optional<PublishSettings> mqtt;
    /// Which edit of a running site these are, or began as. 0 for settings that came from a file.
    qint64 revision = 0;
    MessageSettings messages;

    const LinkSettings *link(const QString &id) const;
    const GensetSettings *genset(const QString &id) const;
    QList<GensetSettings> gensetsOn(const QString &linkId) const;

    bool followsAny() const;
    /// Whether a genset is another station's, even one that has not been described yet.
    bool isFollowed(const QString &gensetId) const;
    /// The link that would discover a genset of this id, or null.
    const LinkSettings *discovererOf(const QString &gensetId) const;
    /// This site without the links that follow other stations.
    SiteSettings withOwnLinks() const;
    /// What the central database calls this station.
    QString stationName() const;

    /// What to call a genset, even one that has been removed, or the site itself for an empty id.
    QString nameOf(const QString &gensetId) const;
    /// The stem and the lowest number that no link or genset has.
    QString unusedId(const QString &stem) const;

    /// Adds the genset, or replaces the one with its id.
    void put(const GensetSettings &genset);
    /// Throws InputError for a file to write that is the site's own, or its history or tags.
    void checkNotOwnFile(const QString &file) const;

    // These are empty for a site without a file.
    QString statePath() const;
    /// The list of the topics that it has left on the MQTT broker.
    QString publishedPath() const;
    QString historyPath() const;
    QString logPath() const;
    /// The service journal.
    QString upkeepPath() const;
    /// The messages that are waiting.
    QString outboxPath() const;
    /// From the site's folder: where the window keeps a URL or a password of that name.
    QString credentialFile(const QString &secretName) const;

    /// The link with its path made absolute, and its models' defaults for what is not set.
    LinkSettings effective(const LinkSettings &link) const;
    /// This site with one genset and its link only.
    SiteSettings narrowedTo(const QString &gensetId) const;
};
