#pragma once

#include "support/jsonreader.h"

/// An MQTT broker, and one station's place on it. The password itself is never here.
struct BrokerSettings
{
    QString host;
    int port = 1883;
    QString prefix = "gensetdesk";

    bool usesTls = false;
    /// Empty for the system's certificate authorities.
    QString caFile;
    QString user;
    /// Without a file, the password is in this variable.
    QString passwordFile;
    QString passwordVariable = "GENSETDESK_MQTT_PASSWORD";

    /// `otherKeys` may stand beside these.
    static BrokerSettings read(const JsonReader &section, const QStringList &otherKeys);
    /// Without what is at its default.
    QJsonObject toJson() const;

    QString address() const;
    /// With its files' paths made absolute.
    BrokerSettings within(const QString &folder) const;
    /// Read afresh each time. Throws InputError.
    QString password() const;

    bool operator==(const BrokerSettings &) const = default;
};
