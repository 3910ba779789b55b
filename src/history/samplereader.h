#pragma once

#include "history/aggregate.h"
#include "history/database.h"
#include "profile/point.h"

struct Series
{
    qint64 id = 0;
    QString genset;
    QString point;
    QString unit;
    int decimals = 0;
    /// When it was first recorded, for when the site no longer has it.
    QString label;

    /// Turns its raw numbers into values.
    double scale() const;
};

/// One point of one genset, in one unit.
struct Channel
{
    QString genset;
    QString point;
    QString unit;

    bool operator==(const Channel &) const = default;
};

struct Trend
{
    Slices slices;
    /// Some of it comes from quarter-hour roll-ups.
    bool isCoarse = false;
};

/// Every point is recorded but these: the controller's own clock, which would only record the
/// passing of time, and undocumented alarm bits, which are events.
bool isRecorded(const Point &point);

/// Reads samples back, from wherever they are by now: journal, segments or roll-ups.
class SampleReader
{
public:
    /// The index of a series in the list that was asked for, and one of its segments.
    using Take = std::function<void(qsizetype, const Segment &)>;

    explicit SampleReader(Database &database);

    /// Also those that the site no longer has.
    QStringList gensets();
    QList<Series> seriesOf(const QString &genset);
    /// The first moment at or after `from` for which the genset may have samples, or roll-ups.
    std::optional<Utc> nextTime(const QString &genset, Utc from, bool withRollUps);
    /// The segments that touch the range, of series of one genset.
    void readSegments(const QList<Series> &series, TimeRange range, const Take &take);
    /// What came after `until` is left out, though the slices go on.
    QList<Trend> trends(const QList<Channel> &channels, TimeRange range, int sliceCount,
                        std::optional<Utc> until = {});

private:
    void readStored(const Series &series, TimeRange range,
                    const std::function<void(const Segment &)> &take);
    void readJournal(const QList<Series> &series, TimeRange range, const Take &take);
    void addStored(const Series &series, Trend &trend);

    Database &m_database;
};
