#pragma once

#include "profile.h"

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

struct GensetSettings
{
    QString id;
    QString name;
    QString model;
    QString link;
    int address = 1;
    Rating rated;
    OptionValues options;

    QString displayName() const { return name.isEmpty() ? id : name; }
    ProfilePtr profile() const;

    bool operator==(const GensetSettings &) const = default;
};
