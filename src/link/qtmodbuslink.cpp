#include "qtmodbuslink.h"

#include "modbusframe.h"

#include <QIODevice>

// Qt's own timer should fire first. This covers a stuck write, and a TCP reply that was cut short,
// on which Qt stops its timer for good.
Millis QtModbusLink::grace() const
{
    return 250ms;
}

void QtModbusLink::giveUpOnReply()
{
    conclude({Reply::Status::Timeout}, Next::Reopen);
}

void QtModbusLink::adopt(QModbusClient *client)
{
    m_client = client;
    // Qt would repeat a write whose reply was lost.
    client->setNumberOfRetries(0);
    connect(client->device(), &QIODevice::readyRead, this, &QtModbusLink::copyReceivedBytes);
    connect(client->device(), &QIODevice::bytesWritten, this, [this] { m_isWritten = true; });
}

void QtModbusLink::beginTapping()
{
    if (!m_client->device()->isTransactionStarted())
        m_client->device()->startTransaction();
}

void QtModbusLink::closeDevice()
{
    if (!m_client)
        return;
    if (m_pending)
        m_pending->disconnect(this);
    m_client->disconnect(this);
    m_client->device()->disconnect(this);
    delete std::exchange(m_client, nullptr);
}

bool QtModbusLink::sendThroughClient(const Request &request)
{
    m_isWritten = false;
    beginTapping();
    m_client->setTimeout(int(timeoutFor(request).count()));
    const QByteArray pdu = Modbus::pduOf(request);
    m_pending = m_client->sendRawRequest(
        QModbusRequest(QModbusPdu::FunctionCode(pdu[0]), pdu.sliced(1)), request.address);
    if (!m_pending) {
        complete({Reply::Status::LinkLost}, Next::Reopen);
        return false;
    }
    connect(m_pending, &QModbusReply::finished, this, [this] {
        m_finishedWhileWriting = m_client->device()->bytesToWrite() > 0;
        // Queued, so that the bytes which finished the reply have been copied, and so that
        // bytesWritten has come: on a busy computer a reply overtakes it.
        QMetaObject::invokeMethod(this, &QtModbusLink::onReplyFinished, Qt::QueuedConnection);
    });
    return true;
}

// Qt's client has just consumed the new bytes. An open transaction lets us read them again.
void QtModbusLink::copyReceivedBytes()
{
    QIODevice *device = m_client->device();
    if (!device->isTransactionStarted())
        return;
    device->rollbackTransaction();
    onBytes(device->readAll());
    device->startTransaction();
}

void QtModbusLink::onReplyFinished()
{
    if (!m_pending || !m_pending->isFinished())
        return;
    const Reply reply = judge(*m_pending);
    delete m_pending.data();
    conclude(reply, reply.isAnswer() ? Next::Continue : afterFailure());
}

Reply QtModbusLink::judge(const QModbusReply &reply) const
{
    const QModbusResponse response = reply.rawResult();
    // Qt sign-extends the function code of an exception, which then does not count as valid.
    if (!response.isValid() && !response.isException()) {
        if (reply.intermediateErrors().contains(QModbusDevice::ResponseCrcError))
            return {Reply::Status::BadCrc};
        return {received().isEmpty() ? Reply::Status::Timeout : Reply::Status::Mismatch};
    }
    const QByteArray pdu =
        char(int(response.functionCode()) | (response.isException() ? 0x80 : 0)) + response.data();
    // Qt matches a frame to a request that is still waiting out the 3.5 characters. Its send timer
    // is then left running, and would send the next request a second time unless we stay quiet.
    if (!m_isWritten || m_finishedWhileWriting || !isOwnReply(pdu))
        return {Reply::Status::Mismatch};
    return Modbus::replyFrom(request(), pdu);
}
