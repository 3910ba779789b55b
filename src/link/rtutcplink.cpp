#include "rtutcplink.h"

#include "gatewaysocket.h"
#include "modbusframe.h"

#include <QTcpSocket>

RtuTcpLink::RtuTcpLink(const LinkSettings &settings, QObject *parent)
    : ModbusLink(settings, parent)
{
}

void RtuTcpLink::openDevice()
{
    m_socket = new QTcpSocket(this);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        tuneGatewaySocket(*m_socket);
        // A device server hands over what it gathered while nobody was connected.
        opened(Next::StayQuiet);
    });
    connect(m_socket, &QTcpSocket::errorOccurred, this,
            [this] { fail(noGatewayText(settings(), m_socket->errorString())); });
    connect(m_socket, &QTcpSocket::readyRead, this, &RtuTcpLink::readBytes);
    m_socket->connectToHost(settings().host, quint16(settings().tcpPort));
}

void RtuTcpLink::closeDevice()
{
    if (!m_socket)
        return;
    m_socket->disconnect(this);
    m_socket->abort();
    delete std::exchange(m_socket, nullptr);
}

QByteArray RtuTcpLink::transmitFrame(const Request &request)
{
    QByteArray frame = Modbus::rtuFrame(request.address, Modbus::pduOf(request));
    m_socket->write(frame);
    return frame;
}

// Only one whole frame, alone, is an answer. Anything else waits out the timeout as on a port.
void RtuTcpLink::readBytes()
{
    onBytes(m_socket->readAll());
    if (!isBusy() || request().kind == Request::Kind::Listen || !Modbus::isRtuFrame(received())
        || quint8(received()[0]) != request().address)
        return;
    if (const Reply reply = Modbus::replyFrom(request(), received().sliced(1).chopped(2));
        reply.isAnswer())
        conclude(reply, Next::Continue);
}

// A stalled connection would deliver its old replies all at once, long after. A new one cannot.
void RtuTcpLink::giveUpOnReply()
{
    const bool isWhole = Modbus::split(received(), LinkType::Rtu).value(0).pdu.size() > 0;
    const Reply::Status status = isWhole ? Reply::Status::Mismatch : Reply::Status::BadCrc;
    const bool mustDrop = request().isCommand() || (isLongSilent() && !request().isToStranger);
    conclude({received().isEmpty() ? Reply::Status::Timeout : status},
             mustDrop ? Next::Reopen : quietUnlessPointless());
}
