#include "ui/history/ticks.h"

#include <QDateTime>

#include <cmath>

std::pair<double, double> Ticks::valueRange(double low, double high, double smallestStep)
{
    const double wanted = std::max((high - low) / valueSteps, smallestStep);
    for (double decade = std::pow(10.0, std::floor(std::log10(wanted)));; decade *= 10) {
        for (const double step : {decade, 2 * decade, 4 * decade, 5 * decade}) {
            double first = std::floor(low / step + 1e-9) * step;
            const double spare = first + valueSteps * step - high;
            if (step < wanted * 0.999 || spare < -1e-9)
                continue;
            // In the middle, but with no negative numbers for a value that has none.
            first -= std::floor(spare / step / 2 + 1e-9) * step;
            first = low >= 0 ? std::max(0.0, first) : first;
            return {first, first + valueSteps * step};
        }
    }
}

QList<std::pair<Utc, QString>> Ticks::times(TimeRange range, int most)
{
    constexpr Utc second = 1000;
    constexpr Utc minute = 60 * second;
    constexpr Utc month = 30 * utcDay;
    Utc step = 120 * month;
    for (const Utc candidate :
         {60 * month,   24 * month,  12 * month,  6 * month,   3 * month,  2 * month,
          month,        14 * utcDay, 7 * utcDay,  3 * utcDay,  2 * utcDay, utcDay,
          12 * utcHour, 6 * utcHour, 3 * utcHour, 2 * utcHour, utcHour,    30 * minute,
          15 * minute,  10 * minute, 5 * minute,  2 * minute,  minute,     30 * second,
          15 * second,  10 * second, 5 * second,  2 * second,  second}) {
        if (range.length() <= candidate * most)
            step = candidate;
    }

    QList<std::pair<Utc, QString>> ticks;
    const QDateTime from = QDateTime::fromMSecsSinceEpoch(range.from);
    if (step < utcDay) {
        const Utc offset = from.offsetFromUtc() * second;
        for (Utc time = floorTo(range.from + offset, step) - offset + step; time <= range.to;
             time += step) {
            const QDateTime local = QDateTime::fromMSecsSinceEpoch(time);
            const bool isMidnight = local.time() == QTime(0, 0) && step >= minute;
            ticks.emplaceBack(time, local.toString(isMidnight      ? "MM-dd"
                                                   : step < minute ? "HH:mm:ss"
                                                                   : "HH:mm"));
        }
        return ticks;
    }
    // By the calendar, since neither days nor months are all of one length.
    const bool byMonth = step >= month;
    for (QDate day = byMonth ? QDate(from.date().year(), 1, 1) : from.date();;
         day = byMonth ? day.addMonths(int(step / month)) : day.addDays(step / utcDay)) {
        const Utc time = day.startOfDay().toMSecsSinceEpoch();
        if (time > range.to)
            return ticks;
        if (time > range.from)
            ticks.emplaceBack(time, day.toString(byMonth ? "yyyy-MM" : "MM-dd"));
    }
}
