#include "statusstrip.h"

#include "liveview.h"
#include "theme.h"
#include "tr.h"

#include <QTime>

StatusStrip::StatusStrip(const Station &station, bool isSimulation)
    : m_station(station)
    , m_isSimulation(isSimulation)
{
    setAccessibleName(Tr::tr("Site status"));
    setFixedHeight(44);
    followGensets(this, station.gensets(), [this] { update(); });
}

void StatusStrip::paintEvent(QPaintEvent *)
{
    Canvas canvas(this);
    const Theme &theme = canvas.theme;
    canvas.fillRect(rect(), theme.card);
    canvas.fillRect(0, height() - 1, width(), 1, theme.line);
    const QString &name = m_station.settings().name;
    canvas.write({12, 0, 170, 44}, name.isEmpty() ? "Genset Desk" : name, 17, theme.text,
                 Qt::AlignLeft, true);

    double right = width() - 12;
    const auto takeRight = [&right](double size) {
        right -= size + 12;
        return QRectF(right + 12, 9, size, 26);
    };
    canvas.write(takeRight(84), QTime::currentTime().toString(Qt::ISODate), 18, theme.text,
                 Qt::AlignRight);
    int links = 0;
    int linksUp = 0;
    for (const LinkSettings &settings : m_station.settings().links) {
        const LinkRunner *link = m_station.link(settings.id);
        links += link ? 1 : 0;
        linksUp += link && link->isUp() ? 1 : 0;
    }
    const QRectF health = takeRight(130);
    canvas.caption(health, Tr::tr("Links up: %1 of %2").arg(linksUp).arg(links), Qt::AlignRight);
    if (linksUp < links)
        canvas.badge({health.left() - 4, 15, 14, 14}, AlarmClass::Fault);
    for (const QString &mark : {m_isSimulation ? Tr::tr("SIMULATION") : "",
                                m_station.isViewOnly() ? Tr::tr("VIEW ONLY") : ""}) {
        if (mark.isEmpty())
            continue;
        const QRectF box = takeRight(112);
        canvas.fillRect(box, theme.text);
        canvas.write(box, mark, 13, theme.card, Qt::AlignHCenter, true);
    }

    const Genset *worst = nullptr;
    qsizetype count = 0;
    for (const Genset *genset : m_station.gensets()) {
        count += genset->alarms().size();
        if (!genset->alarms().isEmpty()
            && (!worst || genset->alarms().first().alarmClass < worst->alarms().first().alarmClass))
            worst = genset;
    }
    const QRectF banner(200, 0, right - 200, 44);
    if (!worst) {
        const bool isVerified =
            !m_station.gensets().isEmpty()
            && std::ranges::all_of(m_station.gensets(), &Genset::areAlarmsVerified);
        canvas.caption(banner, isVerified ? Tr::tr("No alarms") : Tr::tr("Alarms unknown"));
        return;
    }
    canvas.badge({200, 11, 22, 22}, worst->alarms().first().alarmClass);
    canvas.write(banner.adjusted(32, 0, 0, 0),
                 worst->name() + "  ·  " + alarmText(*worst, worst->alarms().first()) + "  ·  "
                     + Tr::tr("Active alarms: %1").arg(count),
                 16, theme.text, Qt::AlignLeft, true);
}
