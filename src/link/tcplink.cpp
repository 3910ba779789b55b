#include "tcplink.h"

#include "tr.h"

#include <QDataStream>
#include <QModbusTcpClient>
#include <QTcpSocket>

#ifdef Q_OS_WIN
#include <winsock2.h>
#else
#include <sys/socket.h>
#endif

namespace {

// By default the system goes on delivering unsent data after a close, for minutes. A command must
// not arrive when the network comes back.
void dropUnsentDataOnClose(const QTcpSocket &socket)
{
#ifdef Q_OS_WIN
    const auto descriptor = SOCKET(socket.socketDescriptor());
#else
    const auto descriptor = int(socket.socketDescriptor());
#endif
    const linger option{1, 0};
    setsockopt(descriptor, SOL_SOCKET, SO_LINGER, reinterpret_cast<const char *>(&option),
               sizeof option);
}

} // namespace

// A gateway adds its own delays to the controller's.
TcpLink::TcpLink(const LinkSettings &settings, QObject *parent)
    : ModbusLink(settings, 750ms, parent)
{
}

void TcpLink::openDevice()
{
    auto *client = new QModbusTcpClient(this);
    adopt(client);
    const QString &host = settings().host;
    client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, host);
    client->setConnectionParameter(QModbusDevice::NetworkPortParameter, settings().tcpPort);

    auto *socket = qobject_cast<QTcpSocket *>(client->device());
    const auto failBecause = [this](const QString &detail) {
        fail(Tr::tr("No connection to the gateway %1: %2. Check its address, port and power.")
                 .arg(settings().place(), detail));
    };
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        dropUnsentDataOnClose(*socket);
        opened();
    });
    connect(socket, &QTcpSocket::errorOccurred, this,
            [socket, failBecause] { failBecause(socket->errorString()); });
    if (!client->connectDevice())
        failBecause(client->errorString());
}

// Qt looks at the transaction number alone, not at the unit or the length in the header.
bool TcpLink::isOwnReply(const QModbusResponse &response) const
{
    QByteArray expected;
    QDataStream(&expected, QIODevice::WriteOnly)
        << quint16(0) << quint16(response.size() + 1) << quint8(request().address) << response;
    // There is no CRC, so a reply cut short and made up with other bytes shows only by what is
    // left over. A gateway that repeats itself leaves whole copies.
    constexpr int transactionBytes = 2;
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
