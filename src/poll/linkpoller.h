#pragma once

#include "probeport.h"
#include "readjob.h"
#include "scheduler.h"
#include "statistics.h"

#include <QTimer>

class Link;

enum class Polling {
    Continuous,
    OnDemand,
    Replay, ///< No link is opened, and a capture feeds the gensets
    Never   ///< No link is opened, and so there are no live gensets
};

/// Runs one link, in the link's thread: commands first, then ordered reads, and then routine polls
/// in turn with the tools' probes.
/// Nothing but `write` ever makes it write.
class LinkPoller : public QObject
{
    Q_OBJECT

public:
    LinkPoller(const LinkSettings &settings, Polling polling, const Clock &clock);

    /// Before `start`. Returns the index by which the controller is known here.
    int addController(const ProfilePtr &profile, int address);

    void start();
    void setFocus(int controller);
    void read(int controller, const ReadOrder &order);
    void write(int controller, const WriteOrder &order);
    void probe(const Probe &probe);
    void setMonitored(bool isMonitored);

signals:
    void traffic(const WireFrame &frame);
    /// `problem` is empty while the link is up.
    void linkChanged(const QString &problem);
    void contactChanged(int controller, Contact contact);
    void blockRead(int controller, const Reading &reading);
    void pointsUnsupported(int controller, const QList<int> &points);
    void readFinished(int controller, quint64 id, bool succeeded);
    void writeFinished(int controller, quint64 id, WriteResult result, int exceptionCode);
    void statisticsChanged(const LinkStatistics &statistics);

private:
    struct PendingWrite
    {
        int controller = 0;
        WriteOrder order;
    };

    void dispatch();
    bool sendWrite(Millis now);
    void sendRead(Scheduler::Turn turn, Millis now);
    bool sendProbe(Millis now);
    void wakeAt(Millis time, Millis now);
    Request requestFor(int controller, const Block &block);

    void onFinished(const Reply &reply);
    void finishWrite(const PendingWrite &write, const Reply &reply);
    void finishRead(Scheduler::Turn turn, const Reply &reply, Millis now);
    void finishProbe(const Probe &probe, const Reply &reply, Millis now);
    void finishJobs(Millis now);
    void onLinkUp();
    void onLinkDown(const QString &reason);
    void publishStatistics();

    const Clock &m_clock;
    Polling m_polling;
    Link *m_link;
    Scheduler m_scheduler;
    QList<int> m_addresses;
    QTimer m_wakeTimer;
    QTimer m_statisticsTimer;

    std::optional<Millis> m_upSince;
    bool m_isDown = false;
    QList<PendingWrite> m_writes;
    QList<ReadJob> m_jobs;
    Millis m_heldUntil{};
    QList<Probe> m_probes;
    /// How long probes have had the line since the last poll.
    Millis m_probingTime{};
    Millis m_nextProbeAwaitedUntil{};

    std::optional<PendingWrite> m_writeInFlight;
    std::optional<Scheduler::Turn> m_readInFlight;
    std::optional<Probe> m_probeInFlight;
    Millis m_sentAt{};

    LinkStatistics m_statistics;
    Millis m_statisticsAt;
};
