#include "site/sitesettings.h"

#include "support/paths.h"

#include <QCryptographicHash>
#include <QDir>

#include <algorithm>

namespace {

// Beside the real file, so that a symbolic link to the site leads to the same tags and history.
QString companionOf(const QString &sitePath, const char *ending)
{
    if (sitePath.isEmpty())
        return {};
    const QFileInfo given(sitePath);
    const QFileInfo real(realPath(sitePath));
    return (given.isSymLink() ? real : given).dir().filePath(real.completeBaseName() + ending);
}

} // namespace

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

bool SiteSettings::followsAny() const
{
    return std::ranges::count(links, LinkType::Mqtt, &LinkSettings::type) > 0;
}

bool SiteSettings::isFollowed(const QString &gensetId) const
{
    const GensetSettings *found = genset(gensetId);
    return found ? found->isFollowed() : discovererOf(gensetId) != nullptr;
}

const LinkSettings *SiteSettings::discovererOf(const QString &gensetId) const
{
    const auto found = std::ranges::find_if(links, [&](const LinkSettings &link) {
        return link.type == LinkType::Mqtt && gensetId.startsWith(link.id + '/');
    });
    return found == links.cend() ? nullptr : &*found;
}

SiteSettings SiteSettings::withOwnLinks() const
{
    SiteSettings result = *this;
    result.links.removeIf([](const LinkSettings &link) { return link.type == LinkType::Mqtt; });
    result.gensets.removeIf([](const GensetSettings &genset) { return genset.isFollowed(); });
    return result;
}

// The prefix comes first because it is all that a follower knows a station by.
QString SiteSettings::stationName() const
{
    if (mqtt)
        return mqtt->broker.prefix;
    return name.isEmpty() ? QFileInfo(path).completeBaseName() : name;
}

QString SiteSettings::nameOf(const QString &gensetId) const
{
    if (gensetId.isEmpty())
        return name.isEmpty() ? "Genset Desk" : name;
    const GensetSettings *found = genset(gensetId);
    return found ? found->displayName() : gensetId;
}

QString SiteSettings::unusedId(const QString &stem) const
{
    for (int number = 1;; ++number) {
        if (QString id = stem + QString::number(number); !link(id) && !genset(id))
            return id;
    }
}

void SiteSettings::put(const GensetSettings &genset)
{
    if (const auto found = std::ranges::find(gensets, genset.id, &GensetSettings::id);
        found != gensets.end())
        *found = genset;
    else
        gensets << genset;
}

void SiteSettings::checkNotOwnFile(const QString &file) const
{
    for (const QString &own : {path, historyPath(), historyPath() + "-wal", statePath(),
                               publishedPath(), logPath(), upkeepPath(), outboxPath()}) {
        if (!path.isEmpty() && isSameFile(own, file))
            throw InputError(
                Tr::tr("%1 is one of the site's own files. Choose another name.").arg(file));
    }
}

QString SiteSettings::statePath() const
{
    return companionOf(path, ".state.json");
}

QString SiteSettings::publishedPath() const
{
    return companionOf(path, ".published.json");
}

QString SiteSettings::logPath() const
{
    return companionOf(path, ".field.log");
}

QString SiteSettings::upkeepPath() const
{
    return companionOf(path, ".service.json");
}

QString SiteSettings::outboxPath() const
{
    return companionOf(path, ".outbox.json");
}

// By a digest, since a name may hold anything, and two may differ only in case.
QString SiteSettings::credentialFile(const QString &secretName) const
{
    const QByteArray digest =
        QCryptographicHash::hash(secretName.toUtf8(), QCryptographicHash::Sha1);
    return "credentials/" + QFileInfo(path).completeBaseName() + '-' + digest.toHex().left(12);
}

QString SiteSettings::historyPath() const
{
    return history.path.isEmpty() ? companionOf(path, ".sqlite")
                                  : QDir::cleanPath(QDir(folder).absoluteFilePath(history.path));
}

LinkSettings SiteSettings::effective(const LinkSettings &link) const
{
    LinkSettings result = link;
    result.broker = link.broker.within(folder);
    if (link.type == LinkType::Mqtt)
        return result;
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
        const ProfilePtr profile = genset.modelProfile();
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
        if (!result.gensetsOn(link.id).isEmpty()
            || (!genset(gensetId) && discovererOf(gensetId) == &link))
            result.links << effective(link);
    }
    return result;
}
