#include "ui/genset/annunciator.h"

#include "genset/snapshot.h"
#include "support/enumkeys.h"
#include "ui/style/canvas.h"
#include "ui/widgets/controls.h"

#include <QGridLayout>

Lamp::Lamp(const AlarmList &book, const Genset &genset, int point)
    : m_book(book)
    , m_genset(genset)
    , m_point(point)
{
    setObjectName(genset.profile().points[point].id);
    setAccessibleName(genset.profile().points[point].label.text());
    setMinimumWidth(scaled(120));
    setFixedHeight(scaled(36));
}

void Lamp::refresh(bool lampTest)
{
    const Point &point = m_genset.profile().points[m_point];
    const Value value = m_genset.value(m_point);
    const bool isActive =
        value.isOn() || std::ranges::count(m_genset.alarms(), m_point, &ActiveAlarm::point) > 0;
    const Alarm *alarm = point.alarmClass ? m_book.find({m_genset.id(), point.id}) : nullptr;
    const AlarmState state = alarm ? alarm->life.state() : AlarmState::Normal;
    if (std::exchange(m_state, state) != state)
        update();
    const bool wasLit = std::exchange(m_isLit, isActive || lampTest);
    if (std::exchange(m_isKnown, value.isGood()) != m_isKnown || wasLit != m_isLit)
        update();
    if (point.reserved)
        setVisible(isActive || alarm);
    setAccessibleDescription(m_isKnown ? valueText(point, value) : m_genset.qualityReason(m_point));
    setToolTip(plainToolTip(
        (accessibleName() + ": " + accessibleDescription() + '\n' + point.advice.text())
            .trimmed()));
}

void Lamp::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    const Theme &theme = canvas.theme;
    const std::optional<AlarmClass> alarmClass = m_genset.profile().points[m_point].alarmClass;
    const QColor lit = alarmClass ? colourOf(*alarmClass) : theme.band;
    canvas.setPen(QPen(m_isLit || !m_isKnown ? theme.muted : theme.line, 1,
                       m_isKnown ? Qt::SolidLine : Qt::DashLine));
    canvas.setBrush(m_isLit ? lit : theme.card);
    canvas.drawRoundedRect(QRectF(0.5, 0.5, canvas.width - 1, canvas.height - 1), 3, 3);

    QColor ink = m_isLit ? theme.text : theme.muted;
    if (m_isLit && alarmClass) {
        ink = inkOn(*alarmClass);
        // On a plate, since a badge would not show against its own colour.
        canvas.setPen(Qt::NoPen);
        canvas.setBrush(theme.card);
        canvas.drawRoundedRect(QRectF(4, 7, 22, 22), 3, 3);
        drawBadge(canvas, {8, 11, 14, 14}, *alarmClass,
                  m_state == AlarmState::Cleared ? AlarmState::Acknowledged : m_state);
    } else if (alarmClass && m_state == AlarmState::Cleared) {
        ink = theme.text;
        drawBadge(canvas, {8, 11, 14, 14}, *alarmClass, m_state);
    } else if (m_isKnown) {
        canvas.setPen(theme.muted);
        canvas.setBrush(m_isLit ? QBrush(theme.accent) : Qt::NoBrush);
        canvas.drawEllipse(QPointF(15, 18), 5, 5);
    } else {
        canvas.caption({6, 0, 18, 36}, "--", Qt::AlignHCenter);
    }
    const QString text =
        m_isLit && !m_isKnown ? Tr::tr("%1 (unverified)").arg(accessibleName()) : accessibleName();
    canvas.write({31, 0, canvas.width - 35, 36}, text, 13, ink, Qt::AlignLeft, m_isLit);
}

Annunciator::Annunciator(Desk &desk, const Genset &genset, const QList<Group> &groups)
{
    constexpr int columns = 5;
    const QList<Point> &points = genset.profile().points;
    auto *panel = new QWidget;
    auto *grid = new QGridLayout(panel);
    grid->setContentsMargins({});
    grid->setSpacing(scaled(5));
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);

    QList<Lamp *> lamps;
    const auto addSection = [&](const QString &title,
                                const std::function<bool(const Point &)> &belongs) {
        const int headingRow = grid->rowCount();
        int count = 0;
        for (int index = 0; index < points.size(); ++index) {
            if (points[index].type != PointType::Bit || !belongs(points[index]))
                continue;
            lamps << new Lamp(desk.alarms(), genset, index);
            grid->addWidget(lamps.last(), headingRow + 1 + count / columns, count % columns);
            ++count;
        }
        if (count > 0)
            grid->addWidget(createLabel(title, "subheading"), headingRow, 0);
    };
    for (const Group group : groups) {
        for (int index = 0; group == Group::Alarms && index < enumKeys(AlarmClass{}).size();
             ++index)
            addSection(textOf(AlarmClass(index)), [index](const Point &point) {
                return point.alarmClass == AlarmClass(index);
            });
        if (group != Group::Alarms)
            addSection(textOf(group), [group](const Point &point) { return point.group == group; });
    }
    QPushButton *lampTest = createButton("lampTest", Tr::tr("Lamp test (hold)"));
    grid->addWidget(lampTest, 1, columns - 1);
    lampTest->setVisible(groups.contains(Group::Alarms));
    grid->setRowStretch(grid->rowCount(), 1);
    setAccessibleName(Tr::tr("Annunciator"));
    setWidget(panel);
    setWidgetResizable(true);

    const auto refresh = [lamps, lampTest] {
        for (Lamp *lamp : lamps)
            lamp->refresh(lampTest->isDown());
    };
    connect(lampTest, &QPushButton::pressed, this, refresh);
    connect(lampTest, &QPushButton::released, this, refresh);
    followDesk(this, desk, {&genset}, refresh);
}
