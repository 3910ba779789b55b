#include "outlets/messages/services.h"

#include "outlets/messages/mail.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageAuthenticationCode>
#include <QRegularExpression>
#include <QUrlQuery>

#include <algorithm>

namespace {

using Result = Delivery::Result;

Transfer post(const Address &address, const QUrl &url, const QJsonObject &body)
{
    return {.url = url,
            .body = QJsonDocument(body).toJson(QJsonDocument::Compact),
            .headers = {"Content-Type: application/json; charset=utf-8", "Expect:"},
            .user = address.url.userName(),
            .password = address.url.password(),
            .caFile = address.recipient.caFile};
}

Transfer withBearer(Transfer transfer, const QString &token)
{
    if (!token.isEmpty())
        transfer.headers << "Authorization: Bearer " + token.toUtf8();
    return transfer;
}

QByteArray signatureOf(const QByteArray &message, const QByteArray &key)
{
    return QMessageAuthenticationCode::hash(message, key, QCryptographicHash::Sha256).toBase64();
}

QJsonObject bodyOf(const Transfer::Answer &answer)
{
    return QJsonDocument::fromJson(answer.body).object();
}

Delivery fromStranger()
{
    return {Result::Postponed, Tr::tr("Something answered, but not as this service does. Check the "
                                      "address and any proxy.")};
}

// These fail with HTTP 200, and say so in the body. A code that is not listed is a wrong setting.
Delivery judgeCode(const Transfer::Answer &answer, const QStringList &keys,
                   const QList<int> &passing, const QList<int> &rejecting)
{
    const QJsonObject body = bodyOf(answer);
    Delivery delivery = judgeHttp(answer);
    const auto key =
        std::ranges::find_if(keys, [&](const QString &name) { return body[name].isDouble(); });
    if (key == keys.end())
        return delivery.isDelivered() ? fromStranger() : delivery;
    const int code = body[*key].toInt(-1);
    delivery.words += " (" + QString::number(code) + ')';
    if (code != 0 && delivery.result != Result::Postponed)
        delivery.result = passing.contains(code)     ? Result::Postponed
                          : rejecting.contains(code) ? Result::Rejected
                                                     : Result::Misconfigured;
    return delivery;
}

Transfer toWebhook(const Address &address, const Message &message)
{
    QJsonObject body = message.facts;
    body["text"] = message.text();
    return withBearer(post(address, address.url, body), address.secret);
}

Transfer toWeCom(const Address &address, const Message &message)
{
    return post(address, address.url,
                {{"msgtype", "text"}, {"text", QJsonObject{{"content", message.text()}}}});
}

Delivery fromWeCom(const Transfer::Answer &answer)
{
    return judgeCode(answer, {"errcode"}, {-1, 45009, 45033}, {40058, 45002});
}

Transfer toDingTalk(const Address &address, const Message &message)
{
    Transfer transfer = toWeCom(address, message);
    if (address.secret.isEmpty())
        return transfer;
    const QByteArray time = QByteArray::number(message.time);
    const QByteArray secret = address.secret.toUtf8();
    transfer.url =
        QUrl::fromEncoded(address.url.toEncoded(QUrl::RemoveFragment)
                          + (address.url.hasQuery() ? '&' : '?') + "timestamp=" + time + "&sign="
                          + signatureOf(time + '\n' + secret, secret).toPercentEncoding());
    return transfer;
}

Delivery fromDingTalk(const Transfer::Answer &answer)
{
    return judgeCode(answer, {"errcode"}, {-1, 410100, 130101}, {430101, 430102, 430103, 430104});
}

Transfer toFeishu(const Address &address, const Message &message)
{
    QJsonObject body{{"msg_type", "text"}, {"content", QJsonObject{{"text", message.text()}}}};
    if (!address.secret.isEmpty()) {
        const QString time = QString::number(message.time / 1000);
        body["timestamp"] = time;
        body["sign"] =
            QString::fromLatin1(signatureOf({}, (time + '\n' + address.secret).toUtf8()));
    }
    return post(address, address.url, body);
}

Delivery fromFeishu(const Transfer::Answer &answer)
{
    return judgeCode(answer, {"code", "StatusCode"}, {11232}, {9499});
}

Transfer toTelegram(const Address &address, const Message &message)
{
    const QString chat = address.setting(address.recipient.chat, "chat_id");
    if (chat.isEmpty())
        throw InputError(Tr::tr("Give the chat as chat_id."));
    QJsonObject body{
        {"chat_id", chat}, {"text", message.text()}, {"disable_web_page_preview", true}};
    if (const QString topic = address.setting({}, "message_thread_id"); !topic.isEmpty())
        body["message_thread_id"] = topic.toLongLong();
    QUrl url = address.url.adjusted(QUrl::RemoveQuery | QUrl::StripTrailingSlash);
    if (!url.path().endsWith("/sendMessage"))
        url.setPath(url.path() + "/sendMessage");
    return post(address, url, body);
}

Delivery fromTelegram(const Transfer::Answer &answer)
{
    const QJsonValue body = bodyOf(answer);
    Delivery delivery = judgeHttp(answer);
    const QJsonValue details = body["parameters"];
    delivery.wait =
        std::max<Millis>(delivery.wait, std::clamp(details["retry_after"].toInt(), 0, 86400) * 1s);
    // "Chat not found" is a 400 too.
    if (answer.status == 400 || (delivery.isDelivered() && !body["ok"].toBool()))
        delivery.result = body.toObject().isEmpty() ? Result::Postponed : Result::Misconfigured;
    if (const qint64 moved = details["migrate_to_chat_id"].toInteger(); moved != 0)
        delivery.words += ' ' + Tr::tr("The group has moved: set chat_id to %1.").arg(moved);
    return delivery;
}

// The address is the topic's own, and the message goes to what lies above that.
Transfer toNtfy(const Address &address, const Message &message)
{
    static const QRegularExpression wellFormed(R"(\A[-_A-Za-z0-9]{1,64}\z)");
    const QUrl url = address.url.adjusted(QUrl::StripTrailingSlash);
    if (!wellFormed.match(url.fileName()).hasMatch())
        throw InputError(
            Tr::tr("The address has to end in the topic, of up to 64 letters, digits, - and _."));
    return withBearer(post(address, url.adjusted(QUrl::RemoveFilename),
                           {{"topic", url.fileName()},
                            {"title", message.title},
                            {"message", message.text()},
                            {"priority", message.urgency}}),
                      address.secret);
}

Delivery fromNtfy(const Transfer::Answer &answer)
{
    const Delivery delivery = judgeHttp(answer);
    return delivery.isDelivered() && !bodyOf(answer).contains("id") ? fromStranger() : delivery;
}

Transfer toTeams(const Address &address, const Message &message)
{
    const QJsonObject block{{"type", "TextBlock"}, {"text", message.text("\n\n")}, {"wrap", true}};
    const QJsonObject card{{"$schema", "http://adaptivecards.io/schemas/adaptive-card.json"},
                           {"type", "AdaptiveCard"},
                           {"version", "1.4"},
                           {"body", QJsonArray{block}}};
    const QJsonObject attachment{{"contentType", "application/vnd.microsoft.card.adaptive"},
                                 {"content", card}};
    return post(address, address.url,
                {{"type", "message"}, {"attachments", QJsonArray{attachment}}});
}

} // namespace

MessageService MessageService::of(MessageType type)
{
    switch (type) {
    case MessageType::Email:
        return {mailTransferOf, judgeMail, 200000, ""};
    case MessageType::Webhook:
        return {toWebhook, judgeHttp, 200000};
    case MessageType::WeCom:
        return {toWeCom, fromWeCom, 2000};
    case MessageType::DingTalk:
        return {toDingTalk, fromDingTalk};
    case MessageType::Feishu:
        return {toFeishu, fromFeishu};
    case MessageType::Telegram:
        return {toTelegram, fromTelegram};
    case MessageType::Ntfy:
        return {toNtfy, fromNtfy};
    case MessageType::Teams:
        return {toTeams, judgeHttp, 3800, "<>@*_[]`~{}#&\\"};
    }
    return {};
}

Delivery judgeHttp(const Transfer::Answer &answer)
{
    const int status = answer.status;
    Delivery delivery{Result::Misconfigured, "HTTP " + QString::number(status), answer.retryAfter};
    if (status / 100 == 2)
        delivery.result = Result::Delivered;
    else if (status >= 500 || status == 408 || status == 425 || status == 429)
        delivery.result = Result::Postponed;
    else if (status == 413 || status == 422)
        delivery.result = Result::Rejected;

    // Never the whole body, which may quote the request.
    const QJsonValue body = bodyOf(answer);
    for (const QJsonValue &said : {body["errmsg"], body["msg"], body["description"], body["error"],
                                   body["error"]["message"]}) {
        if (said.isString())
            delivery.words += ": " + said.toString();
    }
    return delivery;
}

Address Address::of(const Recipient &recipient)
{
    return {recipient, checkedUrl(recipient.url.value(), recipient.type), recipient.secret.value()};
}

QString Address::setting(const QString &inSiteFile, const QString &key) const
{
    return inSiteFile.isEmpty() ? QUrlQuery(url).queryItemValue(key, QUrl::FullyDecoded)
                                : inSiteFile;
}

QString Address::scrubbed(QString words) const
{
    static const QStringList everybodys{"webhook", "send", "robot", "hook", "sendMessage"};
    static const QRegularExpression anyUrl(R"(\b[a-z]+://\S+|\bsign=\S+)");
    static const QRegularExpression between(R"([/:]|(?<=/)bot(?=[0-9]))");
    constexpr qsizetype shortestPart = 4;
    constexpr qsizetype longestWords = 300;
    QStringList parts = url.path().split(between) << url.host() << url.userName();
    for (const auto &item : QUrlQuery(url).queryItems(QUrl::FullyDecoded))
        parts << item.second;
    parts.removeIf([](const QString &part) {
        return part.size() < shortestPart || everybodys.contains(part);
    });
    parts << secret << url.password();
    parts.removeAll(QString());
    for (const QString &part : QStringList(parts))
        parts << QString::fromLatin1(QUrl::toPercentEncoding(part))
              << QString::fromLatin1(part.toUtf8().toBase64());
    std::ranges::sort(parts, std::greater(), &QString::size);
    words.replace(anyUrl, "[hidden]");
    for (const QString &part : std::as_const(parts))
        words.replace(part, "[hidden]");
    return words.simplified().left(longestWords);
}
