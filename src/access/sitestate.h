#pragma once

#include "genset/refusal.h"
#include "profile/commandspec.h"

#include <QHash>
#include <QJsonObject>

#include <functional>

/// "Under maintenance".
struct Tag
{
    QString note;
    QString user;
    Utc time = 0;

    bool operator==(const Tag &) const = default;
};

QString textOf(const Tag &tag);

struct Tags
{
    QHash<QString, Tag> byGenset;
    /// Why they cannot be read, in which case no genset is known to be untagged.
    QString problem;

    std::optional<Tag> of(const QString &gensetId) const;
    Refusal objection(const QString &gensetId, Command command) const;

    bool operator==(const Tags &) const = default;
};

struct FailedLogins
{
    int count = 0;
    Utc last = 0;
};

/// What operators change and every program on the site has to obey: tags, toggles that may still
/// be taking effect, and counts of wrong passwords. It is a file of its own beside the site file,
/// which only engineers change.
class SiteState
{
public:
    /// With no path it lives in memory.
    explicit SiteState(QString path);

    /// Takes in what other programs have written. Returns whether the tags may have changed.
    bool reload();
    /// Continues in another file. Throws InputError.
    void moveTo(const QString &path);

    const Tags &tags() const { return m_tags; }
    /// Throws InputError, and then nothing has changed.
    void setTag(const QString &gensetId, const std::optional<Tag> &tag);

    /// As Commander::HoldSharer. A file that cannot be written must not bar a breaker, so the hold
    /// is then this program's alone.
    Millis holdToggle(const QString &gensetId, int coil, Millis time, bool ifFree,
                      const Clock &clock);

    FailedLogins failedLogins(const QString &user) const { return m_failedLogins.value(user); }
    /// Holds in this program even when the file cannot be written.
    void setFailedLogins(const QString &user, const FailedLogins &failures);

private:
    void rewrite(const std::function<void(QJsonObject &)> &change);

    QString m_path;
    QJsonObject m_json;
    Tags m_tags;
    QHash<QString, FailedLogins> m_failedLogins;
};
