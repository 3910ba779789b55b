#pragma once

#include "poll/probeport.h"
#include "support/inputerror.h"

#include <functional>

/// The link cannot be used.
class LinkDown : public InputError
{
public:
    explicit LinkDown(const LinkProblem &problem)
        : InputError(problem.text)
        , m_cause(problem.cause)
    {
    }

    LinkProblem::Cause cause() const { return m_cause; }

private:
    LinkProblem::Cause m_cause;
};

class Cancelled : public InputError
{
public:
    using InputError::InputError;
};

/// What a commissioning tool works with. Its calls wait for the wire, so a tool is plain sequential
/// code that runs off the GUI thread. They throw LinkDown and Cancelled.
class Prober
{
public:
    /// Told how far the tool has come, from 0 to 1. It returns false to cancel.
    using Progress = std::function<bool(double share, const QString &doing)>;

    Prober(std::shared_ptr<ProbePort> port, Progress progress = {});

    const LinkSettings &link() const { return m_port->settings(); }
    void report(double share, const QString &doing);

    Reply exchange(Request request);
    /// Tries up to three times for an answer.
    Reply insist(const Request &request, int attempts = 3);

    /// For every request that names none.
    std::optional<SerialFormat> format;
    std::optional<Millis> allowance;

private:
    std::shared_ptr<ProbePort> m_port;
    Progress m_progress;
    double m_share = 0;
    QString m_doing;
};
