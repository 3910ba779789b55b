#pragma once

#include "site/sitesettings.h"

#include <QThread>

/// Keeps the central database up with a site's history file, from a thread of its own. It only
/// reads the file, which is the buffer while the server is away.
class Forwarder
{
public:
    explicit Forwarder(const SiteSettings &site);
    /// Sends what is left, but does not wait more than a few seconds for the server.
    ~Forwarder();
    Q_DISABLE_COPY_MOVE(Forwarder)

    void setSite(const SiteSettings &site);
    /// Empty while it works.
    QString problem() const;

private:
    struct Shared;
    static void run(Shared &shared);

    std::shared_ptr<Shared> m_shared;
    QThread *m_thread;
};
