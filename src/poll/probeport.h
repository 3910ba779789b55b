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
    ProbePort(LinkPoller *poller, LinkSettings settings);

    const LinkSettings &settings() const { return m_settings; }
    /// Waits for its turn, and for the reply.
    Reply exchange(const Request &request);
    /// Before the poller is deleted.
    void close();

private:
    QMutex m_mutex;
    LinkPoller *m_poller;
    const LinkSettings m_settings;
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
