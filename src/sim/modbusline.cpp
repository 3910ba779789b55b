#include "sim/modbusline.h"

#include "link/frames/modbusframe.h"
#include "support/inputerror.h"
#include "support/tr.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

#include <algorithm>

namespace {

constexpr int headerBytes = 6;

// Far from its neighbours: a reply in the name of one that has just been asked is beyond detection.
int otherAddress(int address)
{
    return (address + 122) % 247 + 1;
}

} // namespace

ModbusLine::ModbusLine(const LinkSettings &settings, Controllers controllers)
    : SimLine(settings, std::move(controllers))
    , m_port(settings)
{
    const auto open = [this] {
        m_portClient = admit([this](const QByteArray &bytes) { m_port.write(bytes); }, {});
    };
    connect(&m_port, &SimPort::openedByClient, this, open);
    connect(&m_port, &SimPort::received, this, [this, open](const QByteArray &bytes) {
        if (!m_portClient)
            open();
        receive(m_portClient, bytes);
    });
    connect(&m_timer, &QTimer::timeout, this, &ModbusLine::onTick);
    m_timer.start(100ms);
}

void ModbusLine::plug()
{
    if (m_settings.isOnNetwork())
        listen();
    else
        m_port.open();
}

void ModbusLine::unplug()
{
    m_port.close();
    delete std::exchange(m_server, nullptr);
    m_busyUntil = m_laggingUntil = {};
}

// Port 0 takes any free one.
void ModbusLine::listen()
{
    auto server = std::make_unique<QTcpServer>(this);
    const QHostAddress address = m_settings.host == "localhost"
                                     ? QHostAddress(QHostAddress::LocalHost)
                                     : QHostAddress(m_settings.host);
    // Qt would take a name that is no address to mean every interface.
    if (address.isNull() || !server->listen(address, quint16(m_settings.tcpPort))) {
        const QString detail =
            address.isNull() ? Tr::tr("not an IP address") : server->errorString();
        throw InputError(Tr::tr("Cannot listen on %1: %2.").arg(m_settings.place(), detail));
    }
    m_settings.tcpPort = server->serverPort();
    m_server = server.release();
    connect(m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket *socket = m_server->nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            const ClientPtr client =
                admit([socket](const QByteArray &bytes) { socket->write(bytes); },
                      [socket] { socket->disconnectFromHost(); });
            connect(socket, &QTcpSocket::readyRead, socket,
                    [this, client, socket] { receive(client, socket->readAll()); });
        }
    });
}

ModbusLine::ClientPtr ModbusLine::admit(const Sink &write, const std::function<void()> &close)
{
    const Wire::Micros now = m_wire.time();
    auto client = std::make_shared<Client>(Client{write, close, {}, now, now});
    m_clients.removeIf([](const std::weak_ptr<Client> &old) { return old.expired(); });
    m_clients << client;
    if (m_master.expired())
        m_master = client;
    for (const std::unique_ptr<SimController> &controller : controllers())
        controller->removeFault(Fault::StuckPort);
    if (close && has(Fault::OneClient))
        close();
    return client;
}

bool ModbusLine::has(Fault habit) const
{
    return std::ranges::any_of(
        controllers(),
        [=](const std::unique_ptr<SimController> &controller) { return controller->has(habit); });
}

SimController *ModbusLine::controllerAt(int address) const
{
    for (const std::unique_ptr<SimController> &controller : controllers()) {
        if (controller->settings().address == address)
            return controller.get();
    }
    return nullptr;
}

void ModbusLine::onTick()
{
    const Wire::Micros now = m_wire.time();
    for (const std::weak_ptr<Client> &connected : QList(m_clients)) {
        const ClientPtr client = connected.lock();
        if (client && client->close
            && ((has(Fault::HangUp) && now - client->connectedAt >= 5s)
                || (has(Fault::IdleClose) && now - client->heardAt >= 2300ms)))
            client->close();
    }
    constexpr int ticksBetweenForeignRequests = 7;
    m_ticks = (m_ticks + 1) % ticksBetweenForeignRequests;
    if (m_ticks == 0 && m_settings.type != LinkType::Tcp)
        playOtherMaster();
}

void ModbusLine::playOtherMaster()
{
    for (const std::unique_ptr<SimController> &controller : controllers()) {
        if (!controller->has(Fault::OtherMaster))
            continue;
        const int address = controller->settings().address;
        const QByteArray request = Modbus::rtuFrame(
            address, Modbus::pduOf({Request::Kind::ReadRegisters, address, 23, 2}));
        writeToMaster(request);
        answerRtu(request);
        return;
    }
}

void ModbusLine::writeToMaster(const QByteArray &bytes)
{
    if (const ClientPtr master = m_master.lock())
        master->write(bytes);
}

void ModbusLine::receive(const ClientPtr &client, const QByteArray &bytes)
{
    if (has(Fault::StuckPort) || (client->close && has(Fault::OneClient)))
        return;
    const Wire::Micros now = m_wire.time();
    constexpr qsizetype longestFrame = 256;
    const bool isPause = now - std::exchange(client->heardAt, now) > 40ms;
    if (m_settings.type != LinkType::Tcp && (isPause || client->buffer.size() > longestFrame))
        client->buffer.clear();
    client->buffer += bytes;
    m_master = client;
    if (m_settings.type == LinkType::Tcp)
        splitTcp(client);
    else
        splitRtu(client);
}

void ModbusLine::splitRtu(const ClientPtr &client)
{
    constexpr qsizetype usualRequest = 8;
    QByteArray &buffer = client->buffer;
    while (buffer.size() >= usualRequest && Modbus::isRtuFrame(buffer.left(usualRequest))) {
        onRequest(client, buffer.left(usualRequest));
        buffer.remove(0, usualRequest);
    }
    if (Modbus::isRtuFrame(buffer))
        onRequest(client, std::exchange(buffer, {}));
}

void ModbusLine::splitTcp(const ClientPtr &client)
{
    QByteArray &buffer = client->buffer;
    while (buffer.size() >= headerBytes) {
        const int length = qFromBigEndian<quint16>(buffer.constData() + 4);
        if (length < 2 || length > 254) {
            buffer.clear();
            client->close();
        } else if (buffer.size() >= headerBytes + length) {
            onRequest(client, buffer.left(headerBytes + length));
            buffer.remove(0, headerBytes + length);
        } else {
            return;
        }
    }
}

void ModbusLine::onRequest(const ClientPtr &client, const QByteArray &frame)
{
    if (m_settings.type != LinkType::Tcp && has(Fault::Echo)) {
        deliver(frame, Fault::None, m_wire.time(), timeOnLine(frame),
                [this](const QByteArray &bytes) { writeToMaster(bytes); });
    }
    constexpr Millis longestQueued = 8s;
    answerInTurn(client, frame, m_wire.time() + longestQueued);
}

void ModbusLine::answerInTurn(const std::weak_ptr<Client> &sender, const QByteArray &frame,
                              Wire::Micros limit)
{
    if (m_wire.time() < m_busyUntil) {
        if (m_busyUntil < limit)
            m_wire.at(m_busyUntil, [=, this] { answerInTurn(sender, frame, limit); });
    } else if (m_settings.type != LinkType::Tcp) {
        answerRtu(frame);
    } else if (const ClientPtr client = sender.lock()) {
        answerTcp(client, frame);
    }
}

Wire::Micros ModbusLine::timeOnLine(const QByteArray &bytes) const
{
    return m_port.needsPacing() ? m_settings.wireTime(double(bytes.size())) : Wire::Micros{};
}

SimController::Answer ModbusLine::ask(int address, const QByteArray &pdu)
{
    SimController *controller = controllerAt(address);
    if (!controller || (controller->has(Fault::ExactBaud) && !m_port.isClientInStep())
        || (controller->has(Fault::Deaf) && m_wire.time() - m_replyEnds.value(address) < 50ms))
        return {};
    return controller->answerModbus(pdu);
}

void ModbusLine::reply(int address, const QByteArray &frame, Fault fault, Wire::Micros start,
                       Wire::Micros duration, const Sink &sink)
{
    if (fault == Fault::Slow) {
        start += 2200ms;
        m_busyUntil = start + duration;
    }
    m_replyEnds[address] = start + duration;
    if (fault == Fault::Lagging)
        start += Millis(m_random.bounded(5000, 7000));
    // Nothing overtakes a reply that lags.
    if (fault == Fault::Lagging || start < m_laggingUntil) {
        start = std::max(start, m_laggingUntil);
        m_laggingUntil = start + duration;
    }
    deliver(frame, fault, start, duration, sink);
}

void ModbusLine::answerRtu(const QByteArray &frame)
{
    const Wire::Micros replyAt = acceptRequest(frame.size());
    const Sink sink = [this](const QByteArray &bytes) { writeToMaster(bytes); };
    // A starter motor disturbs the whole line, not just its own controller.
    const auto isCranking = [](const std::unique_ptr<SimController> &controller) {
        return controller->has(Fault::CrankNoise)
               && controller->machine().state().engine == EngineState::Crank;
    };
    if (std::ranges::any_of(controllers(), isCranking)) {
        QByteArray noise(4 + m_random.bounded(40), '\0');
        std::ranges::generate(noise, [this] { return char(m_random.generate()); });
        deliver(noise, Fault::None, replyAt, timeOnLine(noise), sink);
        return;
    }

    const int address = quint8(frame[0]);
    const SimController::Answer answer = ask(address, frame.mid(1).chopped(2));
    if (answer.data.isEmpty())
        return;
    const QByteArray bytes = Modbus::rtuFrame(
        answer.fault == Fault::WrongAddress ? otherAddress(address) : address, answer.data);
    reply(address, bytes, answer.fault, replyAt, timeOnLine(bytes), sink);
}

void ModbusLine::answerTcp(const ClientPtr &client, const QByteArray &frame)
{
    const QByteArray pdu = frame.mid(headerBytes + 1);
    const int address = quint8(frame[headerBytes]);
    Wire::Micros replyAt = acceptRequest(pdu.size() + 3);

    SimController::Answer answer = ask(address, pdu);
    const bool isSilent = answer.data.isEmpty();
    if (isSilent) {
        constexpr char targetDidNotRespond = 0x0B;
        answer = {QByteArray(1, char(pdu[0] | 0x80)) + targetDidNotRespond};
        replyAt += has(Fault::SlowGateway) ? 2000ms : 250ms;
        m_busyUntil = replyAt + 10ms;
    }
    const int from = answer.fault == Fault::WrongAddress ? otherAddress(address) : address;
    const QByteArray bytes = Modbus::tcpFrame(
        has(Fault::ZeroTransaction) ? 0 : qFromBigEndian<quint16>(frame.constData()),
        has(Fault::ZeroUnit) ? 0 : from, answer.data);
    reply(isSilent ? 0 : address, bytes, answer.fault, replyAt,
          m_settings.wireTime(double(answer.data.size() + 3)),
          [target = std::weak_ptr(client)](const QByteArray &piece) {
              if (const ClientPtr connected = target.lock())
                  connected->write(piece);
          });
}
