#include "sitesettings.h"

#include <QDir>

#include <algorithm>

const LinkSettings *SiteSettings::link(const QString &id) const
{
    const auto found = std::ranges::find(links, id, &LinkSettings::id);
    return found == links.cend() ? nullptr : &*found;
}

const GensetSettings *SiteSettings::genset(const QString &id) const
{
    const auto found = std::ranges::find(gensets, id, &GensetSettings::id);
    return found == gensets.cend() ? nullptr : &*found;
}

QList<GensetSettings> SiteSettings::gensetsOn(const QString &linkId) const
{
    QList<GensetSettings> result = gensets;
    result.removeIf([&](const GensetSettings &genset) { return genset.link != linkId; });
    return result;
}

LinkSettings SiteSettings::effective(const LinkSettings &link) const
{
    LinkSettings result = link;
    // A bare name is a system device such as COM7 or ttyUSB0, unless a file beside the site has it.
    const QString device = link.serialDevice();
    const QDir base(folder);
    if (!device.isEmpty() && QDir::isRelativePath(device)
        && (device.contains('/') || QFileInfo(base.filePath(device)).isSymLink())) {
        const QString path = QDir::cleanPath(base.absoluteFilePath(device));
        if (link.isSlcan())
            result.can = "slcan:" + path;
        else
            result.port = path;
    }

    // A receiver that expects one stop bit takes two as well, so a mixed line uses two.
    int stopBits = 1;
    for (const GensetSettings &genset : gensetsOn(link.id)) {
        const ProfilePtr profile = genset.profile();
        if (profile->can) {
            result.canBitRate = profile->can->bitRate;
            continue;
        }
        result.baud = result.baud.value_or(profile->modbus.baud);
        stopBits = std::max(stopBits, profile->modbus.stopBits);
    }
    result.stopBits = link.stopBits.value_or(stopBits);
    return result;
}

SiteSettings SiteSettings::narrowedTo(const QString &gensetId) const
{
    SiteSettings result = *this;
    result.gensets.removeIf([&](const GensetSettings &genset) { return genset.id != gensetId; });
    result.links.clear();
    for (const LinkSettings &link : links) {
        if (!result.gensetsOn(link.id).isEmpty())
            result.links << effective(link);
    }
    return result;
}
