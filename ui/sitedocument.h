#pragma once

#include "simulator.h"
#include "trendbuffer.h"

/// The site that the window has open: a file, or the demo. What fails throws InputError.
class SiteDocument
{
public:
    static std::unique_ptr<SiteDocument> open(const QString &path, bool viewOnly);
    static std::unique_ptr<SiteDocument> demo(bool viewOnly, double speed = 1);
    /// An empty site, saved in the user's own folder at its first change.
    static std::unique_ptr<SiteDocument> untitled();

    SiteDocument(const SiteSettings &settings, QString path, bool viewOnly,
                 std::unique_ptr<Simulator> simulator = nullptr);

    Station &station() { return m_station; }
    const TrendBuffer &trends() const { return m_trends; }
    /// Null unless this is the demo.
    Simulator *simulator() const { return m_simulator.get(); }
    const QString &path() const { return m_path; }
    const SiteSettings &settings() const { return m_settings; }
    bool isEditable() const { return !m_simulator && !m_station.isViewOnly(); }

    /// Saves the settings, and only then puts them to work.
    void change(const SiteSettings &settings);
    void saveAs(const QString &path);
    void retranslate();

private:
    std::unique_ptr<Simulator> m_simulator;
    SiteSettings m_settings;
    QString m_path;
    QByteArray m_contentsOnDisk;
    Station m_station;
    TrendBuffer m_trends;
};
