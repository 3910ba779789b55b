#include "ui/alerts/alerter.h"

#include "ui/style/canvas.h"

#include <QApplication>
#include <QWidget>

Alerter::Alerter(QWidget &window)
    : m_window(window)
{
    m_gatherTimer.setSingleShot(true);
    connect(&m_gatherTimer, &QTimer::timeout, this, &Alerter::notify);
    connect(&m_horn, &Horn::checked, this, &Alerter::judgeHorn);
    window.installEventFilter(this);
}

bool Alerter::eventFilter(QObject *, QEvent *event)
{
    if (event->type() != QEvent::WindowStateChange)
        return false;
    if (!m_window.isFullScreen())
        m_screenLock.reset();
    else if (!m_screenLock)
        m_screenLock.emplace(WakeLock::Of::Screen);
    return false;
}

void Alerter::judgeHorn()
{
    const Millis now = Clock::system().now();
    m_muteSince = m_horn.isAudible() ? std::nullopt : std::optional(m_muteSince.value_or(now));
    if (m_desk && !m_isSimulation && m_desk->facts().hasLinks
        && (!m_muteSince || now - *m_muteSince >= hornPatience))
        m_desk->setHornProblem(m_horn.problem());
}

void Alerter::follow(Desk *desk, bool isSimulation)
{
    if (m_desk)
        m_desk->alarms().disconnect(this);
    m_gatherTimer.stop();
    m_desk = desk;
    m_isSimulation = isSimulation;
    m_horn.sound(desk ? desk->alarms().sounding() : std::nullopt);
    if (!desk)
        return;
    const AlarmList *book = &desk->alarms();
    connect(book, &AlarmList::changed, this, [this, book] { m_horn.sound(book->sounding()); });
    connect(book, &AlarmList::annunciated, this, [this] {
        if (!m_gatherTimer.isActive())
            m_gatherTimer.start(500ms);
    });
}

void Alerter::notify()
{
    constexpr int mostLines = 4;
    const AlarmList &book = m_desk->alarms();
    QList<Alarm> alarms = book.alarms();
    alarms.removeIf([](const Alarm &alarm) { return !alarm.life.isSounding; });
    if (alarms.isEmpty())
        return;
    QStringList lines;
    for (const Alarm &alarm : alarms.mid(0, mostLines))
        lines << m_desk->settings().nameOf(alarm.key.genset) + "  ·  " + alarmText(book, alarm);
    if (alarms.size() > mostLines)
        lines << '+' + QString::number(alarms.size() - mostLines);
    const QString mark = m_isSimulation ? Tr::tr("SIMULATION") + "  ·  " : QString();
    // A critical notification stays on the screen. On Wayland it is all that a silent desk has,
    // since neither the bell nor `alert` does anything there.
    m_notifier.show(mark + m_desk->settings().nameOf({}), lines.join('\n'),
                    alarms.first().alarmClass <= AlarmClass::Trip || !m_horn.isAudible());
    QApplication::alert(&m_window);
}
