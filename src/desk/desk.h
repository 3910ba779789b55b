#pragma once

#include "access/sitestate.h"
#include "alarm/alarmlist.h"
#include "genset/commandstatus.h"
#include "genset/openlink.h"
#include "site/delivery.h"
#include "site/serviceentry.h"
#include "site/sitesettings.h"

/// What kind of station a desk is at. It changes only with the site.
struct DeskFacts
{
    /// The station is in another program.
    bool isAttached = false;
    /// False where only the files are worked on, and there are no live gensets.
    bool isLive = true;
    /// False for a replay too.
    bool hasLinks = true;
    bool isViewOnly = false;
    /// Empty if nothing is recorded.
    QString historyPath;
};

/// Who is at a desk.
struct Login
{
    /// Empty when nobody is logged in.
    QString user;
    Role role = Role::Viewer;
    /// The computer's user may read the site file, but not write it.
    bool mayOnlyWatch = false;

    bool operator==(const Login &) const = default;
};

/// A command, as a user gives it.
struct Order
{
    Command command = Command::Stop;
    CommandOptions options;
    /// For a raw write.
    int address = 0;
    quint16 value = 0;
};

/// What one person sees of a site and may ask of it, whether its station is in this program or in
/// another. The objections here only tell what to offer: the station judges each request anew.
class Desk : public QObject
{
    Q_OBJECT

public:
    /// With the gensets that followed stations have described.
    virtual const SiteSettings &settings() const = 0;
    virtual DeskFacts facts() const = 0;
    virtual const Clock &clock() const = 0;
    /// Why the station cannot be reached. Empty while it can.
    virtual Refusal loss() const { return {}; }

    /// In the order of the site file.
    virtual const QList<const Genset *> &gensets() const = 0;
    const Genset *genset(const QString &id) const;
    /// The genset on screen is read more often. Null for none.
    virtual void setFocus(const Genset *genset) = 0;
    /// Has every point read at once, or only those that are not live. `done` is told whether that
    /// succeeded, and never from inside this call.
    virtual void refresh(const Genset &genset, bool everyPoint,
                         const std::function<void(bool)> &done) = 0;

    virtual Login login() const = 0;
    bool hasAccounts() const { return !settings().accounts.users.isEmpty(); }
    /// Ends in `loginFinished`, and never from inside this call.
    virtual void logIn(const QString &name, const QString &password) = 0;
    virtual void logOut() = 0;
    /// The user is still there.
    virtual void touch() = 0;

    // Why something cannot be done here and now. Each is empty if it can.
    /// Writing what needs this role.
    Refusal objection(Role needed) const;
    Refusal objection(const Genset &genset, Command command) const;
    /// Handling an alarm writes nothing to a controller or the site, so view-only does not bar it.
    Refusal alarmObjection() const { return roleObjection(Role::Operator); }
    Refusal editObjection() const;

    virtual CommandStatus commandsOf(const Genset &genset) const = 0;
    bool hasCommandInProgress() const;
    /// `hear` gets the one result, perhaps from inside this call.
    virtual void give(const Genset &genset, const Order &order,
                      const std::function<void(const CommandResult &)> &hear) = 0;

    virtual const AlarmList &alarms() const = 0;
    /// Anybody may.
    virtual void silence() = 0;
    /// Why this desk's horn cannot sound. Empty if it can.
    virtual void setHornProblem(const QString &problem) = 0;
    virtual const Tags &tags() const = 0;
    virtual const ServiceJournal &journal() const = 0;
    /// From the station, as its alarms would be. `done` is never called from inside this call.
    virtual void sendTestMessage(const QString &recipientId,
                                 const std::function<void(const Delivery &)> &done) = 0;

    // These return once it is done. They throw Refused, or another InputError, if it is not.
    virtual void acknowledge(const QList<AlarmKey> &keys) = 0;
    virtual void shelve(const AlarmKey &key, const QString &reason, Millis time) = 0;
    virtual void unshelve(const AlarmKey &key) = 0;
    virtual void placeTag(const QString &gensetId, const QString &text) = 0;
    virtual void removeTag(const QString &gensetId) = 0;
    /// The station gives it its number, its user and its time.
    virtual void recordService(const ServiceEntry &entry) = 0;
    /// Has the station keep a URL or a password in the site's `credentialFile` of that name.
    virtual void storeSecret(const QString &name, const QString &text) = 0;
    /// Saves the settings and puts them to work, unless the site has changed since their revision.
    virtual void edit(const SiteSettings &settings) = 0;
    virtual void saveAs(const QString &path) = 0;

    /// Empty for a link that is not opened.
    virtual std::optional<LinkStatus> statusOf(const QString &linkId) const = 0;
    /// Null for a link that is not opened, and for one of type mqtt.
    virtual OpenLink *link(const QString &id) const = 0;
    Counters countersOf(const Genset &genset) const;
    /// Opens it if it has no gensets. Throws Refused for one of type mqtt.
    virtual OpenLink &linkForTools(const QString &id) = 0;
    /// Opens a link that is not in the site, for an engineer, until the result is let go.
    virtual std::unique_ptr<OpenLink> borrowLink(const LinkSettings &link) = 0;

    /// Reading the history has met damage.
    virtual void checkHistory() = 0;

signals:
    /// Let go of the gensets: some are about to be deleted.
    void aboutToReconfigure();
    void reconfigured();
    void loginFinished(const Refusal &refusal);
    /// The login, the tags or `loss` changed, and with them what may be done.
    void accessChanged();
    void journalChanged();
    /// These two are for the commands of every desk.
    void commandStarted(const QString &gensetId);
    void commandFinished(const QString &gensetId, const CommandResult &result);

protected:
    Refusal roleObjection(Role needed) const;
    /// What stands between this user and a command, whatever state the genset is in.
    Refusal accessObjection(const QString &gensetId, Command command) const;
};
