#pragma once

#include "commission/iochecklist.h"
#include "commission/replay.h"
#include "commission/trafficlog.h"
#include "host/host.h"
#include "sim/simulator.h"
#include "ui/commission/toolsession.h"
#include "ui/history/viewstate.h"
#include "ui/shell/outcomes.h"
#include "ui/style/shortnames.h"

/// The site that the window has open: a file, the demo or a replay. What fails throws InputError.
class SiteDocument
{
public:
    static std::unique_ptr<SiteDocument> open(const QString &path, bool viewOnly);
    /// For a site that another program is running: nothing is polled or written.
    static std::unique_ptr<SiteDocument> openHistory(const QString &path);
    static std::unique_ptr<SiteDocument> demo(bool viewOnly, double speed = 1);
    static std::unique_ptr<SiteDocument> openCapture(const QString &path);
    /// An empty site, saved in the user's own folder at its first change.
    static std::unique_ptr<SiteDocument> untitled();

    SiteDocument(const SiteSettings &settings, const StationOptions &options,
                 std::unique_ptr<Simulator> simulator = nullptr,
                 std::unique_ptr<Replay> replay = nullptr);

    Station &station() { return m_host.station(); }
    const Station &station() const { return m_host.station(); }
    SiteEditor &editor() { return m_host.editor(); }
    const SiteSettings &settings() const { return station().settings(); }
    const EventWords &words() const { return m_words; }
    /// Null if this only reads the history.
    Recorder *recorder() const { return m_host.recorder(); }
    /// The demo, and a site that keeps no history, record in a scratch file for their trends.
    QString historyPath() const { return m_host.historyPath(); }
    bool hasCentralHistory() const
    {
        return settings().followsAny() && !settings().history.postgres.isEmpty();
    }
    /// Whether trends and events come from the central database.
    bool readsCentral() const { return hasCentralHistory() && m_view.prefersCentral; }
    /// Null unless this is the demo.
    Simulator *simulator() const { return m_simulator.get(); }
    /// Null unless this is one.
    Replay *replay() const { return m_replay.get(); }
    IoChecklist &checklist() { return m_checklist; }
    /// Begins at the first call, and goes on for as long as the link is unchanged.
    TrafficLog &trafficOf(const QString &linkId);
    /// Begins at the first call with that key.
    ToolSession &toolSession(const QString &key) { return m_tools[key]; }
    bool hasRunningTool() const;
    Outcomes &outcomes() { return m_outcomes; }
    const ShortNames &shortNames() const { return m_shortNames; }
    ViewState &view() { return m_view; }
    /// What has to be written large, since this is not an ordinary live station.
    QStringList marks() const;

    void saveAs(const QString &path) { m_host.saveAs(path); }
    /// Returns whether that reconfigured the station.
    bool retranslate();

private:
    std::unique_ptr<Simulator> m_simulator;
    std::unique_ptr<Replay> m_replay;
    /// Before the host, whose last events may still be put into words.
    EventWords m_words;
    Host m_host;
    IoChecklist m_checklist{m_host.station()};
    std::map<QString, std::unique_ptr<TrafficLog>> m_traffic;
    std::map<QString, ToolSession> m_tools;
    Outcomes m_outcomes{m_host.station()};
    ShortNames m_shortNames;
    ViewState m_view;
};
