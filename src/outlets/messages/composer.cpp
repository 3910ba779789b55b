#include "outlets/messages/composer.h"

#include "genset/fueloutlook.h"
#include "genset/readiness.h"
#include "support/timetext.h"

#include <QJsonArray>

#include <algorithm>

namespace {

constexpr qsizetype longestName = 80;
constexpr qsizetype longestCaption = 160;
constexpr Millis worthCallingLate = 15s;

bool isRecovery(const Notice &notice)
{
    return notice.kind == Notice::Kind::Cleared;
}

QString markOf(Notice::Kind kind)
{
    if (kind == Notice::Kind::Cleared)
        return Tr::tr("Cleared");
    return kind == Notice::Kind::Reminder ? Tr::tr("STILL NOT ACKNOWLEDGED") : Tr::tr("ALARM");
}

} // namespace

Composer::Composer(const Station &station, const Recipient &recipient)
    : m_station(station)
    , m_recipient(recipient)
    , m_service(MessageService::of(recipient.type))
{
}

// Markup becomes its full-width twin, which reads the same and does nothing.
QString Composer::plain(const QString &usersText, qsizetype longest) const
{
    constexpr char16_t toFullWidth = 0xFEE0;
    QString text = usersText;
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control
            || character.category() == QChar::Other_Format)
            character = ' ';
        else if (QLatin1String(m_service.markup).contains(character))
            character = QChar(character.unicode() + toFullWidth);
    }
    text = text.simplified();
    if (text.size() <= longest)
        return text;
    // Names that are alike differ at the end.
    QString head = text.left(longest / 2);
    QString tail = text.right(longest / 2);
    if (head.back().isHighSurrogate())
        head.chop(1);
    return head + "…" + tail.mid(tail.front().isLowSurrogate() ? 1 : 0);
}

QString Composer::nameOf(const QString &gensetId) const
{
    return gensetId.isEmpty() ? Tr::tr("Station")
                              : plain(m_station.settings().nameOf(gensetId), longestName);
}

Supply Composer::supplyOf(const QString &gensetId) const
{
    const Genset *genset = m_station.genset(gensetId);
    return genset ? genset->situation().supply() : Supply::Unknown;
}

// Empty for the station itself.
QString Composer::supplyText(const QString &gensetId) const
{
    if (gensetId.isEmpty())
        return {};
    const Supply supply = supplyOf(gensetId);
    const bool isAtRest =
        supply == Supply::None && !m_station.genset(gensetId)->situation().hasMains();
    return " · " + (isAtRest ? Tr::tr("Off load") : textOf(supply));
}

Message Composer::begin(const char *kind) const
{
    const SiteSettings &site = m_station.settings();
    const QString name = site.name.isEmpty() ? site.stationName() : site.name;
    const Utc now = m_station.clock().utc();
    return {.title = "Genset Desk · " + plain(name, longestName),
            .facts = {{"kind", kind}, {"site", name}, {"time", utcText(now)}},
            .time = now};
}

bool Composer::fits(const Message &message, const QStringList &more) const
{
    return message.text().toUtf8().size() + more.join('\n').toUtf8().size() < m_service.mostBytes;
}

QString Composer::noticeText(const Notice &notice) const
{
    return markOf(notice.kind) + ' ' + timeText(notice.time) + ' '
           + plain(notice.caption, longestCaption)
           + (notice.count > 1 ? " ×" + QString::number(notice.count) : QString());
}

QJsonObject Composer::factsOf(const Notice &notice) const
{
    return {{"event", keyOf(notice.kind)},
            {"genset", notice.key.genset},
            {"name", m_station.settings().nameOf(notice.key.genset)},
            {"id", notice.key.id},
            {"label", notice.caption},
            {"class", keyOf(notice.alarmClass)},
            {"priority", keyOf(notice.priority)},
            {"time", utcText(notice.time)},
            {"count", notice.count},
            {"supply", keyOf(supplyOf(notice.key.genset))}};
}

QStringList Composer::fullLines(const QList<Notice> &notices) const
{
    QStringList order;
    QHash<QString, QStringList> lines;
    for (const Notice &notice : notices) {
        const QString &id = notice.key.genset;
        if (!lines.contains(id)) {
            order << id;
            lines[id] << "▶ " + nameOf(id) + supplyText(id);
        }
        lines[id] << noticeText(notice);
    }
    QStringList all;
    for (const QString &id : std::as_const(order))
        all << lines[id];
    return all;
}

// Gensets that have the same to report share a heading. Returns the notices that it has covered.
QList<Notice> Composer::addBriefly(Message &message, const QList<Notice> &notices) const
{
    QList<std::pair<QString, bool>> order;
    QHash<std::pair<QString, bool>, QList<Notice>> parts;
    for (const Notice &notice : notices) {
        const std::pair key(notice.key.genset, isRecovery(notice));
        if (!parts.contains(key))
            order << key;
        parts[key] << notice;
    }
    QHash<QString, qsizetype> lineOfNames;
    QList<Notice> covered;
    for (const auto &key : std::as_const(order)) {
        const QList<Notice> &part = parts[key];
        const Notice &worst = part.first();
        const QString supply = supplyText(key.first);
        const QString group =
            markOf(worst.kind) + worst.caption + supply + QString::number(worst.time / 60000);
        const QString name =
            nameOf(key.first)
            + (part.size() > 1 ? QString(" (+%1)").arg(part.size() - 1) : QString());
        const bool isKnown = lineOfNames.contains(group);
        const QStringList more = isKnown ? QStringList{"; " + name}
                                         : QStringList{noticeText(worst) + supply, "▶ " + name};
        if (!covered.isEmpty() && !fits(message, more))
            break;
        if (isKnown) {
            message.lines[lineOfNames[group]] += more.first();
        } else {
            message.lines << more;
            lineOfNames[group] = message.lines.size() - 1;
        }
        covered << part;
    }
    return covered;
}

Composer::Draft Composer::next(QList<Notice> waiting, int dropped) const
{
    std::ranges::stable_sort(waiting, {}, [](const Notice &notice) {
        return std::tuple(notice.kind >= Notice::Kind::Cleared ? notice.kind : Notice::Kind::Raised,
                          notice.priority, notice.kind, notice.alarmClass);
    });
    if (waiting.first().kind == Notice::Kind::Summary)
        return summary(waiting.first());
    waiting.removeIf([](const Notice &notice) { return notice.kind == Notice::Kind::Summary; });

    Draft draft{begin("alarms"), waiting, dropped};
    Message &message = draft.message;
    const Millis late =
        std::max(0ms, Millis(message.time - std::ranges::min(waiting, {}, &Notice::queued).queued));
    if (late >= worthCallingLate)
        message.lines << Tr::tr("This message is %1 late.").arg(durationText(late));
    if (dropped > 0)
        message.lines
            << Tr::tr("Notices that were dropped because too many were waiting: %1").arg(dropped);
    if (const QStringList lines = fullLines(waiting); fits(message, lines))
        message.lines << lines;
    else
        draft.notices = addBriefly(message, waiting);

    const Notice &worst = waiting.first();
    message.gist =
        markOf(worst.kind) + ' ' + nameOf(worst.key.genset) + ", "
        + plain(worst.caption, longestCaption)
        + (draft.notices.size() > 1 ? QString(" (+%1)").arg(draft.notices.size() - 1) : QString());
    message.urgency = isRecovery(worst) ? 3 : std::max(3, 5 - int(worst.priority));
    QJsonArray alarms;
    for (const Notice &notice : std::as_const(draft.notices))
        alarms << factsOf(notice);
    message.facts["alarms"] = alarms;
    message.facts["late_s"] = qint64(late / 1s);
    message.facts["dropped"] = dropped;
    return draft;
}

// Those that need somebody come first, so that it is the others that a long one leaves out.
Composer::Draft Composer::summary(const Notice &notice) const
{
    Message message = begin("summary");
    QStringList troubled;
    QStringList remarked;
    QStringList others;
    QJsonArray facts;
    int ready = 0;
    for (const Genset *genset : m_station.gensets()) {
        if (!m_recipient.gensets.isEmpty() && !m_recipient.gensets.contains(genset->id()))
            continue;
        const Readiness readiness = Readiness::of(*genset);
        const FuelOutlook fuel = FuelOutlook::of(*genset);
        const auto alarms = std::ranges::count_if(
            m_station.alarms().alarmsOf(genset->id()),
            [](const Alarm &alarm) { return alarm.life.isActive && !alarm.life.shelvedUntil; });
        QStringList parts{"▶ " + nameOf(genset->id()), readiness.verdictText(), readiness.whyText(),
                          alarms > 0 ? Tr::tr("Active alarms: %1").arg(alarms) : QString(),
                          fuel.hours ? Tr::tr("Fuel for %1").arg(fuel.hoursText()) : QString()};
        parts.removeAll(QString());
        ready += readiness.isReady == true ? 1 : 0;
        QStringList &ofReady = readiness.remarks.isEmpty() && alarms == 0 ? others : remarked;
        (readiness.isReady == true ? ofReady : troubled) << parts.join(" · ");
        facts << QJsonObject{{"genset", genset->id()},
                             {"name", genset->name()},
                             {"readiness", readiness.toJson()},
                             {"active_alarms", qint64(alarms)}};
    }
    message.gist = Tr::tr("Daily summary: %1 of %2 ready").arg(ready).arg(facts.size());
    message.lines << message.gist + ", " + timeText(message.time);
    for (const Alarm &alarm : m_station.alarms().alarmsOf({})) {
        if (alarm.life.isActive && !alarm.life.shelvedUntil)
            troubled.prepend("▶ " + nameOf({}) + " · "
                             + plain(m_station.alarms().textOf(alarm.key).label, longestCaption));
    }
    const QStringList lines = troubled + remarked + others;
    for (qsizetype shown = 0; shown < lines.size(); ++shown) {
        const QString rest = Tr::tr("%1 more").arg(lines.size() - shown);
        if (!fits(message, {lines[shown], rest})) {
            message.lines << rest;
            break;
        }
        message.lines << lines[shown];
    }
    message.urgency = troubled.isEmpty() && remarked.isEmpty() ? 2 : 3;
    message.facts["gensets"] = facts;
    return {message, {notice}};
}

Message Composer::test() const
{
    Message message = begin("test");
    message.gist = Tr::tr("Test message");
    message.lines << Tr::tr("Test message for %1, %2. Nothing needs doing.")
                         .arg(plain(m_recipient.id, longestName), timeText(message.time));
    return message;
}
