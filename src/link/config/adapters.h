#pragma once

#include <QStringList>

#include <functional>

struct Adapter
{
    QString place; ///< A serial device, or PLUGIN:INTERFACE
    QString description;
    QString serialNumber;
};

/// The hardware that is plugged in now.
namespace Adapters {

QList<Adapter> serialPorts();
/// The interfaces of every installed Qt plugin, and each serial port as a possible SLCAN adapter.
QList<Adapter> canAdapters();
QStringList canPlugins();
/// Of the one at this place. Empty if others share it, as multi-port adapters and clones do.
QString ownSerialNumber(const QList<Adapter> &adapters, const QString &place);

/// The name under which two spellings of one device (a symbolic link, `com7`) are equal.
QString canonicalDevice(const QString &device);
/// That name on Windows. QSerialPort adds the device prefix that COM10 and above need.
QString windowsPortName(const QString &device);

/// Lets tests plug adapters in and out. An empty function restores the system's list.
void setSerialPortSource(std::function<QList<Adapter>()> source);

} // namespace Adapters
