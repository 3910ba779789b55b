#include "ui/alerts/notifier.h"

#include "support/background.h"

#include <QApplication>
#include <QSystemTrayIcon>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#endif

void Notifier::show(const QString &title, const QString &body, bool isCritical)
{
    m_waiting = {title, body, isCritical};
    sendWaiting();
}

// Gives the notification's id, or 0.
uint Notifier::sendToDesktop([[maybe_unused]] const Message &message,
                             [[maybe_unused]] uint replacedId)
{
#ifdef QT_DBUS_LIB
    const QString service = "org.freedesktop.Notifications";
    auto call = QDBusMessage::createMethodCall(service, "/org/freedesktop/Notifications", service,
                                               "Notify");
    const QVariantMap hints{{"urgency", QVariant::fromValue(uchar(message.isCritical ? 2 : 1))}};
    call << "Genset Desk" << replacedId << "gensetdesk" << message.title
         << message.body.toHtmlEscaped() << QStringList() << hints << -1;
    const QDBusMessage reply = QDBusConnection::sessionBus().call(call, QDBus::Block, 2000);
    if (reply.type() == QDBusMessage::ReplyMessage)
        return reply.arguments().value(0).toUInt();
#endif
    return 0;
}

void Notifier::sendWaiting()
{
    if (!m_waiting || std::exchange(m_isSending, true))
        return;
    const Message message = *std::exchange(m_waiting, std::nullopt);
    runInBackground(
        this, [message, replacedId = m_lastId] { return sendToDesktop(message, replacedId); },
        [this, message](uint id) {
            m_isSending = false;
            m_lastId = id;
            if (id == 0)
                showInTray(message);
            sendWaiting();
        });
}

void Notifier::showInTray(const Message &message)
{
    if (!m_tray && QSystemTrayIcon::isSystemTrayAvailable()) {
        m_tray = new QSystemTrayIcon(QApplication::windowIcon(), this);
        m_tray->show();
    }
    if (m_tray) {
        m_tray->showMessage(message.title, message.body,
                            message.isCritical ? QSystemTrayIcon::Critical
                                               : QSystemTrayIcon::Warning);
    }
}
