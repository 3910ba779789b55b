#include "tcpline.h"

#include "inputerror.h"
#include "tr.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

namespace {

constexpr int headerBytes = 6;

} // namespace

TcpLine::TcpLine(const LinkSettings &settings, Controllers controllers)
    : SimLine(settings, std::move(controllers))
{
}

void TcpLine::plug()
{
    m_server = new QTcpServer(this);
    const QHostAddress address = m_settings.host == "localhost"
                                     ? QHostAddress(QHostAddress::LocalHost)
                                     : QHostAddress(m_settings.host);
    // Qt would take a name that is no address to mean every interface.
    if (address.isNull() || !m_server->listen(address, quint16(m_settings.tcpPort))) {
        const QString detail =
            address.isNull() ? Tr::tr("not an IP address") : m_server->errorString();
        unplug();
        throw InputError(Tr::tr("Cannot listen on %1: %2.").arg(m_settings.place(), detail));
    }
    m_settings.tcpPort = m_server->serverPort();
    connect(m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket *socket = m_server->nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] { readRequests(socket); });
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        }
    });
}

void TcpLine::unplug()
{
    delete std::exchange(m_server, nullptr);
}

void TcpLine::readRequests(QTcpSocket *socket)
{
    while (socket->bytesAvailable() >= headerBytes) {
        const int length = qFromBigEndian<quint16>(socket->peek(headerBytes).constData() + 4);
        if (length < 2 || length > 254) {
            socket->abort();
            return;
        }
        if (socket->bytesAvailable() < headerBytes + length)
            return;
        onRequest(socket, socket->read(headerBytes + length));
    }
}

void TcpLine::onRequest(QTcpSocket *socket, const QByteArray &frame)
{
    const QByteArray pdu = frame.mid(headerBytes + 1);
    const int address = quint8(frame[headerBytes]);
    Wire::Micros replyAt = acceptRequest(pdu.size() + 3);

    SimController *controller = controllerAt(address);
    auto answer = controller ? controller->answerModbus(pdu) : SimController::Answer{};
    if (answer.data.isEmpty()) {
        constexpr char targetDidNotRespond = 0x0B;
        answer = {QByteArray(1, char(pdu[0] | 0x80)) + targetDidNotRespond};
        replyAt += 250ms;
    }
    const int from = answer.fault == Fault::WrongAddress ? address % 247 + 1 : address;
    const QByteArray reply =
        frame.left(4) + '\0' + char(answer.data.size() + 1) + char(from) + answer.data;
    deliver(reply, answer.fault, replyAt, m_settings.wireTime(double(answer.data.size() + 3)),
            [target = QPointer(socket)](const QByteArray &bytes) {
                if (target)
                    target->write(bytes);
            });
}
