#pragma once

#include "station/station.h"

/// Changes a running site and its file together. What fails throws InputError and changes nothing.
class SiteEditor
{
public:
    explicit SiteEditor(Station &station);

    /// Why the site cannot be changed here and now. Empty if it can.
    Refusal objection() const;
    const SiteSettings &settings() const { return m_station.settings(); }

    /// Saves the settings, and only then puts them to work.
    void change(const SiteSettings &settings);
    /// The history stays where it is, and the new file points to it.
    void saveAs(const QString &path);

private:
    void checkAllowed() const;
    void apply(const SiteSettings &settings, const QString &note);

    Station &m_station;
    QByteArray m_contentsOnDisk;
};
