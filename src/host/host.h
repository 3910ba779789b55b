#pragma once

#include "host/recorder.h"
#include "site/sitelock.h"
#include "station/siteeditor.h"

#include <QTemporaryDir>

class FieldLog;
class Messenger;
class Outlets;
class SleepGuard;
class Upkeep;

/// Runs a site, for `serve` and for the window: its lock, its station, and all that records the
/// station or passes it on. A site without a file has no lock, log or outlets, and one that is
/// never polled has only its station.
class Host : public QObject
{
    Q_OBJECT

public:
    enum class Duty {
        Monitor,
        /// The same, and a site that keeps no history records in a scratch file for its trends.
        MonitorWithTrends,
        /// One run of the console: it takes no lock, and records only what its user does.
        Errand,
        /// It takes no lock, and records nothing.
        Glance
    };

    /// Throws SiteInUse before anything is polled or published.
    Host(const SiteSettings &settings, const StationOptions &options, Duty duty);
    /// Returns once the last events are recorded and passed on, and the ports are closed.
    ~Host() override;

    Station &station() { return m_station; }
    const Station &station() const { return m_station; }
    SiteEditor &editor() { return m_editor; }
    Upkeep &upkeep() const { return *m_upkeep; }
    /// Without the lock, one that only sends tests.
    Messenger &messenger();
    /// Null if nothing is recorded. A change of the history's path replaces it.
    Recorder *recorder() const { return m_recorder.get(); }
    /// The site's own, or else the scratch file, or else empty.
    QString historyPath() const;

    /// Whether it is the one program that runs the site, and so the one that desks attach to.
    bool holdsLock() const { return m_lock != nullptr; }

    /// Takes the new file's lock, and only then saves. Throws InputError.
    void saveAs(const QString &path, const QString &user = {});

signals:
    /// At once, and again whenever the reason changes.
    void outletFailed(const QString &problem);

private:
    void record();

    // They end in the reverse order: the recorder's last events still reach the outlets, and the
    // lock is held until the ports are free.
    std::unique_ptr<SiteLock> m_lock;
    std::unique_ptr<FieldLog> m_log;
    Station m_station;
    SiteEditor m_editor;
    std::optional<QTemporaryDir> m_scratch;
    std::unique_ptr<SleepGuard> m_sleepGuard;
    std::unique_ptr<Upkeep> m_upkeep;
    std::unique_ptr<Outlets> m_outlets;
    std::unique_ptr<Messenger> m_tester;
    std::optional<ChangeWatch> m_changes;
    std::unique_ptr<Recorder> m_recorder;
};
