#include "ui/shell/statusstrip.h"

#include "support/timetext.h"
#include "ui/shell/alarmbanner.h"
#include "ui/shell/alarmcounts.h"
#include "ui/shell/silencer.h"
#include "ui/shell/unconfirmednotice.h"
#include "ui/style/canvas.h"
#include "ui/style/icons.h"
#include "ui/widgets/alarmtable.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>

namespace {

class SitePlate : public QWidget
{
public:
    explicit SitePlate(const SiteDocument &document)
        : m_marks(document.marks())
    {
        setObjectName("plate");
        setAccessibleName(document.settings().nameOf({}));
        setAccessibleDescription(m_marks.join("  ·  "));
        setToolTip(plainToolTip(accessibleName()));
    }

private:
    void paintEvent(QPaintEvent *event) override
    {
        Canvas canvas(this, event);
        const Theme theme = Theme::sidebar(canvas.theme.isDark);
        canvas.fillRect(QRectF(0, 0, canvas.width + 1, canvas.height + 1), theme.background);
        const double room = canvas.width - 22;
        canvas.write({14, 0, room, m_marks.isEmpty() ? canvas.height : 27},
                     canvas.elided(accessibleName(), room, TypeSize::body, true), 17, theme.text,
                     Qt::AlignLeft, true);
        if (!m_marks.isEmpty()) {
            canvas.chip({14, 27, room, 17}, m_marks.join(" · "), TypeSize::fine, theme.text,
                        theme.background);
        }
    }

    QStringList m_marks;
};

class LinksAndClock : public QWidget
{
public:
    explicit LinksAndClock(const Desk &desk)
        : m_desk(desk)
    {
        setObjectName("linksUp");
        setFixedWidth(scaled(78));
        followGensets(this, {}, [this] { refresh(); });
    }

private:
    void refresh()
    {
        m_links = 0;
        m_linksUp = 0;
        // An open port on which nothing answers is of no use.
        QHash<QString, bool> isHeard;
        for (const Genset *genset : m_desk.gensets())
            isHeard[genset->settings().link] |= genset->contact() != Contact::Offline;
        for (const LinkSettings &settings : m_desk.settings().links) {
            const std::optional<LinkStatus> status = m_desk.statusOf(settings.id);
            m_links += status ? 1 : 0;
            m_linksUp += status && status->isUp && isHeard.value(settings.id, true) ? 1 : 0;
        }
        if (const QString words = Tr::tr("Links up: %1 of %2").arg(m_linksUp).arg(m_links);
            m_desk.facts().hasLinks && words != accessibleName()) {
            setAccessibleName(words);
            setToolTip(words);
        }
        update();
    }

    void paintEvent(QPaintEvent *event) override
    {
        Canvas canvas(this, event);
        canvas.write({0, 2, canvas.width, 25}, timeText(m_desk.clock().utc()).section(' ', 1),
                     TypeSize::heading, canvas.theme.text, Qt::AlignRight);
        if (!m_desk.facts().hasLinks)
            return;
        const bool areAllUp = m_linksUp == m_links;
        const QString count = QString("%1 / %2").arg(m_linksUp).arg(m_links);
        canvas.write({18, 26, canvas.width - 18, 18}, count, TypeSize::caption,
                     areAllUp ? canvas.theme.muted : canvas.theme.ink(Mark::Blind), Qt::AlignRight,
                     !areAllUp);
        const QRectF sign(
            std::max(2.0, canvas.width - canvas.widthOf(count, TypeSize::caption, true) - 19), 28,
            14, 14);
        if (areAllUp)
            drawIcon(canvas, sign, Icon::Links, canvas.theme.muted);
        else
            drawBadge(canvas, sign, Mark::Blind);
    }

    const Desk &m_desk;
    int m_links = 0;
    int m_linksUp = 0;
};

void showUser(QPushButton *button, const Login &login)
{
    const QString action = login.user.isEmpty()
                               ? Tr::tr("Log in")
                               : Tr::tr("Log out %1 (%2)").arg(login.user, textOf(login.role));
    if (button->accessibleName() == action)
        return;
    button->setAccessibleName(action);
    button->setToolTip(plainToolTip(action));
    button->setText(login.user.isEmpty() ? action
                                         : button->fontMetrics()
                                               .elidedText(login.user, Qt::ElideRight, scaled(70))
                                               .replace('&', "&&"));
}

} // namespace

StatusStrip::StatusStrip(SiteDocument &document, const Horn &horn)
    : m_plate(new SitePlate(document))
{
    Desk &desk = document.desk();
    setObjectName("strip");
    setAccessibleName(Tr::tr("Site status"));
    setFixedHeight(scaled(48));

    auto *banner = new AlarmBanner(document, horn);
    auto *counts = new AlarmCounts;
    QPushButton *silence = Silencer::createButton("silence");
    QPushButton *user = createButton("user", {});
    user->setMinimumHeight(scaled(34));
    user->setIcon(iconOf(Icon::User, Theme::current().muted));
    user->setIconSize({scaled(18), scaled(18)});

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_plate);
    auto *rest = new QHBoxLayout;
    layout->addLayout(rest, 1);
    rest->setContentsMargins(0, 0, scaled(10), 1);
    rest->setSpacing(scaled(6));
    rest->addWidget(banner, 1);
    auto *notice = new UnconfirmedNotice(document, this);
    for (QWidget *part : QList<QWidget *>{notice, counts, silence, user, new LinksAndClock(desk)})
        rest->addWidget(part);
    user->setVisible(desk.hasAccounts());

    connect(banner, &QAbstractButton::clicked, this,
            [this, banner] { emit pageWanted(banner->pageKey()); });
    connect(notice, &UnconfirmedNotice::pageWanted, this, &StatusStrip::pageWanted);
    connect(counts, &QAbstractButton::clicked, this, [this] { emit pageWanted("alarms"); });
    connect(silence, &QPushButton::clicked, &desk, &Desk::silence);
    connect(user, &QPushButton::clicked, this, &StatusStrip::loginWanted);
    followDesk(this, desk, {}, [=, &desk] {
        const QList<AlarmRow> rows = AlarmRow::of(desk.alarms().alarms(), desk.alarms());
        banner->setRows(rows, rows.isEmpty() ? noAlarmsText(desk) : QString());
        counts->setRows(rows,
                        !desk.gensets().isEmpty()
                            && std::ranges::all_of(desk.gensets(), &Genset::areAlarmsVerified));
        Silencer::showSounding(silence, desk.alarms().sounding().has_value());
        showUser(user, desk.login());
    });
}
