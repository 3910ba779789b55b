#include "outlets/messages/mail.h"

#include <QDateTime>
#include <QUuid>

#include <algorithm>

namespace {

// Always encoded, so that nothing in it can end the header or begin another. A piece holds whole
// characters only.
QByteArray encodedHeader(const QString &text)
{
    constexpr qsizetype pieceBytes = 36;
    QByteArrayList pieces{{}};
    for (const char byte : text.toUtf8()) {
        if (pieces.last().size() >= pieceBytes && (byte & 0xC0) != 0x80)
            pieces.emplaceBack();
        pieces.last() += byte;
    }
    for (QByteArray &piece : pieces)
        piece = "=?UTF-8?B?" + piece.toBase64() + "?=";
    return pieces.join("\r\n ");
}

QByteArray mailOf(const Message &message, const QString &sender, const QStringList &receivers)
{
    constexpr qsizetype lineLength = 76;
    QByteArrayList lines{
        "Date: "
            + QDateTime::fromMSecsSinceEpoch(message.time).toString(Qt::RFC2822Date).toLatin1(),
        "From: Genset Desk <" + sender.toLatin1() + '>',
        "To: " + receivers.join(",\r\n ").toLatin1(),
        "Subject: " + encodedHeader(message.title + ": " + message.gist),
        "Message-ID: <" + QUuid::createUuid().toByteArray(QUuid::Id128) + '@'
            + sender.section('@', 1).toLatin1() + '>',
        "Auto-Submitted: auto-generated",
        "MIME-Version: 1.0",
        "Content-Type: text/plain; charset=utf-8",
        "Content-Transfer-Encoding: base64",
        {}};
    const QByteArray body = (message.text("\r\n") + "\r\n").toUtf8().toBase64();
    for (qsizetype at = 0; at < body.size(); at += lineLength)
        lines << body.mid(at, lineLength);
    return lines.join("\r\n") + "\r\n";
}

} // namespace

Transfer mailTransferOf(const Address &address, const Message &message)
{
    const Recipient &recipient = address.recipient;
    const QStringList receivers = address.setting(recipient.to.join(','), "to").split(',');
    const QString user = recipient.user.isEmpty() ? address.url.userName() : recipient.user;
    QString sender = address.setting(recipient.from, "from");
    if (sender.isEmpty())
        sender = isMailAddress(user) ? user : receivers.first();
    if (!std::ranges::all_of(receivers, isMailAddress) || !isMailAddress(sender))
        throw InputError(Tr::tr(
            "Give \"to\" and \"from\" as plain e-mail addresses, such as duty@example.org."));

    // What never leaves this computer needs no TLS.
    const Transfer::Tls usual =
        isLoopback(address.url) ? Transfer::Tls::IfOffered : Transfer::Tls::Required;
    return {.url = address.url.adjusted(QUrl::RemovePath | QUrl::RemoveQuery),
            .body = mailOf(message, sender, receivers),
            .user = user.isEmpty() && !address.secret.isEmpty() ? sender : user,
            .password = address.secret.isEmpty() ? address.url.password() : address.secret,
            .caFile = recipient.caFile,
            .sender = sender,
            .receivers = receivers,
            .tls = recipient.needsTls
                       ? (recipient.caFile.isEmpty() ? usual : Transfer::Tls::Required)
                       : Transfer::Tls::Never};
}

Delivery judgeMail(const Transfer::Answer &answer)
{
    using enum Delivery::Result;
    constexpr int tooLarge = 552;
    const QString words = "SMTP " + QString::fromUtf8(answer.body);
    if (answer.status < 400 && !answer.refused.isEmpty())
        return {Rejected, Tr::tr("The others got it, but not %1")
                              .arg(QString::fromUtf8(answer.refused.join("; ")))};
    if (answer.status < 400)
        return {Delivered, words};
    if (answer.status < 500)
        return {Postponed, words};
    return {answer.status == tooLarge ? Rejected : Misconfigured, words};
}
