#include "ui/shell/alarmcounts.h"

#include "support/tr.h"
#include "ui/style/canvas.h"
#include "ui/widgets/controls.h"

namespace {

constexpr double countWidth = 33;

} // namespace

AlarmCounts::AlarmCounts()
    : StripButton("counts")
{
    setAccessibleName(Tr::tr("Alarms"));
    setFixedWidth(scaled(countWidth * double(m_counts.size())));
}

void AlarmCounts::setRows(const QList<AlarmRow> &rows, bool isComplete)
{
    decltype(m_counts) counts;
    QStringList words;
    for (size_t index = 0; index < counts.size(); ++index) {
        const auto mark = Mark(index);
        AlarmLife life;
        int number = 0;
        for (const AlarmRow &row : rows) {
            if (row.alarm.life.shelvedUntil || markOf(row.alarm) != mark)
                continue;
            ++number;
            life.isActive |= row.alarm.life.isActive;
            life.needsAcknowledging |= row.alarm.life.needsAcknowledging;
        }
        const bool isKnown = number > 0 || isComplete || mark == Mark::Blind;
        counts.at(index) = {isKnown ? QString::number(number) : "--", life.state()};
        words << Tr::tr("%1: %2").arg(textOf(mark), counts.at(index).text);
    }
    if (std::exchange(m_counts, counts) == counts)
        return;
    setAccessibleDescription(words.join('\n'));
    setToolTip(plainToolTip(accessibleDescription()));
    update();
}

void AlarmCounts::paint(Canvas &canvas)
{
    for (size_t index = 0; index < m_counts.size(); ++index) {
        const auto &[text, state] = m_counts.at(index);
        const double left = countWidth * double(index);
        const QRectF badge(left + countWidth / 2 - 8, 7, 16, 16);
        const bool isListed = state != AlarmState::Normal;
        if (isListed)
            drawBadge(canvas, badge, Mark(index), state);
        else
            drawEmptyBadge(canvas, badge, Mark(index), canvas.theme.line);
        canvas.write({left, 26, countWidth, 18}, text, 14,
                     isListed ? canvas.theme.text : canvas.theme.muted, Qt::AlignHCenter, isListed);
    }
}
