#pragma once

#include "outlets/messages/services.h"

#include <QThreadPool>

/// The one sender. Each sending has a thread, so that a slow service holds up nothing else. When it
/// ends, those that are under way are broken off, and nobody hears of them.
class Courier : public QObject
{
    Q_OBJECT

public:
    using Done = std::function<void(const Delivery &)>;

    Courier();
    ~Courier() override;

    /// `done` is never called from inside these.
    void send(const Recipient &recipient, const Message &message, const Done &done);
    /// A plain GET.
    void call(const SecretPlace &url, const Done &done);

    /// What is wrong with the address, as far as that shows without sending. Empty if nothing is.
    static QString problemWith(const Recipient &recipient);

private:
    void start(const Recipient &recipient, const MessageService &service, const Message &message,
               const Done &done);

    std::atomic_bool m_isEnding = false;
    QThreadPool m_pool;
};
