#pragma once

#include "support/systemfiles.h"

#include <QList>
#include <QString>

/// On Unix, QSerialPort refuses a port for as long as its lock file exists, unless it can tell from
/// the contents that the holder has died and may remove it. This goes by the kernel's lock, which a
/// living QSerialPort also holds.
class PortLock
{
public:
    PortLock() = default;
    ~PortLock() { release(); }
    Q_DISABLE_COPY_MOVE(PortLock)

    /// Clears a dead lock, and returns the name to open the device by. One that belongs to another
    /// user cannot be removed. It is held in its owner's place, and the device is spelt another
    /// way, which gives it another lock file.
    QString prepare(QString device);

    /// Where QSerialPort keeps the device's lock. Empty if it keeps none.
    static QString fileOf(const QString &device);

private:
    void release();

    QList<System::Lock> m_inherited;
};
