#pragma once

#include "commission/prober.h"
#include "profile/catalogue.h"
#include "site/sitesettings.h"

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

/// What came of asking at one address.
struct Heard
{
    std::optional<Found> found;
    /// Bytes came, but no reply.
    bool isNoise = false;
    /// A Modbus TCP gateway said that the controller did not answer.
    bool isGatewayAlone = false;
    /// The link failed meanwhile, so the silence says nothing.
    bool wasCutOff = false;
};

/// Only ever reads. On CAN the address and the format mean nothing.
Heard askAddress(Prober &prober, int address, const SerialFormat &format,
                 const QList<ProfileFilePtr> &models);

/// Looks for controllers, and only ever reads. Returns advice on what else it heard, if anything.
QString scanLink(Prober &prober, const ScanPlan &plan, const QList<ProfileFilePtr> &models,
                 const std::function<void(const Found &)> &onFound);

QString nothingFoundText(const LinkSettings &link);

bool isInSite(const SiteSettings &site, const QString &linkId, const Found &found);
/// Why the link's other gensets keep this one from being added. Empty if they do not.
QString objectionToAdding(const SiteSettings &site, const QString &linkId, const Found &found);
/// An empty link takes the settings at which the controller answered. Throws InputError.
void addToSite(SiteSettings &site, const QString &linkId, const Found &found, const QString &model);

QString textOf(const SerialFormat &format);
