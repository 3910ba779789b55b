#pragma once

#include "link/frames/exchange.h"
#include "link/portlock.h"

#include <QSerialPort>

/// Finds a link's serial device, also under a new name, and explains why it will not open.
class SerialAdapter
{
public:
    explicit SerialAdapter(const LinkSettings &settings);

    /// The device to open now. Empty when there is none that is safe to use; `problem` says why.
    QString locate(QString *problem);
    /// Notes the serial number of the device that opened, to follow it if it is plugged in again.
    void rememberOpened();

    LinkProblem openProblem(QSerialPort::SerialPortError error, const QString &detail) const;
    QString lostText() const;

private:
    QString m_name;
    QString m_serialNumber;
    QString m_device;
    PortLock m_lock;
};

QSerialPort::Parity toSerialParity(std::optional<Parity> parity);
