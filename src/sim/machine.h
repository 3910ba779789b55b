#pragma once

#include "genset/gensetsettings.h"
#include "genset/state.h"

#include <set>

/// A genset and its controller's logic, without any protocol. What it has (mains, modes, a
/// breaker) follows from the profile. It moves only when `advance` is called.
class Machine
{
public:
    /// The physical state and the controller's own, from which every reading follows.
    struct State
    {
        EngineState engine = EngineState::Standby;
        Mode mode = Mode::Manual;
        bool remoteLock = false;

        bool mainsPresent = true;
        bool mainsAccepted = true;
        bool remoteStart = false;
        bool genBreaker = false;
        bool mainsBreaker = false;

        // Seconds left; 0 when the timer is not running.
        double engineDelay = 0;
        double autoStartDelay = 0;
        double transferDelay = 0;
        double mainsDelay = 0;

        double speed = 0; ///< As a share of the rated speed
        double load = 0;  ///< As a share of the rated power
        double temperature = 24;
        double fuelPercent = 86;

        double elapsed = 0;
        double runSeconds = 1284 * 3600 + 1500;
        double kilowattHours = 152340;
        double litresUsed = 41200;
        int starts = 412;

        /// The ids of the alarm points that are set.
        std::set<QString> alarms;
    };

    Machine(ProfilePtr profile, const Rating &rating);

    const Profile &profile() const { return *m_profile; }
    /// With a usual figure for everything that the site left out.
    const Rating &rating() const { return m_rating; }
    const State &state() const { return m_state; }
    double litresPerHour() const;

    void advance(double seconds);
    /// False when the controller would not act on it.
    bool press(Command command);

    /// Skips to warm and on load, in Manual mode.
    void runOnLoad();
    void setMode(Mode mode) { m_state.mode = mode; }
    void setRemoteLock(bool locked) { m_state.remoteLock = locked; }
    /// On a model without mains, a failure closes the remote start input.
    void setMainsPresent(bool present) { m_state.mainsPresent = present; }
    void setFuel(double percent) { m_state.fuelPercent = percent; }
    /// The site's demand, as a share of the rated power.
    void setDemand(double share) { m_demand = share; }
    /// A breaker takes 7 s to close, and a toggle meanwhile calls that off.
    void setSlowBreaker(bool isSlow) { m_hasSlowBreaker = isSlow; }
    /// A warning lasts until `clearWarnings`. The other classes latch until the controller is
    /// reset.
    void raise(const QString &alarmId);
    void clearWarnings();

private:
    void step(double seconds);
    void stepMains(double seconds);
    void stepAutoStart(double seconds);
    void stepSequence(double seconds);
    EngineState nextState() const;
    void enter(EngineState state);
    void stepBreakers(double seconds);
    void stepPhysics(double seconds);

    bool switchBreaker(Command command);
    void resetLatches();
    bool hasAlarm(AlarmClass alarmClass) const;
    bool canTakeLoad() const;

    ProfilePtr m_profile;
    Rating m_rating;
    State m_state;
    bool m_hasMains;
    bool m_wantsRun = false;
    bool m_wantsGenBreaker = false;
    bool m_wantsMainsBreaker = false;
    bool m_hasSlowBreaker = false;
    int m_crankAttempts = 0;
    double m_demand = 0.62;
    double m_unspentSeconds = 0;
};
