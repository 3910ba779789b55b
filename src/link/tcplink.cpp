#include "tcplink.h"

#include "gatewaysocket.h"
#include "modbusframe.h"

#include <QModbusTcpClient>
#include <QTcpSocket>

TcpLink::TcpLink(const LinkSettings &settings, QObject *parent)
    : QtModbusLink(settings, parent)
{
}

void TcpLink::openDevice()
{
    auto *client = new QModbusTcpClient(this);
    adopt(client);
    m_transaction = 0;
    const QString &host = settings().host;
    client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, host);
    client->setConnectionParameter(QModbusDevice::NetworkPortParameter, settings().tcpPort);

    auto *socket = qobject_cast<QTcpSocket *>(client->device());
    const auto failBecause = [this](const QString &detail) {
        fail(noGatewayText(settings(), detail));
    };
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        tuneGatewaySocket(*socket);
        beginTapping();
        opened();
    });
    connect(socket, &QTcpSocket::errorOccurred, this,
            [socket, failBecause] { failBecause(socket->errorString()); });
    if (!client->connectDevice())
        failBecause(client->errorString());
}

QByteArray TcpLink::transmitFrame(const Request &request)
{
    return sendThroughClient(request)
               ? Modbus::tcpFrame(m_transaction++, request.address, Modbus::pduOf(request))
               : QByteArray();
}

// Qt looks at the transaction number alone, not at the unit or the length in the header.
bool TcpLink::isOwnReply(const QByteArray &pdu) const
{
    constexpr int transactionBytes = 2;
    const QByteArray expected =
        Modbus::tcpFrame(0, request().address, pdu).sliced(transactionBytes);
    // There is no CRC, so a reply cut short and made up with other bytes shows only by what is
    // left over. A gateway that repeats itself leaves whole copies.
    const qsizetype at = received().indexOf(expected, transactionBytes);
    if (at < 0)
        return false;
    const QByteArray frame =
        received().mid(at - transactionBytes, transactionBytes + expected.size());
    return frame.startsWith(received().mid(at + expected.size()));
}

Link::Next TcpLink::afterFailure() const
{
    // Half a frame would shift every later one. The gateway's own 9-byte "no answer" is whole.
    constexpr int exceptionFrameBytes = 9;
    const bool isWholeException = received().size() == exceptionFrameBytes
                                  && received().mid(2, 4) == QByteArray::fromHex("00000003");
    if (isWholeException)
        return Next::Continue;
    const bool mustDrop = !received().isEmpty() || request().isCommand() || isLongSilent();
    return mustDrop ? Next::Reopen : Next::Continue;
}
