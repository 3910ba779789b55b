#pragma once

#include "link/config/linksettings.h"
#include "link/frames/exchange.h"
#include "link/frames/pace.h"

#include <QTimer>

/// A way to the hardware that carries one request at a time. It never repeats a request and never
/// queues one. It keeps reopening its device until it is destroyed.
class Link : public QObject
{
    Q_OBJECT

public:
    const LinkSettings &settings() const { return m_settings; }

    void start();
    bool isReady() const { return m_state == State::Ready; }
    /// Only while ready. `finished` follows exactly once, and never from inside this call.
    void send(const Request &request);
    /// How long the exchange should occupy the link, until one has been measured.
    virtual Millis estimate(const Request &request) const = 0;
    /// The request is not to be sent before then.
    virtual Millis quietUntil(const Request &) const { return {}; }
    /// Whether its reply would be undated.
    virtual bool isOwed(const Request &) const { return false; }
    /// When a request for other data, whose reply would look the same, was last given up.
    virtual std::optional<Millis> lastLookalike(const Request &) const { return std::nullopt; }
    virtual Pace pace() const { return {.timeout = m_settings.allowance()}; }
    /// While it is down.
    const LinkProblem &problem() const { return m_problem; }
    /// Turns `traffic` on or off.
    void setMonitored(bool isMonitored) { m_isMonitored = isMonitored; }

signals:
    void traffic(const WireFrame &frame);
    void wentUp();
    /// Repeated when the reason changes.
    void wentDown(const QString &reason);
    void ready();
    void finished(const Reply &reply);

protected:
    enum class Next {
        Continue,
        StayQuiet, ///< A late reply may still come: let it pass first
        Reopen     ///< Drop whatever is half received or still waiting to be sent
    };

    Link(LinkSettings settings, QObject *parent, const Clock &clock = Clock::system());

    /// Ends in `opened` or `fail`, at once or later.
    virtual void openDevice() = 0;
    virtual void closeDevice() = 0;
    /// Ends in `complete`, or else in `giveUp` once `patience` has passed.
    virtual void transmit(const Request &request) = 0;
    virtual Millis patience(const Request &request) const = 0;
    virtual void giveUp() = 0;

    void opened(Next next = Next::Continue);
    void fail(const LinkProblem &problem);
    void complete(const Reply &reply, Next next = Next::Continue);
    /// The far end has hung up. The link counts as down only if it cannot be opened again.
    void reconnect();
    /// From `giveUp`, which is called again after this time.
    void waitLonger(Millis time) { enter(State::Busy, time); }
    /// Something has shown that the device works, though it was no answer.
    void noteSignOfLife() { m_lastAnswer = now(); }
    /// Bytes came that nobody asked for, so a quiet time starts again.
    void heardStrayBytes();

    Millis now() const { return m_clock.now(); }
    bool isOpen() const { return m_state != State::Closed && m_state != State::Opening; }
    bool isMonitored() const { return m_isMonitored; }
    bool isBusy() const { return m_state == State::Busy; }
    const Request &request() const { return m_request; }
    /// Whether nothing has answered for so long that reopening the device is worth a try.
    bool isLongSilent(Millis limit = 3s) const;

private:
    enum class State { Closed, Opening, Ready, Busy, Completed, Resting };

    void enter(State state, Millis timeLimit);
    void onTimer();
    void reopen();
    void report();
    void becomeReady();

    LinkSettings m_settings;
    const Clock &m_clock;
    State m_state = State::Closed;
    QTimer m_timer;
    bool m_isUp = false;
    bool m_isMonitored = false;
    LinkProblem m_problem;
    Request m_request;
    Reply m_reply;
    Next m_next = Next::Continue;
    Millis m_lastAnswer{};
    Millis m_quietLimit{};
};
