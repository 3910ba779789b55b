#pragma once

#include "eventlog.h"
#include "sitesettings.h"

/// Puts what was recorded by id into words, in the present language and with the site's present
/// names. It is a copy, and so safe in any thread.
class EventWords
{
public:
    explicit EventWords(SiteSettings site);

    const SiteSettings &site() const { return m_site; }
    /// Null if the site no longer has it.
    const Point *point(const QString &gensetId, const QString &pointId) const;

    /// The alarm, the new state, the command and so on.
    QString subjectOf(const LoggedEvent &event) const;
    /// The subject and the note.
    QString detailOf(const LoggedEvent &event) const;
    QString searchable(const LoggedEvent &event) const;
    /// The public JSON form. Scripts rely on it: add fields, never change one.
    QJsonObject jsonOf(const LoggedEvent &event) const;
    QString alarmLabel(const QString &gensetId, const QString &alarmId) const;

private:
    QString stateWords(const LoggedEvent &event) const;

    SiteSettings m_site;
    QHash<QString, ProfilePtr> m_profiles;
};
