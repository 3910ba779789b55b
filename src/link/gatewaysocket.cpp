#include "link/gatewaysocket.h"

#include <QNetworkProxyFactory>
#include <QTcpSocket>

#include <mutex>

#ifdef Q_OS_WIN
#include <winsock2.h>
#else
#include <sys/socket.h>
#endif

namespace {

class WebOnlyProxyFactory final : public QNetworkProxyFactory
{
    QList<QNetworkProxy> queryProxy(const QNetworkProxyQuery &query) override
    {
        if (query.queryType() == QNetworkProxyQuery::UrlRequest)
            return systemProxyForQuery(query);
        return {QNetworkProxy::NoProxy};
    }
};

} // namespace

void keepWebProxyForTheWeb()
{
    static std::once_flag once;
    std::call_once(
        once, [] { QNetworkProxyFactory::setApplicationProxyFactory(new WebOnlyProxyFactory); });
}

void tuneGatewaySocket(QTcpSocket &socket)
{
    socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    // By default the system goes on delivering unsent data after a close, for minutes. A command
    // must not arrive when the network comes back.
#ifdef Q_OS_WIN
    const auto descriptor = SOCKET(socket.socketDescriptor());
#else
    const auto descriptor = int(socket.socketDescriptor());
#endif
    const linger option{1, 0};
    setsockopt(descriptor, SOL_SOCKET, SO_LINGER, reinterpret_cast<const char *>(&option),
               sizeof option);
}
