#include "genset/priority.h"

#include "genset/alarmtext.h"
#include "support/enumrow.h"
#include "support/tr.h"

#include <array>

namespace {

struct OwnRank
{
    /// Or its beginning.
    QLatin1String id;
    Priority priority = Priority::Medium;
    bool isAboutPlant = false;
};

// One that is not listed is a fault of the program, of medium priority.
constexpr std::array ownRanks{
    OwnRank{OwnAlarm::loadNotSupplied, Priority::Critical, true},
    OwnRank{OwnAlarm::mainsFailed, Priority::High, true},
    OwnRank{OwnAlarm::notInAuto, Priority::Medium, true},
    OwnRank{OwnAlarm::limit, Priority::Medium, true},
    OwnRank{OwnAlarm::fuelDrop, Priority::High, true},
    OwnRank{OwnAlarm::serviceDue, Priority::Medium, true},
    OwnRank{OwnAlarm::testOverdue, Priority::Low, true},
    OwnRank{OwnAlarm::notify, Priority::High},
    OwnRank{OwnAlarm::communicationLost, Priority::High},
    OwnRank{OwnAlarm::alarmsUnreadable, Priority::High},
    OwnRank{OwnAlarm::blankReadings, Priority::High},
    OwnRank{OwnAlarm::wrongModel, Priority::High},
    OwnRank{OwnAlarm::station, Priority::High},
    OwnRank{OwnAlarm::stationLost, Priority::High},
    OwnRank{OwnAlarm::slept, Priority::High},
    OwnRank{OwnAlarm::forwarding, Priority::Low},
};

OwnRank ownRankOf(const QString &alarmId)
{
    for (const OwnRank &rank : ownRanks) {
        if (alarmId.startsWith(rank.id))
            return rank;
    }
    return {};
}

EnumRow rowOf(Priority priority)
{
    switch (priority) {
    case Priority::Critical:
        return {"critical", QT_TRANSLATE_NOOP("Tr", "Critical")};
    case Priority::High:
        return {"high", QT_TRANSLATE_NOOP("Tr", "High")};
    case Priority::Medium:
        return {"medium", QT_TRANSLATE_NOOP("Tr", "Medium")};
    case Priority::Low:
        return {"low", QT_TRANSLATE_NOOP("Tr", "Low")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Priority)
{
    return keysOfRows<Priority>(rowOf);
}

QString textOf(Priority priority)
{
    return rowOf(priority).text();
}

Priority priorityOf(AlarmClass alarmClass, const QString &alarmId)
{
    switch (alarmClass) {
    case AlarmClass::Shutdown:
    case AlarmClass::TripStop:
        return Priority::Critical;
    case AlarmClass::Trip:
        return Priority::High;
    case AlarmClass::Warning:
        return Priority::Medium;
    case AlarmClass::Fault:
        break;
    }
    return ownRankOf(alarmId).priority;
}

bool isProgramFault(AlarmClass alarmClass, const QString &alarmId)
{
    return alarmClass == AlarmClass::Fault && !ownRankOf(alarmId).isAboutPlant;
}

QString alarmCaption(AlarmClass alarmClass, const QString &alarmId, const QString &label)
{
    if (alarmId.startsWith(OwnAlarm::limit))
        return Tr::tr("%1: %2").arg(Tr::tr("Limit"), label);
    if (alarmClass == AlarmClass::Fault && !isProgramFault(alarmClass, alarmId))
        return label;
    return Tr::tr("%1: %2").arg(textOf(alarmClass), label);
}
