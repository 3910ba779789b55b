#pragma once

#include "linksettings.h"

class QTcpSocket;

/// From here on only web requests use the system's proxy. Qt's default sends every connection to a
/// host name through `http_proxy`, including those that its Modbus and CAN classes make.
void keepWebProxyForTheWeb();
/// QModbusTcpClient reads its host as part of a URL.
QString hostForModbusClient(const QString &host);

/// Once it has connected: sends at once, and drops unsent data on closing.
void tuneGatewaySocket(QTcpSocket &socket);
QString noGatewayText(const LinkSettings &settings, const QString &detail);
