#pragma once

#include <QJsonValue>

#include <vector>

/// A sentence that is translated only where it is shown, which may be in another program.
class Phrase
{
public:
    /// Words that stay as they are.
    Phrase(QString words = {});
    /// `source` is marked for translation in the context "Tr".
    static Phrase of(const char *source, std::vector<Phrase> arguments = {});

    QString text() const;

    QJsonValue toJson() const;
    static Phrase fromJson(const QJsonValue &json);

private:
    QString m_words;
    bool m_isSource = false;
    std::vector<Phrase> m_arguments;
};
