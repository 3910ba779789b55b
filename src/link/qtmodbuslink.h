#pragma once

#include "modbuslink.h"

#include <QModbusClient>
#include <QPointer>

/// One raw request through Qt's client, and our own judgement of the reply, since Qt accepts some
/// that answer another request and rejects the echo of `00FF`.
class QtModbusLink : public ModbusLink
{
    Q_OBJECT

protected:
    using ModbusLink::ModbusLink;

    /// Takes a new client over. One is never reopened, so nothing survives in its queue.
    void adopt(QModbusClient *client);
    /// Once the client's device is open.
    void beginTapping();
    void closeDevice() override;
    /// Hands the request to Qt, and returns whether it took it.
    bool sendThroughClient(const Request &request);

    /// Whether the bytes that arrived bear out that this PDU answers the request.
    virtual bool isOwnReply(const QByteArray &pdu) const = 0;
    virtual Next afterFailure() const = 0;

private:
    Millis grace() const override;
    void giveUpOnReply() override;
    void copyReceivedBytes();
    void onReplyFinished();
    Reply judge(const QModbusReply &reply) const;

    QModbusClient *m_client = nullptr;
    QPointer<QModbusReply> m_pending;
    bool m_isWritten = false;
    bool m_finishedWhileWriting = false;
};
