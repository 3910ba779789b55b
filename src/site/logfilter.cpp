#include "site/logfilter.h"

#include <QJsonArray>
#include <QUrl>

#include <algorithm>

namespace {

bool isHarmlessKey(const QString &path)
{
    static const QRegularExpression harmless(QRegularExpression::anchoredPattern(
        R"(version|name)"
        R"(|links\.(id|type|port|host|prefix|tls|can|serial_number|baud|parity|stop_bits))"
        R"(|links\.(timeout_ms|gap_ms|interval_ms))"
        R"(|gensets\.(id|name|model|link|remote_id|address|standby|mains|transfer_s))"
        R"(|gensets\.(rated|options|limits|points|fuel|load_test))"
        R"(|gensets\.service\.(kind|hours|months))"
        R"(|notify\.(id|type|priority|gensets|delay_s|repeat_min|lang|summary_at|tls))"
        R"(|heartbeat\.interval_min)"
        R"(|accounts\.(idle_minutes|users\.role))"
        R"(|history\.(enabled|path|full_days|years))"
        R"(|mqtt\.(prefix|tls|interval_ms|home_assistant))"));
    return harmless.match(path).hasMatch();
}

} // namespace

QJsonObject LogFilter::admit(const QJsonObject &siteFile)
{
    m_harmless.clear();
    QJsonObject allowed = sift({}, siteFile).toObject();
    // What the log says anyway is no secret, as when a gateway and the broker share a host.
    QStringList words = (m_hidden - m_harmless).values();
    std::ranges::sort(words, std::greater(), &QString::size);
    for (QString &word : words)
        word = QRegularExpression::escape(word);
    m_pattern.setPattern(
        words.isEmpty() ? QString() : "(?<![A-Za-z0-9])(?:" + words.join('|') + ")(?![A-Za-z0-9])");
    return allowed;
}

QString LogFilter::apply(QString text) const
{
    // Secrets too many or too long for a pattern must not get through.
    if (!m_pattern.isValid())
        return "[hidden]";
    if (!m_pattern.pattern().isEmpty())
        text.replace(m_pattern, "[hidden]");
    return text;
}

QJsonValue LogFilter::sift(const QString &path, const QJsonValue &value)
{
    if (isHarmlessKey(path)) {
        m_harmless << value.toVariant().toString();
        return value;
    }
    if (value.isArray()) {
        QJsonArray kept;
        for (const auto &entry : value.toArray()) {
            if (const QJsonValue rest = sift(path, entry); !rest.isUndefined())
                kept << rest;
        }
        return kept.isEmpty() ? QJsonValue(QJsonValue::Undefined) : kept;
    }
    if (value.isObject()) {
        QJsonObject kept;
        // Inserting an undefined value inserts nothing.
        for (const QString &key : value.toObject().keys())
            kept.insert(key, sift(path.isEmpty() ? key : path + '.' + key, value[key]));
        return kept.isEmpty() ? QJsonValue(QJsonValue::Undefined) : kept;
    }
    if (!value.isBool())
        hide(value.toVariant().toString());
    return QJsonValue::Undefined;
}

void LogFilter::hide(const QString &value)
{
    static const QRegularExpression keyword(R"((^|[\s?&])[a-z_]+\s*=)");
    static const QRegularExpression separator(R"([\s=:@/\\,'"?&\[\]])");
    constexpr qsizetype shortestWord = 3;
    if (!value.isEmpty())
        m_hidden << value;
    for (const QString &word : QString(value).replace(keyword, " ").split(separator)) {
        if (word.size() >= shortestWord)
            m_hidden << word << QUrl::fromPercentEncoding(word.toUtf8());
    }
}
