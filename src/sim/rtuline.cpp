#include "rtuline.h"

#include "modbusframe.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <algorithm>

RtuLine::RtuLine(const LinkSettings &settings, Controllers controllers)
    : SimLine(settings, std::move(controllers))
    , m_port(settings)
{
    connect(&m_port, &SimPort::received, this, &RtuLine::onBytes);
    connect(&m_otherMaster, &QTimer::timeout, this, &RtuLine::playOtherMaster);
    m_otherMaster.start(700ms);
}

void RtuLine::plug()
{
    if (!m_settings.isOnNetwork()) {
        m_port.open();
        return;
    }
    m_server = listen([this](QTcpSocket *socket) {
        m_client = socket;
        onBytes(socket->readAll());
    });
}

void RtuLine::unplug()
{
    m_port.close();
    delete std::exchange(m_server, nullptr);
}

void RtuLine::write(const QByteArray &bytes)
{
    if (m_client)
        m_client->write(bytes);
    else
        m_port.write(bytes);
}

void RtuLine::playOtherMaster()
{
    for (const std::unique_ptr<SimController> &controller : controllers()) {
        if (controller->fault() != Fault::OtherMaster || !isPlugged())
            continue;
        const int address = controller->settings().address;
        const QByteArray request = Modbus::rtuFrame(
            address, Modbus::pduOf({Request::Kind::ReadRegisters, address, 23, 2}));
        write(request);
        onRequest(request);
        return;
    }
}

void RtuLine::onBytes(const QByteArray &bytes)
{
    constexpr qsizetype usualRequest = 8;
    constexpr qsizetype longestFrame = 256;
    const Wire::Micros now = Wire::now();
    if (now - std::exchange(m_lastReceived, now) > 40ms || m_buffer.size() > longestFrame)
        m_buffer.clear();
    m_buffer += bytes;
    while (m_buffer.size() >= usualRequest && Modbus::isRtuFrame(m_buffer.left(usualRequest))) {
        onRequest(m_buffer.left(usualRequest));
        m_buffer.remove(0, usualRequest);
    }
    if (Modbus::isRtuFrame(m_buffer))
        onRequest(std::exchange(m_buffer, {}));
}

// A starter motor disturbs the whole line, not just its own controller.
bool RtuLine::isNoisy() const
{
    return std::ranges::any_of(controllers(), [](const std::unique_ptr<SimController> &controller) {
        return controller->fault() == Fault::CrankNoise
               && controller->machine().state().engine == EngineState::Crank;
    });
}

void RtuLine::onRequest(const QByteArray &frame)
{
    const Wire::Micros replyAt = acceptRequest(frame.size());
    const Sink sink = [this](const QByteArray &bytes) { write(bytes); };
    const auto timeOf = [this](const QByteArray &bytes) {
        return m_port.needsPacing() ? m_settings.wireTime(double(bytes.size())) : Wire::Micros{};
    };
    if (isNoisy()) {
        QByteArray noise(4 + m_noise.bounded(40), '\0');
        std::ranges::generate(noise, [this] { return char(m_noise.generate()); });
        deliver(noise, Fault::None, replyAt, timeOf(noise), sink);
        return;
    }

    const int address = quint8(frame[0]);
    SimController *controller = controllerAt(address);
    if (controller && controller->fault() == Fault::ExactBaud && !m_port.isClientInStep())
        return;
    const auto answer =
        controller ? controller->answerModbus(frame.mid(1).chopped(2)) : SimController::Answer{};
    if (answer.fault == Fault::Echo)
        deliver(frame, Fault::None, Wire::now(), timeOf(frame), sink);
    if (answer.data.isEmpty())
        return;
    const int from = answer.fault == Fault::WrongAddress ? address % 247 + 1 : address;
    const QByteArray reply = Modbus::rtuFrame(from, answer.data);
    deliver(reply, answer.fault, replyAt, timeOf(reply), sink);
}
