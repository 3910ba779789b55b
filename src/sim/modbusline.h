#pragma once

#include "sim/simline.h"
#include "sim/simport.h"

#include <QRandomGenerator>

class QTcpServer;

/// An RS485 line of Modbus controllers, with the wire's timing, behind a serial port, a device
/// server or a gateway.
class ModbusLine : public SimLine
{
    Q_OBJECT

public:
    /// A master's connection, or its end of the port.
    struct Client
    {
        Sink write;
        std::function<void()> close;
        QByteArray buffer;
        Wire::Micros connectedAt{};
        Wire::Micros heardAt{};
    };
    using ClientPtr = std::shared_ptr<Client>;

    ModbusLine(const LinkSettings &settings, Controllers controllers);

    /// For a master with no port or socket. It stays connected while it keeps the pointer.
    ClientPtr admit(const Sink &write, const std::function<void()> &close);
    void receive(const ClientPtr &client, const QByteArray &bytes);

private:
    void plug() override;
    void unplug() override;
    void listen();
    void onTick();
    void playOtherMaster();
    bool has(Fault habit) const;
    SimController *controllerAt(int address) const;

    void splitRtu(const ClientPtr &client);
    void splitTcp(const ClientPtr &client);
    void onRequest(const ClientPtr &client, const QByteArray &frame);
    void answerInTurn(const std::weak_ptr<Client> &sender, const QByteArray &frame,
                      Wire::Micros limit);
    void answerRtu(const QByteArray &frame);
    void answerTcp(const ClientPtr &client, const QByteArray &frame);
    SimController::Answer ask(int address, const QByteArray &pdu);
    void reply(int address, const QByteArray &frame, Fault fault, Wire::Micros start,
               Wire::Micros duration, const Sink &sink);
    Wire::Micros timeOnLine(const QByteArray &bytes) const;
    void writeToMaster(const QByteArray &bytes);

    SimPort m_port;
    QTcpServer *m_server = nullptr;
    ClientPtr m_portClient;
    QList<std::weak_ptr<Client>> m_clients;
    /// The one that spoke last, which gets what a transparent line carries.
    std::weak_ptr<Client> m_master;
    QTimer m_timer;
    int m_ticks = 0;

    /// A slow controller or a waiting gateway takes up no other request until then.
    Wire::Micros m_busyUntil{};
    Wire::Micros m_laggingUntil{};
    QHash<int, Wire::Micros> m_replyEnds;
    QRandomGenerator m_random{1};
};
