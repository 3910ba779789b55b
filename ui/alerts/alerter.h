#pragma once

#include "desk/desk.h"
#include "support/wakelock.h"
#include "ui/alerts/horn.h"
#include "ui/alerts/notifier.h"

/// Gets the operator's attention for a station's alarms: horn, notification and task bar, and
/// a wall display that does not go blank.
class Alerter : public QObject
{
    Q_OBJECT

public:
    explicit Alerter(QWidget &window);

    /// The desk has to outlive its turn. Null for none.
    void follow(Desk *desk, bool isSimulation);
    Horn &horn() { return m_horn; }

    /// How long the horn may be unable to sound before that is an alarm. A sound server that is
    /// only being restarted should not raise one.
    static inline Millis hornPatience = 10s;

private:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void notify();
    void judgeHorn();

    QWidget &m_window;
    Desk *m_desk = nullptr;
    bool m_isSimulation = false;
    Horn m_horn;
    Notifier m_notifier;
    QTimer m_gatherTimer;
    std::optional<Millis> m_muteSince;
    std::optional<WakeLock> m_screenLock;
};
