#pragma once

#include "link/frames/pace.h"
#include "link/frames/replyfinder.h"

/// Learns how long a Modbus link has to wait for a reply, and before a request. What the user has
/// set wins. It does no I/O and reads no clock.
class PaceLearner
{
public:
    explicit PaceLearner(LinkSettings settings);

    /// How long to wait for the reply, on top of the frames' time on the wire.
    Millis allowanceFor(const Request &request) const;
    /// When the line has been quiet for long enough to send it.
    Millis quietUntil(const Request &request) const;
    Pace pace() const;

    void onBytes(Millis now) { m_lastByteAt = now; }
    void onSent(Millis now) { m_sentAt = now; }
    void onReply(const Request &request, const Reply &reply, Millis now);
    /// `wireTime` is its frames' time on the wire.
    void onStraggler(const ReplyFinder::Straggler &straggler, Millis wireTime, Millis now);

private:
    /// The silence that a receiver needs. The sign is a request that follows a reply closely and
    /// gets no answer, while the next one does, and no such request gets through in between.
    class Gap
    {
    public:
        Millis length() const;
        /// Whether a longer gap would have held such a request back.
        bool isTight(Millis quiet) const;
        qint64 successes() const { return m_successes; }
        void onAnswered(Millis quiet, Millis now);
        void onMissed(Millis now);

    private:
        void moveTo(int step, Millis now);

        int m_step = 0;
        int m_misses = 0;
        qint64 m_successes = 0;
        bool m_isProven = false;
        Millis m_changedAt{};
        Millis m_keepFor = 1min;
        Millis m_frozenUntil{};
    };

    struct Miss
    {
        bool isAfterOwnReply = false;
        qint64 successes = 0;
    };

    struct Controller
    {
        std::optional<Millis> replyTime;
        std::optional<Millis> lastReplyAt;
        Gap gap;
        /// Its last request went unanswered, and may have come too soon.
        std::optional<Miss> miss;
    };

    Millis learnedAllowance(int address) const;
    bool waitsOut(const Request &request) const;
    void learnGap(Controller &controller, bool isAnswer, Millis now);

    LinkSettings m_settings;
    QHash<int, Controller> m_controllers;
    Gap m_lineGap;
    std::optional<Millis> m_gatewayTime;
    bool m_hasWaitedOut = false;

    Millis m_lastByteAt{};
    std::optional<Millis> m_lastReplyAt;
    Millis m_sentAt{};
    /// Late replies are arriving one after the other, and a new request would only join the queue.
    Millis m_drainingUntil{};
};
