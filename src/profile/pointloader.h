#pragma once

#include "profile/profile.h"
#include "support/jsonreader.h"

/// Turns the rows of a profile file into points, filling in what the shared vocabulary says of
/// them.
class PointLoader
{
public:
    PointLoader(Profile &profile, JsonReader vocabulary, const QList<JsonReader> &parts);

    void addRow(const JsonReader &row);
    /// One list of alarms, laid over each of its areas of registers.
    void addAlarmList(const JsonReader &list);
    /// Makes every unnamed bit of an alarm frame, or of a list's area, an alarm of that one's
    /// class.
    void addReservedBits(const JsonReader &frames);

    /// The row with each "$option" value replaced by the option's value.
    JsonReader withOptions(const JsonReader &row) const;

private:
    struct AlarmArea
    {
        Source first;
        int registers = 0;
        AlarmClass alarmClass = AlarmClass::Warning;
        JsonReader place;
    };

    QList<Point> pointsOf(const JsonReader &rawRow) const;
    QList<Point> entriesOf(const JsonReader &list, int registers) const;
    Point reservedBit(const Source &source, AlarmClass alarmClass, const QString &id) const;
    bool applies(const JsonReader &row) const;
    void readEncoding(Point &point, const JsonReader &row) const;
    void readStatuses(Point &point, const JsonReader &row) const;
    void readMeaning(Point &point, const JsonReader &row) const;
    QString adviceFor(const QString &cause) const;
    void add(const Point &point, const JsonReader &row);

    Profile &m_profile;
    JsonReader m_vocabulary;
    /// Of each part, the last first.
    QList<JsonReader> m_ownTables;
    bool m_isAllOnesNoData = false;
    Label m_vagueAdvice;
    QList<AlarmArea> m_alarmAreas;
};
