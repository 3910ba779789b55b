#include "sim/slcanadapter.h"

using namespace std::chrono_literals;

namespace {

constexpr qsizetype mailboxCount = 3;
constexpr qsizetype queueLength = 27;
constexpr qsizetype longestCommand = 64;

} // namespace

void SlcanAdapter::onPortOpened(Fault fault)
{
    if (fault != Fault::AdapterReset)
        return;
    m_isOpen = false;
    m_queue.clear();
    m_mailboxes.clear();
    m_deafUntil = Wire::now() + 1s;
}

void SlcanAdapter::onBytes(const QByteArray &bytes, Fault fault)
{
    // What was waiting has left if the cable has been put back since.
    transmit(fault);
    for (const char byte : bytes) {
        if (Wire::now() < m_deafUntil) {
            m_line.clear();
        } else if (byte == '\r') {
            emit answered(obey(std::exchange(m_line, {}), fault));
            transmit(fault);
        } else if (m_line.size() < longestCommand) {
            m_line += byte;
        }
    }
}

QByteArray SlcanAdapter::obey(const QByteArray &line, Fault fault)
{
    if (line == "V")
        return "V1013\r";
    if (line == "C") {
        m_isOpen = false;
        m_mailboxes.clear();
    } else if (line == "O") {
        m_isOpen = true;
        m_isBusOff = false;
        m_deafUntil = Wire::now() + (fault == Fault::SlowOpen ? 10ms : 0ms);
    }
    const QList<QCanBusFrame> frames = SlcanParser().feed(line + '\r');
    if (frames.isEmpty())
        return "\r";
    m_isBusOff = m_isBusOff || fault == Fault::BusOff;
    if (!m_isOpen || m_isBusOff || m_queue.size() == queueLength)
        return "\a";
    m_queue << frames.first();
    m_longestBacklog = std::max(m_longestBacklog, m_queue.size() + m_mailboxes.size());
    return "Z\r";
}

void SlcanAdapter::transmit(Fault fault)
{
    while (m_isOpen) {
        if (!m_queue.isEmpty() && m_mailboxes.size() < mailboxCount)
            m_mailboxes << m_queue.dequeue();
        else if (!m_mailboxes.isEmpty() && fault != Fault::CableOut)
            emit transmitted(m_mailboxes.dequeue());
        else
            return;
    }
}
