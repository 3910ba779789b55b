#pragma once

#include "sim/fault.h"
#include "sim/machine.h"
#include "support/clock.h"

/// A machine behind its controller's register map or CAN frames.
class SimController
{
public:
    struct Answer
    {
        /// A Modbus PDU or a CAN payload. Empty when the controller keeps silent.
        QByteArray data;
        quint32 canId = 0;
        /// What the line is to do to it.
        Fault fault = Fault::None;
    };

    /// The machine runs `speed` times as fast as the clock.
    SimController(const GensetSettings &settings, const Clock &clock, double speed);

    const GensetSettings &settings() const { return m_settings; }
    /// Brought up to the present.
    Machine &machine();

    /// The fault strikes every `every`th request. A lost reply is still acted on; a dead controller
    /// hears nothing.
    void setFault(Fault fault, int every = 1);
    /// On top of the others. Of those that strike one request, the first added counts.
    void addFault(Fault fault, int every = 1);
    void removeFault(Fault fault);
    bool has(Fault fault) const;
    /// The first.
    Fault fault() const { return m_faults.value(0).fault; }
    /// Makes a point read this, whatever the machine does.
    void pin(const QString &pointId, double value) { m_pinned[pointId] = value; }

    /// What a read would find, whatever its size and the faults.
    QList<quint16> wordsOf(const Block &block);
    Answer answerModbus(const QByteArray &pdu);
    Answer answerCan(quint32 frameId);

    /// Every command that arrived, acted on or not.
    const QList<Command> &commandsReceived() const { return m_commands; }
    /// What function 06 has written, which then reads back.
    const QMap<int, quint16> &writtenRegisters() const { return m_written; }
    /// Told of every read that arrives.
    std::function<void(const Block &)> onRead;
    /// Told of every Modbus request, before any fault strikes it.
    std::function<void(bool isCommand)> onRequest;
    /// And of every command that arrives.
    std::function<void(Command)> onCommand;

private:
    struct Strike
    {
        Fault fault = Fault::None;
        int every = 1;
        qint64 requests = 0;
    };

    Fault nextFault();
    int mapEnd(const Block &block, Fault fault) const;
    QByteArray read(quint8 function, const Block &block, Fault fault);
    QByteArray writeCoil(const QByteArray &pdu, int coil, int value);
    QByteArray writeRegister(const QByteArray &pdu, int address, quint16 value);
    bool receive(Command command);

    GensetSettings m_settings;
    ProfilePtr m_profile;
    Machine m_machine;
    const Clock &m_clock;
    double m_speed;
    Millis m_advancedTo;

    QList<Strike> m_faults;
    QHash<QString, double> m_pinned;
    QList<Command> m_commands;
    QMap<int, quint16> m_written;
};
