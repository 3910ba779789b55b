#include "link/canlink.h"

#include "link/slcandevice.h"
#include "support/tr.h"

#include <QCanBus>
#include <QMutex>
#include <QVariant>
#include <QtEndian>

namespace {

constexpr int canPayloadBytes = 8;
// After this long without an answer, the adapter itself may be at fault.
constexpr Millis adapterSuspectedAfter = 3s;
// Opening an SLCAN adapter's port can take seconds, so it is tried less often.
constexpr Millis portSuspectedAfter = 10s;

} // namespace

CanLink::CanLink(const LinkSettings &settings, QObject *parent)
    : Link(settings, parent)
    , m_adapter(settings)
{
}

QCanBusDevice *CanLink::createDevice(QString *problem)
{
    if (settings().isSlcan()) {
        const QString device = m_adapter.locate(problem);
        return device.isEmpty() ? nullptr
                                : new SlcanDevice(device, settings().baud.value_or(115200));
    }
    // Each link has its own thread, and QCanBus loads its plugins without a lock.
    static QMutex mutex;
    const QMutexLocker locker(&mutex);
    QString detail;
    QCanBusDevice *device = QCanBus::instance()->createDevice(settings().canPlugin(),
                                                              settings().canInterface(), &detail);
    if (device && device->error() == QCanBusDevice::ConnectionError) {
        detail = device->errorString();
        delete std::exchange(device, nullptr);
    }
    *problem = problemText(detail);
    return device;
}

void CanLink::openDevice()
{
    if (std::exchange(m_keepsPort, false)) {
        qobject_cast<SlcanDevice *>(m_device)->restartChannel();
        return;
    }
    m_heardAt = Clock::system().now();
    QString problem;
    m_device = createDevice(&problem);
    if (!m_device) {
        fail(problem);
        return;
    }
    m_device->setParent(this);
    // Setting a SocketCAN rate needs privileges, so it is left to `ip link`.
    const bool setsRate = settings().canPlugin() != "socketcan";
    m_device->setConfigurationParameter(QCanBusDevice::BitRateKey,
                                        setsRate ? QVariant(settings().canBitRate) : QVariant());
    if (!m_device->connectDevice()) {
        const auto *slcan = qobject_cast<SlcanDevice *>(m_device);
        fail(slcan ? m_adapter.openProblem(slcan->portError(), slcan->errorString())
                   : problemText(m_device->errorString()));
        return;
    }

    const auto followState = [this] {
        if (m_device->state() == QCanBusDevice::ConnectedState)
            opened();
        else if (m_device->state() == QCanBusDevice::UnconnectedState)
            fail(problemText(Tr::tr("disconnected")));
    };
    connect(m_device, &QCanBusDevice::stateChanged, this, followState);
    connect(m_device, &QCanBusDevice::framesReceived, this, &CanLink::readFrames);
    connect(m_device, &QCanBusDevice::errorOccurred, this, &CanLink::onDeviceError);
    if (settings().isSlcan())
        m_adapter.rememberOpened();
    followState();
}

// A ReadError is how PEAK's plugin passes on that the bus is disturbed (BUSLIGHT, BUSHEAVY) or that
// a queue ran over, and frames flow on. An adapter that is gone fails the next write as well.
void CanLink::onDeviceError(QCanBusDevice::CanBusError error)
{
    m_keepsPort = false;
    if (isBusOff())
        failBusOff();
    else if (error == QCanBusDevice::ReadError)
        ++m_warnings;
    else
        fail(settings().isSlcan() ? m_adapter.lostText() : problemText(m_device->errorString()));
}

bool CanLink::isBusOff() const
{
    return m_device->hasBusStatus() && m_device->busStatus() == QCanBusDevice::CanBusStatus::BusOff;
}

void CanLink::closeDevice()
{
    if (!m_keepsPort)
        dropDevice();
}

void CanLink::dropDevice()
{
    if (!m_device)
        return;
    m_device->disconnect(this);
    if (m_device->state() == QCanBusDevice::ConnectedState)
        m_device->disconnectDevice();
    delete std::exchange(m_device, nullptr);
}

QString CanLink::problemText(const QString &detail) const
{
    if (settings().canPlugin() == "socketcan") {
        return Tr::tr(
                   "CAN interface %1 cannot be used: %2. Bring it up with: sudo ip link set %1 up "
                   "type can bitrate %3 restart-ms 100")
            .arg(settings().canInterface(), detail, QString::number(settings().canBitRate));
    }
    return Tr::tr("CAN adapter %1 cannot be used: %2. Check that it is plugged in and that its "
                  "driver is installed.")
        .arg(settings().place(), detail);
}

void CanLink::transmit(const Request &request)
{
    m_heardShortFrame = false;
    m_sentAt = Clock::system().now();
    QCanBusFrame frame(request.canRequestId, QByteArray(canPayloadBytes, '\0'));
    frame.setExtendedFrameFormat(true);
    if (!m_device->writeFrame(frame))
        conclude({Reply::Status::LinkLost}, Next::Reopen);
    else
        monitor(frame, true);
}

void CanLink::monitor(const QCanBusFrame &frame, bool isSent)
{
    if (!isMonitored())
        return;
    quint32 id = frame.frameId() | (frame.hasExtendedFrameFormat() ? WireFrame::extendedFlag : 0);
    if (frame.frameType() == QCanBusFrame::ErrorFrame)
        id = quint32(frame.error().toInt()) | WireFrame::errorFlag;
    else if (frame.frameType() == QCanBusFrame::RemoteRequestFrame)
        id |= WireFrame::remoteFlag;
    emit traffic({Clock::system().utc(), isSent, frame.payload().left(canPayloadBytes), id});
}

void CanLink::giveUp()
{
    if (isBusOff()) {
        failBusOff();
        return;
    }
    // A CAN controller repeats a frame until some node takes it, which could be hours later.
    // Reopening withdraws an unanswered command, and restarts an adapter that went bus-off. On a
    // CANable it withdraws only what is in its three mailboxes, and not the queue behind them, so
    // there no unanswered frame is left for a command to queue behind.
    const Millis silence = Clock::system().now() - m_heardAt;
    const bool isSlcan = settings().isSlcan();
    m_keepsPort = isSlcan && silence < portSuspectedAfter;
    const bool reopens = isSlcan || request().isCommand() || silence > adapterSuspectedAfter;
    conclude({m_heardShortFrame ? Reply::Status::Mismatch : Reply::Status::Timeout},
             reopens ? Next::Reopen : Next::Continue);
}

void CanLink::readFrames()
{
    for (const QCanBusFrame &frame : m_device->readAllFrames()) {
        monitor(frame, false);
        if (frame.error().testFlag(QCanBusFrame::BusOffError))
            failBusOff();
        if (!isBusy() || frame.frameType() != QCanBusFrame::DataFrame
            || !frame.hasExtendedFrameFormat() || frame.frameId() != request().canReplyId)
            continue;
        const QByteArray payload = frame.payload();
        if (payload.size() != canPayloadBytes) {
            m_heardShortFrame = true;
            continue;
        }
        Reply reply{Reply::Status::Ok, QList<quint16>(canPayloadBytes / 2)};
        qFromLittleEndian<quint16>(payload.constData(), reply.words.size(), reply.words.data());
        reply.delay = Clock::system().now() - m_sentAt;
        m_heardAt = Clock::system().now();
        conclude(reply, Next::Continue);
    }
}

void CanLink::conclude(Reply reply, Next next)
{
    reply.busWarnings = std::exchange(m_warnings, 0);
    complete(reply, next);
}

void CanLink::failBusOff()
{
    fail(
        Tr::tr("CAN adapter %1 is bus-off. Check the wiring, the two terminating resistors and the "
               "bit rate.")
            .arg(settings().place()));
}
