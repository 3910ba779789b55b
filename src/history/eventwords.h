#pragma once

#include "history/eventlog.h"
#include "site/sitesettings.h"

/// Puts what was recorded by id into words, in the present language and with the site's present
/// names, or a removed genset's last. It is a copy, and so safe in any thread.
class EventWords
{
public:
    explicit EventWords(SiteSettings site);

    /// Learns the removed gensets from the history.
    void recall(Database &database);
    /// Takes up a change of the site, and remembers the gensets that it removes.
    void setSite(SiteSettings site);

    const SiteSettings &site() const { return m_site; }
    /// By id. Some may have no model.
    const QMap<QString, GensetSettings> &removedGensets() const { return m_removed; }
    /// The site's or a removed one. Null if its model is not known.
    const GensetSettings *genset(const QString &gensetId) const;
    /// A removed genset whose name another has taken is told apart by its id.
    QString nameOf(const QString &gensetId) const;
    /// Null if the genset's model has no such point, or is not known.
    const Point *point(const QString &gensetId, const QString &pointId) const;

    /// The alarm, the new state, the command and so on.
    QString subjectOf(const LoggedEvent &event) const;
    /// The subject and the note.
    QString detailOf(const LoggedEvent &event) const;
    QString searchable(const LoggedEvent &event) const;
    /// The public JSON form. Scripts rely on it: add fields, never change one.
    QJsonObject jsonOf(const LoggedEvent &event) const;
    QString alarmLabel(const QString &gensetId, const QString &alarmId) const;
    /// The same, or else what the alarm was called when it was recorded.
    QString alarmLabel(const LoggedEvent &event) const;

private:
    void remember(const GensetSettings &removed);
    QString stateWords(const LoggedEvent &event) const;

    SiteSettings m_site;
    QMap<QString, GensetSettings> m_removed;
    QHash<QString, ProfilePtr> m_profiles;
};
