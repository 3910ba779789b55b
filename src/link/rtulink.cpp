#include "rtulink.h"

#include <QModbusRtuSerialClient>
#include <QVariant>

// The controllers' documents ask for a timeout of over 200 ms.
RtuLink::RtuLink(const LinkSettings &settings, QObject *parent)
    : ModbusLink(settings, 250ms, parent)
    , m_adapter(settings)
{
}

void RtuLink::openDevice()
{
    QString problem;
    const QString device = m_adapter.locate(&problem);
    if (device.isEmpty()) {
        fail(problem);
        return;
    }

    auto *client = new QModbusRtuSerialClient(this);
    adopt(client);
    client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, device);
    client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter,
                                   settings().baud.value_or(9600));
    client->setConnectionParameter(QModbusDevice::SerialParityParameter,
                                   toSerialParity(settings().parity));
    client->setConnectionParameter(QModbusDevice::SerialDataBitsParameter, QSerialPort::Data8);
    client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter,
                                   settings().stopBits.value_or(1));
    // Qt assumes characters of 11 bits, and parity with two stop bits makes 12.
    client->setInterFrameDelay(int(settings().wireTime(3.5).count()));

    auto *port = qobject_cast<QSerialPort *>(client->device());
    if (!client->connectDevice()) {
        fail(m_adapter.openProblem(port->error(), port->errorString()));
        return;
    }
    // An unplugged port raises an error but stays "connected".
    connect(port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError)
            fail(m_adapter.lostText());
    });
    m_adapter.rememberOpened();
    opened();
}
