#include "gensetheader.h"

#include "snapshot.h"
#include "style/canvas.h"
#include "timetext.h"

GensetHeader::GensetHeader(Station &station, Genset &genset)
    : LiveView(genset, {"engine.state"})
    , m_station(station)
{
    setObjectName("gensetHeader");
    setFixedHeight(scaled(92));
    followStation(this, station, {&genset}, [this] {
        setAccessibleName(m_genset.name() + ": " + stateText(m_genset));
        update();
    });
}

QString GensetHeader::countdown(const QString &name) const
{
    const Point *point = m_genset.profile().point(name + ".state");
    const Value code = m_genset.value(name + ".state");
    const Value delay = m_genset.value(name + ".delay");
    const bool counts =
        point && code.isGood() && delay.isOn() && point->statuses.value(int(code.number)).timed;
    return counts ? "  " + QString::number(delay.number) + " s" : QString();
}

void GensetHeader::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    const Theme &theme = canvas.theme;
    const Profile &profile = m_genset.profile();
    const Millis now = m_genset.clock().now();
    canvas.card();
    canvas.caption({14, 6, 330, 20}, m_genset.name() + "  ·  " + profile.name);
    canvas.write({14, 26, 330, 34}, stateText(m_genset) + countdown("engine"), 26, theme.text,
                 Qt::AlignLeft, true);
    QRectF bottom(14, 63, canvas.width - 22, 23);
    if (const std::optional<Tag> tag = m_station.tag(m_genset.id())) {
        const QRectF box = bottom.adjusted(bottom.width() * 0.42, 0, 0, 0);
        canvas.fillRect(box, theme.text);
        canvas.write(box.adjusted(10, 0, -10, 0), textOf(*tag), 13, theme.card, Qt::AlignLeft,
                     true);
        bottom.setRight(box.left() - 8);
    }
    canvas.alarmLine(bottom, m_station.alarms(), m_genset, 14);

    if (m_genset.contact() == Contact::Offline) {
        const QRectF banner(350, 8, canvas.width - 358, 52);
        canvas.fillRect(banner, colourOf(AlarmClass::Fault));
        const auto last = m_genset.lastContact();
        const QRectF line = banner.adjusted(10, 2, -10, -26);
        canvas.write(line,
                     last ? Tr::tr("Last contact %1 ago").arg(ageText(now - *last))
                          : Tr::tr("No contact yet"),
                     15, Qt::white, Qt::AlignLeft, true);
        canvas.write(line.translated(0, 23), m_genset.contactProblem(), 13, Qt::white);
        return;
    }

    QList<std::pair<QString, QString>> fields;
    if (!profile.modes.isEmpty())
        fields.emplaceBack(Tr::tr("Mode"), textOf(m_genset.mode()));
    for (const QString &name : QStringList{"auto_start", "transfer", "mains"}) {
        if (const Point *point = profile.point(name + ".state")) {
            const Value value = m_genset.value(point->id);
            fields.emplaceBack(point->label.text(),
                               valueText(*point, value.isGood() ? value : Value{})
                                   + countdown(name));
        }
    }
    const auto readAt = m_genset.value("engine.state").readAt;
    fields.emplaceBack(Tr::tr("Data age"), readAt ? ageText(now - *readAt) : "--");
    const double step = (canvas.width - 360) / 5.0;
    double left = canvas.width - 10 - step * double(fields.size());
    for (const auto &[label, text] : std::as_const(fields)) {
        canvas.caption({left, 8, step - 10, 20}, label);
        canvas.write({left, 30, step - 10, 26}, text, 16, theme.text, Qt::AlignLeft, true);
        left += step;
    }
}
