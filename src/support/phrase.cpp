#include "support/phrase.h"

#include "support/tr.h"

#include <QJsonArray>

Phrase::Phrase(QString words)
    : m_words(std::move(words))
{
}

Phrase Phrase::of(const char *source, std::vector<Phrase> arguments)
{
    Phrase phrase{QString(source)};
    phrase.m_isSource = true;
    phrase.m_arguments = std::move(arguments);
    return phrase;
}

QString Phrase::text() const
{
    QString words = m_isSource ? Tr::tr(m_words.toUtf8().constData()) : m_words;
    for (const Phrase &argument : m_arguments)
        words = words.arg(argument.text());
    return words;
}

QJsonValue Phrase::toJson() const
{
    QJsonArray parts{m_words};
    for (const Phrase &argument : m_arguments)
        parts << argument.toJson();
    return m_isSource ? QJsonValue(parts) : m_words;
}

Phrase Phrase::fromJson(const QJsonValue &json)
{
    const QJsonArray parts = json.toArray();
    if (parts.isEmpty())
        return json.toString();
    std::vector<Phrase> arguments;
    for (qsizetype i = 1; i < parts.size(); ++i)
        arguments.push_back(fromJson(parts[i]));
    return of(parts.first().toString().toUtf8().constData(), arguments);
}
