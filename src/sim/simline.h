#pragma once

#include "link/config/linksettings.h"
#include "sim/simcontroller.h"
#include "sim/wire.h"

/// Simulated controllers behind one real link.
class SimLine : public QObject
{
    Q_OBJECT

public:
    using Controllers = std::vector<std::unique_ptr<SimController>>;
    using Sink = std::function<void(const QByteArray &)>;

    /// How a client reaches the line, once it is plugged in.
    const LinkSettings &settings() const { return m_settings; }
    const Controllers &controllers() const { return m_controllers; }

    /// Pulls the adapter out or stops the gateway, and the reverse. Throws InputError.
    void setPlugged(bool plugged);
    bool isPlugged() const { return m_isPlugged; }
    /// For a test in virtual time.
    void follow(const Clock &clock) { m_wire.follow(clock); }

    /// The shortest silence that the master has left between a reply and its next request.
    std::optional<Wire::Micros> shortestSilence() const { return m_shortestSilence; }
    /// The controllers' time to think, between the end of a request and the start of the reply.
    static constexpr Millis turnaround = 10ms;

protected:
    SimLine(LinkSettings settings, Controllers controllers);

    virtual void plug() = 0;
    virtual void unplug() = 0;

    /// Notes the silence before a Modbus request, and returns when its reply is to begin.
    Wire::Micros acceptRequest(qsizetype bytes);
    /// Delivers a frame that begins at `start` and takes `duration`, as the fault has it.
    void deliver(QByteArray frame, Fault fault, Wire::Micros start, Wire::Micros duration,
                 const Sink &sink);

    LinkSettings m_settings;
    Wire m_wire;

private:
    void pace(const QByteArray &bytes, Wire::Micros start, Wire::Micros duration, const Sink &sink);

    Controllers m_controllers;
    bool m_isPlugged = false;
    /// Counts the faulty frames, so that each is broken at another byte or delayed differently.
    int m_variation = 0;
    std::optional<Wire::Micros> m_lastByteAt;
    std::optional<Wire::Micros> m_shortestSilence;
};
