#include "rtulink.h"

#include "modbusframe.h"
#include <QModbusRtuSerialClient>
#include <QVariant>

RtuLink::RtuLink(const LinkSettings &settings, QObject *parent)
    : QtModbusLink(settings, parent)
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
    m_serialClient = client;
    m_format = SerialFormat::of(settings());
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
    beginTapping();
    m_adapter.rememberOpened();
    opened();
}

// A scan tries other settings between two polls, so every request states its own.
QByteArray RtuLink::transmitFrame(const Request &request)
{
    const SerialFormat wanted = request.format.value_or(SerialFormat::of(settings()));
    if (const SerialFormat before = std::exchange(m_format, wanted); before != wanted) {
        auto *port = qobject_cast<QSerialPort *>(m_serialClient->device());
        // A setting that the adapter refuses fails this request, not the link.
        const QSignalBlocker blocker(port);
        const bool isSet =
            port->setBaudRate(wanted.baud)
            && (wanted.parity == before.parity || port->setParity(toSerialParity(wanted.parity)))
            && port->setStopBits(QSerialPort::StopBits(wanted.stopBits));
        port->clearError();
        m_serialClient->setInterFrameDelay(int(wanted.appliedTo(settings()).wireTime(3.5).count()));
        if (!isSet) {
            complete({Reply::Status::NotSent}, Next::Reopen);
            return {};
        }
    }
    return sendThroughClient(request) ? Modbus::rtuFrame(request.address, Modbus::pduOf(request))
                                      : QByteArray();
}
