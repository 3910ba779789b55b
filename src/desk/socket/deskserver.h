#pragma once

#include "host/host.h"

#include <QLocalServer>

/// Lets desks on this computer attach to a host that holds its site's lock. Nothing listens on the
/// network. A desk that is slow or silent is dropped, and never waited for.
class DeskServer : public QObject
{
    Q_OBJECT

public:
    explicit DeskServer(std::shared_ptr<Host> host, QObject *parent = nullptr);
    ~DeskServer() override;

private:
    class Peer;

    void listen();
    void accept();
    void beat();
    void drop(Peer *peer);

    std::shared_ptr<Host> m_host;
    QLocalServer m_server;
    QString m_name;
    QTimer m_heartbeat;
    QList<Peer *> m_peers;
};
