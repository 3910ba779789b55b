#pragma once

#include "genset/priority.h"
#include "support/clock.h"

/// A user's own alarm on one value.
struct Limit
{
    QString point;
    bool isUpper = false;
    /// In the point's own unit, as is the deadband.
    double threshold = 0;
    /// How far back the value has to come before the alarm clears.
    double deadband = 0;
    Millis delay{};
    bool onlyRunning = false;
    QString name;
    Priority priority = Priority::Medium;

    QString alarmId() const;
    /// As much of a limit as its alarm's id tells. Its point is empty for any other id.
    static Limit fromAlarmId(const QString &id);
    /// The user's name for it, or else the condition in words.
    QString label(const Point &watched) const;
    QString condition(const Point &watched) const;

    bool operator==(const Limit &) const = default;
};

/// Judges a limit from live readings alone, so that a lost link neither raises nor clears it.
class LimitWatch
{
public:
    /// A live reading, and when it was asked for.
    void onReading(const Limit &limit, double value, Millis time);
    /// The value is not live, so the delay has to begin again.
    void onGap() { m_beyondSince.reset(); }
    /// The limit does not apply now: the engine is known to be stopped.
    void onIdle();
    /// It was on before a restart, and so stays on until a reading shows otherwise.
    void resume() { m_isActive = m_isActive.value_or(true); }

    /// Empty until the readings have shown one thing or the other.
    std::optional<bool> isActive() const { return m_isActive; }

private:
    std::optional<bool> m_isActive;
    std::optional<Millis> m_beyondSince;
};
