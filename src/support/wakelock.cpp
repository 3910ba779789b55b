#include "support/wakelock.h"

#include "support/background.h"
#include "support/clock.h"
#include "support/tr.h"

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusUnixFileDescriptor>
#include <QUuid>
#elif defined(Q_OS_WIN)
#include <windows.h>
#endif

namespace {

// A service that was restarted, or started after us, knows nothing of what was asked before.
constexpr Millis renewalInterval = 1min;

QString wakeReason()
{
    return Tr::tr("Generator sets are being monitored");
}

#ifdef QT_DBUS_LIB

const char *const inhibitorName = "Genset Desk";

/// A service, over a connection of its own.
class BusService
{
public:
    BusService(QDBusConnection::BusType bus, QString name, QString path, QString interface)
        : m_connection(QDBusConnection::connectToBus(bus, QUuid::createUuid().toString()))
        , m_name(std::move(name))
        , m_path(std::move(path))
        , m_interface(std::move(interface))
    {
    }
    ~BusService() { QDBusConnection::disconnectFromBus(m_connection.name()); }
    Q_DISABLE_COPY_MOVE(BusService)

    QDBusMessage call(const QString &method, const QVariantList &arguments = {}) const
    {
        constexpr int patienceMilliseconds = 3000;
        QDBusMessage message = QDBusMessage::createMethodCall(m_name, m_path, m_interface, method);
        message.setArguments(arguments);
        return m_connection.call(message, QDBus::Block, patienceMilliseconds);
    }

private:
    QDBusConnection m_connection;
    QString m_name;
    QString m_path;
    QString m_interface;
};

bool isBusReply(const QDBusMessage &message)
{
    return message.type() == QDBusMessage::ReplyMessage;
}

// A desktop's service ends the inhibition when the connection that asked for it closes.
std::shared_ptr<void> inhibitOnDesktop(const QString &name, const QVariantList &arguments)
{
    // Without an address, D-Bus would start a bus of its own.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS"))
        return nullptr;
    auto service = std::make_shared<BusService>(QDBusConnection::SessionBus, name,
                                                '/' + QString(name).replace('.', '/'), name);
    return isBusReply(service->call("Inhibit", arguments)) ? service : nullptr;
}

// logind's lock is a file descriptor, and ends when that is closed.
std::shared_ptr<void> inhibitInLogind(QString *problem)
{
    const BusService logind(QDBusConnection::SystemBus, "org.freedesktop.login1",
                            "/org/freedesktop/login1", "org.freedesktop.login1.Manager");
    const auto inhibit = [&](const char *what) {
        return logind.call("Inhibit", {what, inhibitorName, wakeReason(), "block"});
    };
    QDBusMessage reply = inhibit("sleep:idle");
    if (!isBusReply(reply)) {
        const QString canSuspend = logind.call("CanSuspend").arguments().value(0).toString();
        if (canSuspend == "yes" || canSuspend == "challenge")
            *problem = reply.errorMessage();
        // Anybody may have this much.
        reply = inhibit("idle");
    }
    return std::make_shared<QDBusUnixFileDescriptor>(
        reply.arguments().value(0).value<QDBusUnixFileDescriptor>());
}

#endif

} // namespace

WakeLock::WakeLock(Of what)
    : m_what(what)
{
    connect(&m_renewalTimer, &QTimer::timeout, this, &WakeLock::renew);
    m_renewalTimer.start(renewalInterval);
    renew();
}

// The old grant goes only when the new one is here.
void WakeLock::renew()
{
    runInBackground(
        this, [what = m_what] { return request(what); },
        [this](const Grant &grant) {
            m_grant = grant;
            emit answered();
        });
}

WakeLock::Grant WakeLock::request([[maybe_unused]] Of what)
{
    Grant grant;
#ifdef QT_DBUS_LIB
    if (what == Of::Screen) {
        grant.holds << inhibitOnDesktop("org.freedesktop.ScreenSaver",
                                        {inhibitorName, wakeReason()});
    } else {
        // logind lets a user's own desktop override that user's lock, and GNOME's idle timer does.
        constexpr uint suspending = 4;
        grant.holds << inhibitInLogind(&grant.problem)
                    << inhibitOnDesktop("org.gnome.SessionManager",
                                        {inhibitorName, 0U, wakeReason(), suspending});
    }
#elif defined(Q_OS_WIN)
    std::wstring reason = wakeReason().toStdWString();
    REASON_CONTEXT context{POWER_REQUEST_CONTEXT_VERSION, POWER_REQUEST_CONTEXT_SIMPLE_STRING, {}};
    context.Reason.SimpleReasonString = reason.data();
    HANDLE handle = PowerCreateRequest(&context);
    if (handle == INVALID_HANDLE_VALUE)
        return {{}, qt_error_string()};
    grant.holds << std::shared_ptr<void>(handle, CloseHandle);
    if (!PowerSetRequest(handle, what == Of::Screen ? PowerRequestDisplayRequired
                                                    : PowerRequestSystemRequired))
        grant.problem = qt_error_string();
#endif
    return grant;
}
