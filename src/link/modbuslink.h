#pragma once

#include "link.h"

/// What every Modbus link shares: the timeouts, and a record of the raw bytes.
class ModbusLink : public Link
{
    Q_OBJECT

public:
    Millis estimate(const Request &request) const override;

protected:
    ModbusLink(const LinkSettings &settings, QObject *parent);

    /// Sends it, and gives the bytes that went out. Ends in `conclude`, or else in `giveUpOnReply`
    /// once the timeout and the grace have passed.
    virtual QByteArray transmitFrame(const Request &request) = 0;
    virtual void giveUpOnReply() = 0;
    virtual Millis grace() const { return 0ms; }
    /// How long the reply may take, its time on the wire included.
    Millis timeoutFor(const Request &request) const;

    void onBytes(const QByteArray &bytes);
    /// Everything that has arrived since the request.
    const QByteArray &received() const { return m_received; }
    void conclude(Reply reply, Next next);
    /// For a line with no transaction numbers, where a late reply has to be let pass.
    Next quietUnlessPointless() const;

private:
    void transmit(const Request &request) override;
    Millis patience(const Request &request) const override;
    void giveUp() override;
    Millis wireTime(const Request &request) const;
    void reportBytes();

    QByteArray m_received;
    Millis m_sentAt{};
    Millis m_lastByteAt{};
    WireFrame m_unreported;
    QTimer m_reportTimer;
};
