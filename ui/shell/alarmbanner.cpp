#include "ui/shell/alarmbanner.h"

#include "genset/headline.h"
#include "genset/readiness.h"
#include "ui/alerts/horn.h"
#include "ui/sitedocument.h"
#include "ui/style/canvas.h"
#include "ui/widgets/alarmtable.h"
#include "ui/widgets/controls.h"

#include <QFocusEvent>

namespace {

bool isDeadLoad(const Alarm &alarm)
{
    return alarm.life.isActive && alarm.key.id == OwnAlarm::loadNotSupplied;
}

// A dead load comes even before a shutdown. Once the station is lost, neither is news any more.
bool isWorseForSite(const Alarm &one, const Alarm &other)
{
    const auto rank = [](const Alarm &alarm) {
        return std::pair(alarm.life.isActive && alarm.key.id == OwnAlarm::stationLost,
                         isDeadLoad(alarm));
    };
    return rank(one) != rank(other) ? rank(one) > rank(other) : isWorse(one, other);
}

} // namespace

StripButton::StripButton(const char *name)
{
    setObjectName(name);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StripButton::focusInEvent(QFocusEvent *event)
{
    m_cameByKey =
        event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    QAbstractButton::focusInEvent(event);
}

void StripButton::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    paint(canvas);
    if (hasFocus() && m_cameByKey)
        canvas.box({0, 2, canvas.width, canvas.height - 4}, Qt::transparent, canvas.theme.text, 4);
}

AlarmBanner::AlarmBanner(const SiteDocument &document, const Horn &horn)
    : StripButton("banner")
    , m_document(document)
    , m_horn(horn)
{
}

void AlarmBanner::setRows(const QList<AlarmRow> &rows, const QString &quietText)
{
    const AlarmRow *worst = nullptr;
    int unacknowledged = 0;
    int shelved = 0;
    // By genset, whether the readings behind it are live.
    QHash<QString, bool> deadLoads;
    QHash<QString, bool> failedMains;
    const AlarmList &book = m_document.desk().alarms();
    for (const AlarmRow &row : rows) {
        const Alarm &alarm = row.alarm;
        unacknowledged += alarm.life.needsAcknowledging ? 1 : 0;
        shelved += alarm.life.shelvedUntil ? 1 : 0;
        // Shelving puts an alarm aside, and not the fact.
        for (const Alarm &member : row.alarms()) {
            if (isDeadLoad(member))
                deadLoads[member.key.genset] = book.isVerified(member.key);
            if (member.life.isActive && member.key.id == OwnAlarm::mainsFailed)
                failedMains[member.key.genset] = book.isVerified(member.key);
        }
        if (!alarm.life.shelvedUntil && (!worst || isWorseForSite(alarm, worst->alarm)))
            worst = &row;
    }
    int offline = 0;
    int unread = 0;
    for (const Genset *genset : m_document.desk().gensets()) {
        // Its alarm may not be due yet.
        if (isLoadLost(*genset))
            deadLoads[genset->id()] = true;
        offline += genset->contact() == Contact::Offline ? 1 : 0;
        unread += hasStaleState(*genset) ? 1 : 0;
    }
    const QString shelvedText = Tr::tr("Shelved: %1").arg(shelved);
    Contents contents{.text = shelved > 0 ? shelvedText : quietText};
    if (worst) {
        const Desk &desk = m_document.desk();
        if (!worst->isGroup() && !worst->alarm.key.genset.isEmpty())
            contents.pageKey = "genset:" + worst->alarm.key.genset;
        contents.mark = markOf(worst->alarm);
        contents.state = worst->alarm.life.state();
        contents.source = sourceOf(desk, *worst);
        contents.text = alarmText(desk.alarms(), *worst);
    }
    const auto tell = [&](Mark mark, const QString &words, const QHash<QString, bool> &gensets) {
        const bool isLive = gensets.values().contains(true);
        const QString text = words.arg(gensets.size());
        if (!gensets.isEmpty())
            contents.plantNews.emplaceBack(mark,
                                           isLive ? text : Tr::tr("%1 (unverified)").arg(text));
    };
    tell(Mark::Critical, Tr::tr("Loads not supplied: %1"), deadLoads);
    if (offline > 0)
        contents.plantNews.emplaceBack(Mark::Blind, Tr::tr("Offline: %1").arg(offline));
    tell(Mark::High, Tr::tr("Mains failed: %1"), failedMains);
    if (unread > 0)
        contents.plantNews.emplaceBack(Mark::Blind, Tr::tr("State unknown: %1").arg(unread));
    if (unread > 0 && m_document.hasRunningTool())
        contents.remarks << Tr::tr("A running tool slows the polling");
    if (!m_horn.isAudible())
        contents.remarks << Tr::tr("No audio device");
    if (unacknowledged > 0)
        contents.remarks << Tr::tr("Unacknowledged: %1").arg(unacknowledged);
    if (worst && shelved > 0)
        contents.remarks << shelvedText;
    if (std::exchange(m_shown, contents) == contents)
        return;

    QStringList details;
    for (const auto &news : std::as_const(contents.plantNews))
        details << news.second;
    setAccessibleName(worst ? contents.source + "  ·  " + contents.text : contents.text);
    setAccessibleDescription((details + contents.remarks).join("  ·  "));
    setToolTip(plainToolTip((accessibleName() + '\n' + accessibleDescription()).trimmed()));
    update();
}

void AlarmBanner::paint(Canvas &canvas)
{
    const Theme &theme = canvas.theme;
    const std::optional<Mark> mark = m_shown.mark;
    if (mark && m_shown.state != AlarmState::Cleared)
        canvas.fillRect(QRectF(0, 0, canvas.width, canvas.height), theme.wash(*mark));
    if (mark)
        drawBadge(canvas, {10, canvas.height / 2 - 13, 26, 26}, *mark, m_shown.state);
    const double left = mark ? 46 : 14;
    const bool hasSecondLine = !m_shown.plantNews.isEmpty() || !m_shown.remarks.isEmpty();
    QRectF line(left, hasSecondLine ? 2 : 0, canvas.width - left - 6,
                hasSecondLine ? 24 : canvas.height);
    constexpr double size = TypeSize::value;
    if (mark) {
        const double room = std::max(0.35 * line.width(),
                                     line.width() - canvas.widthOf(m_shown.text, size, true) - 12);
        const QString source = canvas.fitted(m_document.shortNames(), m_shown.source, room, size);
        canvas.write(line, source, size, theme.text);
        line.setLeft(line.left() + canvas.widthOf(source, size) + 10);
    }
    canvas.write(line, canvas.elided(m_shown.text, line.width(), TypeSize::fine, mark.has_value()),
                 size, mark ? theme.text : theme.muted, Qt::AlignLeft, mark.has_value());

    line = {left, 26, canvas.width - left - 6, 17};
    // As many as fit. The tooltip has them all.
    for (const auto &[newsMark, text] : std::as_const(m_shown.plantNews)) {
        if (line.left() > left && canvas.widthOf(text, TypeSize::caption, true) + 13 > line.width())
            continue;
        line.setLeft(
            canvas.chip(line, text, TypeSize::caption, colourOf(newsMark), inkOn(newsMark)).right()
            + 6);
    }
    QStringList remarks = m_shown.remarks;
    while (!remarks.isEmpty()
           && canvas.widthOf(remarks.join("  ·  "), TypeSize::caption) > line.width())
        remarks.removeLast();
    canvas.write(line, remarks.join("  ·  "), TypeSize::caption, theme.muted);
}
