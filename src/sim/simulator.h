#pragma once

#include "sim/simline.h"
#include "site/sitesettings.h"

#include <QTemporaryDir>
#include <QThread>

/// Simulates a whole site in a thread of its own, to be reached through real links.
class Simulator : public QObject
{
    Q_OBJECT

public:
    enum class Places {
        /// Serve on the ports, addresses and interfaces that the site names.
        AsGiven,
        /// Pseudo-terminals and free loopback ports. Without pseudo-terminals, a serial link
        /// becomes a TCP gateway and an SLCAN adapter a virtual bus.
        Private
    };

    /// Throws InputError when a place cannot be served.
    Simulator(const SiteSettings &site, Places places, double speed = 1);
    ~Simulator() override;

    /// The site, with the places where it is being served.
    const SiteSettings &site() const { return m_site; }

    // These run the function in the simulator's thread, and wait for it.
    void withController(const QString &gensetId,
                        const std::function<void(SimController &)> &function);
    void withLine(const QString &linkId, const std::function<void(SimLine &)> &function);

private:
    LinkSettings privatePlace(LinkSettings link);
    void addLine(const LinkSettings &link, double speed);
    void inThread(const std::function<void()> &function);
    void shutDown();

    SiteSettings m_site;
    QTemporaryDir m_folder;
    QThread m_thread;
    QObject m_context;
    std::vector<std::unique_ptr<SimLine>> m_lines;
    int m_virtualChannels = 0;
};
