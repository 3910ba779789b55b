#pragma once

#include "link/slcanparser.h"

#include <QCanBusDevice>
#include <QDeadlineTimer>
#include <QSerialPort>
#include <QTimer>

/// A Lawicel (SLCAN) USB adapter. Many send no acknowledgements, so the channel is opened by the
/// clock, and the device is in `ConnectingState` until a frame can be trusted to leave.
class SlcanDevice : public QCanBusDevice
{
    Q_OBJECT

public:
    SlcanDevice(const QString &device, int baud, QObject *parent = nullptr);
    ~SlcanDevice() override;

    bool writeFrame(const QCanBusFrame &frame) override;
    QString interpretErrorFrame(const QCanBusFrame &) override { return {}; }

    /// Closes the CAN channel at once, which withdraws a frame that the adapter is still trying to
    /// send, and opens it again. The port stays open, since opening that resets some adapters.
    void restartChannel();

    QSerialPort::SerialPortError portError() const { return m_port.error(); }

private:
    enum class Step { Greet, SetRate, OpenChannel, Connect };

    bool open() override;
    void close() override;
    void closePort();
    void readBytes();
    void takeStep();

    QSerialPort m_port;
    SlcanParser m_parser;
    QByteArray m_rateCommand;
    Step m_nextStep = Step::Greet;
    QTimer m_stepTimer;
    QDeadlineTimer m_resetEnd;
};
