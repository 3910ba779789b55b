#include "link/rtulink.h"

#include "link/frames/modbusframe.h"
#include "link/hangup.h"

#include <QModbusRtuSerialClient>
#include <QVariant>

RtuLink::RtuLink(const LinkSettings &settings, QObject *parent)
    : ModbusLink(settings, parent)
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
    m_client = client;
    // Qt would repeat a write whose reply was lost.
    client->setNumberOfRetries(0);
    // It never sees a reply, and takes the next request after the shortest timeout that it allows.
    client->setTimeout(10);
    disconnect(port(), &QIODevice::readyRead, client, nullptr);
    connect(port(), &QIODevice::readyRead, this, &RtuLink::readBytes);
    connect(port(), &QIODevice::bytesWritten, this, [this] { m_isWritten = true; });
    m_isWritten = true;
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

    if (!client->connectDevice()) {
        fail(m_adapter.openProblem(port()->error(), port()->errorString()));
        return;
    }
    // An unplugged port raises an error but stays "connected".
    connect(port(), &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError)
            fail(m_adapter.lostText());
    });
    watchForHangUp(*port(), [this] { fail(m_adapter.lostText()); });
    m_adapter.rememberOpened();
    onOpened();
}

void RtuLink::closeDevice()
{
    if (!m_client)
        return;
    // A client is never reopened, so nothing survives in its queue.
    port()->disconnect(this);
    m_heldBytes.clear();
    delete std::exchange(m_client, nullptr);
}

QSerialPort *RtuLink::port() const
{
    return qobject_cast<QSerialPort *>(m_client->device());
}

bool RtuLink::setFormat(const SerialFormat &wanted)
{
    const SerialFormat before = std::exchange(m_format, wanted);
    if (before == wanted)
        return true;
    // A setting that the adapter refuses fails this request, not the link.
    const QSignalBlocker blocker(port());
    const bool isSet =
        port()->setBaudRate(wanted.baud)
        && (wanted.parity == before.parity || port()->setParity(toSerialParity(wanted.parity)))
        && port()->setStopBits(QSerialPort::StopBits(wanted.stopBits));
    port()->clearError();
    m_client->setInterFrameDelay(int(wanted.appliedTo(settings()).wireTime(3.5).count()));
    return isSet;
}

// A scan tries other settings between two polls, so every request states its own.
bool RtuLink::writeFrame(const Request &request, const QByteArray &)
{
    if (!setFormat(request.format.value_or(SerialFormat::of(settings()))))
        return false;
    delete m_pending.data();
    const QByteArray pdu = Modbus::pduOf(request);
    m_pending = m_client->sendRawRequest(
        QModbusRequest(QModbusPdu::FunctionCode(pdu[0]), pdu.sliced(1)), request.address);
    m_isWritten = !m_pending;
    return m_pending;
}

// On a busy computer a reply overtakes bytesWritten, which then comes in the same turn of the loop.
void RtuLink::readBytes()
{
    m_heldBytes += port()->readAll();
    if (m_isWritten || port()->bytesToWrite() > 0)
        releaseHeldBytes();
    else
        QMetaObject::invokeMethod(this, &RtuLink::releaseHeldBytes, Qt::QueuedConnection);
}

void RtuLink::releaseHeldBytes()
{
    if (!m_heldBytes.isEmpty())
        onBytes(std::exchange(m_heldBytes, {}), !m_isWritten);
}
