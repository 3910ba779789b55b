#include "link/serialadapter.h"

#include "link/config/adapters.h"
#include "support/tr.h"

#include <QFileInfo>

namespace {

QStringList devicesWithSerialNumber(const QList<Adapter> &ports, const QString &serialNumber)
{
    QStringList devices;
    for (const Adapter &port : ports) {
        if (port.serialNumber == serialNumber)
            devices << port.place;
    }
    return devices;
}

} // namespace

SerialAdapter::SerialAdapter(const LinkSettings &settings)
    : m_name(settings.serialDevice())
    , m_serialNumber(settings.serialNumber)
{
}

QString SerialAdapter::locate(QString *problem)
{
    // Qt's lock file goes by the name, so every process has to use the same one.
    m_device = Adapters::canonicalDevice(m_name);
    if (m_serialNumber.isEmpty())
        return m_lock.prepare(m_device);

    // Another adapter under this name leads to other engines, so it is never used instead.
    const QStringList devices = devicesWithSerialNumber(Adapters::serialPorts(), m_serialNumber);
    if (devices.size() == 1)
        m_device = devices.first();
    if (devices.contains(m_device))
        return m_lock.prepare(m_device);
    *problem = Tr::tr("The adapter with serial number %1 (%2) is not plugged in. Plug it in, or "
                      "choose the port again in the link's settings.")
                   .arg(m_serialNumber, m_name);
    return {};
}

void SerialAdapter::rememberOpened()
{
    if (!m_serialNumber.isEmpty())
        return;
    // Multi-port adapters and clones share one serial number, which then identifies nothing.
    const QList<Adapter> ports = Adapters::serialPorts();
    for (const Adapter &port : ports) {
        if (port.place == m_device && devicesWithSerialNumber(ports, port.serialNumber).size() == 1)
            m_serialNumber = port.serialNumber;
    }
}

LinkProblem SerialAdapter::openProblem(QSerialPort::SerialPortError error,
                                       const QString &detail) const
{
    if (error == QSerialPort::DeviceNotFoundError) {
        QStringList present;
        for (const Adapter &port : Adapters::serialPorts())
            present << port.place;
        return Tr::tr("Port %1 does not exist. Plug the adapter in or choose another port. Ports "
                      "present: %2.")
            .arg(m_name, present.isEmpty() ? Tr::tr("none") : present.join(", "));
    }
    if (error != QSerialPort::PermissionError) {
        return Tr::tr(
                   "Port %1 cannot be opened: %2. Check that it is a serial port and takes these "
                   "settings.")
            .arg(m_name, detail);
    }
#ifdef Q_OS_UNIX
    // Qt reports a busy port and a forbidden one alike.
    if (const QFileInfo file(m_device); !file.isReadable() || !file.isWritable()) {
        return {Tr::tr("Permission denied for port %1. Add your user to the dialout group (sudo "
                       "usermod -aG dialout $USER), then log in again.")
                    .arg(m_name),
                LinkProblem::Cause::Denied};
    }
#endif
    return {Tr::tr("Port %1 is busy. Close the other program that is using it.").arg(m_name),
            LinkProblem::Cause::Busy};
}

QString SerialAdapter::lostText() const
{
    return Tr::tr("Port %1 was lost. Check that the adapter is plugged in.").arg(m_name);
}

QSerialPort::Parity toSerialParity(std::optional<Parity> parity)
{
    if (parity == Parity::Odd)
        return QSerialPort::OddParity;
    return parity == Parity::Even ? QSerialPort::EvenParity : QSerialPort::NoParity;
}
