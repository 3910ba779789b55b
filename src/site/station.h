#pragma once

#include "linkrunner.h"
#include "sitesettings.h"

struct StationOptions
{
    Polling polling = Polling::Continuous;
    bool viewOnly = false;
    const Clock *clock = &Clock::system();
};

/// A site at work: every link polling and every genset live.
class Station : public QObject
{
    Q_OBJECT

public:
    explicit Station(const SiteSettings &settings, const StationOptions &options = {});

    const SiteSettings &settings() const { return m_settings; }
    bool isViewOnly() const { return m_options.viewOnly; }
    /// Links that did not change go on polling; the gensets of the others are replaced.
    void reconfigure(const SiteSettings &settings);

    /// In the order of the site file.
    const QList<Genset *> &gensets() const { return m_gensets; }
    Genset *genset(const QString &id) const;
    Commander &commander(const Genset &genset) const { return *m_commanders.value(&genset); }
    /// Null for a link without gensets, which is not opened.
    LinkRunner *link(const QString &id) const;
    bool hasCommandInProgress() const;

    void setFocus(const Genset *genset);

signals:
    /// Let go of the gensets: some are about to be deleted.
    void aboutToReconfigure();
    void reconfigured();

private:
    QString objection(const Genset &genset, Command command) const;

    SiteSettings m_settings;
    StationOptions m_options;
    std::vector<std::unique_ptr<LinkRunner>> m_links;
    QList<Genset *> m_gensets;
    QHash<const Genset *, Commander *> m_commanders;
};
