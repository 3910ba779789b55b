#include "eventwords.h"

#include "alarmtext.h"
#include "commander.h"
#include "timetext.h"

namespace {

template<typename Enum>
QString wordsForKey(const QString &key)
{
    const std::optional<Enum> value = enumFromKey<Enum>(key);
    return value ? textOf(*value) : key;
}

} // namespace

EventWords::EventWords(SiteSettings site)
    : m_site(std::move(site))
{
    for (const GensetSettings &genset : std::as_const(m_site.gensets))
        m_profiles.insert(genset.id, genset.profile());
}

const Point *EventWords::point(const QString &gensetId, const QString &pointId) const
{
    const ProfilePtr profile = m_profiles.value(gensetId);
    return profile ? profile->point(pointId) : nullptr;
}

QString EventWords::alarmLabel(const QString &gensetId, const QString &alarmId) const
{
    const ProfilePtr profile = m_profiles.value(gensetId);
    return (profile ? AlarmText::of(alarmId, *profile, m_site.genset(gensetId)->limits)
                    : AlarmText::of(alarmId, {}, {}))
        .label;
}

QString EventWords::stateWords(const LoggedEvent &event) const
{
    if (const Point *state = point(event.genset, "engine.state")) {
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
    if (event.alarmClass) {
        const QString label = alarmLabel(event.genset, subject);
        return Tr::tr("%1: %2").arg(textOf(*event.alarmClass),
                                    label.isEmpty() ? event.label : label);
    }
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
    return QStringList{m_site.nameOf(event.genset), event.genset, textOf(event.kind),
                       subjectOf(event), event.subject}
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
