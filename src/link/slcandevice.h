#pragma once

#include "slcanparser.h"

#include <QCanBusDevice>
#include <QSerialPort>

/// A Lawicel (SLCAN) USB adapter. Many send no acknowledgements, so none is waited for.
class SlcanDevice : public QCanBusDevice
{
    Q_OBJECT

public:
    SlcanDevice(const QString &device, int baud, QObject *parent = nullptr);
    ~SlcanDevice() override;

    bool writeFrame(const QCanBusFrame &frame) override;
    QString interpretErrorFrame(const QCanBusFrame &) override { return {}; }

    QSerialPort::SerialPortError portError() const { return m_port.error(); }

private:
    bool open() override;
    void close() override;
    void closePort();

    QSerialPort m_port;
    SlcanParser m_parser;
};
