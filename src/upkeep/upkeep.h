#pragma once

#include "history/episode.h"
#include "station/station.h"
#include "upkeep/fuelwatch.h"
#include "upkeep/runmemory.h"
#include "upkeep/upkeepfile.h"

/// Keeps the service journal, and tells each of a station's own gensets its `UpkeepFacts`.
class Upkeep : public QObject
{
    Q_OBJECT

public:
    /// Only the program that monitors the site saves what it learns, and makes events of it.
    Upkeep(Station &station, bool isMonitor);
    ~Upkeep() override;

    const ServiceJournal &journal() const { return m_file.journal(); }
    /// With no hours, an entry of today takes the engine's. Throws InputError.
    void record(ServiceEntry entry, const QString &user);

    /// Runs as they are recorded. The earlier ones come from the history.
    void takeEpisodes(const QList<Episode> &episodes);
    /// A timer calls it every few seconds.
    void tick();

signals:
    void journalChanged();

private:
    struct Member
    {
        UpkeepMemory memory;
        RunMemory runs;
        FuelWatch fuel;
        /// The subject of the last event about its readiness, and what the last tick found.
        QString toldReadiness = "ready";
        QString seenReadiness;
    };

    void follow();
    void recallRuns();
    void observe(Genset &genset);
    void countHours(Genset &genset, Member &member);
    void judge(Genset &genset);
    std::optional<bool> isTestOverdue(const Genset &genset, Member &member);
    void noteReadiness(const Genset &genset);
    void save();

    Station &m_station;
    bool m_isMonitor;
    UpkeepFile m_file;
    QList<Genset *> m_gensets;
    std::map<QString, Member> m_members;
    std::unique_ptr<QObject> m_connections;
    /// What the runs were last recalled for, and whether they are in.
    std::pair<QString, QList<GensetSettings>> m_recalledFor;
    bool m_knowsRuns = false;
    bool m_isRecalling = false;
    bool m_isUnsaved = false;
    QString m_toldProblem;
    /// When the memories were last saved, or failed to be.
    std::optional<Millis> m_savedAt;
    QTimer m_timer;
};
