#pragma once

#include "outlets/messages/message.h"
#include "outlets/messages/transfer.h"
#include "site/recipient.h"

/// A recipient with its secrets read.
struct Address
{
    Recipient recipient;
    QUrl url;
    QString secret;

    /// Throws InputError, which quotes neither.
    static Address of(const Recipient &recipient);
    /// A setting that may stand in the site file, or else in the URL's query.
    QString setting(const QString &inSiteFile, const QString &key) const;
    /// Words from outside, without any part of the URL or the secret.
    QString scrubbed(QString words) const;
};

/// What differs from one message service to the next.
struct MessageService
{
    /// Throws InputError for an address that lacks something.
    Transfer (*transferOf)(const Address &, const Message &) = nullptr;
    Delivery (*judge)(const Transfer::Answer &) = nullptr;
    /// Of a message's text in UTF-8, with room to spare for what surrounds it.
    qsizetype mostBytes = 3800;
    /// Characters that would make a mention or markup of a user's text.
    const char *markup = "<>@";

    static MessageService of(MessageType type);
};

/// By the HTTP status alone.
Delivery judgeHttp(const Transfer::Answer &answer);
