#include "slcandevice.h"

#include "tr.h"

#include <QVariant>

SlcanDevice::SlcanDevice(const QString &device, int baud, QObject *parent)
    : QCanBusDevice(parent)
    , m_port(device, this)
{
    m_port.setBaudRate(baud);
    connect(&m_port, &QSerialPort::readyRead, this,
            [this] { enqueueReceivedFrames(m_parser.feed(m_port.readAll())); });
    connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError && state() == ConnectedState)
            setError(m_port.errorString(), ConnectionError);
    });
}

SlcanDevice::~SlcanDevice()
{
    m_port.disconnect(this);
    closePort();
}

bool SlcanDevice::open()
{
    const QList<int> rates{10000, 20000, 50000, 100000, 125000, 250000, 500000, 800000, 1000000};
    const int bitRate = configurationParameter(BitRateKey).toInt();
    if (!rates.contains(bitRate)) {
        setError(Tr::tr("SLCAN has no bit rate of %1").arg(bitRate), ConfigurationError);
        return false;
    }
    if (!m_port.open(QIODevice::ReadWrite)) {
        setError(m_port.errorString(), ConnectionError);
        return false;
    }
    m_port.clear();
    // Closing first also makes the adapter drop any frame that it is still trying to send.
    m_port.write("C\rS" + QByteArray::number(rates.indexOf(bitRate)) + "\rO\r");
    setState(ConnectedState);
    return true;
}

void SlcanDevice::close()
{
    closePort();
    setState(UnconnectedState);
}

void SlcanDevice::closePort()
{
    if (!m_port.isOpen())
        return;
    m_port.clear();
    m_port.write("C\r");
    m_port.flush();
    m_port.close();
}

bool SlcanDevice::writeFrame(const QCanBusFrame &frame)
{
    if (state() != ConnectedState || !frame.isValid() || frame.hasFlexibleDataRateFormat()
        || m_port.write(SlcanParser::encode(frame)) < 0)
        return false;
    emit framesWritten(1);
    return true;
}
