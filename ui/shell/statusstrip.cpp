#include "statusstrip.h"

#include "style/canvas.h"
#include "timetext.h"
#include "widgets/alarmtable.h"
#include "widgets/controls.h"
#include "widgets/liveview.h"

#include <QBoxLayout>

namespace {

class AlarmBanner : public QAbstractButton
{
public:
    AlarmBanner(Station &station, const Horn &horn)
        : m_station(station)
    {
        setObjectName("banner");
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        followStation(this, station, {}, [this, &horn] { refresh(horn); });
    }

private:
    const Alarm *first() const
    {
        const QList<Alarm> &alarms = m_station.alarms().alarms();
        return alarms.isEmpty() || alarms.first().life.shelvedUntil ? nullptr : &alarms.first();
    }

    void refresh(const Horn &horn)
    {
        const AlarmBook &book = m_station.alarms();
        int unacknowledged = 0;
        int active = 0;
        int shelved = 0;
        for (const Alarm &alarm : book.alarms()) {
            unacknowledged += alarm.life.needsAcknowledging ? 1 : 0;
            active += alarm.life.isActive && !alarm.life.shelvedUntil ? 1 : 0;
            shelved += alarm.life.shelvedUntil ? 1 : 0;
        }
        QStringList counts;
        QString heading =
            shelved > 0 ? Tr::tr("Shelved: %1").arg(shelved) : noAlarmsText(m_station);
        if (const Alarm *alarm = first()) {
            heading =
                m_station.settings().nameOf(alarm->key.genset) + "  ·  " + alarmText(book, *alarm);
            counts << Tr::tr("Unacknowledged: %1").arg(unacknowledged)
                   << Tr::tr("Active: %1").arg(active);
            if (shelved > 0)
                counts << Tr::tr("Shelved: %1").arg(shelved);
        }
        if (!horn.isAudible())
            counts << Tr::tr("No audio device");
        setAccessibleName(heading);
        setAccessibleDescription(counts.join("   ·   "));
        update();
    }

    void paintEvent(QPaintEvent *event) override
    {
        Canvas canvas(this, event);
        const Theme &theme = canvas.theme;
        if (hasFocus())
            canvas.fillRect(QRectF(0, 0, canvas.width, canvas.height), theme.band);
        const Alarm *alarm = first();
        const double left = alarm ? 42 : 6;
        if (alarm)
            drawBadge(canvas, {6, canvas.height / 2 - 13, 26, 26}, alarm->alarmClass,
                      alarm->life.state());
        const bool hasCounts = !accessibleDescription().isEmpty();
        canvas.write({left, 2, canvas.width - left, hasCounts ? 25 : canvas.height - 4},
                     accessibleName(), 16, alarm ? theme.text : theme.muted, Qt::AlignLeft,
                     alarm != nullptr);
        canvas.write({left, 26, canvas.width - left, 18}, accessibleDescription(), 12, theme.muted);
    }

    const Station &m_station;
};

class LinksAndClock : public QWidget
{
public:
    explicit LinksAndClock(const Station &station)
        : m_station(station)
    {
        setFixedWidth(scaled(128));
        followGensets(this, {}, [this] { update(); });
    }

private:
    void paintEvent(QPaintEvent *event) override
    {
        int links = 0;
        int linksUp = 0;
        for (const LinkSettings &settings : m_station.settings().links) {
            const std::optional<LinkStatus> status = m_station.statusOf(settings.id);
            links += status ? 1 : 0;
            linksUp += status && status->isUp ? 1 : 0;
        }
        Canvas canvas(this, event);
        canvas.write({0, 2, canvas.width, 25}, timeText(m_station.clock().utc()).section(' ', 1),
                     18, canvas.theme.text, Qt::AlignRight);
        if (!m_station.hasLinks())
            return;
        canvas.write({18, 26, canvas.width - 18, 18},
                     Tr::tr("Links up: %1 of %2").arg(linksUp).arg(links), 12, canvas.theme.muted,
                     Qt::AlignRight);
        if (linksUp < links)
            drawBadge(canvas, {3, 29, 12, 12}, AlarmClass::Fault);
    }

    const Station &m_station;
};

} // namespace

StatusStrip::StatusStrip(SiteDocument &document, const Horn &horn)
{
    Station &station = document.station();
    setObjectName("strip");
    setAccessibleName(Tr::tr("Site status"));
    setFixedHeight(scaled(48));

    QLabel *name = createLabel({}, "heading");
    name->ensurePolished();
    name->setText(
        name->fontMetrics().elidedText(station.settings().nameOf({}), Qt::ElideRight, scaled(260)));
    name->setMinimumWidth(scaled(160));
    auto *banner = new AlarmBanner(station, horn);
    QPushButton *silence = createButton("silence", Tr::tr("Silence"));
    silence->setMinimumSize(scaled(92), scaled(34));
    QPushButton *user = createButton("user", {});
    user->setMinimumHeight(scaled(34));

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(scaled(12), 0, scaled(12), 1);
    layout->setSpacing(scaled(8));
    layout->addWidget(name);
    layout->addWidget(banner, 1);
    layout->addWidget(silence);
    layout->addWidget(user);
    for (const QString &mark : document.marks())
        layout->addWidget(createLabel(mark, "mark"), 0, Qt::AlignVCenter);
    layout->addWidget(new LinksAndClock(station));
    user->setVisible(station.session().hasAccounts());

    connect(banner, &QAbstractButton::clicked, this, &StatusStrip::alarmsWanted);
    connect(silence, &QPushButton::clicked, &station, &Station::silence);
    connect(user, &QPushButton::clicked, this, &StatusStrip::loginWanted);
    followStation(this, station, {}, [&station, silence, user] {
        setObjection(silence,
                     station.alarms().sounding() ? QString() : Tr::tr("The horn is not sounding."));
        const Session &session = station.session();
        user->setText(session.user().isEmpty()
                          ? Tr::tr("Log in")
                          : Tr::tr("Log out %1 (%2)")
                                .arg(session.user().replace('&', "&&"), textOf(session.role())));
    });
}
