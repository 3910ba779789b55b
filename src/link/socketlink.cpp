#include "link/socketlink.h"

#include "link/gatewaysocket.h"
#include "support/tr.h"

#include <QTcpSocket>

SocketLink::SocketLink(const LinkSettings &settings, QObject *parent)
    : ModbusLink(settings, parent)
{
}

void SocketLink::openDevice()
{
    m_socket = new QTcpSocket(this);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        tuneGatewaySocket(*m_socket);
        onOpened();
    });
    connect(m_socket, &QTcpSocket::errorOccurred, this, &SocketLink::onError);
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { onBytes(m_socket->readAll()); });
    m_socket->connectToHost(settings().host, quint16(settings().tcpPort));
}

void SocketLink::closeDevice()
{
    if (!m_socket)
        return;
    m_socket->disconnect(this);
    m_socket->abort();
    delete std::exchange(m_socket, nullptr);
}

bool SocketLink::writeFrame(const Request &, const QByteArray &frame)
{
    return m_socket->write(frame) == frame.size();
}

void SocketLink::onError()
{
    if (isOpen()) {
        m_socket->disconnect(this);
        onHungUp();
        return;
    }
    const QString advice =
        m_socket->error() == QAbstractSocket::ConnectionRefusedError
            ? Tr::tr("Check its port, and that no other client holds its only connection.")
            : Tr::tr("Check its address, port and power.");
    fail(Tr::tr("No connection to the gateway %1: %2. %3")
             .arg(settings().place(), m_socket->errorString(), advice));
}
