#pragma once

#include "link/frames/exchange.h"
#include "profile/source.h"

#include <QMutex>

#include <future>

class LinkPoller;
struct Profile;

/// A tool's way onto a link that may be polling. It cannot write. Safe from any thread but the
/// link's own, and after the link has gone.
class ProbePort
{
public:
    explicit ProbePort(LinkSettings settings)
        : m_settings(std::move(settings))
    {
    }
    virtual ~ProbePort() = default;

    const LinkSettings &settings() const { return m_settings; }
    /// Waits for its turn, and for the reply.
    virtual Reply exchange(const Request &request) = 0;

protected:
    static Reply closedReply();

private:
    const LinkSettings m_settings;
};

/// Onto a link of this program.
class PollerPort final : public ProbePort
{
public:
    PollerPort(LinkPoller *poller, LinkSettings settings);

    Reply exchange(const Request &request) override;
    /// Before the poller is deleted.
    void close();

private:
    QMutex m_mutex;
    LinkPoller *m_poller;
};

struct Probe
{
    Request request;
    std::shared_ptr<std::promise<Reply>> reply;
    /// Since when it has been held back for a late reply.
    std::optional<Millis> heldSince;
    /// How often it has found the link down.
    int downs = 0;
};

Request readRequest(const Profile &profile, int address, const Block &block);
/// For a Modbus read.
Block blockOf(const Request &request);
