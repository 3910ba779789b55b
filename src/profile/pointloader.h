#pragma once

#include "profile/profile.h"
#include "support/jsonreader.h"

/// Turns the rows of a profile file into points, filling in what the shared vocabulary says of
/// them.
class PointLoader
{
public:
    PointLoader(Profile &profile, JsonReader vocabulary, JsonReader ownTables);

    void addRow(const JsonReader &row);
    /// Makes every unnamed bit of an alarm frame an alarm of that frame's class.
    void addReservedBits(const JsonReader &frames);

    /// The row with each "$option" value replaced by the option's value.
    JsonReader withOptions(const JsonReader &row) const;

private:
    bool applies(const JsonReader &row) const;
    void readEncoding(Point &point, const JsonReader &row) const;
    void readStatuses(Point &point, const JsonReader &row) const;
    void readMeaning(Point &point, const JsonReader &row) const;
    QString adviceFor(const QString &cause) const;
    void add(const Point &point, const JsonReader &row);

    Profile &m_profile;
    JsonReader m_vocabulary;
    JsonReader m_ownTables;
};
