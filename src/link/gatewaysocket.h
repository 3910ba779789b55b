#pragma once

#include "linksettings.h"

class QTcpSocket;

/// Once it has connected: sends at once, and drops unsent data on closing.
void tuneGatewaySocket(QTcpSocket &socket);
QString noGatewayText(const LinkSettings &settings, const QString &detail);
