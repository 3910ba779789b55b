#include "ui/genset/alarmpanel.h"

#include "ui/dialogs/prompts.h"
#include "ui/genset/symbols.h"
#include "ui/style/canvas.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>

namespace {

constexpr int mostAlarmRows = 4;

} // namespace

AlarmPanel::AlarmPanel(Desk &desk, const Genset &genset)
    : m_desk(desk)
    , m_genset(genset)
    , m_acknowledge(createButton("gensetAcknowledge", Tr::tr("Acknowledge")))
    , m_more(createButton("gensetAlarms", {}))
{
    setObjectName("alarmPanel");
    setAccessibleName(Tr::tr("Alarms"));
    setMinimumWidth(scaled(300));
    auto *buttons = new QVBoxLayout;
    buttons->setSpacing(scaled(6));
    buttons->addWidget(m_acknowledge);
    buttons->addWidget(m_more);
    buttons->addStretch();
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, scaled(7), scaled(7), 0);
    layout->addStretch();
    layout->addLayout(buttons);
    connect(m_acknowledge, &QPushButton::clicked, this,
            [this] { attempt(this, [this] { m_desk.acknowledge(waiting()); }); });
    connect(m_more, &QPushButton::clicked, this, &AlarmPanel::listWanted);
    followDesk(this, desk, {&genset}, [this] { refresh(); });
}

QList<AlarmKey> AlarmPanel::waiting() const
{
    QList<AlarmKey> keys;
    for (const Row &row : m_rows) {
        if (row.state == AlarmState::Unacknowledged || row.state == AlarmState::Cleared)
            keys << row.key;
    }
    return keys;
}

void AlarmPanel::refresh()
{
    const AlarmList &book = m_desk.alarms();
    QList<const Alarm *> alarms;
    int shelved = 0;
    for (const Alarm &alarm : book.alarms()) {
        if (alarm.key.genset == m_genset.id() && alarm.life.shelvedUntil)
            ++shelved;
        else if (alarm.key.genset == m_genset.id())
            alarms << &alarm;
    }
    std::ranges::stable_sort(
        alarms, [](const Alarm *one, const Alarm *other) { return isWorse(*one, *other); });
    // One that waits for the operator is not hidden behind those that have been seen, unless they
    // are critical.
    if (alarms.size() > mostAlarmRows) {
        std::stable_partition(alarms.begin() + 1, alarms.end(), [](const Alarm *alarm) {
            return alarm->life.needsAcknowledging || alarm->priority == Priority::Critical;
        });
    }
    QList<Row> rows;
    QStringList texts;
    for (const Alarm *alarm : alarms.mid(0, mostAlarmRows)) {
        texts << alarmText(book, *alarm);
        rows << Row{alarm->key, texts.last(), markOf(*alarm), alarm->life.state()};
    }
    QString note = shelved > 0 ? Tr::tr("Shelved: %1").arg(shelved) : QString();
    if (!m_genset.areAlarmsVerified())
        note = Tr::tr("Alarms unknown");
    else if (rows.isEmpty() && shelved == 0)
        note = m_genset.alarms().isEmpty() ? Tr::tr("No alarms") : Tr::tr("Alarms unknown");
    const bool hasNoteChanged = std::exchange(m_note, note) != note;
    if (std::exchange(m_rows, rows) != rows || hasNoteChanged) {
        setAccessibleDescription((texts << note).join('\n').trimmed());
        setToolTip(plainToolTip(accessibleDescription()));
        update();
    }

    setObjection(m_acknowledge, waiting().isEmpty() ? Tr::tr("All of these are acknowledged.")
                                                    : m_desk.alarmObjection().text());
    m_acknowledge->setHidden(rows.isEmpty());
    m_more->setText(Tr::tr("%1 more…").arg(alarms.size() - rows.size()));
    m_more->setHidden(alarms.size() == rows.size());
}

void AlarmPanel::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    canvas.card();
    if (m_rows.isEmpty()) {
        const bool isClear = m_note == Tr::tr("No alarms");
        const double left = (canvas.width - canvas.widthOf(m_note, TypeSize::value)) / 2 + 11;
        const QRectF sign(left - 23, canvas.height / 2 - 7, 15, 15);
        if (isClear)
            drawSymbol(canvas, sign, Symbol::Tick, canvas.theme.muted);
        else if (!m_genset.areAlarmsVerified())
            drawBadge(canvas, sign, Mark::Blind);
        canvas.write({left, 0, canvas.width - left, canvas.height}, m_note, TypeSize::value,
                     canvas.theme.muted);
        return;
    }
    QRectF line(30, 4, m_acknowledge->x() / canvas.theme.zoom - 35, 19);
    for (const Row &row : std::as_const(m_rows)) {
        drawBadge(canvas, {10, line.center().y() - 7, 14, 14}, row.mark, row.state);
        canvas.write(line, row.text, TypeSize::body, canvas.theme.text, Qt::AlignLeft,
                     row.state == AlarmState::Unacknowledged);
        line.translate(0, line.height());
    }
    if (m_rows.size() < mostAlarmRows)
        canvas.caption(line, m_note);
}
