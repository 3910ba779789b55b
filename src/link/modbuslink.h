#pragma once

#include "link/frames/pacelearner.h"
#include "link/frames/replyfinder.h"
#include "link/link.h"

/// Modbus over anything that carries bytes. A subclass only opens its device and moves them.
class ModbusLink : public Link
{
    Q_OBJECT

public:
    Millis estimate(const Request &request) const override;
    Millis quietUntil(const Request &request) const override;
    bool isOwed(const Request &request) const override;
    std::optional<Millis> lastLookalike(const Request &request) const override;
    Pace pace() const override;

protected:
    ModbusLink(const LinkSettings &settings, QObject *parent, const Clock &clock = Clock::system());

    /// Sends the request, whose bytes are `frame`. Returns false if nothing went out.
    virtual bool writeFrame(const Request &request, const QByteArray &frame) = 0;
    /// Whether the last frame is still waiting in the device, from where it could leave any time.
    virtual bool isStuck() const { return false; }

    void onOpened();
    /// `isEarly` for bytes that came before the request had left.
    void onBytes(const QByteArray &bytes, bool isEarly = false);
    /// The gateway closed the connection.
    void onHungUp();

private:
    void transmit(const Request &request) override;
    Millis patience(const Request &request) const override;
    void giveUp() override;
    void conclude(Reply reply);
    ReplyFinder &finder() { return m_otherFinder ? *m_otherFinder : m_finder; }
    Next nextAfter(const Reply &reply) const;
    Millis wireTime(const Request &request) const;
    void reportBytes();

    ReplyFinder m_finder;
    /// In its place for one request in the other framing.
    std::optional<ReplyFinder> m_otherFinder;
    PaceLearner m_learner;

    /// Everything that has arrived since the request.
    QByteArray m_received;
    /// The address that left the last request unanswered, or 0.
    int m_unanswered = 0;
    Millis m_sentAt{};
    Millis m_lastByteAt{};
    bool m_hasWaitedLonger = false;
    Millis m_openedAt{};
    bool m_hasRepliedSinceOpening = false;
    /// Connections in a row that were closed at once, with no reply. Some gateways say why.
    int m_refusals = 0;

    WireFrame m_unreported;
    QTimer m_reportTimer;
};
