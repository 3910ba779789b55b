#include "modbuslink.h"

#include <QtEndian>

namespace {

constexpr qsizetype mostBytesKept = 1024;

QModbusRequest pduFor(const Request &request)
{
    const auto start = quint16(request.start);
    if (request.kind == Request::Kind::WriteCoil)
        return QModbusRequest(QModbusPdu::WriteSingleCoil, start, request.coilValue);
    const bool coils = request.kind == Request::Kind::ReadCoils;
    return QModbusRequest(coils ? QModbusPdu::ReadCoils : QModbusPdu::ReadHoldingRegisters, start,
                          quint16(request.count));
}

Reply unpack(const Request &request, const QModbusResponse &response)
{
    const QModbusRequest sent = pduFor(request);
    const QByteArray data = response.data();
    if (response.functionCode() != sent.functionCode())
        return {Reply::Status::Mismatch};
    if (response.isException()) {
        // These two are a gateway speaking for a controller that did not answer.
        const auto code = response.exceptionCode();
        if (code == QModbusPdu::GatewayPathUnavailable
            || code == QModbusPdu::GatewayTargetDeviceFailedToRespond)
            return {Reply::Status::Timeout};
        return {Reply::Status::Exception, {}, int(code)};
    }
    if (request.isCommand())
        return {data == sent.data() ? Reply::Status::Ok : Reply::Status::Mismatch};
    if (data.size() != request.byteCount() + 1 || quint8(data[0]) != request.byteCount())
        return {Reply::Status::Mismatch};

    Reply reply{Reply::Status::Ok, QList<quint16>(request.count)};
    for (qsizetype i = 0; i < request.count; ++i) {
        reply.words[i] = request.kind == Request::Kind::ReadCoils
                             ? quint16(quint8(data[1 + i / 8]) >> i % 8 & 1)
                             : qFromBigEndian<quint16>(data.constData() + 1 + 2 * i);
    }
    return reply;
}

} // namespace

ModbusLink::ModbusLink(const LinkSettings &settings, Millis defaultAllowance, QObject *parent)
    : Link(settings, parent)
    , m_allowance(settings.timeout.value_or(defaultAllowance))
{
}

Millis ModbusLink::estimate(const Request &request) const
{
    constexpr Millis usualTurnaround = 12ms;
    return wireTime(request) + usualTurnaround;
}

Millis ModbusLink::wireTime(const Request &request) const
{
    constexpr int requestBytes = 8;
    constexpr int twoSilences = 7;
    const int replyBytes = request.isCommand() ? requestBytes : 5 + request.byteCount();
    return std::chrono::ceil<Millis>(settings().wireTime(requestBytes + replyBytes + twoSilences));
}

// Qt's own timer should fire first. This covers a stuck write, and a TCP reply that was cut short,
// on which Qt stops its timer for good.
Millis ModbusLink::patience(const Request &request) const
{
    return wireTime(request) + m_allowance + 250ms;
}

void ModbusLink::giveUp()
{
    complete({Reply::Status::Timeout}, Next::Reopen);
}

void ModbusLink::adopt(QModbusClient *client)
{
    m_client = client;
    // Qt would repeat a write whose reply was lost.
    client->setNumberOfRetries(0);
    connect(client->device(), &QIODevice::readyRead, this, &ModbusLink::copyReceivedBytes);
    connect(client->device(), &QIODevice::bytesWritten, this, [this] { m_isWritten = true; });
}

void ModbusLink::closeDevice()
{
    if (!m_client)
        return;
    if (m_pending)
        m_pending->disconnect(this);
    m_client->disconnect(this);
    m_client->device()->disconnect(this);
    delete std::exchange(m_client, nullptr);
}

void ModbusLink::transmit(const Request &request)
{
    // Address 0 would command every controller on the line.
    if (request.address < 1 || request.address > 255) {
        complete({Reply::Status::NotSent});
        return;
    }
    m_received.clear();
    m_isWritten = false;
    if (!m_client->device()->isTransactionStarted())
        m_client->device()->startTransaction();
    m_client->setTimeout(int((wireTime(request) + m_allowance).count()));
    m_pending = m_client->sendRawRequest(pduFor(request), request.address);
    if (!m_pending) {
        complete({Reply::Status::LinkLost}, Next::Reopen);
        return;
    }
    connect(m_pending, &QModbusReply::finished, this, [this] {
        m_finishedUnwritten = !m_isWritten;
        // Queued, so that the bytes which finished the reply have been copied.
        QMetaObject::invokeMethod(this, &ModbusLink::onReplyFinished, Qt::QueuedConnection);
    });
}

// Qt's client has just consumed the new bytes. An open transaction lets us read them again.
void ModbusLink::copyReceivedBytes()
{
    QIODevice *device = m_client->device();
    if (!device->isTransactionStarted())
        return;
    device->rollbackTransaction();
    m_received = (m_received + device->readAll()).right(mostBytesKept);
    device->startTransaction();
    heardStrayBytes();
}

void ModbusLink::onReplyFinished()
{
    if (!m_pending || !m_pending->isFinished())
        return;
    const Reply reply = judge(*m_pending);
    delete m_pending.data();
    complete(reply, reply.isAnswer() ? Next::Continue : afterFailure());
}

Reply ModbusLink::judge(const QModbusReply &reply) const
{
    const QModbusResponse response = reply.rawResult();
    // Qt sign-extends the function code of an exception, which then does not count as valid.
    if (!response.isValid() && !response.isException()) {
        if (reply.intermediateErrors().contains(QModbusDevice::ResponseCrcError))
            return {Reply::Status::BadCrc};
        return {m_received.isEmpty() ? Reply::Status::Timeout : Reply::Status::Mismatch};
    }
    // Qt matches a frame to a request that is still waiting out the 3.5 characters. Its send timer
    // is then left running, and would send the next request a second time unless we stay quiet.
    if (m_finishedUnwritten || !isOwnReply(response))
        return {Reply::Status::Mismatch};
    return unpack(request(), response);
}
