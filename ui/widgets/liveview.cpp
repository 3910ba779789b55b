#include "liveview.h"

#include <QEvent>

namespace {

class Follower : public QTimer
{
public:
    Follower(QWidget *widget, std::function<void()> refresh)
        : QTimer(widget)
        , m_refresh(std::move(refresh))
    {
        connect(this, &QTimer::timeout, this, &Follower::run);
        widget->installEventFilter(this);
    }

    void hurry()
    {
        if (isActive() && remainingTimeAsDuration() > 40ms)
            start(40ms);
    }

private:
    void run()
    {
        start(1s);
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
};

} // namespace

void followGensets(QWidget *widget, const QList<Genset *> &gensets, std::function<void()> refresh)
{
    auto *follower = new Follower(widget, std::move(refresh));
    for (const Genset *genset : gensets)
        QObject::connect(genset, &Genset::changed, follower, &Follower::hurry);
}

LiveView::LiveView(Genset &genset, QStringList pointIds)
    : m_genset(genset)
    , m_pointIds(std::move(pointIds))
{
    followGensets(this, {&genset}, [this] { update(); });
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
        setToolTip(reasons.join('\n'));
    }
    return QWidget::event(event);
}
