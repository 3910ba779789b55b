#pragma once

#include "access/session.h"
#include "alarm/alarmbook.h"
#include "follow/feed.h"
#include "site/sitesettings.h"
#include "station/linkrunner.h"

struct StationOptions
{
    Polling polling = Polling::Continuous;
    bool viewOnly = false;
    const Clock *clock = &Clock::system();
};

struct LinkStatus
{
    bool isUp = false;
    /// Why it is down, or what else there is to say.
    QString remark;
    Counters counters;
};

/// A site at work: every link polling, every genset live, its alarms, and who may do what.
class Station : public QObject
{
    Q_OBJECT

public:
    explicit Station(const SiteSettings &settings, const StationOptions &options = {});
    ~Station() override;

    /// With the gensets that followed stations have described.
    const SiteSettings &settings() const { return m_settings; }
    const Clock &clock() const { return *m_options.clock; }
    bool isViewOnly() const { return m_options.viewOnly; }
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
    Counters countersOf(const Genset &genset) const;
    /// Opens it if it has no gensets.
    LinkRunner &linkForTools(const QString &id);
    bool hasCommandInProgress() const;

    void setFocus(const Genset *genset);

    Session &session() { return m_session; }
    /// Why what needs this role cannot be written here and now. Empty if it can.
    Refusal objection(Role needed) const;

    const AlarmBook &alarms() const { return m_alarms; }
    /// Anybody may.
    void silence() { m_alarms.silence(); }
    // These need an operator, and throw Refused, or another InputError for what was typed.
    void acknowledge(const QList<AlarmKey> &keys);
    void shelve(const AlarmKey &key, const QString &reason, Millis time);
    void unshelve(const AlarmKey &key);
    void placeTag(const QString &gensetId, const QString &text);
    void removeTag(const QString &gensetId);

    const QString &tagProblem() const { return m_state.problem(); }
    std::optional<Tag> tag(const QString &gensetId) const { return m_state.tag(gensetId); }

    // For whatever keeps the record.
    AlarmBook &alarmBook() { return m_alarms; }
    void setWhenRecorded(WhenRecorded whenRecorded) { m_whenRecorded = std::move(whenRecorded); }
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
    WhenRecorded whenRecorded();

    SiteSettings m_settings;
    StationOptions m_options;
    WhenRecorded m_whenRecorded;
    SiteState m_state;
    QTimer m_stateTimer;
    Session m_session;
    AlarmBook m_alarms;
    std::vector<std::unique_ptr<LinkRunner>> m_links;
    std::vector<std::unique_ptr<Feed>> m_feeds;
    QTimer m_discoveryTimer;
    QList<Genset *> m_gensets;
    QHash<const Genset *, Commander *> m_commanders;
};

QString textOf(const Tag &tag);
