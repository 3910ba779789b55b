#pragma once

#include "link/slcanparser.h"
#include "sim/fault.h"
#include "sim/wire.h"

#include <QQueue>

/// The firmware of an SLCAN adapter. Like a CANable's, it has three transmit mailboxes, which
/// closing the channel empties, behind a queue, which it does not.
class SlcanAdapter : public QObject
{
    Q_OBJECT

public:
    void onPortOpened(Fault fault);
    void onBytes(const QByteArray &bytes, Fault fault);

    /// The most frames that have waited for the bus at one time.
    qsizetype longestBacklog() const { return m_longestBacklog; }

signals:
    void answered(const QByteArray &bytes);
    void transmitted(const QCanBusFrame &frame);

private:
    QByteArray obey(const QByteArray &line, Fault fault);
    void transmit(Fault fault);

    QByteArray m_line;
    QQueue<QCanBusFrame> m_queue;
    QQueue<QCanBusFrame> m_mailboxes;
    qsizetype m_longestBacklog = 0;
    bool m_isOpen = false;
    /// As on real adapters, bus-off lasts until the channel is opened again.
    bool m_isBusOff = false;
    Wire::Micros m_deafUntil{};
};
