#pragma once

#include "genset/limit.h"
#include "genset/upkeepsettings.h"
#include "profile/catalogue.h"

/// From the nameplate. Gauges take their scales and normal bands from it.
struct Rating
{
    std::optional<double> kilowatts;
    std::optional<double> volts;
    std::optional<double> hertz;
    std::optional<double> rpm;
    std::optional<double> batteryVolts;

    bool operator==(const Rating &) const = default;
};

/// What a site has wired to an auxiliary input, output or sensor, or put in a CAN value.
struct PointSettings
{
    QString name;
    QString unit;
    /// The value is the model's reading times the scale, plus the offset.
    double scale = 1;
    double offset = 0;

    bool operator==(const PointSettings &) const = default;
};

struct GensetSettings
{
    QString id;
    QString name;
    QString model;
    QString link;
    int address = 1;
    Rating rated;
    OptionValues options;
    /// It is meant to wait in Auto mode, and any other raises an alarm.
    bool isStandby = false;
    QList<Limit> limits;
    QMap<QString, PointSettings> points;
    /// Null for a built-in model.
    ProfileFilePtr userProfile;
    /// On a link of type mqtt, its id at the station that owns it. Otherwise empty.
    QString remoteId;
    /// It comes from that station's description, and is not in the site file.
    bool isDiscovered = false;
    /// False where the controller watches for a mains, but none is connected.
    bool isMainsConnected = true;
    /// How long the load may be without either source before that raises an alarm.
    Millis transferTime = 30s;
    std::optional<FuelSettings> fuel;
    QList<ServiceInterval> service;
    LoadTestPlan loadTest;

    bool isFollowed() const { return !remoteId.isEmpty(); }
    void setModel(const ProfileFilePtr &file);
    QString displayName() const { return name.isEmpty() ? id : name; }
    ProfilePtr modelProfile() const;
    /// The model's, with the site's own names and scales.
    ProfilePtr profile() const;

    /// Whether the same words are asked for and mean the same values, so that readings carry over.
    bool readsLike(const GensetSettings &other) const;

    bool operator==(const GensetSettings &) const = default;
};

/// What to check when a controller is silent.
QString noAnswerText(bool isOnCan, int address);
