#pragma once

#include "desk/socket/remotealarms.h"
#include "desk/socket/remotelink.h"
#include "desk/socket/sitereplica.h"

/// A desk that is attached to a station in another program. When that dies or freezes, everything
/// here turns stale and an alarm sounds, until it has attached again by itself.
class RemoteDesk final : public Desk
{
    Q_OBJECT

public:
    /// Without `isLive` it gets no readings, alarms or statistics, and needs no event loop.
    RemoteDesk(const QString &sitePath, bool isViewOnly, bool isLive);
    ~RemoteDesk() override;

    /// False if no station is running the site. Otherwise see `loss`.
    bool attach();
    /// What to show until a station that does not answer has told its own.
    void assumeSite(const SiteSettings &site);
    /// Takes a message in, as from the station. Throws InputError.
    void apply(const QJsonObject &message);

    Refusal loss() const override { return m_loss; }
    const SiteSettings &settings() const override { return m_settings; }
    DeskFacts facts() const override;
    const Clock &clock() const override { return Clock::system(); }

    const QList<const Genset *> &gensets() const override { return m_replica.gensets(); }
    void setFocus(const Genset *genset) override;
    void refresh(const Genset &genset, bool everyPoint,
                 const std::function<void(bool)> &done) override;

    Login login() const override { return m_login; }
    void logIn(const QString &name, const QString &password) override;
    void logOut() override;
    void touch() override;

    CommandStatus commandsOf(const Genset &genset) const override;
    void give(const Genset &genset, const Order &order,
              const std::function<void(const CommandResult &)> &hear) override;

    const AlarmList &alarms() const override { return m_alarms; }
    void silence() override;
    void setHornProblem(const QString &problem) override;
    const Tags &tags() const override { return m_tags; }
    const ServiceJournal &journal() const override { return m_journal; }
    void sendTestMessage(const QString &recipientId,
                         const std::function<void(const Delivery &)> &done) override;

    void acknowledge(const QList<AlarmKey> &keys) override;
    void shelve(const AlarmKey &key, const QString &reason, Millis time) override;
    void unshelve(const AlarmKey &key) override;
    void placeTag(const QString &gensetId, const QString &text) override;
    void removeTag(const QString &gensetId) override;
    void recordService(const ServiceEntry &entry) override;
    void storeSecret(const QString &name, const QString &text) override;
    void edit(const SiteSettings &settings) override;
    void saveAs(const QString &path) override;

    std::optional<LinkStatus> statusOf(const QString &linkId) const override;
    OpenLink *link(const QString &id) const override;
    OpenLink &linkForTools(const QString &id) override;
    std::unique_ptr<OpenLink> borrowLink(const LinkSettings &link) override;
    void checkHistory() override;

private:
    /// Gets the reply, or nothing if the connection is lost first.
    using Listener = std::function<void(const std::optional<QJsonObject> &)>;

    void drain(bool evenSite);
    void takeSite(const QJsonObject &message);
    void setSite(const SiteSettings &site, const DeskFacts &facts);
    void takeCommands(const QJsonObject &message);
    void takeLink(const QJsonObject &message);
    void takeWelcome();
    void takeLoss(const QJsonObject &message);
    void finishHere(const QString &gensetId, const CommandResult &result);
    RemoteLink *remoteLink(const QString &id) const;

    /// False, and the listener is not called, with no connection.
    bool request(const QJsonObject &message, const Listener &listener);
    /// Waits for the reply. Throws Refused.
    void call(const QJsonObject &message);

    bool m_isViewOnly;
    std::shared_ptr<StationConnection> m_connection;
    std::map<qint64, Listener> m_listeners;
    Refusal m_loss;
    /// A message was not understood, and the rest of its connection's are passed over.
    bool m_isBroken = false;

    /// The station's last word on the site, without its revision.
    QJsonObject m_siteMessage;
    /// What the station calls the revision of `m_settings`, which its restart changes.
    qint64 m_stationsRevision = 0;
    SiteSettings m_settings;
    DeskFacts m_facts;
    Login m_login;
    Tags m_tags;
    ServiceJournal m_journal;
    SiteReplica m_replica;
    RemoteAlarms m_alarms;
    std::map<QString, std::unique_ptr<RemoteLink>> m_links;
    QHash<QString, LinkStatus> m_feeds;

    QString m_focus;
    Millis m_touchedAt{};
    int m_lastLoan = 0;
};
