#include "alerter.h"

#include "style/canvas.h"

#include <QApplication>

Alerter::Alerter(QWidget &window)
    : m_window(window)
{
    m_gatherTimer.setSingleShot(true);
    connect(&m_gatherTimer, &QTimer::timeout, this, &Alerter::notify);
}

void Alerter::follow(const Station *station, bool isSimulation)
{
    if (m_station)
        m_station->alarms().disconnect(this);
    m_gatherTimer.stop();
    m_station = station;
    m_isSimulation = isSimulation;
    m_horn.sound(station ? station->alarms().sounding() : std::nullopt);
    if (!station)
        return;
    const AlarmBook *book = &station->alarms();
    connect(book, &AlarmBook::changed, this, [this, book] { m_horn.sound(book->sounding()); });
    connect(book, &AlarmBook::annunciated, this, [this] {
        if (!m_gatherTimer.isActive())
            m_gatherTimer.start(500ms);
    });
}

void Alerter::notify()
{
    constexpr int mostLines = 4;
    const AlarmBook &book = m_station->alarms();
    QList<Alarm> alarms = book.alarms();
    alarms.removeIf([](const Alarm &alarm) { return !alarm.life.isSounding; });
    if (alarms.isEmpty())
        return;
    QStringList lines;
    for (const Alarm &alarm : alarms.mid(0, mostLines))
        lines << m_station->settings().nameOf(alarm.key.genset) + "  ·  " + alarmText(book, alarm);
    if (alarms.size() > mostLines)
        lines << '+' + QString::number(alarms.size() - mostLines);
    const QString mark = m_isSimulation ? Tr::tr("SIMULATION") + "  ·  " : QString();
    m_notifier.show(mark + m_station->settings().nameOf({}), lines.join('\n'),
                    alarms.first().alarmClass <= AlarmClass::Trip);
    QApplication::alert(&m_window);
}
