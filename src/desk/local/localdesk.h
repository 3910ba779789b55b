#pragma once

#include "access/session.h"
#include "desk/desk.h"
#include "host/host.h"

/// A desk in its station's own program, with a session of its own. Every request of every desk is
/// judged here, since an attached desk has one of these at the station.
class LocalDesk final : public Desk
{
    Q_OBJECT

public:
    /// The host runs for as long as anything holds it.
    explicit LocalDesk(std::shared_ptr<Host> host, bool isViewOnly = false);
    LocalDesk(const SiteSettings &settings, const StationOptions &options, Host::Duty duty);
    ~LocalDesk() override;

    const std::shared_ptr<Host> &host() const { return m_host; }
    Station &station() const { return m_host->station(); }
    void setMayOnlyWatch(bool mayOnlyWatch);

    const SiteSettings &settings() const override { return station().settings(); }
    DeskFacts facts() const override;
    const Clock &clock() const override { return station().clock(); }

    const QList<const Genset *> &gensets() const override { return m_gensets; }
    void setFocus(const Genset *genset) override;
    void refresh(const Genset &genset, bool everyPoint,
                 const std::function<void(bool)> &done) override;

    Login login() const override;
    void logIn(const QString &name, const QString &password) override;
    void logOut() override;
    void touch() override;

    CommandStatus commandsOf(const Genset &genset) const override;
    void give(const Genset &genset, const Order &order,
              const std::function<void(const CommandResult &)> &hear) override;

    const AlarmList &alarms() const override { return station().alarms(); }
    void silence() override;
    void setHornProblem(const QString &problem) override;
    const Tags &tags() const override { return station().tags(); }
    const ServiceJournal &journal() const override;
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
    void followStation();

    std::shared_ptr<Host> m_host;
    bool m_isViewOnly;
    bool m_mayOnlyWatch = false;
    Session m_session;
    QList<const Genset *> m_gensets;
    std::unique_ptr<QObject> m_commanderConnections;
    /// The genset of each command of this desk's that has not ended.
    std::shared_ptr<QStringList> m_given = std::make_shared<QStringList>();
};
