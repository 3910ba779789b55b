#pragma once

#include "link.h"

#include <QModbusClient>
#include <QPointer>

/// What Modbus RTU and TCP share: one raw request through Qt's client, and our own judgement of
/// the reply, since Qt accepts some that answer another request and rejects the echo of `00FF`.
class ModbusLink : public Link
{
    Q_OBJECT

public:
    Millis estimate(const Request &request) const override;

protected:
    ModbusLink(const LinkSettings &settings, Millis defaultAllowance, QObject *parent);

    /// Takes a new client over. One is never reopened, so nothing survives in its queue.
    void adopt(QModbusClient *client);
    void closeDevice() override;

    /// Whether the bytes that arrived bear out that `response` answers the request.
    virtual bool isOwnReply(const QModbusResponse &response) const = 0;
    virtual Next afterFailure() const = 0;

    /// Everything that has arrived since the request was handed to Qt.
    const QByteArray &received() const { return m_received; }

private:
    void transmit(const Request &request) override;
    Millis patience(const Request &request) const override;
    void giveUp() override;

    Millis wireTime(const Request &request) const;
    void copyReceivedBytes();
    void onReplyFinished();
    Reply judge(const QModbusReply &reply) const;

    Millis m_allowance;
    QModbusClient *m_client = nullptr;
    QPointer<QModbusReply> m_pending;
    QByteArray m_received;
    bool m_isWritten = false;
    bool m_finishedUnwritten = false;
};
