#include "rtuline.h"

#include <algorithm>

namespace {

QByteArray withCrc(const QByteArray &bytes)
{
    quint16 crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1) != 0 ? crc >> 1 ^ 0xA001 : crc >> 1;
    }
    return bytes + char(crc) + char(crc >> 8);
}

bool isFrame(const QByteArray &bytes)
{
    return bytes.size() >= 4 && withCrc(bytes.chopped(2)) == bytes;
}

} // namespace

RtuLine::RtuLine(const LinkSettings &settings, Controllers controllers)
    : SimLine(settings, std::move(controllers))
    , m_port(settings)
{
    connect(&m_port, &SimPort::received, this, &RtuLine::onBytes);
}

void RtuLine::onBytes(const QByteArray &bytes)
{
    constexpr qsizetype usualRequest = 8;
    constexpr qsizetype longestFrame = 256;
    const Wire::Micros now = Wire::now();
    if (now - std::exchange(m_lastReceived, now) > 40ms || m_buffer.size() > longestFrame)
        m_buffer.clear();
    m_buffer += bytes;
    while (m_buffer.size() >= usualRequest && isFrame(m_buffer.left(usualRequest))) {
        onRequest(m_buffer.left(usualRequest));
        m_buffer.remove(0, usualRequest);
    }
    if (isFrame(m_buffer))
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
    const Sink sink = [this](const QByteArray &bytes) { m_port.write(bytes); };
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
    const auto answer =
        controller ? controller->answerModbus(frame.mid(1).chopped(2)) : SimController::Answer{};
    if (answer.fault == Fault::Echo)
        deliver(frame, Fault::None, Wire::now(), timeOf(frame), sink);
    if (answer.data.isEmpty())
        return;
    const int from = answer.fault == Fault::WrongAddress ? address % 247 + 1 : address;
    const QByteArray reply = withCrc(char(from) + answer.data);
    deliver(reply, answer.fault, replyAt, timeOf(reply), sink);
}
