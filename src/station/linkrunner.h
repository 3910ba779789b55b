#pragma once

#include "genset/commander.h"
#include "poll/linkpoller.h"

#include <QThread>

/// One link at work: its thread, its poller, and the gensets that they feed.
class LinkRunner : public QObject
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

    const LinkSettings &settings() const { return m_settings; }
    const std::vector<Member> &members() const { return m_members; }
    /// Whether it asks the line for just what these would, whatever their names and limits.
    bool runs(const LinkSettings &settings, const QList<GensetSettings> &gensets) const;

    bool isUp() const { return m_isUp; }
    /// Why it is down. Empty while it is up or still opening for the first time.
    const QString &problem() const { return m_problem; }
    /// The controllers are in the order of `members`.
    const LinkStatistics &statistics() const { return m_statistics; }
    Counters countersOf(const Genset &genset) const;

    const std::shared_ptr<ProbePort> &probePort() const { return m_probePort; }
    /// `traffic` comes while the count is above zero.
    void addMonitors(int count);

    /// The genset on screen is read more often. It may be null, or on another link.
    void setFocus(const Genset *genset);

signals:
    void stateChanged();
    void traffic(const WireFrame &frame);

private:
    void connectPoller();
    void expectAlarmsEvery(Millis period);
    int indexOf(const Genset *genset) const;

    LinkSettings m_settings;
    std::vector<Member> m_members;
    QThread m_thread;
    LinkPoller *m_poller;
    std::shared_ptr<ProbePort> m_probePort;
    int m_monitors = 0;
    bool m_isUp = false;
    QString m_problem;
    LinkStatistics m_statistics;
};
