#pragma once

#include "site/sitesettings.h"

#include <QEventLoop>
#include <QFile>
#include <QTimer>

#include <unistd.h>

#include <cstdio>

inline void report(const QString &what, double value, const char *unit,
                   std::optional<double> target = {})
{
    QString line = QString("  %1 %2 %3").arg(what, -52).arg(value, 8, 'f', 2).arg(unit);
    if (target)
        line += QString("   target %1: %2").arg(*target).arg(value <= *target ? "met" : "MISSED");
    std::puts(qPrintable(line));
    std::fflush(stdout);
}

inline SiteSettings siteOf(int links, int controllers, const QString &model)
{
    SiteSettings site;
    for (int link = 0; link < links; ++link) {
        const QString id = "line" + QString::number(link);
        site.links << LinkSettings{
            .id = id, .type = model == "sg81" ? LinkType::Can : LinkType::Rtu, .can = "slcan:any"};
        for (int address = 1; address <= controllers; ++address)
            site.gensets << GensetSettings{id + '-' + QString::number(address),
                                           {},
                                           model,
                                           id,
                                           address,
                                           {400, 400, 50, 1500, 24}};
    }
    return site;
}

inline void runFor(Millis time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// What Linux says of a process.
struct Usage
{
    qint64 process = 0;

    double cpuSeconds() const
    {
        return (statistic(13) + statistic(14)) / double(sysconf(_SC_CLK_TCK));
    }
    double megabytes() const { return statistic(23) * double(sysconf(_SC_PAGESIZE)) / 1e6; }

    double statistic(int field) const
    {
        QFile file(QString("/proc/%1/stat").arg(process));
        return file.open(QIODevice::ReadOnly) ? file.readAll().split(' ').value(field).toDouble()
                                              : qQNaN();
    }
};
