#include "support/typedjson.h"

#include "support/inputerror.h"
#include "support/jsonfile.h"
#include "support/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

namespace {

constexpr int deepestTypedNesting = 32;

QChar asAscii(QChar character)
{
    constexpr QStringView chinese = u"，、：｛｝［］【】“”＂";
    constexpr QStringView ascii = u",,:{}[][]\"\"\"";
    const qsizetype at = character.unicode() < 0x80 ? -1 : chinese.indexOf(character);
    return at < 0 ? character : ascii[at];
}

// Empty if a backslash begins no escape of JSON, or in a path one for a control character.
std::optional<QString> unescaped(QStringView typed, bool isPath)
{
    const QStringView escapes = isPath ? QStringView(u"\"\\/") : QStringView(u"\"\\/bfnrt");
    constexpr QStringView meanings = u"\"\\/\b\f\n\r\t";
    static const QRegularExpression code("^u[0-9A-Fa-f]{4}$");
    QString text;
    for (qsizetype i = 0; i < typed.size(); ++i) {
        if (typed[i] != '\\') {
            text += typed[i];
        } else if (const qsizetype at = escapes.indexOf(typed[++i]); at >= 0) {
            text += meanings[at];
        } else if (code.match(typed.mid(i, 5).toString()).hasMatch()) {
            text += QChar(typed.mid(i + 1, 4).toUShort(nullptr, 16));
            i += 4;
        } else {
            return std::nullopt;
        }
    }
    return text;
}

// Not QJsonDocument, which takes the last of two keys, drops a stray backslash, and blames a
// wrong character on the end of its object.
class TypedJsonParser
{
public:
    TypedJsonParser(QStringView text, QString name)
        : m_text(text)
        , m_name(std::move(name))
    {
    }

    TypedJson parse()
    {
        if (next() != '{') {
            throw InputError(Tr::tr("%1: the file must hold one JSON object, in { }.").arg(m_name));
        }
        m_result.object = value().toObject();
        next();
        if (m_at < m_text.size())
            failExpecting(Tr::tr("the end of the file"));
        keepLooseComments();
        return m_result;
    }

    QString lineOf(const QString &key)
    {
        m_soughtKey = key + '.';
        parse();
        m_at = m_soughtAt;
        return line();
    }

private:
    QString placeText() const { return m_place.join('.').replace(".[", "["); }

    /// Passes spaces and comments, and shows what follows. Null at the end.
    QChar next()
    {
        while (m_at < m_text.size()) {
            const QChar character = m_text[m_at];
            if (character == '/' && (rest().startsWith(u"//") || rest().startsWith(u"/*"))) {
                comment();
            } else if (character.isSpace() || character == QChar::ByteOrderMark) {
                if (endsLine(m_at))
                    m_isAfterValue = false;
                ++m_at;
            } else {
                return asAscii(character);
            }
        }
        return {};
    }

    bool take(char wanted)
    {
        const bool isThere = next() == wanted;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    QStringView rest() const { return m_text.sliced(m_at); }
    bool endsLine(qsizetype at) const
    {
        return at >= m_text.size() || m_text[at] == '\n' || m_text[at] == '\r';
    }

    // One at the end of a line is about that line, and any other about what follows it.
    void comment()
    {
        qsizetype end = m_at;
        if (rest().startsWith(u"/*")) {
            end = m_text.indexOf(u"*/", m_at + 2) + 2;
            if (end < 2)
                failSyntax(Tr::tr("this comment is not closed with */"));
        } else {
            while (!endsLine(end))
                ++end;
        }
        const QString words = m_text.sliced(m_at, end - m_at).trimmed().toString().remove('\r');
        (m_isAfterValue ? m_result.comments[m_lastPlace] : m_looseComments) << words;
        m_at = end;
    }

    void keepLooseComments()
    {
        if (!m_looseComments.isEmpty())
            m_result.comments[m_place] << std::exchange(m_looseComments, {});
    }

    void markPlace()
    {
        keepLooseComments();
        m_lastPlace = m_place;
        m_isAfterValue = true;
    }

    QJsonValue value()
    {
        const QChar first = next();
        markPlace();
        if (!m_soughtKey.isEmpty()
            && (m_soughtKey.startsWith(placeText() + '.')
                || m_soughtKey.startsWith(placeText() + '[')))
            m_soughtAt = m_at;
        QJsonValue result;
        if (first == '{' || first == '[') {
            if (m_place.size() >= deepestTypedNesting) {
                throw InputError(
                    Tr::tr("%1: the file is nested deeper than 32 levels.").arg(m_name));
            }
            ++m_at;
            result = first == '{' ? QJsonValue(object()) : QJsonValue(list());
        } else {
            result = first == '"' ? QJsonValue(text(isPathKey())) : word();
        }
        markPlace();
        return result;
    }

    QJsonObject object()
    {
        // In order first, since a QJsonObject moves all that follows a new key.
        QMap<QString, QJsonValue> members;
        while (!take('}')) {
            if (next() != '"')
                failExpecting(Tr::tr("a key in double quotes, or }"));
            const QString key = text(false);
            m_place << key;
            if (members.contains(key))
                failHere(Tr::tr("is given twice. Keep one of them."));
            if (!take(':'))
                failExpecting(":");
            members.insert(key, value());
            m_place.removeLast();
            if (!take(',') && next() != '}')
                failExpecting(Tr::tr("a comma or %1").arg('}'));
        }
        QJsonObject result;
        for (auto member = members.cbegin(); member != members.cend(); ++member)
            result.insert(member.key(), member.value());
        return result;
    }

    QJsonArray list()
    {
        QJsonArray result;
        while (!take(']')) {
            m_place << '[' + QString::number(result.size()) + ']';
            result << value();
            m_place.removeLast();
            if (!take(',') && next() != ']')
                failExpecting(Tr::tr("a comma or %1").arg(']'));
        }
        return result;
    }

    bool isPathKey() const
    {
        const QString &key = m_place.last();
        return key == u"path" || key == u"port" || key == u"can" || key.endsWith(u"_file");
    }

    // Between straight quotes, Chinese ones are part of the text.
    QString text(bool isPath)
    {
        const bool isStraight = m_text[m_at] == '"';
        const qsizetype start = ++m_at;
        for (bool isEscaped = false;; ++m_at) {
            if (endsLine(m_at))
                failUnclosed(m_text.sliced(start, m_at - start));
            if (!isEscaped && (isStraight ? m_text[m_at] : asAscii(m_text[m_at])) == '"')
                break;
            isEscaped = !isEscaped && m_text[m_at] == '\\';
        }
        const QStringView typed = m_text.sliced(start, m_at++ - start);
        if (!typed.contains('\\'))
            return typed.toString();
        // \\.\COM12 and \\server\share need both of their backslashes, so it is all or none.
        return unescaped(typed, isPath).value_or(typed.toString().replace("\\\"", "\""));
    }

    QStringView wordAhead() const
    {
        const QStringView ahead = rest();
        const auto end = std::find_if_not(ahead.begin(), ahead.end(), [](QChar character) {
            return character.isLetterOrNumber() || QStringView(u"+-._").contains(character);
        });
        return ahead.first(end - ahead.begin());
    }

    QJsonValue word()
    {
        static const QRegularExpression number(
            R"(^-?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?$)");
        const QString typed = wordAhead().toString();
        if (typed == u"null")
            failHere(Tr::tr("null is not allowed. Give a value, or leave the key out."));
        bool isNumber = false;
        const double figure = number.match(typed).hasMatch() ? typed.toDouble(&isNumber) : 0;
        if (!isNumber && typed != u"true" && typed != u"false")
            failExpecting(Tr::tr("a number, true, false, or text in double quotes"));
        m_at += typed.size();
        if (!isNumber)
            return typed == u"true";
        bool isWhole = false;
        const qint64 whole = typed.toLongLong(&isWhole);
        return isWhole ? QJsonValue(whole) : QJsonValue(figure);
    }

    QString line() const
    {
        const QStringView before = m_text.first(m_at);
        return QString::number(std::max(before.count('\n'), before.count('\r')) + 1);
    }

    [[noreturn]] void failHere(const QString &problem) const
    {
        throw InputError(Tr::tr("%1: line %2: %3: %4").arg(m_name, line(), placeText(), problem));
    }

    [[noreturn]] void failSyntax(const QString &problem) const
    {
        throw InputError(Tr::tr("%1: line %2: not valid JSON (%3).").arg(m_name, line(), problem));
    }

    [[noreturn]] void failUnclosed(QStringView typed) const
    {
        if (typed.contains(u"\\\""))
            failSyntax(Tr::tr("a backslash hides the closing quote; write it as \\\\"));
        if (typed.contains(u'”') || typed.contains(u'“'))
            failSyntax(Tr::tr("text that begins with \" has to end with \", and not with ”"));
        failSyntax(Tr::tr("a closing quote is missing"));
    }

    // No word of a section that may hold a password or a token by mistake is quoted.
    [[noreturn]] void failExpecting(const QString &wanted) const
    {
        if (m_at >= m_text.size())
            failSyntax(Tr::tr("the file ends where %1 should be").arg(wanted));
        const QChar character = m_text[m_at];
        const QString code =
            "U+" + QString::number(character.unicode(), 16).toUpper().rightJustified(4, '0');
        QString found = character.isPrint() ? QString(character) : code;
        if (character.isPrint() && character.unicode() >= 0x80)
            found += ' ' + code;
        else if (!wordAhead().isEmpty()
                 && !QStringList{"history", "notify", "heartbeat"}.contains(m_place.value(0)))
            found = wordAhead().left(20).toString();
        failSyntax(Tr::tr("%1 stands where %2 should be").arg(found, wanted));
    }

    QStringView m_text;
    QString m_name;
    qsizetype m_at = 0;
    QStringList m_place;
    QStringList m_lastPlace;
    bool m_isAfterValue = false;
    QStringList m_looseComments;
    TypedJson m_result;
    QString m_soughtKey;
    qsizetype m_soughtAt = 0;
};

} // namespace

TypedJson TypedJson::parse(const QString &text, const QString &name)
{
    return TypedJsonParser(text, name).parse();
}

InputError TypedJson::withLine(const KeyError &error, const QString &path)
{
    const QString text = readTextFile(path);
    return InputError(Tr::tr("%1: line %2: %3: %4")
                          .arg(error.file, TypedJsonParser(text, error.file).lineOf(error.key),
                               error.key, error.problem));
}

TypedJson TypedJson::read(const QString &path, int mostMegabytes)
{
    const QString name = QDir::toNativeSeparators(path);
    const qint64 mostBytes = qint64(mostMegabytes) * 1024 * 1024;
    const QByteArray bytes = readBytes(path, mostBytes + 1);
    if (bytes.size() > mostBytes)
        throw InputError(Tr::tr("%1: the file is larger than %2 MB. Is it the right one?")
                             .arg(name, QString::number(mostMegabytes)));
    return parse(decodeText(bytes, name), name);
}
