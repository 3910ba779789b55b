#pragma once

#include <QString>

#include <memory>

/// The default audio device, for one thread. Every call looks for it afresh, and may take seconds.
class Speaker
{
public:
    static std::unique_ptr<Speaker> create();
    virtual ~Speaker() = default;

    /// Why nothing would be heard. Empty if it would.
    virtual QString problem() = 0;
    /// Starts playing `Tones`' samples in place of any others, and gives the problem likewise.
    virtual QString play(const QByteArray &samples) = 0;
    virtual void stop() = 0;
};
