#include "site/servicesite.h"

#include "site/sitesettings.h"
#include "support/paths.h"
#include "support/tr.h"

#include <QDir>
#include <QRegularExpression>

QString ServiceSite::systemFile(const QString &path)
{
    return qEnvironmentVariable("GENSETDESK_ROOT") + path;
}

QString ServiceSite::folder()
{
#ifdef Q_OS_WIN
    return QDir(qEnvironmentVariable("ProgramData", "C:/ProgramData")).filePath("gensetdesk");
#else
    return systemFile("/var/lib/gensetdesk");
#endif
}

QString ServiceSite::path()
{
    return folder() + "/site.json";
}

QString ServiceSite::obstacle()
{
#ifndef Q_OS_WIN
    if (!QFileInfo(systemFile("/run/systemd/system")).isDir()) {
        return Tr::tr("The service needs systemd, which this computer does not run. Have its own "
                      "service manager run \"gensetctl serve --site FILE\".");
    }
#endif
    return {};
}

QString ServiceSite::objectionTo(const SiteSettings &site)
{
    if (!QFileInfo::exists(site.path) || (site.gensets.isEmpty() && !site.followsAny()))
        return Tr::tr("The service needs a site file with at least one genset.");
    if (QFileInfo::exists(path()) && !isSameFile(site.path, path())) {
        return Tr::tr("The service already has a site, %1, which is never overwritten. Add these "
                      "gensets to that site, or take it from the service first.")
            .arg(QDir::toNativeSeparators(path()));
    }
    // What the unit's ProtectHome and PrivateTmp hide.
    static const QRegularExpression hidden("^/(home|root|run/user|tmp|var/tmp)/");
    for (const LinkSettings &link : site.links) {
        if (const QString device = site.effective(link).serialDevice();
            hidden.match(device).hasMatch()) {
            return Tr::tr("The service cannot see the port %1. Give link \"%2\" a port in /dev.")
                .arg(device, link.id);
        }
    }
    return {};
}

QStringList ServiceSite::cautionsFor(const SiteSettings &site)
{
    QList<BrokerSettings> brokers;
    for (const LinkSettings &link : site.links)
        brokers << link.broker;
    if (site.mqtt)
        brokers << site.mqtt->broker;
    QStringList cautions;
    for (const BrokerSettings &broker : std::as_const(brokers)) {
        if (!broker.user.isEmpty() && broker.passwordFile.isEmpty()) {
            cautions << Tr::tr(
                            "The service does not get your variable %1, which holds the password "
                            "for %2. Give the site a password file instead.")
                            .arg(broker.passwordVariable, broker.address());
        }
    }
    if (!site.history.postgres.isEmpty()) {
        cautions << Tr::tr("The service connects to PostgreSQL as a user of its own, without your "
                           "variables, password file or private key.");
    }
    return cautions;
}
