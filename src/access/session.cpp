#include "access/session.h"

#include "access/password.h"
#include "support/background.h"

#include <algorithm>

Session::Session(SiteState &state, const Clock &clock)
    : m_state(state)
    , m_clock(clock)
{
    m_idleTimer.setInterval(1s);
    connect(&m_idleTimer, &QTimer::timeout, this, [this] {
        if (!account())
            end(Tr::tr("Idle"));
    });
}

void Session::setAccounts(const Accounts &accounts)
{
    m_accounts = accounts;
    if (!m_accounts.find(m_user))
        end({});
    emit changed();
}

// From the clock and not the timer, so that a login cannot outlast a suspend by a moment.
const Account *Session::account() const
{
    return m_clock.now() - m_lastActive < m_accounts.idleTime ? m_accounts.find(m_user) : nullptr;
}

QString Session::user() const
{
    return account() ? m_user : QString();
}

Role Session::role() const
{
    if (const Account *present = account())
        return present->role;
    return hasAccounts() ? Role::Viewer : Role::Engineer;
}

Millis Session::delayAfter(int failures)
{
    return failures == 0 ? 0s : std::min(1s * (1 << std::min(failures - 1, 6)), 60s);
}

void Session::logIn(const QString &name, const QString &password)
{
    // An unknown name costs the same time and gets the same answer as a wrong password.
    const Account *known = m_accounts.find(name);
    const Account tried = known ? *known : Account{};
    m_state.reload();
    const FailedLogins failures = m_state.failedLogins(tried.name);
    const Millis since(m_clock.utc() - failures.last);
    if (const Millis wait = delayAfter(failures.count) - since; wait > 0ms && since >= 0ms) {
        const Refusal refusal{
            Refusal::Code::TooManyPasswords,
            {QString::number(std::chrono::ceil<std::chrono::seconds>(wait).count())}};
        QTimer::singleShot(0, this, [this, refusal] { emit loginFinished(refusal); });
        return;
    }
    // Counted before it is checked, so that attempts side by side or cut short gain nothing.
    m_state.setFailedLogins(tried.name, {failures.count + 1, m_clock.utc()});
    runInBackground(
        this,
        [password, hash = (known ? *known : m_accounts.users.value(0)).passwordHash] {
            return Password::matches(password, hash);
        },
        [this, tried](bool matches) { finishLogin(tried, matches); });
}

void Session::finishLogin(const Account &tried, bool matches)
{
    const bool isRight = matches && m_accounts.users.contains(tried);
    m_state.setFailedLogins(tried.name,
                            {isRight ? 0 : m_state.failedLogins(tried.name).count, m_clock.utc()});
    if (!isRight) {
        // An unknown name is not logged: it is often a password typed in the wrong box.
        emit happened({.kind = EventKind::LoginFailed, .user = tried.name});
        emit loginFinished({Refusal::Code::WrongPassword});
        return;
    }
    logOut();
    m_user = tried.name;
    m_lastActive = m_clock.now();
    m_idleTimer.start();
    emit happened({.kind = EventKind::Login, .subject = keyOf(tried.role), .user = m_user});
    emit changed();
    emit loginFinished({});
}

void Session::logOut()
{
    end({});
}

void Session::touch()
{
    if (account())
        m_lastActive = m_clock.now();
}

void Session::end(const QString &note)
{
    if (m_user.isEmpty())
        return;
    m_idleTimer.stop();
    emit happened({.kind = EventKind::Logout, .user = std::exchange(m_user, {}), .note = note});
    emit changed();
}
