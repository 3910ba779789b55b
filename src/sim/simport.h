#pragma once

#include "link/config/linksettings.h"

#include <QObject>

class QSerialPort;
class QSocketNotifier;

/// The simulator's end of a serial line. If the link's device exists it is opened; otherwise a
/// pseudo-terminal is made and a symbolic link to it put at that path.
class SimPort : public QObject
{
    Q_OBJECT

public:
    static bool hasPseudoTerminals();

    explicit SimPort(LinkSettings settings);
    ~SimPort() override { close(); }

    /// Throws InputError.
    void open();
    void close();
    void write(const QByteArray &bytes);
    /// A real port takes the wire's time by itself.
    bool needsPacing() const { return m_serial == nullptr; }
    /// Whether the client has set its end of a pseudo-terminal to our baud rate and parity.
    bool isClientInStep() const;

signals:
    void received(const QByteArray &bytes);
    /// Of a pseudo-terminal only.
    void openedByClient();

private:
    void openDevice(const QString &path);
    void openPseudoTerminal(const QString &path);
    void noticeOpening();

    LinkSettings m_settings;
    QSerialPort *m_serial = nullptr;
    QSocketNotifier *m_notifier = nullptr;
    QSocketNotifier *m_openingNotifier = nullptr;
    int m_openings = -1;
    int m_master = -1;
    int m_slave = -1;
};
