#include "access/password.h"

#include "support/inputerror.h"
#include "support/tr.h"

#include <QPasswordDigestor>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <array>

namespace {

constexpr int shortestPassword = 8;
// OWASP's figure for PBKDF2 with SHA-512.
constexpr int hashRounds = 210000;
constexpr int keyBytes = 32;

QRegularExpressionMatch partsOfHash(const QString &text)
{
    static const QRegularExpression form(
        R"(^pbkdf2-sha512\$([1-9][0-9]{3,6})\$([A-Za-z0-9+/=]{12,88})\$([A-Za-z0-9+/]{43}=)\z)");
    return form.match(text);
}

// Normalised, since a Chinese input method may give full-width letters and digits.
QByteArray derivedKey(const QString &password, const QByteArray &salt, int rounds)
{
    return QPasswordDigestor::deriveKeyPbkdf2(
        QCryptographicHash::Sha512, password.normalized(QString::NormalizationForm_KC).toUtf8(),
        salt, rounds, keyBytes);
}

} // namespace

void Password::checkStrength(const QString &password)
{
    if (password.size() < shortestPassword)
        throw InputError(Tr::tr("A password needs at least %1 characters.").arg(shortestPassword));
}

QString Password::hash(const QString &password)
{
    std::array<quint32, 4> random{};
    QRandomGenerator::system()->generate(random.begin(), random.end());
    const QByteArray salt(reinterpret_cast<const char *>(random.data()), sizeof(random));
    return "pbkdf2-sha512$" + QByteArray::number(hashRounds) + '$' + salt.toBase64() + '$'
           + derivedKey(password, salt, hashRounds).toBase64();
}

bool Password::isHash(const QString &text)
{
    return partsOfHash(text).hasMatch();
}

bool Password::matches(const QString &password, const QString &hash)
{
    const QRegularExpressionMatch parts = partsOfHash(hash);
    const auto decoded = [&](int part) {
        return QByteArray::fromBase64(parts.captured(part).toLatin1());
    };
    return parts.hasMatch()
           && derivedKey(password, decoded(2), parts.captured(1).toInt()) == decoded(3);
}
