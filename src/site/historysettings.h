#pragma once

#include "support/jsonreader.h"

/// The site file's "history".
struct HistorySettings
{
    bool isEnabled = true;
    /// Empty for the site file's own name, ending in .sqlite.
    QString path;
    /// How long every sample is kept.
    int fullDays = 30;
    /// How long roll-ups, events, runs and shutdown recordings are kept.
    int years = 5;
    /// The central database, as a libpq connection string. It may hold a password.
    QString postgres;

    static HistorySettings read(const JsonReader &section);
    /// Without what is at its default.
    QJsonObject toJson() const;

    bool operator==(const HistorySettings &) const = default;
};
