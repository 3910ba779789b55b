#include "link/slcandevice.h"

#include "link/hangup.h"
#include "support/tr.h"

#include <QVariant>

using namespace std::chrono_literals;

namespace {

// An adapter built on an Arduino restarts when its port is opened, and is deaf meanwhile.
constexpr auto longestReset = 2s;
constexpr auto greetingInterval = 100ms;
// Some firmware holds one command at a time.
constexpr auto commandTime = 10ms;
// Some drop the frames that follow the opening of the channel closely.
constexpr auto settlingTime = 50ms;

// As opposed to noise, or to the lines of a banner that an adapter prints while it starts.
bool endsLikeAnAnswer(const QByteArray &bytes)
{
    return bytes.endsWith('\r') || bytes.endsWith('\a');
}

} // namespace

SlcanDevice::SlcanDevice(const QString &device, int baud, QObject *parent)
    : QCanBusDevice(parent)
    , m_port(device, this)
    , m_stepTimer(this)
{
    m_port.setBaudRate(baud);
    m_stepTimer.setSingleShot(true);
    m_stepTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_stepTimer, &QTimer::timeout, this, &SlcanDevice::takeStep);
    connect(&m_port, &QSerialPort::readyRead, this, &SlcanDevice::readBytes);
    connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError && m_port.isOpen())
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
    watchForHangUp(m_port, [this] { setError(Tr::tr("disconnected"), ConnectionError); });
    m_port.clear();
    m_rateCommand = 'S' + QByteArray::number(rates.indexOf(bitRate)) + '\r';
    m_resetEnd.setRemainingTime(longestReset);
    m_nextStep = Step::Greet;
    takeStep();
    return true;
}

void SlcanDevice::restartChannel()
{
    setState(ConnectingState);
    m_port.write("C\r");
    m_nextStep = Step::SetRate;
    m_stepTimer.start(commandTime);
}

void SlcanDevice::takeStep()
{
    switch (m_nextStep) {
    case Step::Greet:
        if (m_resetEnd.hasExpired()) {
            restartChannel();
            break;
        }
        // Even firmware that acknowledges nothing usually tells its version.
        m_port.write("C\rV\r");
        m_stepTimer.start(greetingInterval);
        break;
    case Step::SetRate:
        m_port.write(m_rateCommand);
        m_nextStep = Step::OpenChannel;
        m_stepTimer.start(commandTime);
        break;
    case Step::OpenChannel:
        m_port.write("O\r");
        m_port.flush();
        m_nextStep = Step::Connect;
        m_stepTimer.start(settlingTime);
        break;
    case Step::Connect:
        setState(ConnectedState);
        break;
    }
}

void SlcanDevice::readBytes()
{
    const QByteArray bytes = m_port.readAll();
    const QList<QCanBusFrame> frames = m_parser.feed(bytes);
    if (state() == ConnectedState)
        enqueueReceivedFrames(frames);
    else if (m_nextStep == Step::Greet && endsLikeAnAnswer(bytes))
        restartChannel();
}

void SlcanDevice::close()
{
    closePort();
    setState(UnconnectedState);
}

void SlcanDevice::closePort()
{
    m_stepTimer.stop();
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
