#include "link/config/adapters.h"

#include <QCanBus>
#include <QFileInfo>
#include <QMutex>
#include <QRegularExpression>
#include <QSerialPortInfo>

#include <algorithm>

namespace {

struct PortSource
{
    QMutex mutex;
    std::function<QList<Adapter>()> list;
};

PortSource &portSource()
{
    static PortSource source;
    return source;
}

} // namespace

QList<Adapter> Adapters::serialPorts()
{
    const QMutexLocker locker(&portSource().mutex);
    if (portSource().list)
        return portSource().list();

    QList<Adapter> ports;
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts())
        ports << Adapter{canonicalDevice(port.portName()), port.description(), port.serialNumber()};
    return ports;
}

QList<Adapter> Adapters::canAdapters()
{
    QList<Adapter> adapters;
    for (const Adapter &port : serialPorts())
        adapters << Adapter{"slcan:" + port.place, port.description, port.serialNumber};
    for (const QString &plugin : QCanBus::instance()->plugins()) {
        for (const QCanBusDeviceInfo &device : QCanBus::instance()->availableDevices(plugin))
            adapters << Adapter{plugin + ':' + device.name(), device.description()};
    }
    return adapters;
}

QStringList Adapters::canPlugins()
{
    return QCanBus::instance()->plugins() << "slcan";
}

QString Adapters::ownSerialNumber(const QList<Adapter> &adapters, const QString &place)
{
    const auto found = std::ranges::find(adapters, place, &Adapter::place);
    const bool isOwn =
        found != adapters.end()
        && std::ranges::count(adapters, found->serialNumber, &Adapter::serialNumber) == 1;
    return isOwn ? found->serialNumber : QString();
}

QString Adapters::canonicalDevice(const QString &device)
{
#ifdef Q_OS_WIN
    return windowsPortName(device);
#else
    const QFileInfo file(device.contains('/') ? device : "/dev/" + device);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
#endif
}

QString Adapters::windowsPortName(const QString &device)
{
    static const QRegularExpression decoration(R"(^[\\/]{2}[.?][\\/]|:$)");
    return device.trimmed().toUpper().remove(decoration);
}

void Adapters::setSerialPortSource(std::function<QList<Adapter>()> source)
{
    const QMutexLocker locker(&portSource().mutex);
    portSource().list = std::move(source);
}
