#include "sim/canline.h"

#include "support/inputerror.h"
#include "support/tr.h"

#include <QCanBus>
#include <QVariant>

namespace {

constexpr int floodFrames = 40;

QCanBusFrame frameOf(quint32 id, const QByteArray &payload)
{
    QCanBusFrame frame(id, payload);
    frame.setExtendedFrameFormat(true);
    return frame;
}

} // namespace

CanLine::CanLine(const LinkSettings &settings, Controllers controllers)
    : SimLine(settings, std::move(controllers))
    , m_port(settings)
{
    connect(&m_port, &SimPort::openedByClient, this, [this] { m_adapter.onPortOpened(fault()); });
    connect(&m_port, &SimPort::received, this,
            [this](const QByteArray &bytes) { m_adapter.onBytes(bytes, fault()); });
    connect(&m_adapter, &SlcanAdapter::answered, &m_port, &SimPort::write);
    connect(&m_adapter, &SlcanAdapter::transmitted, this, &CanLine::onFrame);
}

void CanLine::plug()
{
    if (m_settings.isSlcan()) {
        m_port.open();
        return;
    }
    QString problem;
    m_device = QCanBus::instance()->createDevice(m_settings.canPlugin(), m_settings.canInterface(),
                                                 &problem);
    if (m_device) {
        m_device->setParent(this);
        const bool setsRate = m_settings.canPlugin() != "socketcan";
        m_device->setConfigurationParameter(
            QCanBusDevice::BitRateKey, setsRate ? QVariant(m_settings.canBitRate) : QVariant());
    }
    if (!m_device || m_device->error() == QCanBusDevice::ConnectionError
        || !m_device->connectDevice()) {
        throw InputError(
            Tr::tr("Cannot listen on %1: %2.")
                .arg(m_settings.place(), m_device ? m_device->errorString() : problem));
    }
    connect(m_device, &QCanBusDevice::framesReceived, this, [this] {
        for (const QCanBusFrame &frame : m_device->readAllFrames())
            onFrame(frame);
    });
}

void CanLine::unplug()
{
    m_port.close();
    delete std::exchange(m_device, nullptr);
}

void CanLine::onFrame(const QCanBusFrame &frame)
{
    SimController &controller = *controllers().front();
    if (fault() == Fault::BusOff || fault() == Fault::CableOut
        || frame.frameType() != QCanBusFrame::DataFrame)
        return;
    SimController::Answer answer = controller.answerCan(frame.frameId());
    if (answer.data.isEmpty())
        return;

    const Wire::Micros now = Wire::now();
    if (controller.has(Fault::Echo))
        send(frame, Fault::None, now);
    // Other nodes' frames, some of them one bit away from ours.
    for (int i = 0; answer.fault == Fault::Flood && i < floodFrames; ++i)
        send(frameOf(answer.canId ^ 1U << (8 + i % 21), QByteArray(8, '\x5A')), Fault::None,
             now + i * 250us);
    if (answer.fault == Fault::WrongAddress)
        answer.canId ^= 0x10000;
    // A short frame is whole on the bus, unlike a serial reply that breaks off.
    if (answer.fault == Fault::CutShort)
        answer = {answer.data.left(int(answer.canId % 8)), answer.canId};
    send(frameOf(answer.canId, answer.data), answer.fault, now + turnaround);
}

void CanLine::send(const QCanBusFrame &frame, Fault fault, Wire::Micros time)
{
    deliver(SlcanParser::encode(frame), fault, time, 600us, [this](const QByteArray &bytes) {
        if (!m_device) {
            m_port.write(bytes);
            return;
        }
        for (const QCanBusFrame &whole : m_parser.feed(bytes))
            m_device->writeFrame(whole);
    });
}
