#include "support/timetext.h"

#include <QDateTime>

QString ageText(Millis age)
{
    if (age < 2min)
        return QString::number(age / 1s) + " s";
    return age < 2h ? QString::number(age / 1min) + " min" : QString::number(age / 1h) + " h";
}

QString durationText(Millis duration)
{
    QStringList parts;
    if (duration >= 1h)
        parts << QString::number(duration / 1h) + " h";
    if (duration % 1h >= 1min)
        parts << QString::number(duration % 1h / 1min) + " min";
    if (duration < 1min || (duration < 1h && duration % 1min >= 1s))
        parts << QString::number(duration % 1min / 1s) + " s";
    return parts.join(' ');
}

QString timeText(Utc time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString("yyyy-MM-dd HH:mm:ss");
}

QString isoText(Utc time)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time);
    const int minutes = local.offsetFromUtc() / 60;
    return local.toString(Qt::ISODateWithMs)
           + QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                               std::abs(minutes) % 60);
}

QString utcText(Utc time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toUTC().toString(Qt::ISODateWithMs);
}
