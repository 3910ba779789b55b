#include "conninfo.h"

#include "inputerror.h"
#include "tr.h"

#include <QRegularExpression>
#include <QUrl>
#include <QUrlQuery>

namespace {

[[noreturn]] void failConninfo()
{
    throw InputError(Tr::tr("history.postgres is not a connection string, such as "
                            "\"host=db dbname=gensets user=north\"."));
}

QMap<QString, QString> parseUri(const QUrl &uri)
{
    if (!uri.isValid())
        failConninfo();
    QMap<QString, QString> values{
        {"host", uri.host()},
        {"port", uri.port() < 0 ? QString() : QString::number(uri.port())},
        {"user", uri.userName()},
        {"password", uri.password()},
        {"dbname", uri.path().mid(1)}};
    for (const auto &[key, value] : QUrlQuery(uri).queryItems(QUrl::FullyDecoded))
        values[key] = value;
    values.removeIf([](const QMap<QString, QString>::iterator &entry) { return entry->isEmpty(); });
    return values;
}

} // namespace

QMap<QString, QString> parseConninfo(const QString &text)
{
    if (text.startsWith("postgresql://") || text.startsWith("postgres://"))
        return parseUri(QUrl(text));
    static const QRegularExpression pair(
        R"(\G\s*(\w+)\s*=\s*(?|'((?:[^'\\]|\\.)*)'|((?!')(?:[^\s\\]|\\.)+))\s*)");
    static const QRegularExpression escape(R"(\\(.))");
    QMap<QString, QString> values;
    for (qsizetype at = 0; at < text.size();) {
        const QRegularExpressionMatch match = pair.match(text, at);
        if (!match.hasMatch())
            failConninfo();
        values[match.captured(1)] = match.captured(2).replace(escape, "\\1");
        at = match.capturedEnd();
    }
    return values;
}
