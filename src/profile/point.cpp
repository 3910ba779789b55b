#include "profile/point.h"

#include "support/language.h"
#include "support/tr.h"

#include <cmath>

const QStringList &enumKeys(AlarmClass)
{
    static const QStringList keys{"shutdown", "trip_stop", "trip", "warning", "fault"};
    return keys;
}

const QStringList &enumKeys(PointType)
{
    static const QStringList keys{"bit", "u16", "s16", "u32", "s32", "counter", "status"};
    return keys;
}

const QStringList &enumKeys(PollClass)
{
    static const QStringList keys{"alarm", "main", "slow"};
    return keys;
}

const QStringList &enumKeys(Group)
{
    static const QStringList keys{"status",     "generator", "mains",   "engine",
                                  "counters",   "inputs",    "outputs", "ecu",
                                  "configured", "identity",  "alarms"};
    return keys;
}

const QStringList &enumKeys(Summary)
{
    static const QStringList keys{"none", "class", "all"};
    return keys;
}

QString textOf(AlarmClass alarmClass)
{
    return QStringList{Tr::tr("Shutdown"), Tr::tr("Trip and stop"), Tr::tr("Trip"),
                       Tr::tr("Warning"), Tr::tr("Fault")}
        .at(int(alarmClass));
}

QString textOf(Group group)
{
    return QStringList{Tr::tr("Status"),     Tr::tr("Generator"), Tr::tr("Mains"),
                       Tr::tr("Engine"),     Tr::tr("Counters"),  Tr::tr("Inputs"),
                       Tr::tr("Outputs"),    Tr::tr("ECU"),       Tr::tr("Site-configured"),
                       Tr::tr("Controller"), Tr::tr("Alarms")}
        .at(int(group));
}

QString Label::text() const
{
    if (!own.isEmpty())
        return own;
    const QString translated = !chinese.isEmpty() && currentLanguage() == Language::Chinese
                                   ? chinese
                                   : QCoreApplication::translate("Profile", english.constData());
    return number < 0 ? translated : QString(translated).replace("%1", QString::number(number));
}

int Point::words() const
{
    const bool isPair =
        type == PointType::Unsigned32 || type == PointType::Signed32 || type == PointType::Counter;
    return isPair ? 2 : 1;
}

Block Point::block() const
{
    return {source.area, source.address, source.area == Area::CanFrame ? 1 : words()};
}

int Point::decimals() const
{
    constexpr int mostDecimals = 6;
    const auto isWhole = [](double number) { return std::abs(number - std::round(number)) < 1e-9; };
    int count = 0;
    for (double scale = 1;
         count < mostDecimals && !(isWhole(ratio * scale) && isWhole(offset * scale)); scale *= 10)
        ++count;
    return count;
}

QString Point::statusText(int code) const
{
    const auto status = statuses.constFind(code);
    return status != statuses.cend() ? status->label.text() : Tr::tr("Unknown (%1)").arg(code);
}
