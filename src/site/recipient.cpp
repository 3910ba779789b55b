#include "site/recipient.h"

#include "site/sitesettings.h"
#include "support/enumrow.h"
#include "support/jsonfile.h"
#include "support/timetext.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

namespace {

constexpr int mostRecipients = 50;

EnumRow rowOf(MessageType type)
{
    switch (type) {
    case MessageType::Email:
        return {"email", QT_TRANSLATE_NOOP("Tr", "E-mail")};
    case MessageType::Webhook:
        return {"webhook", QT_TRANSLATE_NOOP("Tr", "Webhook")};
    case MessageType::WeCom:
        return {"wecom", QT_TRANSLATE_NOOP("Tr", "WeCom")};
    case MessageType::DingTalk:
        return {"dingtalk", QT_TRANSLATE_NOOP("Tr", "DingTalk")};
    case MessageType::Feishu:
        return {"feishu", QT_TRANSLATE_NOOP("Tr", "Feishu")};
    case MessageType::Telegram:
        return {"telegram", QT_TRANSLATE_NOOP("Tr", "Telegram")};
    case MessageType::Ntfy:
        return {"ntfy", QT_TRANSLATE_NOOP("Tr", "ntfy")};
    case MessageType::Teams:
        return {"teams", QT_TRANSLATE_NOOP("Tr", "Teams")};
    }
    return {};
}

void refuseSecrets(const JsonReader &entry)
{
    for (const auto &[key, stem] : {std::pair("url", "url"),
                                    {"secret", "secret"},
                                    {"password", "secret"},
                                    {"token", "secret"}}) {
        if (entry.has(key))
            entry.fail(key,
                       Tr::tr("does not belong in the site file. Give %1_file or %1_env instead.")
                           .arg(stem));
    }
}

SecretPlace urlOf(const JsonReader &entry)
{
    SecretPlace url = SecretPlace::read(entry, "url");
    if (url.isEmpty())
        entry.fail({}, Tr::tr("needs \"url_file\" or \"url_env\", which holds the address."));
    return url;
}

void readMailKeys(const JsonReader &entry, Recipient &recipient)
{
    recipient.to =
        entry.json()["to"].isString() ? QStringList{entry.text("to")} : entry.texts("to");
    recipient.from = entry.text("from", {});
    recipient.user = entry.text("username", {});
    recipient.needsTls = entry.flag("tls", true);
    if (!std::ranges::all_of(recipient.to, isMailAddress))
        entry.fail("to", Tr::tr("must be plain e-mail addresses, such as duty@example.org."));
    if (!recipient.from.isEmpty() && !isMailAddress(recipient.from))
        entry.fail("from", Tr::tr("must be plain e-mail addresses, such as duty@example.org."));
}

} // namespace

const QStringList &enumKeys(MessageType)
{
    return keysOfRows<MessageType>(rowOf);
}

QString textOf(MessageType type)
{
    return rowOf(type).text();
}

QUrl checkedUrl(const QString &text, MessageType type)
{
    const QStringList schemes =
        type == MessageType::Email ? QStringList{"smtps", "smtp"} : QStringList{"https", "http"};
    QUrl url(text);
    if (!url.isValid() || url.host().isEmpty() || !schemes.contains(url.scheme()))
        throw InputError(Tr::tr("The address has to begin with %1:// or %2:// and a server's name.")
                             .arg(schemes[0], schemes[1]));
    return url;
}

bool isMailAddress(const QString &text)
{
    static const QRegularExpression address(
        R"(\A[A-Za-z0-9.!#$%&'*+/=?^_{|}~-]+@[A-Za-z0-9.-]+\z)");
    return address.match(text).hasMatch();
}

// What stands there by mistake may be the secret itself, so no error quotes it.
SecretPlace SecretPlace::read(const JsonReader &entry, const QString &stem)
{
    static const QRegularExpression name(R"(\A[A-Za-z_][A-Za-z0-9_]*\z)");
    SecretPlace place{entry.text(stem + "_env", {}), entry.text(stem + "_file", {})};
    if (!place.variable.isEmpty() && !place.file.isEmpty())
        entry.fail(stem + "_env", Tr::tr("cannot stand beside \"%1\".").arg(stem + "_file"));
    if (!place.variable.isEmpty() && !name.match(place.variable).hasMatch())
        entry.fail(stem + "_env",
                   Tr::tr("must be the name of an environment variable, and not its value."));
    if (place.file.contains("://"))
        entry.fail(stem + "_file", Tr::tr("must be the name of a file, and not its contents."));
    return place;
}

void SecretPlace::write(QJsonObject &entry, const QString &stem) const
{
    if (!variable.isEmpty())
        entry[stem + "_env"] = variable;
    if (!file.isEmpty())
        entry[stem + "_file"] = file;
}

QString SecretPlace::value() const
{
    if (isEmpty())
        return {};
    const QString name = file.isEmpty() ? variable : QDir::toNativeSeparators(file);
    // Reading a pipe could wait for ever.
    if (!file.isEmpty() && !QFileInfo(file).isFile())
        throw InputError(Tr::tr("There is no file %1.").arg(name));
    QString text =
        (file.isEmpty() ? qEnvironmentVariable(qPrintable(variable)) : readTextFile(file))
            .trimmed()
            .section('\n', 0, 0)
            .trimmed();
    if (text.isEmpty())
        throw InputError(
            (file.isEmpty()
                 ? Tr::tr("The variable %1 is not set for the program that runs the site.")
                 : Tr::tr("%1 is empty."))
                .arg(name));
    return text;
}

Recipient Recipient::read(const JsonReader &entry)
{
    refuseSecrets(entry);
    Recipient recipient{entry.text("id").simplified(), entry.choice<MessageType>("type")};
    QStringList keys{"id",          "type",       "url_env", "url_file", "secret_env",
                     "secret_file", "priority",   "gensets", "delay_s",  "repeat_min",
                     "lang",        "summary_at", "ca_file"};
    if (recipient.type == MessageType::Email)
        keys << "to" << "from" << "username" << "tls";
    if (recipient.type == MessageType::Telegram)
        keys << "chat_id";
    entry.allowOnly(keys);

    recipient.url = urlOf(entry);
    recipient.secret = SecretPlace::read(entry, "secret");
    recipient.priority = entry.choice("priority", recipient.priority);
    recipient.gensets = entry.texts("gensets");
    recipient.delay = fromSeconds(entry.number("delay_s", 0, 86400, 0));
    recipient.repeat = fromSeconds(60 * entry.number("repeat_min", 0, 10080, 0));
    if (entry.has("lang"))
        recipient.language = entry.choice<Language>("lang");
    if (entry.has("summary_at")) {
        recipient.summaryAt = QTime::fromString(entry.text("summary_at"), "H:mm");
        if (!recipient.summaryAt.isValid())
            entry.fail("summary_at", notAllowedText(entry.text("summary_at"), {"07:30"}));
    }
    readMailKeys(entry, recipient);
    recipient.chat = entry.text("chat_id", {});
    recipient.caFile = entry.text("ca_file", {});
    return recipient;
}

QJsonObject Recipient::toJson() const
{
    QJsonObject json{{"id", id}, {"type", keyOf(type)}};
    url.write(json, "url");
    secret.write(json, "secret");
    if (priority != Recipient{}.priority)
        json["priority"] = keyOf(priority);
    if (delay > 0ms)
        json["delay_s"] = toSeconds(delay);
    if (repeat > 0ms)
        json["repeat_min"] = toSeconds(repeat) / 60;
    if (language)
        json["lang"] = keyOf(*language);
    if (!needsTls)
        json["tls"] = false;
    for (const auto &[key, list] : {std::pair("gensets", gensets), {"to", to}}) {
        if (!list.isEmpty())
            json[key] = QJsonArray::fromStringList(list);
    }
    for (const auto &[key, text] : {std::pair("summary_at", summaryAt.toString("HH:mm")),
                                    {"from", from},
                                    {"username", user},
                                    {"chat_id", chat},
                                    {"ca_file", caFile}}) {
        if (!text.isEmpty())
            json[key] = text;
    }
    return json;
}

QString Recipient::scopeText(const SiteSettings &site) const
{
    QStringList names;
    for (const QString &genset : gensets)
        names << site.nameOf(genset);
    QStringList parts{Tr::tr("%1 and above").arg(textOf(priority)),
                      names.isEmpty() ? Tr::tr("All gensets") : names.join(", ")};
    if (delay > 0ms)
        parts << Tr::tr("if not acknowledged in %1").arg(durationText(delay));
    if (repeat > 0ms)
        parts << Tr::tr("again every %1").arg(durationText(repeat));
    if (summaryAt.isValid())
        parts << Tr::tr("summary at %1").arg(summaryAt.toString("HH:mm"));
    return parts.join("; ");
}

MessageSettings MessageSettings::read(const JsonReader &root)
{
    MessageSettings settings;
    for (const JsonReader &entry : root.objects("notify")) {
        const Recipient recipient = Recipient::read(entry);
        if (settings.find(recipient.id))
            entry.fail("id", Tr::tr("\"%1\" is used twice.").arg(recipient.id));
        if (settings.recipients.size() == mostRecipients)
            entry.fail({}, Tr::tr("A site has %1 recipients at most.").arg(mostRecipients));
        settings.recipients << recipient;
    }
    if (const JsonReader section = root.object("heartbeat"); root.has("heartbeat")) {
        refuseSecrets(section);
        section.allowOnly({"url_env", "url_file", "interval_min"});
        settings.heartbeat = {
            urlOf(section),
            fromSeconds(60
                        * section.number("interval_min", 0.01, 1440,
                                         toSeconds(HeartbeatSettings{}.interval) / 60))};
    }
    return settings;
}

void MessageSettings::write(QJsonObject &root) const
{
    QJsonArray list;
    for (const Recipient &recipient : recipients)
        list << recipient.toJson();
    if (!list.isEmpty())
        root["notify"] = list;
    if (heartbeat.url.isEmpty())
        return;
    QJsonObject section{{"interval_min", toSeconds(heartbeat.interval) / 60}};
    heartbeat.url.write(section, "url");
    root["heartbeat"] = section;
}

const Recipient *MessageSettings::find(const QString &id) const
{
    const auto found = std::ranges::find(recipients, id, &Recipient::id);
    return found == recipients.cend() ? nullptr : &*found;
}

QList<QString *> MessageSettings::files()
{
    QList<QString *> paths{&heartbeat.url.file};
    for (Recipient &recipient : recipients)
        paths << &recipient.url.file << &recipient.secret.file << &recipient.caFile;
    paths.removeIf([](const QString *path) { return path->isEmpty(); });
    return paths;
}

MessageSettings MessageSettings::within(const QString &folder) const
{
    MessageSettings result = *this;
    for (QString *path : result.files())
        *path = QDir(folder).absoluteFilePath(*path);
    return result;
}
