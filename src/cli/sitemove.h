#pragma once

#include "site/sitesettings.h"

/// Moves a site, with all that it needs, into the service's folder. The originals are only ever
/// renamed, and nothing in that folder is overwritten. The caller holds the site's lock.
class SiteMove
{
public:
    /// Only plans. This and `run` throw InputError.
    explicit SiteMove(const SiteSettings &site);

    void run();
    /// Takes back as much as was done. Returns what could not be put back, in words.
    QStringList undo();
    /// What the old site file is called afterwards.
    QString retiredPath() const;

private:
    struct Step
    {
        QString from;
        QString to;
    };

    void planOwnFile(const QString &from, const QString &to, const QString &companion = {});
    QString planCredential(const QString &from);
    void planBroker(BrokerSettings &broker);
    void planPostgres();
    void makeFolderOf(const QString &file);

    SiteSettings m_old;
    SiteSettings m_new;
    QString m_retiredEnding;
    QList<Step> m_copies;
    QList<Step> m_renames;
    QStringList m_made;
    QList<Step> m_renamed;
};
