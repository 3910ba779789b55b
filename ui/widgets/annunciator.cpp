#include "annunciator.h"

#include "enumkeys.h"
#include "snapshot.h"
#include "theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

Lamp::Lamp(const Genset &genset, int point)
    : m_genset(genset)
    , m_point(point)
{
    setObjectName(genset.profile().points[point].id);
    setAccessibleName(genset.profile().points[point].label.text());
    setMinimumWidth(120);
    setFixedHeight(36);
}

void Lamp::refresh(bool lampTest)
{
    const Point &point = m_genset.profile().points[m_point];
    const Value value = m_genset.value(m_point);
    const bool isActive =
        value.isOn() || std::ranges::count(m_genset.alarms(), m_point, &ActiveAlarm::point) > 0;
    const bool wasLit = std::exchange(m_isLit, isActive || lampTest);
    if (std::exchange(m_isKnown, value.isGood()) != m_isKnown || wasLit != m_isLit)
        update();
    if (point.reserved)
        setVisible(isActive);
    setAccessibleDescription(m_isKnown ? valueText(point, value) : m_genset.qualityReason(m_point));
    setToolTip(accessibleName() + ": " + accessibleDescription());
}

void Lamp::paintEvent(QPaintEvent *)
{
    Canvas canvas(this);
    const Theme &theme = canvas.theme;
    const std::optional<AlarmClass> alarmClass = m_genset.profile().points[m_point].alarmClass;
    const QColor lit = alarmClass ? colourOf(*alarmClass) : theme.band;
    canvas.setPen(QPen(m_isLit || !m_isKnown ? theme.muted : theme.line, 1,
                       m_isKnown ? Qt::SolidLine : Qt::DashLine));
    canvas.setBrush(m_isLit ? lit : theme.card);
    canvas.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);

    QColor ink = m_isLit ? theme.text : theme.muted;
    if (m_isLit && alarmClass) {
        ink = *alarmClass <= AlarmClass::TripStop ? Qt::white : Qt::black;
        canvas.badge({8, 11, 14, 14}, *alarmClass);
    } else if (m_isKnown) {
        canvas.setPen(theme.muted);
        canvas.setBrush(m_isLit ? QBrush(theme.accent) : Qt::NoBrush);
        canvas.drawEllipse(QPointF(15, 18), 5, 5);
    } else {
        canvas.caption({6, 0, 18, 36}, "--", Qt::AlignHCenter);
    }
    const QString text =
        m_isLit && !m_isKnown ? Tr::tr("%1 (unverified)").arg(accessibleName()) : accessibleName();
    canvas.write({29, 0, width() - 34.0, 36}, text, 13, ink, Qt::AlignLeft, m_isLit);
}

Annunciator::Annunciator(Genset &genset, const QList<Group> &groups)
{
    constexpr int columns = 5;
    const QList<Point> &points = genset.profile().points;
    auto *panel = new QWidget;
    auto *grid = new QGridLayout(panel);
    grid->setContentsMargins({});
    grid->setSpacing(5);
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
            lamps << new Lamp(genset, index);
            grid->addWidget(lamps.last(), headingRow + 1 + count / columns, count % columns);
            ++count;
        }
        if (count > 0)
            grid->addWidget(new QLabel("<b>" + title + "</b>"), headingRow, 0);
    };
    auto *lampTest = new QPushButton(Tr::tr("Lamp test (hold)"));
    lampTest->setObjectName("lampTest");
    grid->addWidget(lampTest, 0, columns - 1);
    for (const Group group : groups) {
        for (int index = 0; group == Group::Alarms && index < enumKeys(AlarmClass{}).size();
             ++index)
            addSection(textOf(AlarmClass(index)), [index](const Point &point) {
                return point.alarmClass == AlarmClass(index);
            });
        if (group != Group::Alarms)
            addSection(textOf(group), [group](const Point &point) { return point.group == group; });
    }
    lampTest->setVisible(groups.contains(Group::Alarms));
    grid->setRowStretch(grid->rowCount(), 1);
    setWidget(panel);
    setWidgetResizable(true);

    const auto refresh = [lamps, lampTest] {
        for (Lamp *lamp : lamps)
            lamp->refresh(lampTest->isDown());
    };
    connect(lampTest, &QPushButton::pressed, this, refresh);
    connect(lampTest, &QPushButton::released, this, refresh);
    followGensets(this, {&genset}, refresh);
}
