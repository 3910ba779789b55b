#include "support/jsonreader.h"

#include <QJsonArray>
#include <QVariant>

#include <cmath>
#include <limits>

KeyError::KeyError(const QString &fileName, const QString &keyPath, const QString &words)
    : InputError((fileName.isEmpty() ? fileName : fileName + ": ")
                 + (keyPath.isEmpty() ? keyPath : keyPath + ": ") + words)
    , file(fileName)
    , key(keyPath)
    , problem(words)
{
}

JsonReader::JsonReader(QJsonObject object, QString file, QString path)
    : m_object(std::move(object))
    , m_file(std::move(file))
    , m_path(std::move(path))
{
}

bool JsonReader::has(const QString &key) const
{
    const QJsonValue value = m_object.value(key);
    return !value.isUndefined() && !value.isNull();
}

void JsonReader::allowOnly(const QStringList &keys) const
{
    for (const QString &key : m_object.keys()) {
        if (!keys.contains(key))
            fail(key, Tr::tr("unknown key. Use one of: %1.").arg(keys.join(", ")));
    }
}

void JsonReader::checkVersion(int newest) const
{
    if (integer("version", 1, std::numeric_limits<int>::max(), 1) > newest) {
        fail("version", Tr::tr("written by a newer Genset Desk. This one reads up to version %1; "
                               "upgrade to open it.")
                            .arg(newest));
    }
}

QString JsonReader::text(const QString &key) const
{
    require(key);
    QString value = text(key, {});
    if (value.isEmpty())
        fail(key, Tr::tr("must not be empty."));
    return value;
}

QString JsonReader::text(const QString &key, const QString &fallback) const
{
    if (!has(key))
        return fallback;
    const QJsonValue value = m_object.value(key);
    if (!value.isString() && !value.isDouble())
        fail(key, Tr::tr("must be text, in quotes."));
    return value.toVariant().toString().trimmed();
}

QStringList JsonReader::texts(const QString &key) const
{
    if (has(key) && !m_object.value(key).isArray())
        fail(key, Tr::tr("must be a list, in [ ]."));
    QStringList result;
    for (const auto &value : m_object.value(key).toArray()) {
        if (!value.isString() && !value.isDouble())
            fail(key, Tr::tr("must be text, in quotes."));
        result << value.toVariant().toString().trimmed();
    }
    return result;
}

QStringList JsonReader::words(const QString &key) const
{
    QStringList result = texts(key);
    for (QString &word : result)
        word = word.toLower();
    return result;
}

bool JsonReader::flag(const QString &key, bool fallback) const
{
    if (!has(key))
        return fallback;
    const QJsonValue value = m_object.value(key);
    return value.isBool() ? value.toBool() : oneOf(key, {"true", "false"}) == "true";
}

double JsonReader::number(const QString &key, double minimum, double maximum) const
{
    require(key);
    const QJsonValue value = m_object.value(key);
    bool isNumber = value.isDouble();
    const double result = isNumber ? value.toDouble() : value.toString().toDouble(&isNumber);
    if (!isNumber || std::isnan(result) || result < minimum || result > maximum) {
        fail(key, Tr::tr("\"%1\" is not allowed. Use a number from %2 to %3.")
                      .arg(value.toVariant().toString(), QString::number(minimum, 'g', 10),
                           QString::number(maximum, 'g', 10)));
    }
    return result;
}

double JsonReader::number(const QString &key, double minimum, double maximum, double fallback) const
{
    return has(key) ? number(key, minimum, maximum) : fallback;
}

int JsonReader::integer(const QString &key, int minimum, int maximum) const
{
    const double value = number(key, minimum, maximum);
    if (value != std::floor(value))
        fail(key, Tr::tr("must be a whole number."));
    return int(value);
}

int JsonReader::integer(const QString &key, int minimum, int maximum, int fallback) const
{
    return has(key) ? integer(key, minimum, maximum) : fallback;
}

QString JsonReader::oneOf(const QString &key, const QStringList &allowed) const
{
    if (!has(key))
        fail(key, Tr::tr("is missing. Use one of: %1.").arg(allowed.join(", ")));
    const QString value = m_object.value(key).toVariant().toString().trimmed();
    for (const QString &candidate : allowed) {
        if (candidate.compare(value, Qt::CaseInsensitive) == 0)
            return candidate;
    }
    fail(key, notAllowedText(value, allowed));
}

JsonReader JsonReader::object(const QString &key) const
{
    if (has(key) && !m_object.value(key).isObject())
        fail(key, Tr::tr("must be an object, in { }."));
    return {m_object.value(key).toObject(), m_file, pathTo(key)};
}

QList<JsonReader> JsonReader::objects(const QString &key) const
{
    if (has(key) && !m_object.value(key).isArray())
        fail(key, Tr::tr("must be a list, in [ ]."));
    QList<JsonReader> result;
    for (const auto &value : m_object.value(key).toArray()) {
        const QString element = QString("%1[%2]").arg(key, QString::number(result.size()));
        if (!value.isObject())
            fail(element, Tr::tr("must be an object, in { }."));
        result.emplaceBack(value.toObject(), m_file, pathTo(element));
    }
    return result;
}

void JsonReader::require(const QString &key) const
{
    if (!has(key))
        fail(key, Tr::tr("is missing."));
}

void JsonReader::fail(const QString &key, const QString &problem) const
{
    throw KeyError(m_file, pathTo(key), problem);
}

QString JsonReader::pathTo(const QString &key) const
{
    return m_path.isEmpty() || key.isEmpty() ? m_path + key : m_path + '.' + key;
}
