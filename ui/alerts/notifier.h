#pragma once

#include <QObject>

/// Desktop notifications: the freedesktop.org service where there is one, and else the tray. Each
/// replaces the one before it, so that a flood of alarms is not a flood of pop-ups.
class Notifier : public QObject
{
    Q_OBJECT

public:
    /// Both are plain text.
    void show(const QString &title, const QString &body, bool isCritical);

private:
    struct Message
    {
        QString title;
        QString body;
        bool isCritical = false;
    };

    static uint sendToDesktop(const Message &message, uint replacedId);
    void sendWaiting();
    void showInTray(const Message &message);

    std::optional<Message> m_waiting;
    bool m_isSending = false;
    uint m_lastId = 0;
    class QSystemTrayIcon *m_tray = nullptr;
};
