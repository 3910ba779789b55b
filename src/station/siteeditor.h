#pragma once

#include "station/station.h"

/// Changes a running site and its file together. What fails throws InputError and changes nothing.
class SiteEditor
{
public:
    explicit SiteEditor(Station &station);

    const SiteSettings &settings() const { return m_station.settings(); }

    /// Saves the settings, and only then puts them to work.
    void change(const SiteSettings &settings, const QString &user = {});
    /// The history stays where it is, and the new file points to it.
    void saveAs(const QString &path, const QString &user = {});

    /// Keeps a URL or a password in the site's `credentialFile`, which only this user may read, and
    /// the service's group in the service's folder.
    void storeSecret(const QString &name, const QString &text);

private:
    void removeUnusedSecrets(SiteSettings before) const;
    void checkIdle() const;
    void apply(SiteSettings settings, const QString &note, const QString &user);

    Station &m_station;
    QByteArray m_contentsOnDisk;
};
