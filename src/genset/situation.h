#pragma once

#include "genset/bands.h"
#include "genset/limit.h"

/// Who feeds the load.
enum class Supply { Mains, Generator, None, Unknown };
const QStringList &enumKeys(Supply);
QString textOf(Supply supply);

enum class Mains { Normal, Failed, Unknown };
const QStringList &enumKeys(Mains);
QString textOf(Mains mains);

/// A conductor with less than this on it is dead, whatever is induced in it.
constexpr double deadVolts = 50;

/// Since when something has been so, on the monotonic clock.
struct Onset
{
    Millis time{};
    /// It was seen to begin. Otherwise it was already so at `time`.
    bool wasSeen = false;

    bool operator==(const Onset &) const = default;
};

/// What the station that owns a genset has worked out.
struct RelayedSituation
{
    Supply supply = Supply::Unknown;
    std::optional<Mains> mains;
    std::optional<Onset> mainsFailure;
    std::optional<Onset> deadLoad;
    /// One for each point of the profile.
    QList<std::optional<ValueCondition>> conditions;
};

/// What a genset's readings mean for the plant, from the ids of the profile's points alone. Each
/// answer is unknown unless the readings behind it are live when it is asked for.
class Situation
{
public:
    explicit Situation(const Genset &genset);

    Supply supply() const;
    /// The model watches a mains, and the site has not said that none is connected.
    bool hasMains() const;
    /// Empty without mains.
    std::optional<Mains> mains() const;
    /// Neither source feeds a load that has a mains. Without one, that is how a set at rest stands.
    bool isLoadDead() const { return hasMains() && supply() == Supply::None; }
    /// Whether the model reports enough for `supply` ever to be known.
    bool canTellSupply() const;
    /// Empty when not live, or when the model does not report it.
    std::optional<bool> isGeneratorBreakerClosed() const;
    std::optional<bool> isMainsBreakerClosed() const;
    /// Whether there is a voltage on its side of the breaker. Empty when not known.
    std::optional<bool> isGeneratorLive() const;
    std::optional<bool> isMainsLive() const;

    /// Empty unless it is so now.
    std::optional<Onset> mainsFailure() const;
    std::optional<Onset> deadLoad() const;

    /// It has voltage again, and the controller is waiting to see that it stays.
    bool isMainsReturning() const;

    /// Empty unless the value is live and has a band in the engine's present state.
    std::optional<ValueCondition> condition(int point) const;

    // For the genset.
    /// After any change of its readings. Returns whether a condition or an alarm changed.
    bool judge();
    /// Empty from a station that does not say, whose readings are then judged here.
    void relay(const std::optional<RelayedSituation> &relayed) { m_relayed = relayed; }
    RelayedSituation forRelaying() const;
    QStringList alarms() const;
    void resumeAlarm(const QString &alarmId);
    /// Both are empty for an alarm that is not the situation's.
    std::optional<bool> isAlarmLive(const QString &alarmId) const;
    std::optional<bool> isAlarmOff(const QString &alarmId) const;

private:
    /// Something bad that raises an alarm once it has lasted.
    struct Spell
    {
        /// `isOn` is empty when not known.
        bool judge(std::optional<bool> isOn, Millis readAt, Millis delay);

        std::optional<Onset> onset;
        bool wasSeenOff = false;
        /// When the last reading that showed it was asked for.
        Millis lastOnAt{};
        bool hasGap = false;
        LimitWatch alarm;
    };

    std::optional<bool> isClosed(const char *breakerId, const char *transferKey) const;
    std::optional<bool> isMainsFailed() const;
    std::optional<bool> isLoadDark() const;
    const char *positionPoint() const;

    const Genset &m_genset;
    std::optional<RelayedSituation> m_relayed;
    BandWatch m_bands;
    Spell m_mainsFailure;
    Spell m_deadLoad;
};
