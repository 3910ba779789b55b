#pragma once

#include "access/accounts.h"
#include "access/sitestate.h"
#include "alarm/event.h"
#include "genset/refusal.h"

#include <QTimer>

/// Who is logged in at one desk, and so what may be done there. It never holds up monitoring.
class Session : public QObject
{
    Q_OBJECT

public:
    Session(SiteState &state, const Clock &clock);

    /// Logs out a user whose account has gone.
    void setAccounts(const Accounts &accounts);
    bool hasAccounts() const { return !m_accounts.users.isEmpty(); }

    /// Empty when nobody is logged in.
    QString user() const;
    Role role() const;

    /// Ends in `loginFinished`, and never from inside this call.
    void logIn(const QString &name, const QString &password);
    void logOut();
    /// The user is still there.
    void touch();

    /// How long the next attempt has to wait after this many wrong passwords in a row.
    static Millis delayAfter(int failures);

signals:
    /// Empty on success.
    void loginFinished(const Refusal &refusal);
    void changed();
    void happened(const Event &event);

private:
    const Account *account() const;
    void finishLogin(const Account &tried, bool matches);
    void end(const QString &note);

    SiteState &m_state;
    const Clock &m_clock;
    Accounts m_accounts;
    QString m_user;
    Millis m_lastActive{};
    QTimer m_idleTimer;
};
