#pragma once

#include "alarm/alarmbook.h"
#include "sim/modbusline.h"
#include "station/linkrunner.h"
#include "virtualtime.h"

class MemoryLink;

/// Simulated controllers at addresses from 1 up, and everything of the program's from the bytes on
/// the wire to the alarm list, in virtual time. Only the port or socket is left out.
class VirtualLine : public QObject
{
public:
    VirtualLine(const LinkSettings &link, const QStringList &models);

    /// Once the controllers are as the test wants them.
    void start(Polling polling = Polling::Continuous);
    void setPlugged(bool isPlugged);

    int size() const { return int(m_settings.size()); }
    SimController &controller(int index = 0) const { return *m_line->controllers()[size_t(index)]; }
    Machine &machine(int index = 0) const { return controller(index).machine(); }
    Genset &genset(int index = 0) const { return *m_runner->members()[size_t(index)].genset; }
    Commander &commander(int index = 0) const;
    LinkRunner &runner() const { return *m_runner; }

    bool hasAlarm(const QString &id, int index = 0) const;
    /// Online, with no value stale or waiting.
    bool isLive(int index = 0) const;
    bool areAllLive() const;
    /// Gives it, waits, and returns the outcome's key.
    QString give(Command command, int index = 0);
    /// Reads every point once, as the console does. Returns whether that succeeded.
    bool readOnce(int index = 0);
    /// As a tool would ask.
    std::future<Reply> probe(const Request &request);

    VirtualTime &time = VirtualTime::instance();
    AlarmBook book;
    /// "+id" for an alarm that was raised and "-id" for one that cleared, after the genset's id.
    QStringList events;
    int openings = 0;

private:
    friend class MemoryLink;

    LinkSettings m_linkSettings;
    QList<GensetSettings> m_settings;
    std::unique_ptr<ModbusLine> m_line;
    MemoryLink *m_link = nullptr;
    std::unique_ptr<LinkRunner> m_runner;
    bool m_isPlugged = true;
};

/// "rtu", "tcp" or "rtu-tcp", at 9600 baud.
LinkSettings linkOfKind(const QString &kind);
