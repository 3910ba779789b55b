#pragma once

#include "simline.h"

/// A Modbus TCP gateway with an RS485 line behind it.
class TcpLine : public SimLine
{
    Q_OBJECT

public:
    TcpLine(const LinkSettings &settings, Controllers controllers);

private:
    void plug() override;
    void unplug() override;

    void readRequests(QTcpSocket *socket);
    void onRequest(QTcpSocket *socket, const QByteArray &frame);

    QTcpServer *m_server = nullptr;
};
