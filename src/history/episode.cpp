#include "history/episode.h"

#include "history/packing.h"
#include "support/enumkeys.h"
#include "support/enumrow.h"

#include <cmath>

namespace {

EnumRow rowOf(EpisodeKind kind)
{
    switch (kind) {
    case EpisodeKind::Run:
        return {"run", QT_TRANSLATE_NOOP("Tr", "Engine run")};
    case EpisodeKind::Outage:
        return {"outage", QT_TRANSLATE_NOOP("Tr", "Mains outage")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(EpisodeKind)
{
    return keysOfRows<EpisodeKind>(rowOf);
}

QString textOf(EpisodeKind kind)
{
    return rowOf(kind).text();
}

void Episode::append(const Episode &later)
{
    range.to = later.range.to;
    duration += later.duration;
    isOpen = later.isOpen;
    hasGaps = true;
    for (const auto figure :
         {&Episode::kilowattHours, &Episode::fuelLitres, &Episode::fuelPercent}) {
        if (const std::optional<double> &more = later.*figure)
            this->*figure = (this->*figure).value_or(0) + *more;
    }
    peakKilowatts = std::max(peakKilowatts, later.peakKilowatts);
    for (auto hold = later.holds.begin(); hold != later.holds.end(); ++hold)
        holds[hold.key()] = std::max(holds.value(hold.key()), *hold);
    if (later.mostStarts)
        mostStarts = later.mostStarts;
}

Millis Episode::longestHold(double kilowatts) const
{
    Millis longest{};
    for (auto hold = holds.lowerBound(std::llround(kilowatts * 1000)); hold != holds.end(); ++hold)
        longest = std::max(longest, *hold);
    return longest;
}

TimeRange Episode::rangeWithMargins() const
{
    const Utc margin = std::clamp(range.length() / 20, Utc(30000), utcHour / 12);
    return {std::min(range.from, range.to) - margin, std::max(range.from, range.to) + margin};
}

void Episode::save(Database &database) const
{
    QList<qint64> numbers;
    for (auto hold = holds.begin(); hold != holds.end(); ++hold)
        numbers << hold.key() << hold->count();
    database.run(
        "INSERT OR REPLACE INTO episode VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {id, genset, keyOf(kind), range.from, range.to, qint64(duration.count()), isOpen, hasGaps,
         nullable(kilowattHours), nullable(peakKilowatts), nullable(fuelLitres),
         nullable(fuelPercent), transfer ? qint64(transfer->count()) : QVariant(),
         transfer ? qint64(uncertainty.count()) : QVariant(), Packing::pack(numbers)});
    const QString key = "starts:" + QString::number(id);
    if (isOpen && mostStarts)
        database.run("INSERT OR REPLACE INTO state VALUES (?, ?)", {key, *mostStarts});
    else
        database.run("DELETE FROM state WHERE key = ?", {key});
}

QList<Episode> Episode::load(Database &database, TimeRange range, bool onlyOpen)
{
    QList<Episode> episodes;
    const auto take = [&](const QSqlQuery &row) {
        const auto whole = [&](int column) { return row.value(column).toLongLong(); };
        const auto figure = [&](int column) {
            return row.isNull(column) ? std::nullopt : std::optional(row.value(column).toDouble());
        };
        Episode episode{
            whole(0),
            row.value(1).toString(),
            enumFromKey<EpisodeKind>(row.value(2).toString()).value_or(EpisodeKind::Run),
            {whole(3), whole(4)},
            Millis(whole(5)),
            whole(6) != 0,
            whole(7) != 0,
            figure(8),
            figure(9),
            figure(10),
            figure(11),
            row.isNull(12) ? std::nullopt : std::optional(Millis(whole(12))),
            Millis(whole(13))};
        const QList<qint64> numbers = Packing::unpack(row.value(14).toByteArray());
        for (qsizetype i = 0; i + 1 < numbers.size(); i += 2)
            episode.holds[numbers[i]] = Millis(numbers[i + 1]);
        if (!row.isNull(15))
            episode.mostStarts = whole(15);
        episodes << episode;
    };
    database.select("SELECT episode.*, value FROM episode LEFT JOIN state ON key = 'starts:' || id "
                    "WHERE start_ms < ? AND max(start_ms, end_ms) >= ? "
                    "AND is_open >= ? ORDER BY start_ms DESC",
                    {range.to, range.from, onlyOpen}, take);
    return episodes;
}
