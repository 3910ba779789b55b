#include "fleettile.h"

#include "liveview.h"
#include "snapshot.h"
#include "theme.h"
#include "tr.h"

FleetTile::FleetTile(Genset &genset)
    : m_genset(genset)
{
    setObjectName("tile." + genset.id());
    setAccessibleName(genset.name());
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setMinimumWidth(200);
    setFixedHeight(146);
    followGensets(this, {&genset}, [this] { update(); });
}

void FleetTile::paintEvent(QPaintEvent *)
{
    Canvas canvas(this);
    const Theme &theme = canvas.theme;
    const Profile &profile = m_genset.profile();
    canvas.card(rect());
    const bool hasAlarm = !m_genset.alarms().isEmpty();
    if (hasAlarm || hasFocus()) {
        canvas.setPen(QPen(hasAlarm ? colourOf(m_genset.alarms().first().alarmClass) : theme.accent,
                           4, hasAlarm && hasFocus() ? Qt::DashLine : Qt::SolidLine));
        canvas.drawRoundedRect(rect().adjusted(2, 2, -2, -2), 4, 4);
    }
    const double inner = width() - 24;
    const auto part = [inner](double from, double to, double top, double rowHeight = 22) {
        return QRectF(12 + inner * from, top, inner * (to - from), rowHeight);
    };
    canvas.write(part(0, 0.62, 8), m_genset.name(), 15, theme.text, Qt::AlignLeft, true);
    const Mode mode = m_genset.mode();
    canvas.caption(part(0.62, 1, 8), profile.modes.isEmpty() ? profile.name : textOf(mode),
                   Qt::AlignRight);
    canvas.write(part(0, 0.6, 34, 28), stateText(m_genset), 19, theme.text, Qt::AlignLeft,
                 m_genset.state() != EngineState::Standby);
    const bool hasPower = profile.has("gen.power.active");
    canvas.reading(part(0.6, 1, 34, 28), m_genset, hasPower ? "gen.power.active" : "engine.speed",
                   21, Qt::AlignRight);

    const Value load = m_genset.value(hasPower ? "gen.power.active" : "engine.load");
    const std::optional<double> full = hasPower ? m_genset.settings().rated.kilowatts : 100;
    if (full && load.isGood()) {
        canvas.fillRect(part(0, 1, 68, 7), theme.background);
        canvas.fillRect(part(0, std::clamp(load.number / *full, 0.0, 1.0), 68, 7), theme.accent);
    }
    canvas.caption(part(0, 0.22, 84), Tr::tr("Battery"));
    canvas.reading(part(0.22, 0.52, 84), m_genset, "battery.voltage", 14, Qt::AlignLeft);
    if (profile.has("fuel.level")) {
        canvas.caption(part(0.54, 0.72, 84), Tr::tr("Fuel"), Qt::AlignRight);
        canvas.reading(part(0.74, 1, 84), m_genset, "fuel.level", 14, Qt::AlignRight);
    }
    const bool isOutOfAuto = mode != Mode::Auto && mode != Mode::Unknown;
    canvas.alarmLine(part(0, isOutOfAuto ? 0.72 : 1, 114), m_genset, 13);
    if (isOutOfAuto)
        canvas.write(part(0.72, 1, 114), Tr::tr("Not in Auto"), 13, theme.text, Qt::AlignRight,
                     true);
}
