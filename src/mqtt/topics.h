#pragma once

#include <QString>

/// One station's topics. Users' scripts rely on them: add to them, never change one.
struct Topics
{
    QString prefix;

    QString status() const { return prefix + "/status"; }
    QString site() const { return prefix + "/site"; }
    QString heartbeat() const { return prefix + "/heartbeat"; }
    QString snapshot(const QString &gensetId) const;
    QString anySnapshot() const { return prefix + "/+/snapshot"; }
    QString event(const QString &gensetId) const;
};
