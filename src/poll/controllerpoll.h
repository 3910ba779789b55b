#pragma once

#include "poll/fetch.h"
#include "poll/messages.h"
#include "poll/polltask.h"

#include <QSet>

#include <vector>

/// One controller's polls: its tasks, and whether it is answering.
class ControllerPoll
{
public:
    struct Task
    {
        PollTask poll;
        /// How long a request occupies the link, in milliseconds: an estimate, then as measured.
        double cost = 0;
        bool wasRead = false;
        /// When the last pass began, or the last attempt failed.
        std::optional<Millis> lastTurn;
        Millis passBeganAt{};
        /// Routine polls leave it alone until then.
        Millis notBefore{};
        int failures = 0;
        /// Attempts in a row at its present request that got no answer.
        int silences = 0;
        /// The first and the last of an unbroken run of blank replies.
        std::optional<std::pair<Millis, Millis>> blankRun;
        /// To be read out of turn.
        bool isExpedited = false;
        /// Whether the last reading was given the short life of a genset on screen.
        bool promisedAsFocused = false;
        /// The engine was at rest at the last reading, and no bit has changed since.
        bool isResting = false;
        std::optional<size_t> bitsFingerprint;

        PollClass pollClass() const { return poll.plan().pollClass; }
    };

    ControllerPoll(const ProfilePtr &profile, Millis now);

    const Profile &profile() const { return *m_profile; }
    std::vector<Task> &tasks() { return m_tasks; }
    const std::vector<Task> &tasks() const { return m_tasks; }

    Contact contact() const { return m_contact; }
    Blankness blankness() const;
    /// Whether it answered the last request. If not, it only gets probes until it does.
    bool isAnswering() const { return m_failures == 0 && m_contact != Contact::Offline; }
    int probeTask() const;
    /// The task, or now and then another if the controller may be ignoring only this one.
    int taskOrAnother(int task) const;
    std::optional<Millis> lastFailure() const { return m_lastFailure; }

    Fetch begin(int task, Millis now);
    /// The controller answered a part of the read that is about to finish.
    void noteAnswer(Millis now);
    PollTask::Progress finish(int task, ReadResult result, const QList<quint16> &words,
                              Millis began, Millis now);
    /// Something is happening, or is about to.
    void expediteValues(Millis now);
    void onLinkDown();
    /// For a line with so many silent controllers that counting each one's failures takes too long.
    void giveUpIfSilentFor(Millis time, bool isLineDead, Millis now);

private:
    bool isIgnored(const Task &task) const;
    void noteUndated(Task &task, Millis now);
    void noteSilence(Millis now);
    void noteFailure(Task &task, ReadResult result, Millis began, Millis now);
    void noteData(Task &task, const Block &block, const QList<int> &points,
                  const QList<quint16> &words, Millis now);

    ProfilePtr m_profile;
    std::vector<Task> m_tasks;
    ZeroCheck m_zeros;

    Contact m_contact = Contact::Unknown;
    int m_failures = 0;
    Millis m_silentSince{};
    std::optional<Millis> m_lastFailure;
    bool m_isReturning = false;
    bool m_isProbing = false;

    /// The points that show the engine or a timer at work, as last read.
    QSet<int> m_activePoints;
    Millis m_activeUntil{};
};
