#pragma once

#include "catalogue.h"
#include "prober.h"
#include "sitesettings.h"

struct ScanPlan
{
    QList<int> addresses;
    /// Besides the link's own, which is tried first. They need a serial port.
    bool triesBaudRates = false;
    bool triesParities = false;
    bool triesStopBits = false;

    /// Such as "1-32" or "1,5,10-12". Throws InputError.
    static QList<int> addressesFrom(const QString &text);
    QList<SerialFormat> formats(const LinkSettings &link) const;
};

struct Found
{
    /// 0 on CAN.
    int address = 0;
    SerialFormat format;
    /// Empty when unsure.
    QString family;

    QJsonObject toJson(const LinkSettings &link) const;
};

/// Looks for controllers, and only ever reads. Returns advice on what else it heard, if anything.
QString scanLink(Prober &prober, const ScanPlan &plan, const QList<ProfileFilePtr> &models,
                 const std::function<void(const Found &)> &onFound);

QString nothingFoundText(const LinkSettings &link);

bool isInSite(const SiteSettings &site, const QString &linkId, const Found &found);
/// An empty link takes the settings at which the controller answered. Throws InputError.
void addToSite(SiteSettings &site, const QString &linkId, const Found &found, const QString &model);

QString textOf(const SerialFormat &format);
