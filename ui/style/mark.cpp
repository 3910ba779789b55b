#include "ui/style/mark.h"

#include "support/tr.h"

Mark markOf(Priority priority)
{
    if (priority == Priority::Critical)
        return Mark::Critical;
    return priority == Priority::High ? Mark::High : Mark::Warning;
}

Mark markOf(const Alarm &alarm)
{
    return alarm.isProgramFault() ? Mark::Blind : markOf(alarm.priority);
}

Mark markOf(AlarmClass alarmClass, const QString &alarmId)
{
    return isProgramFault(alarmClass, alarmId) ? Mark::Blind
                                               : markOf(priorityOf(alarmClass, alarmId));
}

std::optional<Mark> markOf(Severity severity)
{
    switch (severity) {
    case Severity::Calm:
    case Severity::Active:
        break;
    case Severity::Blind:
        return Mark::Blind;
    case Severity::High:
        return Mark::High;
    case Severity::Critical:
        return Mark::Critical;
    }
    return std::nullopt;
}

QString textOf(Mark mark)
{
    switch (mark) {
    case Mark::Critical:
        return textOf(Priority::Critical);
    case Mark::High:
        return textOf(Priority::High);
    case Mark::Warning:
        return Tr::tr("Medium and low");
    case Mark::Blind:
        break;
    }
    return Tr::tr("Monitoring faults");
}

QColor colourOf(Mark mark)
{
    switch (mark) {
    case Mark::Critical:
        return 0xC62828;
    case Mark::High:
        return 0xF57C00;
    case Mark::Warning:
        return 0xFFD600;
    case Mark::Blind:
        break;
    }
    return 0x8E24AA;
}

QColor inkOn(Mark mark)
{
    return mark == Mark::High || mark == Mark::Warning ? Qt::black : Qt::white;
}
