#pragma once

#include "genset/priority.h"
#include "support/clock.h"
#include "support/jsonreader.h"
#include "support/language.h"

#include <QTime>
#include <QUrl>

/// Where something that must stay out of the site file is kept: in a variable, or in a file.
struct SecretPlace
{
    QString variable;
    QString file;

    /// From the keys STEM_env and STEM_file.
    static SecretPlace read(const JsonReader &entry, const QString &stem);
    void write(QJsonObject &entry, const QString &stem) const;

    bool isEmpty() const { return variable.isEmpty() && file.isEmpty(); }
    /// Read afresh each time. Empty for an empty place. Throws InputError, which never quotes it.
    QString value() const;

    bool operator==(const SecretPlace &) const = default;
};

enum class MessageType { Email, Webhook, WeCom, DingTalk, Feishu, Telegram, Ntfy, Teams };
const QStringList &enumKeys(MessageType);
QString textOf(MessageType type);

/// Somebody, or a group, who is told of alarms.
struct Recipient
{
    QString id;
    MessageType type = MessageType::Email;
    SecretPlace url;
    /// A signing secret, a password or an access token.
    SecretPlace secret;

    /// The least urgent that is told.
    Priority priority = Priority::High;
    /// All, if it is empty.
    QStringList gensets;
    /// It is told only of what has gone unacknowledged for this long.
    Millis delay{};
    /// Zero for never.
    Millis repeat{};
    /// The station's, if it is empty.
    std::optional<Language> language;
    /// The time of the daily summary. Not valid for none.
    QTime summaryAt;

    // For e-mail.
    QStringList to;
    QString from;
    QString user;
    bool needsTls = true;
    /// For Telegram.
    QString chat;
    /// Empty for the system's certificate authorities.
    QString caFile;

    /// Throws InputError.
    static Recipient read(const JsonReader &entry);
    QJsonObject toJson() const;
    /// What it is told of, and when.
    QString scopeText(const struct SiteSettings &site) const;

    bool operator==(const Recipient &) const = default;
};

/// A URL that is called again and again, so that whoever runs it notices a dead station.
struct HeartbeatSettings
{
    SecretPlace url;
    Millis interval = 5min;

    bool operator==(const HeartbeatSettings &) const = default;
};

/// The site file's "notify" and "heartbeat".
struct MessageSettings
{
    QList<Recipient> recipients;
    /// Its URL is empty for none.
    HeartbeatSettings heartbeat;

    /// Throws InputError.
    static MessageSettings read(const JsonReader &root);
    void write(QJsonObject &root) const;

    const Recipient *find(const QString &id) const;
    /// The files that they name, for changing their paths.
    QList<QString *> files();
    /// With those paths made absolute.
    MessageSettings within(const QString &folder) const;

    bool operator==(const MessageSettings &) const = default;
};

/// Throws InputError, which does not quote it.
QUrl checkedUrl(const QString &text, MessageType type);
/// Whether it is one plain address, which can stand in a mail's header as it is.
bool isMailAddress(const QString &text);
