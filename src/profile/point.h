#pragma once

#include "profile/source.h"

#include <QMap>
#include <QStringList>

#include <memory>

/// In order of urgency. `Fault` is for alarms of our own, such as a lost link.
enum class AlarmClass { Shutdown, TripStop, Trip, Warning, Fault };
const QStringList &enumKeys(AlarmClass);
QString textOf(AlarmClass alarmClass);

enum class PointType { Bit, Unsigned16, Signed16, Unsigned32, Signed32, Counter, Status };
const QStringList &enumKeys(PointType);

enum class PollClass { Alarm, Main, Slow };
const QStringList &enumKeys(PollClass);

enum class Group {
    Status,
    Generator,
    Mains,
    Engine,
    Counters,
    Inputs,
    Outputs,
    Ecu,
    Configured,
    Identity,
    Alarms
};
const QStringList &enumKeys(Group);
QString textOf(Group group);

/// A common alarm bit only counts when no specific alarm, of its class or of any, explains it.
enum class Summary { None, OfClass, OfAll };
const QStringList &enumKeys(Summary);

/// English text from a profile, translated when it is shown. A numbered label holds `%1`.
struct Label
{
    QByteArray english;
    int number = -1;
    /// The site's own name, which stands in every language.
    QString own;
    /// From a user's profile, which our own translation cannot know.
    QString chinese;
    /// Shown in brackets after it.
    std::shared_ptr<const Label> remark;

    QString text() const;
};

/// One row of a status table.
struct StatusCode
{
    QString key;
    Label label;
    bool timed = false; ///< Whether the controller counts a delay down in this status
};

struct Point
{
    QString id;
    Label label;
    QString unit;
    Group group = Group::Status;
    PollClass pollClass = PollClass::Main;

    Source source;
    PointType type = PointType::Bit;
    double ratio = 1;
    double offset = 0;
    bool highWordFirst = false;
    /// For a value that is half of a register: 0 for the low byte, 8 for the high one.
    std::optional<int> byteShift;
    int counterBase = 10000;
    /// A counter whose low word is too large for its base is binary, and not invalid.
    bool mayBeBinary = false;
    bool hasNoDataCodes = true;
    /// An unsigned word of all ones is one of those codes.
    bool isAllOnesNoData = false;
    QMap<int, StatusCode> statuses;

    std::optional<AlarmClass> alarmClass;
    Label advice; ///< An alarm's likely causes, and what to check
    Summary summary = Summary::None;
    bool reserved = false; ///< An unnamed bit among alarms: an alarm, but never listed
    bool inferred = false; ///< The vendor documents leave this reading in doubt
    /// The entry of an alarm list that it is made from, and shares with a point in each other area.
    QString listEntry;

    int words() const;
    Block block() const;
    int decimals() const;
    /// The status table's words for a code, or "Unknown (n)".
    QString statusText(int code) const;
};
