#pragma once

#include "site/delivery.h"

#include <QUrl>

#include <atomic>
#include <optional>

/// One HTTP request or one mail, for libcurl. Certificates are always checked, and no redirect is
/// followed.
struct Transfer
{
    struct Answer
    {
        /// Set if it did not get as far as a whole answer.
        std::optional<Delivery> failure;
        /// Of HTTP or of SMTP.
        int status = 0;
        /// The body, or the mail server's last word.
        QByteArray body;
        Millis retryAfter{};
        /// Each mail address that the server refused, with its words. The others got the mail.
        QByteArrayList refused;
    };

    enum class Tls { Required, IfOffered, Never };

    QUrl url;
    /// An HTTP request without one is a GET.
    QByteArray body;
    QByteArrayList headers;
    QString user;
    QString password;
    QString caFile;

    // For a mail.
    QString sender;
    QStringList receivers;
    Tls tls = Tls::Required;

    /// It waits, for half a minute at most.
    Answer perform(const std::atomic_bool &isCancelled) const;
};

bool isLoopback(const QUrl &url);
/// In the main thread, before the first transfer.
void prepareTransfers();
