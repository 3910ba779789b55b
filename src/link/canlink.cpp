#include "canlink.h"

#include "slcandevice.h"
#include "tr.h"

#include <QCanBus>
#include <QMutex>
#include <QVariant>
#include <QtEndian>

namespace {

constexpr int canPayloadBytes = 8;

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
    connect(m_device, &QCanBusDevice::errorOccurred, this, [this] {
        fail(settings().isSlcan() ? m_adapter.lostText() : problemText(m_device->errorString()));
    });
    if (settings().isSlcan())
        m_adapter.rememberOpened();
    followState();
}

void CanLink::closeDevice()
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
        complete({Reply::Status::LinkLost}, Next::Reopen);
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
    if (m_device->hasBusStatus() && m_device->busStatus() == QCanBusDevice::CanBusStatus::BusOff) {
        failBusOff();
        return;
    }
    // A CAN controller repeats a frame until some node takes it, which could be hours later.
    // Reopening withdraws an unanswered command, and restarts an adapter that went bus-off.
    const bool reopen = request().isCommand() || isLongSilent();
    complete({m_heardShortFrame ? Reply::Status::Mismatch : Reply::Status::Timeout},
             reopen ? Next::Reopen : Next::Continue);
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
        complete(reply);
    }
}

void CanLink::failBusOff()
{
    fail(
        Tr::tr("CAN adapter %1 is bus-off. Check the wiring, the two terminating resistors and the "
               "bit rate.")
            .arg(settings().place()));
}
