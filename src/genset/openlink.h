#pragma once

#include "poll/probeport.h"
#include "poll/statistics.h"

#include <QObject>

class Genset;

/// Of a link of any type.
struct LinkStatus
{
    bool isUp = false;
    /// Why it is down, or what else there is to say.
    QString remark;
    Counters counters;

    // For a link that follows another station.
    QString problem;
    QString droppedText;
    /// It has gensets, or knows why it has none.
    bool isSettled = true;
};

/// A line at work, in this program or in another, as pages and tools may see it. Nothing here can
/// write.
class OpenLink : public QObject
{
    Q_OBJECT

public:
    const LinkSettings &settings() const { return m_settings; }
    bool isUp() const { return m_isUp; }
    /// Why it is down. Empty while it is up or still opening for the first time.
    const QString &problem() const { return m_problem; }
    /// The controllers are in the order of the link's gensets.
    const LinkStatistics &statistics() const { return m_statistics; }
    LinkStatus status() const;
    virtual Counters countersOf(const Genset &genset) const = 0;

    virtual std::shared_ptr<ProbePort> probePort() const = 0;
    /// `traffic` comes while the count is above zero.
    virtual void addMonitors(int count) = 0;

signals:
    void stateChanged();
    void traffic(const WireFrame &frame);

protected:
    explicit OpenLink(LinkSettings settings);

    const LinkSettings m_settings;
    bool m_isUp = false;
    QString m_problem;
    LinkStatistics m_statistics;
};
