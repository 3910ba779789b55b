#pragma once

#include "messages.h"
#include "polltask.h"

#include <vector>

/// What came of a read, as far as polling cares.
enum class ReadResult {
    Data,
    Refused, ///< No such function or address
    Busy,    ///< Any other exception: the controller is there, but gave no data
    Silence
};

/// One controller's polls: its tasks, and whether it is answering.
class ControllerPoll
{
public:
    struct Task
    {
        PollTask poll;
        /// How long a request occupies the link, in milliseconds: an estimate, then as measured.
        double cost = 0;
        /// When the last pass began, or the last attempt failed.
        std::optional<Millis> lastTurn;
        Millis passBeganAt{};
        int failures = 0;
        /// To be read out of turn.
        bool isExpedited = false;
        /// Whether the last reading was given the short life of a genset on screen.
        bool promisedAsFocused = false;
        std::optional<size_t> stateFingerprint;

        PollClass pollClass() const { return poll.plan().pollClass; }
    };

    ControllerPoll(const ProfilePtr &profile, Millis now);

    const Profile &profile() const { return *m_profile; }
    std::vector<Task> &tasks() { return m_tasks; }
    const std::vector<Task> &tasks() const { return m_tasks; }

    Contact contact() const { return m_contact; }
    /// Whether it answered the last request. If not, it only gets probes until it does.
    bool isAnswering() const { return m_failures == 0 && m_contact != Contact::Offline; }
    int probeTask() const;
    std::optional<Millis> lastFailure() const { return m_lastFailure; }

    /// When the block may be asked for: not while a reply of its length to another may still come.
    Millis safeFrom(const Block &block) const;
    /// For `safeFrom`, of any read at all.
    void noteRead(const Block &block, ReadResult result, Millis began, Millis now);

    void begin(int task, Millis now);
    PollTask::Progress finish(int task, ReadResult result, const QList<quint16> &words,
                              Millis began, Millis now);
    void expediteValues();
    void onLinkDown();

private:
    struct OpenReply
    {
        Block block;
        Millis until{};
    };

    void noteAnswer(Millis now);
    void noteSilence(Millis now);
    void noticeStateChange(Task &task, const Block &block, const QList<int> &points,
                           const QList<quint16> &words);

    ProfilePtr m_profile;
    std::vector<Task> m_tasks;
    QList<OpenReply> m_openReplies;

    Contact m_contact = Contact::Unknown;
    int m_failures = 0;
    Millis m_silentSince{};
    std::optional<Millis> m_lastFailure;
    bool m_isReturning = false;
};
