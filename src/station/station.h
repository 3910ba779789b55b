#pragma once

#include "access/sitestate.h"
#include "alarm/alarmbook.h"
#include "follow/feed.h"
#include "site/sitesettings.h"
#include "site/stationoptions.h"
#include "station/linkrunner.h"

/// A site at work: every link polling, every genset live, its alarms and its tags. Users reach it
/// through a desk, which checks their roles.
class Station : public QObject
{
    Q_OBJECT

public:
    explicit Station(const SiteSettings &settings, const StationOptions &options = {});
    ~Station() override;

    /// With the gensets that followed stations have described.
    const SiteSettings &settings() const { return m_settings; }
    const Clock &clock() const { return *m_options.clock; }
    const StationOptions &options() const { return m_options; }
    /// False for a replay, and where only the files are worked on.
    bool hasLinks() const { return m_options.polling <= Polling::OnDemand; }
    /// A link goes on polling unless it, or what is read from its gensets, has changed. The gensets
    /// of the others are replaced.
    void reconfigure(const SiteSettings &settings);

    /// In the order of the site file.
    const QList<Genset *> &gensets() const { return m_gensets; }
    Genset *genset(const QString &id) const;
    Commander &commander(const Genset &genset) const { return *m_commanders.value(&genset); }
    /// Null for a link without gensets, which is not opened, and for one of type mqtt.
    LinkRunner *link(const QString &id) const;
    /// Null unless the link is of type mqtt.
    Feed *feed(const QString &id) const;
    /// Empty for a link that is not opened.
    std::optional<LinkStatus> statusOf(const QString &linkId) const;
    /// Opens it if it has no gensets.
    LinkRunner &linkForTools(const QString &id);
    bool hasCommandInProgress() const;

    /// A link favours one genset, which is the latest that any desk has put on screen.
    void setFocus(const Genset *genset, const void *desk = nullptr);

    const AlarmBook &alarms() const { return m_alarms; }
    AlarmBook &alarmBook() { return m_alarms; }

    SiteState &state() { return m_state; }
    const Tags &tags() const { return m_state.tags(); }
    // These throw InputError.
    void placeTag(const QString &gensetId, const QString &text, const QString &user = {});
    void removeTag(const QString &gensetId, const QString &user = {});

    // For whatever keeps the record.
    void setWhenRecorded(WhenRecorded whenRecorded) { m_whenRecorded = std::move(whenRecorded); }
    WhenRecorded whenRecorded();
    /// Stamps the event with the time, and announces it.
    void note(Event event);

signals:
    /// Let go of the gensets: some are about to be deleted.
    void aboutToReconfigure();
    void reconfigured();
    void tagsChanged();
    void happened(const Event &event);

private:
    Refusal objection(const Genset &genset, Command command) const;
    void openLink(const LinkSettings &settings, const QList<GensetSettings> &gensets);
    void openFeeds();
    void judgeFeeds();
    void reloadTags();
    void applyFocus();

    SiteSettings m_settings;
    StationOptions m_options;
    WhenRecorded m_whenRecorded;
    SiteState m_state;
    QTimer m_stateTimer;
    AlarmBook m_alarms;
    std::vector<std::unique_ptr<LinkRunner>> m_links;
    std::vector<std::unique_ptr<Feed>> m_feeds;
    QTimer m_discoveryTimer;
    QList<Genset *> m_gensets;
    QHash<const Genset *, Commander *> m_commanders;
    /// The genset that each desk has on screen, the latest last.
    QList<std::pair<const void *, QString>> m_focus;
};
