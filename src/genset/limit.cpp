#include "genset/limit.h"

#include "genset/alarmtext.h"
#include "genset/units.h"
#include "support/tr.h"

QString Limit::alarmId() const
{
    return OwnAlarm::limit + point + (isUpper ? ".above_" : ".below_")
           + QString::number(threshold, 'g', 10);
}

Limit Limit::fromAlarmId(const QString &id)
{
    for (const bool isUpper : {false, true}) {
        const QLatin1String side(isUpper ? ".above_" : ".below_");
        if (const qsizetype at = id.lastIndexOf(side);
            id.startsWith(OwnAlarm::limit) && at > OwnAlarm::limit.size()) {
            return {id.first(at).sliced(OwnAlarm::limit.size()), isUpper,
                    id.sliced(at + side.size()).toDouble()};
        }
    }
    return {};
}

QString Limit::label(const Point &watched) const
{
    return name.isEmpty() ? condition(watched) : name;
}

QString Limit::condition(const Point &watched) const
{
    const ShownUnit unit = ShownUnit::of(watched.unit);
    const QString amount = QString::number(unit.shown(threshold), 'g', 6) + ' ' + unit.symbol;
    return (isUpper ? Tr::tr("%1 above %2") : Tr::tr("%1 below %2"))
        .arg(watched.label.text(), amount.trimmed());
}

void LimitWatch::onReading(const Limit &limit, double value, Millis time)
{
    const double excess = limit.isUpper ? value - limit.threshold : limit.threshold - value;
    if (excess > 0) {
        m_beyondSince = m_beyondSince.value_or(time);
        if (time - *m_beyondSince >= limit.delay)
            m_isActive = true;
        return;
    }
    m_beyondSince.reset();
    constexpr double roundingError = 1e-9;
    if (-excess >= limit.deadband - roundingError)
        m_isActive = false;
}

void LimitWatch::onIdle()
{
    m_beyondSince.reset();
    m_isActive = false;
}
