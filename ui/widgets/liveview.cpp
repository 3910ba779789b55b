#include "ui/widgets/liveview.h"

#include "genset/snapshot.h"
#include "genset/valuemark.h"
#include "support/enumkeys.h"
#include "ui/widgets/controls.h"

#include <QEvent>

namespace {

class RefreshTimer : public QTimer
{
public:
    RefreshTimer(QWidget *widget, std::function<void()> refresh)
        : QTimer(widget)
        , m_refresh(std::move(refresh))
    {
        connect(this, &QTimer::timeout, this, &RefreshTimer::run);
        setTimerType(Qt::PreciseTimer);
        widget->installEventFilter(this);
    }

    void hurry() { runWithin(soon); }

    /// For what concerns the whole site: a flood is followed in a few steps a second.
    void hurryAtEase()
    {
        constexpr Millis pause = 250ms;
        const Millis now = Clock::system().now();
        if (now >= m_dueAt)
            m_dueAt = std::max(now + soon, m_dueAt + pause);
        runWithin(m_dueAt - now);
    }

private:
    static constexpr Millis soon = 25ms;

    void runWithin(Millis time)
    {
        if (isActive() && remainingTimeAsDuration() > time)
            start(time);
    }

    void run()
    {
        // On the second, so that every widget is repainted in one frame and the clock never skips.
        start(1005 - int(Clock::system().utc() % 1000));
        m_refresh();
    }

    // Refreshed before it is painted, so that a page never opens on what it showed last time.
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() == QEvent::Show)
            run();
        else if (event->type() == QEvent::Hide)
            stop();
        return false;
    }

    std::function<void()> m_refresh;
    Millis m_dueAt{};
};

RefreshTimer *createRefreshTimer(QWidget *widget, const QList<const Genset *> &gensets,
                                 std::function<void()> refresh)
{
    auto *timer = new RefreshTimer(widget, std::move(refresh));
    const auto hurry = gensets.size() == 1 ? &RefreshTimer::hurry : &RefreshTimer::hurryAtEase;
    for (const Genset *genset : gensets)
        QObject::connect(genset, &Genset::changed, timer, hurry);
    return timer;
}

} // namespace

void followGensets(QWidget *widget, const QList<const Genset *> &gensets,
                   std::function<void()> refresh)
{
    createRefreshTimer(widget, gensets, std::move(refresh));
}

void followDesk(QWidget *widget, Desk &desk, const QList<const Genset *> &gensets,
                std::function<void()> refresh)
{
    RefreshTimer *timer = createRefreshTimer(widget, gensets, std::move(refresh));
    QObject::connect(&desk.alarms(), &AlarmList::changed, timer, &RefreshTimer::hurryAtEase);
    QObject::connect(&desk, &Desk::accessChanged, timer, &RefreshTimer::hurry);
}

QString fingerprintOf(const Genset &genset, const QStringList &pointIds)
{
    QString result;
    for (const QString &id : pointIds) {
        const Value value = genset.value(id);
        result += QString::number(value.number, 'g', 17) + ' ' + QString::number(int(value.quality))
                  + ' ';
        if (const std::optional<ValueMark> mark = ValueMark::of(genset, id))
            result += keyOf(mark->side) + keyOf(mark->priority);
        if (value.quality == Quality::Stale)
            result +=
                QString::number((genset.clock().now() - value.readAt.value_or(0ms)) / 1s) + "s ";
    }
    return result;
}

LiveView::LiveView(const Genset &genset, QStringList pointIds)
    : m_genset(genset)
    , m_pointIds(std::move(pointIds))
{
    if (m_pointIds.size() == 1 && genset.profile().has(m_pointIds.first()))
        setAccessibleName(genset.profile().point(m_pointIds.first())->label.text());
    followGensets(this, {&genset}, [this] { refresh(); });
}

void LiveView::refresh()
{
    const QString rest = look();
    if (const QString now = fingerprintOf(m_genset, m_pointIds) + rest;
        std::exchange(m_painted, now) == now)
        return;
    update();
    QStringList lines{rest};
    for (const QString &id : m_pointIds) {
        const int index = m_genset.profile().indexOf(id);
        if (index < 0)
            continue;
        const std::optional<ValueMark> mark = ValueMark::of(m_genset, index);
        lines << Tr::tr("%1: %2").arg(m_genset.profile().points[index].label.text(),
                                      liveText(m_genset, index)
                                          + (mark ? " (" + textOf(mark->side) + ')' : QString()));
    }
    setAccessibleDescription(lines.join('\n').trimmed());
}

bool LiveView::event(QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        QStringList reasons;
        for (const QString &id : m_pointIds) {
            const int index = m_genset.profile().indexOf(id);
            if (index >= 0 && !m_genset.value(index).isGood())
                reasons << m_genset.profile().points[index].label.text() + ": "
                               + m_genset.qualityReason(index);
        }
        setToolTip(plainToolTip(reasons.join('\n')));
    }
    return QWidget::event(event);
}
