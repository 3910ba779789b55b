#include "desk/socket/deskserver.h"

#include "desk/socket/deskservice.h"
#include "support/paths.h"

#include <QLocalSocket>

namespace {

constexpr int mostDesks = 32;
// Counted in heartbeats and not in time, so that the station's own standstill is blamed on nobody.
// What a frozen desk has asked for is withdrawn when it is dropped.
constexpr int mostBeatsUnheard = 8;
// What one desk may ask before the others, and the polls, get their turn.
constexpr qint64 bytesPerTurn = 16LL * 1024;

} // namespace

class DeskServer::Peer : public QObject
{
public:
    Peer(QLocalSocket *socket, const std::shared_ptr<Host> &host)
        : service(host,
                  [socket, host] {
                      return System::rightsOfClient(
                          socket->socketDescriptor(),
                          systemPath(realPath(host->station().settings().path)));
                  })
        , m_socket(socket)
    {
        socket->setParent(this);
        socket->setReadBufferSize(bytesPerTurn);
        connect(socket, &QIODevice::readyRead, this, &Peer::read);
        connect(&service, &DeskService::said, this, &Peer::write);
    }

    ~Peer() override { m_socket->disconnect(); }

    void write(const QByteArray &line)
    {
        if (m_socket->state() == QLocalSocket::ConnectedState && !isBehind())
            m_socket->write(line);
    }

    bool isBehind() const { return m_socket->bytesToWrite() > Protocol::longestBacklog; }
    /// With what fits into the system's buffer, which is where a refusal goes.
    void flush() { m_socket->flush(); }

    DeskService service;
    int beatsUnheard = 0;

private:
    void read()
    {
        service.receive(m_socket->readAll());
        if (service.isGreeted())
            beatsUnheard = 0;
    }

    QLocalSocket *m_socket;
};

DeskServer::DeskServer(std::shared_ptr<Host> host, QObject *parent)
    : QObject(parent)
    , m_host(std::move(host))
{
    // Everybody may connect. What they may then do follows from their rights to the site file.
#ifdef Q_OS_WIN
    m_server.setSocketOptions(QLocalServer::WorldAccessOption);
#else
    m_server.setSocketOptions(QLocalServer::AbstractNamespaceOption);
#endif
    connect(&m_server, &QLocalServer::newConnection, this, &DeskServer::accept);
    connect(&m_host->station(), &Station::reconfigured, this, &DeskServer::listen);
    connect(&m_heartbeat, &QTimer::timeout, this, &DeskServer::beat);
    listen();
}

// Those that were dropped too, since each keeps the host and so its lock.
DeskServer::~DeskServer()
{
    m_server.close();
    for (QObject *child : QObjectList(children()))
        delete child;
}

// Save as gives the site another name.
void DeskServer::listen()
{
    const QString name = Protocol::socketName(m_host->station().settings().path);
    if (std::exchange(m_name, name) == name && m_server.isListening())
        return;
    m_server.close();
    m_host->station().alarmBook().setStationAlarm(
        OwnAlarm::desks, m_server.listen(name) ? QString() : m_server.errorString());
}

void DeskServer::accept()
{
    while (QLocalSocket *socket = m_server.nextPendingConnection()) {
        auto *peer = new Peer(socket, m_host);
        peer->setParent(this);
        connect(socket, &QLocalSocket::disconnected, peer, [this, peer] { drop(peer); });
        connect(&peer->service, &DeskService::ended, peer, [this, peer] { drop(peer); });
        m_peers << peer;
        if (!m_heartbeat.isActive())
            m_heartbeat.start(Protocol::heartbeatInterval);
        // One that has never said who it is gives way first.
        if (m_peers.size() > mostDesks) {
            (*std::ranges::find_if(m_peers, [](const Peer *other) {
                return !other->service.isGreeted();
            }))->service.end({Refusal::Code::TooManyDesks});
        }
    }
}

void DeskServer::beat()
{
    const QByteArray line = Protocol::lineOf(
        {{"type", "heartbeat"}, {"now", Protocol::timeJson(Clock::system().now())}});
    for (Peer *peer : QList(m_peers)) {
        if (++peer->beatsUnheard > mostBeatsUnheard || peer->isBehind())
            peer->service.end({Refusal::Code::HeldUp});
        else if (peer->service.isGreeted())
            peer->write(line);
    }
}

void DeskServer::drop(Peer *peer)
{
    if (!m_peers.removeOne(peer))
        return;
    if (m_peers.isEmpty())
        m_heartbeat.stop();
    peer->flush();
    peer->deleteLater();
}
