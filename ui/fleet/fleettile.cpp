#include "fleettile.h"

#include "snapshot.h"
#include "style/canvas.h"
#include "widgets/liveview.h"

FleetTile::FleetTile(Station &station, Genset &genset)
    : m_station(station)
    , m_genset(genset)
{
    setObjectName("tile." + genset.id());
    setAccessibleName(genset.name());
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    followStation(this, station, {&genset}, [this] {
        setAccessibleDescription(stateText(m_genset));
        if (const QString now = appearance(); std::exchange(m_painted, now) != now)
            update();
    });
}

// Everything that the tile shows, so that a fleet is not repainted every second for nothing.
QString FleetTile::appearance() const
{
    QStringList parts{stateText(m_genset), textOf(m_genset.mode()),
                      QString::number(int(m_genset.areAlarmsVerified())),
                      QString::number(m_genset.alarms().size()),
                      m_station.tag(m_genset.id()).value_or(Tag{}).note};
    parts << fingerprintOf(m_genset, {"gen.power.active", "engine.speed", "engine.load",
                                      "battery.voltage", "fuel.level"});
    for (const Alarm &alarm : m_station.alarms().alarms()) {
        if (alarm.key.genset == m_genset.id())
            parts << alarmText(m_station.alarms(), alarm) << textOf(alarm.life.state());
    }
    return parts.join('\n');
}

void FleetTile::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event, std::min(width() / design.width(), height() / design.height()));
    const Theme &theme = canvas.theme;
    const Profile &profile = m_genset.profile();
    canvas.card();
    const Alarm *worst = worstAlarm(m_station.alarms(), m_genset.id());
    const bool hasAlarm = worst && worst->life.isActive;
    if (hasAlarm || hasFocus()) {
        canvas.setPen(QPen(hasAlarm ? colourOf(worst->alarmClass) : theme.accent, hasAlarm ? 4 : 2,
                           hasAlarm && hasFocus() ? Qt::DashLine : Qt::SolidLine));
        canvas.drawRoundedRect(QRectF(2, 2, canvas.width - 4, canvas.height - 4), 4, 4);
    }
    const double inner = canvas.width - 24;
    const double stretch = canvas.height / design.height();
    const auto part = [=](double from, double to, double middle, double rowHeight = 22) {
        return QRectF(12 + inner * from, middle * stretch - rowHeight / 2, inner * (to - from),
                      rowHeight);
    };
    canvas.write(part(0, 0.62, 19), m_genset.name(), 15, theme.text, Qt::AlignLeft, true);
    const Mode mode = m_genset.mode();
    canvas.caption(part(0.62, 1, 19), profile.modes.isEmpty() ? profile.name : textOf(mode),
                   Qt::AlignRight);
    canvas.write(part(0, 0.6, 46, 28), stateText(m_genset), 18, theme.text, Qt::AlignLeft,
                 m_genset.state() != EngineState::Standby);
    const bool hasPower = profile.has("gen.power.active");
    canvas.reading(part(0.6, 1, 46, 28), m_genset, hasPower ? "gen.power.active" : "engine.speed",
                   20, Qt::AlignRight);

    const Value load = m_genset.value(hasPower ? "gen.power.active" : "engine.load");
    const std::optional<double> full = hasPower ? m_genset.settings().rated.kilowatts : 100;
    if (full && load.isGood()) {
        canvas.fillRect(part(0, 1, 68, 6), theme.background);
        canvas.fillRect(part(0, std::clamp(load.number / *full, 0.0, 1.0), 68, 6), theme.accent);
    }
    canvas.caption(part(0, 0.21, 90), Tr::tr("Battery"));
    canvas.reading(part(0.21, 0.55, 90), m_genset, "battery.voltage", 14, Qt::AlignLeft);
    if (profile.has("fuel.level")) {
        canvas.caption(part(0.55, 0.69, 90), Tr::tr("Fuel"), Qt::AlignRight);
        canvas.reading(part(0.7, 1, 90), m_genset, "fuel.level", 14, Qt::AlignRight);
    }

    // An alarm needs the whole line. The mode still shows at the top, and a tag over the bar.
    const bool isOutOfAuto = !worst && mode != Mode::Auto && mode != Mode::Unknown;
    canvas.alarmLine(part(0, isOutOfAuto ? 0.6 : 1, 119), m_station.alarms(), m_genset, 13);
    if (isOutOfAuto)
        canvas.write(part(0.6, 1, 119), Tr::tr("Not in Auto"), 13, theme.text, Qt::AlignRight,
                     true);
    if (m_station.tag(m_genset.id())) {
        canvas.fillRect(part(0, 1, 69, 17), theme.text);
        canvas.write(part(0, 1, 69, 17), Tr::tr("Under maintenance"), 12, theme.card,
                     Qt::AlignHCenter, true);
    }
}
