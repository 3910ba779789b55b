#include "commission/iochecklist.h"

#include "genset/snapshot.h"
#include "support/timetext.h"

IoChecklist::IoChecklist(Desk &desk)
    : m_desk(desk)
{
    connect(&desk, &Desk::reconfigured, this, &IoChecklist::follow);
    follow();
}

QList<int> IoChecklist::pointsOf(const Profile &profile)
{
    QList<int> points = profile.pointsIn(Group::Inputs) + profile.pointsIn(Group::Outputs)
                        + QList{profile.indexOf("breaker.gen"), profile.indexOf("breaker.mains")};
    points.removeIf(
        [&](int point) { return point < 0 || profile.points[point].type != PointType::Bit; });
    return points;
}

QString IoChecklist::keyOf(const Genset &genset)
{
    const GensetSettings &settings = genset.settings();
    return QStringList{settings.id, settings.model, settings.link,
                       QString::number(settings.address)}
        .join('\n');
}

void IoChecklist::follow()
{
    m_connections = std::make_unique<QObject>();
    for (const Genset *genset : m_desk.gensets()) {
        const auto look = [this, genset, points = pointsOf(genset->profile())] {
            observe(*genset, points);
        };
        connect(genset, &Genset::changed, m_connections.get(), look);
        // A running station has readings from the start.
        look();
    }
}

void IoChecklist::observe(const Genset &genset, const QList<int> &points)
{
    QHash<QString, Entry> &entries = m_entries[keyOf(genset)];
    for (const int point : points) {
        const Value value = genset.value(point);
        if (!value.isGood())
            continue;
        Entry &entry = entries[genset.profile().points[point].id];
        if (std::exchange(entry.isOn, value.isOn()) == !value.isOn() && !entry.tick) {
            entry.tick = genset.clock().utc();
            emit ticked(genset, point);
        }
    }
}

QStringList IoChecklist::headings()
{
    return {Tr::tr("Name"), Tr::tr("Source"), Tr::tr("Value"), Tr::tr("Seen to change")};
}

QList<QStringList> IoChecklist::rowsOf(const Genset &genset) const
{
    QList<QStringList> rows;
    for (const int index : pointsOf(genset.profile())) {
        const Point &point = genset.profile().points[index];
        const std::optional<Utc> tick = m_entries.value(keyOf(genset)).value(point.id).tick;
        rows << QStringList{point.label.text(), point.source.toString(), liveText(genset, index),
                            tick ? "✓ " + timeText(*tick) : Tr::tr("Not yet")};
    }
    return rows;
}

void IoChecklist::restart(const Genset &genset)
{
    for (Entry &entry : m_entries[keyOf(genset)])
        entry.tick.reset();
}
