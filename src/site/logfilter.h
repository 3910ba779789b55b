#pragma once

#include <QJsonObject>
#include <QRegularExpression>
#include <QSet>

/// Decides what of a site file may be logged. It goes by a list of the keys that are harmless, so a
/// key that is added to the format stays out of the log until it is added here too.
class LogFilter
{
public:
    /// Returns the site file with only its harmless keys, and hides the other values from now on,
    /// even once the site no longer has them.
    QJsonObject admit(const QJsonObject &siteFile);
    /// With "[hidden]" for each of those values, and for each word of one: a server's complaint may
    /// quote a part of a connection string.
    QString apply(QString text) const;

private:
    QJsonValue sift(const QString &path, const QJsonValue &value);
    void hide(const QString &value);

    QSet<QString> m_hidden;
    QSet<QString> m_harmless;
    QRegularExpression m_pattern;
};
