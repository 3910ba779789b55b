#pragma once

#include "simulator.h"
#include "siteeditor.h"
#include "sitelock.h"
#include "trendbuffer.h"

/// Where the user is, kept here so that it outlives the widgets.
struct ViewState
{
    QString page;
    QString gensetTab;
};

/// The site that the window has open: a file, or the demo. What fails throws InputError.
class SiteDocument
{
public:
    static std::unique_ptr<SiteDocument> open(const QString &path, bool viewOnly);
    static std::unique_ptr<SiteDocument> demo(bool viewOnly, double speed = 1);
    /// An empty site, saved in the user's own folder at its first change.
    static std::unique_ptr<SiteDocument> untitled();

    SiteDocument(const SiteSettings &settings, const StationOptions &options,
                 std::unique_ptr<Simulator> simulator = nullptr);

    Station &station() { return m_station; }
    SiteEditor &editor() { return m_editor; }
    const SiteSettings &settings() const
    {
        return m_simulator ? m_station.settings() : m_editor.settings();
    }
    const TrendBuffer &trends() const { return m_trends; }
    /// Null unless this is the demo.
    Simulator *simulator() const { return m_simulator.get(); }
    ViewState &view() { return m_view; }
    /// What has to be written large, since this is not an ordinary live station.
    QStringList marks() const;

    void saveAs(const QString &path);
    /// Returns whether that reconfigured the station.
    bool retranslate();

private:
    std::unique_ptr<Simulator> m_simulator;
    std::unique_ptr<SiteLock> m_lock;
    Station m_station;
    SiteEditor m_editor;
    TrendBuffer m_trends;
    ViewState m_view;
};
