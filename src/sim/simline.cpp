#include "sim/simline.h"

#include <algorithm>

SimLine::SimLine(LinkSettings settings, Controllers controllers)
    : m_settings(std::move(settings))
    , m_controllers(std::move(controllers))
{
}

void SimLine::setPlugged(bool plugged)
{
    if (plugged == m_isPlugged)
        return;
    m_wire.clear();
    if (plugged)
        plug();
    else
        unplug();
    m_isPlugged = plugged;
}

Wire::Micros SimLine::acceptRequest(qsizetype bytes)
{
    const Wire::Micros now = m_wire.time();
    if (m_lastByteAt)
        m_shortestSilence =
            std::min(now - *m_lastByteAt, m_shortestSilence.value_or(Wire::Micros::max()));
    // The controller knows that the request has ended only after 3.5 characters of silence.
    return now + m_settings.wireTime(double(bytes) + 3.5) + turnaround;
}

void SimLine::deliver(QByteArray frame, Fault fault, Wire::Micros start, Wire::Micros duration,
                      const Sink &sink)
{
    m_variation = (m_variation + (fault == Fault::None ? 0 : 1)) % 100000;
    const qsizetype breakAt = 1 + m_variation % (frame.size() - 1);
    switch (fault) {
    case Fault::Late:
        start += 300ms + m_variation % 12 * 70ms + (m_settings.isOnNetwork() ? 600ms : 0ms);
        break;
    case Fault::VeryLate:
        start += 3s;
        break;
    case Fault::Doubled:
        pace(frame, start + duration + 1ms + m_variation % 6 * 4ms, duration, sink);
        break;
    case Fault::CutShort:
        frame.truncate(breakAt);
        break;
    case Fault::Split:
        pace(frame.mid(breakAt), start + duration * breakAt / frame.size() + 30ms,
             duration - duration * breakAt / frame.size(), sink);
        duration = duration * breakAt / frame.size();
        frame.truncate(breakAt);
        break;
    case Fault::Corrupt:
        // Only a serial frame reaches us corrupted. Below TCP and CAN it is caught, and so lost.
        if (m_settings.type == LinkType::Tcp || m_settings.type == LinkType::Can)
            return;
        frame[breakAt] = char(frame[breakAt] ^ 1 << m_variation % 8);
        break;
    case Fault::StrayByte:
        frame.prepend(m_variation % 2 == 0 ? '\0' : '\xFF');
        break;
    case Fault::TrailingByte:
        frame.append(m_variation % 2 == 0 ? '\0' : '\xFF');
        break;
    default:
        break;
    }
    pace(frame, start, duration, sink);
}

// In pieces, as a USB adapter hands them over. Frames that overlap in time garble each other.
void SimLine::pace(const QByteArray &bytes, Wire::Micros start, Wire::Micros duration,
                   const Sink &sink)
{
    const qsizetype pieceSize =
        m_settings.type == LinkType::Rtu || m_settings.type == LinkType::RtuTcp ? 16 : bytes.size();
    for (qsizetype sent = 0; sent < bytes.size(); sent += pieceSize) {
        const QByteArray piece = bytes.mid(sent, pieceSize);
        m_wire.at(start + duration * (sent + piece.size()) / bytes.size(), [this, piece, sink] {
            m_lastByteAt = m_wire.time();
            sink(piece);
        });
    }
}
