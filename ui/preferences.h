#pragma once

#include "genset/units.h"
#include "support/language.h"

/// This user's habits, which hold for every site.
struct Preferences
{
    std::optional<Language> language;
    bool isDark = false;
    PressureUnit pressure = PressureUnit::Kilopascal;
    TemperatureUnit temperature = TemperatureUnit::Celsius;
    /// The last one first.
    QStringList recentSites;
    QByteArray geometry;
    /// In pixels of the design.
    int sidebarWidth = 220;

    void addRecentSite(const QString &path);

    static Preferences load();
    /// Loads, changes and saves, so that another window's changes are kept. If it cannot save, the
    /// user is told and they stay as they were.
    static void update(const std::function<void(Preferences &)> &change);
};
