#pragma once

#include "support/enumkeys.h"

#include <QJsonObject>

/// What a JsonReader throws.
struct KeyError : InputError
{
    KeyError(const QString &fileName, const QString &keyPath, const QString &words);

    QString file;
    /// Such as `points[6].ratio`.
    QString key;
    QString problem;
};

/// Typed access to a JSON object. What it refuses throws an InputError that names the file, the
/// key and the allowed values. A getter without a fallback requires its key.
class JsonReader
{
public:
    JsonReader(QJsonObject object, QString file, QString path = {});

    const QJsonObject &json() const { return m_object; }
    QStringList keys() const { return m_object.keys(); }
    /// Other contents, reported as if they stood here.
    JsonReader withContents(const QJsonObject &object) const { return {object, m_file, m_path}; }
    bool has(const QString &key) const;
    void allowOnly(const QStringList &keys) const;
    /// Refuses a file whose "version" is newer than this program understands.
    void checkVersion(int newest) const;

    QString text(const QString &key) const;
    QString text(const QString &key, const QString &fallback) const;
    QStringList texts(const QString &key) const;
    /// In lower case, for a list of ids or keys.
    QStringList words(const QString &key) const;
    bool flag(const QString &key, bool fallback = false) const;
    double number(const QString &key, double minimum, double maximum) const;
    double number(const QString &key, double minimum, double maximum, double fallback) const;
    int integer(const QString &key, int minimum, int maximum) const;
    int integer(const QString &key, int minimum, int maximum, int fallback) const;
    /// The allowed value that matches, ignoring case.
    QString oneOf(const QString &key, const QStringList &allowed) const;

    template<typename Enum>
    Enum choice(const QString &key) const
    {
        const QStringList &keys = enumKeys(Enum{});
        return Enum(keys.indexOf(oneOf(key, keys)));
    }

    template<typename Enum>
    Enum choice(const QString &key, Enum fallback) const
    {
        return has(key) ? choice<Enum>(key) : fallback;
    }

    /// Empty when the key is absent.
    JsonReader object(const QString &key) const;
    QList<JsonReader> objects(const QString &key) const;

    void require(const QString &key) const;
    [[noreturn]] void fail(const QString &key, const QString &problem) const;

private:
    QString pathTo(const QString &key) const;

    QJsonObject m_object;
    QString m_file;
    QString m_path;
};
