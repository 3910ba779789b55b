#include "profile/point.h"

#include "support/enumrow.h"
#include "support/language.h"
#include "support/tr.h"

#include <cmath>

namespace {

EnumRow rowOf(AlarmClass alarmClass)
{
    switch (alarmClass) {
    case AlarmClass::Shutdown:
        return {"shutdown", QT_TRANSLATE_NOOP("Tr", "Shutdown")};
    case AlarmClass::TripStop:
        return {"trip_stop", QT_TRANSLATE_NOOP("Tr", "Trip and stop")};
    case AlarmClass::Trip:
        return {"trip", QT_TRANSLATE_NOOP("Tr", "Trip")};
    case AlarmClass::Warning:
        return {"warning", QT_TRANSLATE_NOOP("Tr", "Warning")};
    case AlarmClass::Fault:
        return {"fault", QT_TRANSLATE_NOOP("Tr", "Fault")};
    }
    return {};
}

EnumRow rowOf(PointType type)
{
    switch (type) {
    case PointType::Bit:
        return {"bit"};
    case PointType::Unsigned16:
        return {"u16"};
    case PointType::Signed16:
        return {"s16"};
    case PointType::Unsigned32:
        return {"u32"};
    case PointType::Signed32:
        return {"s32"};
    case PointType::Counter:
        return {"counter"};
    case PointType::Status:
        return {"status"};
    }
    return {};
}

EnumRow rowOf(PollClass pollClass)
{
    switch (pollClass) {
    case PollClass::Alarm:
        return {"alarm"};
    case PollClass::Main:
        return {"main"};
    case PollClass::Slow:
        return {"slow"};
    }
    return {};
}

EnumRow rowOf(Group group)
{
    switch (group) {
    case Group::Status:
        return {"status", QT_TRANSLATE_NOOP("Tr", "Status")};
    case Group::Generator:
        return {"generator", QT_TRANSLATE_NOOP("Tr", "Generator")};
    case Group::Mains:
        return {"mains", QT_TRANSLATE_NOOP("Tr", "Mains")};
    case Group::Engine:
        return {"engine", QT_TRANSLATE_NOOP("Tr", "Engine")};
    case Group::Counters:
        return {"counters", QT_TRANSLATE_NOOP("Tr", "Counters")};
    case Group::Inputs:
        return {"inputs", QT_TRANSLATE_NOOP("Tr", "Inputs")};
    case Group::Outputs:
        return {"outputs", QT_TRANSLATE_NOOP("Tr", "Outputs")};
    case Group::Ecu:
        return {"ecu", QT_TRANSLATE_NOOP("Tr", "ECU")};
    case Group::Configured:
        return {"configured", QT_TRANSLATE_NOOP("Tr", "Site-configured")};
    case Group::Identity:
        return {"identity", QT_TRANSLATE_NOOP("Tr", "Controller")};
    case Group::Alarms:
        return {"alarms", QT_TRANSLATE_NOOP("Tr", "Alarms")};
    }
    return {};
}

EnumRow rowOf(Summary summary)
{
    switch (summary) {
    case Summary::None:
        return {"none"};
    case Summary::OfClass:
        return {"class"};
    case Summary::OfAll:
        return {"all"};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(AlarmClass)
{
    return keysOfRows<AlarmClass>(rowOf);
}

const QStringList &enumKeys(PointType)
{
    return keysOfRows<PointType>(rowOf);
}

const QStringList &enumKeys(PollClass)
{
    return keysOfRows<PollClass>(rowOf);
}

const QStringList &enumKeys(Group)
{
    return keysOfRows<Group>(rowOf);
}

const QStringList &enumKeys(Summary)
{
    return keysOfRows<Summary>(rowOf);
}

QString textOf(AlarmClass alarmClass)
{
    return rowOf(alarmClass).text();
}

QString textOf(Group group)
{
    return rowOf(group).text();
}

QString Label::text() const
{
    if (!own.isEmpty())
        return own;
    const QString translated = !chinese.isEmpty() && currentLanguage() == Language::Chinese
                                   ? chinese
                                   : QCoreApplication::translate("Profile", english.constData());
    const QString words =
        number < 0 ? translated : QString(translated).replace("%1", QString::number(number));
    return remark ? Tr::tr("%1 (%2)").arg(words, remark->text()) : words;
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
