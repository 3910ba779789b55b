#pragma once

class QTcpSocket;

/// From here on only web requests use the system's proxy. Qt's default sends every connection to a
/// host name through `http_proxy`, including those that its CAN classes make.
void keepWebProxyForTheWeb();

/// Once it has connected: sends at once, and drops unsent data on closing.
void tuneGatewaySocket(QTcpSocket &socket);
