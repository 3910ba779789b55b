#pragma once

#include "commission/iochecklist.h"
#include "commission/replay.h"
#include "commission/trafficlog.h"
#include "desk/desk.h"
#include "history/eventwords.h"
#include "sim/simulator.h"
#include "ui/commission/toolsession.h"
#include "ui/history/viewstate.h"
#include "ui/shell/outcomes.h"
#include "ui/style/shortnames.h"

/// The site that the window has open: a file, the demo or a replay. What fails throws InputError.
class SiteDocument
{
public:
    /// It attaches if a station is running the site, and otherwise hosts one.
    static std::unique_ptr<SiteDocument> open(const QString &path, bool viewOnly);
    /// For a site whose station takes no desks: nothing is polled or written.
    static std::unique_ptr<SiteDocument> openHistory(const QString &path);
    static std::unique_ptr<SiteDocument> demo(bool viewOnly, double speed = 1);
    static std::unique_ptr<SiteDocument> openCapture(const QString &path);
    /// An empty site, saved in the user's own folder at its first change.
    static std::unique_ptr<SiteDocument> untitled();

    explicit SiteDocument(std::unique_ptr<Desk> desk,
                          std::unique_ptr<Simulator> simulator = nullptr,
                          std::unique_ptr<Replay> replay = nullptr);

    Desk &desk() { return *m_desk; }
    const Desk &desk() const { return *m_desk; }
    const SiteSettings &settings() const { return desk().settings(); }
    const EventWords &words() const { return m_words; }
    /// False if this only reads the history.
    bool isLive() const { return desk().facts().isLive; }
    /// The demo, and a site that keeps no history, record in a scratch file for their trends.
    QString historyPath() const { return desk().facts().historyPath; }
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

    /// Returns whether that reconfigured the station.
    bool retranslate();

private:
    std::unique_ptr<Simulator> m_simulator;
    std::unique_ptr<Replay> m_replay;
    std::unique_ptr<Desk> m_desk;
    EventWords m_words;
    IoChecklist m_checklist{*m_desk};
    std::map<QString, std::unique_ptr<TrafficLog>> m_traffic;
    std::map<QString, ToolSession> m_tools;
    Outcomes m_outcomes{*m_desk};
    ShortNames m_shortNames;
    ViewState m_view;
};
