#pragma once

#include "support/clock.h"
#include "support/jsonreader.h"

#include <QDate>

/// One line of the service journal. None is ever changed or removed: a later one corrects it.
struct ServiceEntry
{
    /// From 1, in the order of recording.
    int number = 0;
    QString genset;
    QDate date;
    /// The engine's running hours.
    std::optional<double> hours;
    QString kind;
    QString note;
    /// The number of the entry that this one takes the place of, or 0.
    int corrects = 0;
    /// The corrected entry should not have been made at all.
    bool withdraws = false;
    QString user;
    Utc recorded = 0;

    /// Throws InputError.
    static ServiceEntry read(const JsonReader &json);
    QJsonObject toJson() const;

    bool operator==(const ServiceEntry &) const = default;
};

struct ServiceJournal
{
    QList<ServiceEntry> entries;
    /// Why it cannot be read.
    QString problem;

    /// The number of the entry that corrects this one, or 0.
    int correctionOf(const ServiceEntry &entry) const;
    /// Neither corrected nor a withdrawal.
    bool stands(const ServiceEntry &entry) const;
    /// "Corrects 3", "Corrected by 5" and the like. Empty for a plain entry.
    QString statusText(const ServiceEntry &entry) const;

    static QStringList headings();
    QStringList cellsOf(const ServiceEntry &entry, const QString &gensetName) const;

    bool operator==(const ServiceJournal &) const = default;
};
