#include "history/eventwords.h"

#include "genset/alarmtext.h"
#include "genset/commander.h"
#include "genset/readiness.h"
#include "history/roster.h"
#include "support/timetext.h"

#include <QSet>

namespace {

template<typename Enum>
QString wordsForKey(const QString &key)
{
    const std::optional<Enum> value = enumFromKey<Enum>(key);
    return value ? textOf(*value) : key;
}

// "ready", or the reasons' keys with + between them.
QString readinessWords(const QString &subject)
{
    if (subject == u"ready")
        return textOf(Standing::Ready);
    QStringList reasons;
    for (const QString &key : subject.split('+'))
        reasons << wordsForKey<Readiness::Reason>(key);
    return Tr::tr("%1: %2").arg(textOf(Standing::NotReady), reasons.join("; "));
}

// For a genset of an unknown model: an id means the same on all of ours.
const Point *builtInPoint(const QString &pointId)
{
    static const QList<ProfilePtr> profiles = [] {
        QList<ProfilePtr> all;
        for (const QString &model : Catalogue::models())
            all << Catalogue::profile(model);
        return all;
    }();
    for (const ProfilePtr &profile : profiles) {
        if (const Point *point = profile->point(pointId))
            return point;
    }
    return nullptr;
}

// A label that is not our English one may be the site's own name, and stands as it was recorded.
QString recordedLabel(const LoggedEvent &event)
{
    const Point *point = builtInPoint(event.subject);
    if (point
        && QString::fromUtf8(point->label.english)
                   .replace("%1", QString::number(point->label.number))
               == event.label)
        return point->label.text();
    return Label{event.label.toUtf8()}.text();
}

} // namespace

EventWords::EventWords(SiteSettings site)
{
    setSite(std::move(site));
}

void EventWords::recall(Database &database)
{
    for (const GensetSettings &removed : Roster::missingFrom(database, m_site)) {
        if (!m_removed.contains(removed.id))
            remember(removed);
    }
}

void EventWords::setSite(SiteSettings site)
{
    const SiteSettings before = std::exchange(m_site, std::move(site));
    QSet<QString> present;
    for (const GensetSettings &genset : std::as_const(m_site.gensets)) {
        present << genset.id;
        m_removed.remove(genset.id);
        m_profiles.insert(genset.id, genset.profile());
    }
    for (const GensetSettings &genset : before.gensets) {
        if (!present.contains(genset.id))
            remember(genset);
    }
}

void EventWords::remember(const GensetSettings &removed)
{
    m_removed.insert(removed.id, removed);
    if (!removed.model.isEmpty())
        m_profiles.insert(removed.id, removed.profile());
}

const GensetSettings *EventWords::genset(const QString &gensetId) const
{
    const auto removed = m_removed.constFind(gensetId);
    if (removed == m_removed.cend())
        return m_site.genset(gensetId);
    return removed->model.isEmpty() ? nullptr : &*removed;
}

QString EventWords::nameOf(const QString &gensetId) const
{
    const auto removed = m_removed.constFind(gensetId);
    if (removed == m_removed.cend() || removed->name.isEmpty())
        return m_site.nameOf(gensetId);
    const bool isTaken =
        std::ranges::count(m_site.gensets, removed->name, &GensetSettings::name) > 0;
    return isTaken ? removed->name + " (" + gensetId + ')' : removed->name;
}

const Point *EventWords::point(const QString &gensetId, const QString &pointId) const
{
    const ProfilePtr profile = m_profiles.value(gensetId);
    return profile ? profile->point(pointId) : nullptr;
}

QString EventWords::alarmLabel(const QString &gensetId, const QString &alarmId) const
{
    const ProfilePtr profile = m_profiles.value(gensetId);
    return (profile ? AlarmText::of(alarmId, *profile, genset(gensetId)->limits)
                    : AlarmText::of(alarmId, {}, {}))
        .label;
}

QString EventWords::alarmLabel(const LoggedEvent &event) const
{
    const QString label = alarmLabel(event.genset, event.subject);
    return label.isEmpty() ? recordedLabel(event) : label;
}

QString EventWords::stateWords(const LoggedEvent &event) const
{
    const QString id = "engine.state";
    if (const Point *state = genset(event.genset) ? point(event.genset, id) : builtInPoint(id)) {
        for (const StatusCode &status : state->statuses) {
            if (status.key == event.subject)
                return status.label.text();
        }
    }
    return event.subject;
}

QString EventWords::subjectOf(const LoggedEvent &event) const
{
    const QString &subject = event.subject;
    if (event.alarmClass)
        return Tr::tr("%1: %2").arg(textOf(*event.alarmClass), alarmLabel(event));
    switch (event.kind) {
    case EventKind::State:
        return stateWords(event);
    case EventKind::Mode:
        return wordsForKey<Mode>(subject);
    case EventKind::Breaker:
        return Tr::tr("%1: %2").arg(
            subject.startsWith("gen") ? Tr::tr("Generator") : Tr::tr("Mains"),
            subject.endsWith("closed") ? Tr::tr("Breaker closed") : Tr::tr("Breaker open"));
    case EventKind::Mains:
        return subject == "failed" ? Tr::tr("Mains failed") : Tr::tr("Mains normal");
    case EventKind::Command:
        return wordsForKey<Command>(subject);
    case EventKind::Outcome:
        return Tr::tr("%1: %2").arg(wordsForKey<Command>(subject.section('.', 0, 0)),
                                    wordsForKey<Outcome>(subject.section('.', 1)));
    case EventKind::Readiness:
        return readinessWords(subject);
    case EventKind::Login:
        return wordsForKey<Role>(subject);
    default:
        return subject;
    }
}

QString EventWords::detailOf(const LoggedEvent &event) const
{
    QStringList parts{subjectOf(event), event.note};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

QString EventWords::searchable(const LoggedEvent &event) const
{
    return QStringList{nameOf(event.genset), event.genset, textOf(event.kind), subjectOf(event),
                       event.subject}
        .join('\n');
}

QJsonObject EventWords::jsonOf(const LoggedEvent &event) const
{
    return {{"time", utcText(event.time)},
            {"genset", event.genset},
            {"kind", keyOf(event.kind)},
            {"subject", event.subject},
            {"class", event.alarmClass ? keyOf(*event.alarmClass) : QJsonValue()},
            {"text", subjectOf(event)},
            {"user", event.user},
            {"note", event.note}};
}
