#include "tcpline.h"

#include "inputerror.h"
#include "modbusframe.h"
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
    m_server = listen([this](QTcpSocket *socket) { readRequests(socket); });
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
        Modbus::tcpFrame(qFromBigEndian<quint16>(frame.constData()), from, answer.data);
    deliver(reply, answer.fault, replyAt, m_settings.wireTime(double(answer.data.size() + 3)),
            [target = QPointer(socket)](const QByteArray &bytes) {
                if (target)
                    target->write(bytes);
            });
}
