#pragma once

#include "poll/polling.h"
#include "poll/probeport.h"
#include "poll/readjob.h"
#include "poll/scheduler.h"
#include "poll/statistics.h"

#include <QTimer>

class Link;

/// Runs one link, in the link's thread: commands first, then ordered reads, and then routine polls
/// in turn with the tools' probes.
/// Nothing but `write` ever makes it write.
class LinkPoller : public QObject
{
    Q_OBJECT

public:
    LinkPoller(const LinkSettings &settings, Polling polling, const Clock &clock);
    /// Takes the link over.
    LinkPoller(Link *link, Polling polling, const Clock &clock);

    /// Before `start`. Returns the index by which the controller is known here.
    int addController(const ProfilePtr &profile, int address);

    /// How often the alarms are read. Before `start`, or else follow `alarmPeriodChanged`.
    Millis alarmPeriod() const { return m_scheduler.alarmPeriod(); }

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
    void blanknessChanged(int controller, Blankness blankness);
    void alarmPeriodChanged(Millis period);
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
        Millis queuedAt{};
    };

    struct Read
    {
        Scheduler::Turn turn;
        Fetch fetch;
        Millis began{};
        /// The request that is on the wire.
        std::optional<Block> asked;
    };

    void dispatch();
    bool sendWrite(Millis now);
    void beginRead(Scheduler::Turn turn, Millis now);
    void continueRead(Read &read, Millis now);
    bool sendProbe(Millis now);
    void wakeAt(Millis time, Millis now);
    Request requestFor(int controller, const Block &block);

    void onFinished(const Reply &reply);
    void finishWrite(const PendingWrite &write, const Reply &reply);
    void finishRead(const Read &read, ReadResult result, Millis now);
    void finishProbe(const Probe &probe, const Reply &reply, Millis now);
    void finishJobs(Millis now);
    void onLinkUp();
    void onLinkDown(const QString &reason);
    void onTick();
    void giveUpOnSilentControllers(Millis now);
    Millis slowness() const;

    const Clock &m_clock;
    Polling m_polling;
    Link *m_link;
    Scheduler m_scheduler;
    QList<int> m_addresses;
    QTimer m_wakeTimer;
    QTimer m_tickTimer;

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
    std::optional<Read> m_read;
    std::optional<Probe> m_probeInFlight;
    Millis m_sentAt{};
    Millis m_finishedAt{};
    /// Reads in a row that nothing on the line has answered.
    int m_silences = 0;
    Millis m_announcedPeriod{};

    LinkStatistics m_statistics;
    Millis m_statisticsAt;
};
