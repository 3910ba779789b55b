#include "genset/bands.h"

#include "genset/genset.h"
#include "support/enumrow.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace {

constexpr double voltageTolerance = 0.10;
constexpr double voltageUnbalance = 0.05;
constexpr double frequencyTolerance = 0.04;
constexpr double speedTolerance = 0.05;
constexpr double nameplatePowerFactor = 0.8;

Band bandAbout(std::optional<double> nominal, double tolerance)
{
    if (!nominal)
        return {};
    return {*nominal * (1 - tolerance), *nominal * (1 + tolerance), *nominal * tolerance / 8};
}

Band overlapOf(const Band &first, const Band &second)
{
    const bool haveHighs = first.high && second.high;
    return {std::max(first.low, second.low),
            haveHighs ? std::min(first.high, second.high) : std::max(first.high, second.high),
            std::max(first.hysteresis, second.hysteresis)};
}

using Phases = std::array<double, 3>;

// Only if all three are live.
std::optional<Phases> phasesOf(const Genset &genset, const QString &stem, bool areLines = false)
{
    const std::array values{genset.value(stem + (areLines ? "ab" : "a")),
                            genset.value(stem + (areLines ? "bc" : "b")),
                            genset.value(stem + (areLines ? "ca" : "c"))};
    if (!std::ranges::all_of(values, &Value::isGood))
        return std::nullopt;
    return Phases{values[0].number, values[1].number, values[2].number};
}

double medianOf(Phases phases)
{
    std::ranges::sort(phases);
    return phases[1];
}

// A three-phase controller may be wired to one phase. It then has the whole rated voltage on A,
// which a three-phase set that has lost B and C has not.
bool isSinglePhase(const Genset &genset, const QString &stem)
{
    if (!genset.profile().has(stem + "b") && !genset.profile().has(stem + "bc"))
        return true;
    const std::optional<Phases> volts = phasesOf(genset, stem);
    return volts && std::max((*volts)[1], (*volts)[2]) < deadVolts
           && (*volts)[0] > 0.8 * genset.settings().rated.volts.value_or(deadVolts);
}

Band voltageBand(const Genset &genset, const QString &id)
{
    const QString stem = id.left(id.lastIndexOf('.') + 1);
    const bool isLine = id.size() - stem.size() == 2;
    std::optional<double> nominal = genset.settings().rated.volts;
    if (isSinglePhase(genset, stem))
        return id.endsWith(".a") ? bandAbout(nominal, voltageTolerance) : Band{};

    const std::optional<Phases> phases = phasesOf(genset, stem, isLine);
    if (!isLine) {
        // Three wires and no neutral.
        if (phases && std::ranges::max(*phases) < deadVolts
            && genset.value(stem + "ab").number >= deadVolts)
            return {};
        if (nominal)
            *nominal /= std::numbers::sqrt3;
    }
    const Band rated = bandAbout(nominal, voltageTolerance);
    const double median = phases ? medianOf(*phases) : 0;
    if (median < deadVolts || rated.judge(median, {}) != ValueCondition::Normal)
        return rated;
    return overlapOf(rated, bandAbout(median, voltageUnbalance));
}

Band currentBand(const Genset &genset)
{
    const Rating &rated = genset.settings().rated;
    const bool isSingle = isSinglePhase(genset, "gen.voltage.");
    Band band;
    if (rated.kilowatts && rated.volts) {
        band.high = 1000 * *rated.kilowatts / nameplatePowerFactor / *rated.volts
                    / (isSingle ? 1 : std::numbers::sqrt3);
        band.hysteresis = 0.02 * *band.high;
    }
    const std::optional<Phases> amps = isSingle ? std::nullopt : phasesOf(genset, "gen.current.");
    if (!amps)
        return band;
    // A light load is seldom shared evenly, and that does no harm.
    const double median = medianOf(*amps);
    const double allowed = std::max(0.3 * median, band.high ? 0.2 * *band.high : 50);
    const double middle = std::min(median, band.high.value_or(median));
    return overlapOf(band, {middle > allowed ? std::optional(middle - allowed) : std::nullopt,
                            median + allowed, allowed / 8});
}

Band ratedBand(const Genset &genset, const QString &id, const Duty &duty)
{
    const Rating &rated = genset.settings().rated;
    const bool isMains = id.startsWith(QLatin1String("mains."));
    const bool isDue = isMains ? genset.situation().hasMains() : duty.isSteady;
    if (id.startsWith(QLatin1String(isMains ? "mains.voltage." : "gen.voltage.")))
        return isDue ? voltageBand(genset, id) : Band{};
    if (id == u"gen.frequency" || id == u"mains.frequency")
        return isDue ? bandAbout(rated.hertz, frequencyTolerance) : Band{};
    if (id.startsWith(QLatin1String("gen.current.")))
        return duty.isAtSpeed ? currentBand(genset) : Band{};
    if (id == u"gen.power.active" && rated.kilowatts)
        return {-0.05 * *rated.kilowatts, rated.kilowatts, 0.02 * *rated.kilowatts};
    if (id == u"gen.load" || id == u"engine.load")
        return {{}, 100, 2};
    if (id == u"engine.speed" && duty.isSteady) {
        Band band = bandAbout(rated.rpm, speedTolerance);
        // An engine that drives no generator may be throttled back.
        if (!genset.profile().has("gen.frequency"))
            band.low.reset();
        return band;
    }
    if (id == u"battery.voltage" && rated.batteryVolts) {
        const double nominal = *rated.batteryVolts;
        return {duty.mayBeCranking ? std::nullopt : std::optional(lowestBatteryShare * nominal),
                1.25 * nominal, 0.0125 * nominal};
    }
    return {};
}

Band usualBand(const Point &point, const Duty &duty)
{
    if (point.id == u"engine.coolant_temperature" && point.unit == u"°C")
        return {{}, 95, 2};
    if (point.id == u"engine.oil_pressure" && point.unit == u"kPa" && duty.isSteady)
        return {200, {}, 15};
    if (point.id == u"fuel.level" && point.unit == u"%")
        return {20, {}, 2};
    return {};
}

Band limitsBand(const Genset &genset, const Point &point, const Duty &duty)
{
    Band band;
    for (const Limit &limit : genset.settings().limits) {
        if (limit.point != point.id || (limit.onlyRunning && !duty.isAtSpeed))
            continue;
        // Never less than the last digit, which may flutter.
        Band own{.hysteresis = std::max(limit.deadband, std::abs(point.ratio))};
        (limit.isUpper ? own.high : own.low) = limit.threshold;
        band = overlapOf(band, own);
    }
    return band;
}

Duty dutyIn(EngineState state)
{
    return {isAtSpeed(state) && state != EngineState::WarmingUp, isAtSpeed(state),
            state > EngineState::Standby && state <= EngineState::SafetyDelay};
}

EnumRow rowOf(ValueCondition condition)
{
    switch (condition) {
    case ValueCondition::Normal:
        return {"normal", QT_TRANSLATE_NOOP("Tr", "Normal")};
    case ValueCondition::High:
        return {"high", QT_TRANSLATE_NOOP("Tr", "High")};
    case ValueCondition::Low:
        return {"low", QT_TRANSLATE_NOOP("Tr", "Low")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(ValueCondition)
{
    return keysOfRows<ValueCondition>(rowOf);
}

QString textOf(ValueCondition condition)
{
    return rowOf(condition).text();
}

ValueCondition Band::judge(double value, std::optional<ValueCondition> before) const
{
    constexpr double roundingError = 1e-9;
    const auto margin = [&](ValueCondition side) {
        return before == side ? roundingError - hysteresis : roundingError;
    };
    if (high && value > *high + margin(ValueCondition::High))
        return ValueCondition::High;
    if (low && value < *low - margin(ValueCondition::Low))
        return ValueCondition::Low;
    return ValueCondition::Normal;
}

// The site knows its engine better than a rule of thumb does, so a limit takes the place of a usual
// figure. The nameplate holds whatever the limit says.
Band Band::of(const Genset &genset, int point, const Duty &duty)
{
    const Point &described = genset.profile().points[point];
    if (described.type == PointType::Bit || described.type == PointType::Status)
        return {};
    const Band limits = limitsBand(genset, described, duty);
    Band usual = usualBand(described, duty);
    if (limits.low)
        usual.low.reset();
    if (limits.high)
        usual.high.reset();
    return overlapOf(overlapOf(usual, limits), ratedBand(genset, described.id, duty));
}

bool BandWatch::judge(const Genset &genset)
{
    const Profile &profile = genset.profile();
    const EngineState state = genset.state();
    const Millis stateReadAt = genset.value("engine.state").readAt.value_or(0ms);
    Duty duty{.mayBeCranking = profile.has("engine.state")};
    if (state != EngineState::Unknown) {
        duty = dutyIn(state);
        if (m_duty && duty.isSteady && !m_duty->isSteady)
            m_steadySince = stateReadAt;
        if (m_duty && !duty.mayBeCranking && m_duty->mayBeCranking)
            m_crankEndedAt = stateReadAt;
        m_duty = duty;
    }

    QList<std::optional<ValueCondition>> conditions(profile.points.size());
    for (int point = 0; point < conditions.size(); ++point) {
        if (profile.points[point].type == PointType::Bit)
            continue;
        const Value value = genset.value(point);
        if (!value.isGood())
            continue;
        // A value is held to the duty in which it was read, and the state may come in another
        // frame.
        const Band band = Band::of(genset, point,
                                   {duty.isSteady && value.readAt >= m_steadySince, duty.isAtSpeed,
                                    duty.mayBeCranking || value.readAt < m_crankEndedAt});
        if (band.isEmpty())
            continue;
        const std::optional<ValueCondition> before = condition(point);
        conditions[point] = band.judge(value.number, before);
        // The engine may have begun to stop or to crank since its state was read.
        if (before == ValueCondition::Normal && conditions[point] == ValueCondition::Low
            && value.readAt > stateReadAt
            && Band::of(genset, point, {.mayBeCranking = profile.has("engine.state")})
                       .judge(value.number, before)
                   != ValueCondition::Low)
            conditions[point] = before;
    }
    return adopt(conditions);
}

bool BandWatch::adopt(const QList<std::optional<ValueCondition>> &conditions)
{
    return std::exchange(m_conditions, conditions) != conditions;
}
