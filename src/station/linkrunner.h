#pragma once

#include "genset/commander.h"
#include "genset/openlink.h"
#include "poll/linkpoller.h"

#include <QThread>

/// One link at work: its thread, its poller, and the gensets that they feed.
class LinkRunner : public OpenLink
{
    Q_OBJECT

public:
    struct Member
    {
        std::unique_ptr<Genset> genset;
        std::unique_ptr<Commander> commander;
    };

    /// A test may bring its own link, which then runs in the test's thread.
    LinkRunner(LinkSettings settings, const QList<GensetSettings> &gensets, Polling polling,
               const Clock &clock, const Commander::Guard &guard, const WhenRecorded &whenRecorded,
               Link *link = nullptr);
    /// Returns once the port is closed.
    ~LinkRunner() override;

    const std::vector<Member> &members() const { return m_members; }
    /// Whether it asks the line for just what these would, whatever their names and limits.
    bool runs(const LinkSettings &settings, const QList<GensetSettings> &gensets) const;

    Counters countersOf(const Genset &genset) const override;
    std::shared_ptr<ProbePort> probePort() const override { return m_probePort; }
    void addMonitors(int count) override;

    /// The genset on screen is read more often. It may be null, or on another link.
    void setFocus(const Genset *genset);

private:
    void connectPoller();
    void expectAlarmsEvery(Millis period);
    int indexOf(const Genset *genset) const;

    std::vector<Member> m_members;
    QThread m_thread;
    LinkPoller *m_poller;
    std::shared_ptr<PollerPort> m_probePort;
    int m_monitors = 0;
};
