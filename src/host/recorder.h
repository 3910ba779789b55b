#pragma once

#include "history/episodetracker.h"
#include "history/eventwords.h"
#include "history/historyservice.h"
#include "history/sampler.h"
#include "host/changewatch.h"
#include "station/station.h"

#include <QMutex>
#include <QThread>

/// Records a station. The database has a thread of its own, and a fault in it raises an alarm and
/// stops nothing else.
class Recorder : public QObject
{
    Q_OBJECT

public:
    enum class Scope {
        /// For the program that holds the site's lock. Its alarms and outages carry on from the
        /// file.
        Everything,
        /// Only what users do: commands, logins, tags and changes of the site.
        Actions
    };

    /// Make it before the station has read anything. With an empty `path` it is the site's own
    /// file.
    Recorder(Station &station, Scope scope, const QString &path = {});
    /// Returns once everything is written, or has failed to be.
    ~Recorder() override;

    const QString &path() const { return m_path; }
    /// Empty while recording works.
    const QString &problem() const { return m_problem; }
    bool isRefused() const { return m_isRefused; }

    /// Hands the samples over. A timer calls it every two seconds.
    void tick();
    void checkIntegrity();

signals:
    /// These are on disk.
    void written(const QList<LoggedEvent> &events);
    /// Every event once: when it is on disk, or at once while the file cannot be written.
    void settled(const QList<LoggedEvent> &events);
    /// On their way to the file. One that is going on comes again and again.
    void episodesSeen(const QList<Episode> &episodes);
    /// At the end, if some events never reached the file.
    void lost(qsizetype events);
    void problemChanged(const QString &problem);

private:
    /// Outlives a genset's object, which a change of settings replaces.
    struct Watch
    {
        std::array<EpisodeTracker, 2> trackers{EpisodeTracker(EpisodeKind::Run),
                                               EpisodeTracker(EpisodeKind::Outage)};
    };

    void follow();
    void endStretches();
    void observe(const Genset &genset);
    void takeEpisodes(bool evenIfKnown);
    void note(const Event &event);
    void whenRecorded(const std::function<void()> &proceed);
    void sendSoon();
    Batch takeBatch();
    void send(bool retries);
    HistoryService::Report sendAndWait();
    QList<HistoryService::Report> takeReports();
    void tell(const HistoryService::Report &report);
    void onReport(const HistoryService::Report &report);
    void release(quint64 ticket);

    Station &m_station;
    Scope m_scope;
    QString m_path;
    QThread m_thread;
    HistoryService *m_service;
    QMutex m_reportsMutex;
    /// From the database's thread, and not yet dealt with.
    QList<HistoryService::Report> m_reports;
    QString m_problem;
    bool m_isRefused = false;

    Utc m_epoch = 0;
    std::map<QString, Sampler> m_samplers;
    std::map<QString, Watch> m_watches;
    std::optional<ChangeWatch> m_changes;
    std::unique_ptr<QObject> m_connections;

    Batch m_batch;
    bool m_haveAlarmsChanged = false;
    quint64 m_ticket = 0;
    QList<std::pair<quint64, std::function<void()>>> m_waiters;
    QTimer m_sendTimer;
    QTimer m_patienceTimer;
    QTimer m_tickTimer;
    int m_ticks = 0;
};
