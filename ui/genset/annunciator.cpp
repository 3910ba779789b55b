#include "ui/genset/annunciator.h"

#include "genset/snapshot.h"
#include "support/enumkeys.h"
#include "ui/style/canvas.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QGridLayout>

namespace {

constexpr int lampColumns = 5;

bool isBitActive(const Genset &genset, int point)
{
    return genset.value(point).isOn()
           || std::ranges::count(genset.alarms(), point, &ActiveAlarm::point) > 0;
}

} // namespace

Lamp::Lamp(const AlarmList &book, const Genset &genset, const QList<int> &points)
    : m_book(book)
    , m_genset(genset)
    , m_points(points)
    , m_point(points.first())
{
    const QList<Point> &all = genset.profile().points;
    std::ranges::stable_sort(m_points, {}, [&](int point) { return all[point].alarmClass; });
    setObjectName(all[m_point].id);
    setAccessibleName(all[m_point].label.text());
    setMinimumWidth(scaled(120));
    setFixedHeight(scaled(36));
}

// A lamp is dark only when all of its bits are known to be off.
int Lamp::pointToShow() const
{
    const auto interest = [this](int point) {
        if (isBitActive(m_genset, point))
            return 3;
        if (!m_genset.value(point).isGood())
            return 2;
        return m_book.find({m_genset.id(), m_genset.profile().points[point].id}) ? 1 : 0;
    };
    return m_points.size() == 1 ? m_point : std::ranges::max(m_points, {}, interest);
}

void Lamp::refresh(bool lampTest)
{
    if (const int shown = pointToShow(); std::exchange(m_point, shown) != shown)
        update();
    const Point &point = m_genset.profile().points[m_point];
    const Value value = m_genset.value(m_point);
    const bool isActive = isBitActive(m_genset, m_point);
    const Alarm *alarm = point.alarmClass ? m_book.find({m_genset.id(), point.id}) : nullptr;
    const AlarmState state = alarm ? alarm->life.state() : AlarmState::Normal;
    if (std::exchange(m_state, state) != state)
        update();
    const bool wasLit = std::exchange(m_isLit, isActive || lampTest);
    if (std::exchange(m_isKnown, value.isGood()) != m_isKnown || wasLit != m_isLit)
        update();
    if (m_points.size() > 1) {
        const QString label = point.label.text();
        setAccessibleName(isActive || alarm ? alarmCaption(*point.alarmClass, point.id, label)
                                            : label);
    }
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
    : m_book(desk.alarms())
    , m_genset(genset)
    , m_grid(new QGridLayout)
{
    auto *panel = new QWidget;
    auto *column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addLayout(m_grid);
    column->addStretch();
    m_grid->setSpacing(scaled(5));
    for (int index = 0; index < lampColumns; ++index)
        m_grid->setColumnStretch(index, 1);

    const bool showsAlarms = groups.contains(Group::Alarms);
    for (int index = 0; showsAlarms && index < enumKeys(AlarmClass{}).size(); ++index)
        addSection(textOf(AlarmClass(index)), [index](const Point &point) {
            return point.alarmClass == AlarmClass(index) && point.listEntry.isEmpty();
        });
    for (const Group group : groups) {
        if (group == Group::Alarms)
            addSection(Tr::tr("Of any class"),
                       [](const Point &point) { return !point.listEntry.isEmpty(); });
        else
            addSection(textOf(group), [group](const Point &point) { return point.group == group; });
    }
    QPushButton *lampTest = createButton("lampTest", Tr::tr("Lamp test (hold)"));
    m_grid->addWidget(lampTest, 1, lampColumns - 1);
    lampTest->setVisible(showsAlarms);
    setAccessibleName(Tr::tr("Annunciator"));
    setWidget(panel);
    setWidgetResizable(true);

    const auto refresh = [this, lampTest, showsAlarms] {
        if (showsAlarms)
            addUndocumented();
        for (Lamp *lamp : std::as_const(m_lamps))
            lamp->refresh(lampTest->isDown());
    };
    connect(lampTest, &QPushButton::pressed, this, refresh);
    connect(lampTest, &QPushButton::released, this, refresh);
    followDesk(this, desk, {&genset}, refresh);
}

void Annunciator::addSection(const QString &title,
                             const std::function<bool(const Point &)> &belongs)
{
    const QList<Point> &points = m_genset.profile().points;
    QStringList entries;
    QList<QList<int>> lamps;
    for (int index = 0; index < points.size(); ++index) {
        const Point &point = points[index];
        if (point.type != PointType::Bit || point.reserved || !belongs(point))
            continue;
        if (const qsizetype known = entries.indexOf(point.listEntry);
            known >= 0 && !point.listEntry.isEmpty()) {
            lamps[known] << index;
        } else {
            entries << point.listEntry;
            lamps << QList{index};
        }
    }
    const int headingRow = m_grid->rowCount();
    for (int place = 0; place < lamps.size(); ++place)
        m_grid->addWidget(m_lamps.emplaceBack(new Lamp(m_book, m_genset, lamps[place])),
                          headingRow + 1 + place / lampColumns, place % lampColumns);
    if (!lamps.isEmpty())
        m_grid->addWidget(createLabel(title, "subheading"), headingRow, 0);
}

// A model may have a thousand, so each gets its lamp only when it comes on.
void Annunciator::addUndocumented()
{
    for (const Alarm &alarm : m_book.alarmsOf(m_genset.id())) {
        const int point = m_genset.profile().indexOf(alarm.key.id);
        if (point < 0 || !m_genset.profile().points[point].reserved
            || m_undocumented.contains(point))
            continue;
        if (m_undocumented.isEmpty()) {
            m_undocumentedRow = m_grid->rowCount();
            m_grid->addWidget(createLabel(Tr::tr("Undocumented"), "subheading"), m_undocumentedRow,
                              0);
        }
        const int place = int(m_undocumented.size());
        m_undocumented << point;
        m_grid->addWidget(m_lamps.emplaceBack(new Lamp(m_book, m_genset, {point})),
                          m_undocumentedRow + 1 + place / lampColumns, place % lampColumns);
    }
}
