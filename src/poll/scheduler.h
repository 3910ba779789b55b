#pragma once

#include "link/frames/pace.h"
#include "poll/controllerpoll.h"

/// Decides which routine read goes next on one link. It does no I/O and reads no clock.
///
/// Every task has a target period, and the one that has used the largest share of its own goes
/// next. So a full line stretches all periods alike, an empty one shortens them down to a floor,
/// and nothing starves. The fewer engines are running, the shorter the targets of everything but
/// the resting ones' values.
class Scheduler
{
public:
    struct Turn
    {
        int controller = 0;
        int task = 0;
    };

    struct Decision
    {
        std::optional<Turn> turn;
        /// With no turn: when to ask again.
        Millis wakeAt = Millis::max();
    };

    /// `interval` is the user's floor for the periods.
    Scheduler(std::optional<Millis> interval, Millis now);

    int add(const ProfilePtr &profile, Millis now);
    int controllerCount() const { return int(m_controllers.size()); }
    ControllerPoll &controller(int index) { return m_controllers[size_t(index)]; }
    /// The controller on screen, or -1.
    void setFocus(int controller);

    Decision next(Millis now) const;
    PollTask::Progress finish(Turn turn, ReadResult result, const QList<quint16> &words,
                              Millis began, Millis now);
    void onLinkUp(Millis now);
    void setPace(const Pace &pace) { m_pace = pace; }

    /// How long the task's reading counts as live: over two of its own periods on this link.
    Millis lifetime(Turn turn) const;
    /// The same for the most frequent sign of life from the controller.
    Millis contactLifetime(int controller) const { return lifetime({controller, 0}); }
    /// How often the alarms are read on this link.
    Millis alarmPeriod() const;
    /// After a change of the tasks' costs from outside.
    void measureLoad();

private:
    using Task = ControllerPoll::Task;

    struct Candidate
    {
        Turn turn;
        double urgency = 0;
    };

    const Task &taskOf(Turn turn) const;
    bool isFocused(Turn turn) const;
    Millis floorFor(const Task &task) const;
    /// `crowding` runs from 0, for the shortest targets, to 1, for those of a full line.
    Millis target(Turn turn, double crowding) const;
    Millis target(Turn turn) const { return target(turn, m_crowding); }
    Millis dueAt(Turn turn) const;
    double urgency(Turn turn, Millis now) const;
    Millis margin() const;

    std::optional<Candidate> bestPoll(Millis now, Millis &wakeAt) const;
    std::optional<Candidate> bestProbe(Millis now, bool othersWait, Millis &wakeAt) const;
    std::optional<Turn> focusedReadAtRisk(Turn instead, Millis now) const;

    std::vector<ControllerPoll> m_controllers;
    Millis m_floor;
    Millis m_startedAt;
    int m_focus = -1;
    /// The share of the link that the targets need. Above 1 they cannot all be met.
    double m_load = 0;
    double m_crowding = 1;
    /// What the load would be with the targets of a full line.
    double m_crowdedLoad = 0;
    Pace m_pace;
    Millis m_retryAllowedAt{};
    Millis m_offlineProbeAllowedAt{};
};
