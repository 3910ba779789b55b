#pragma once

#include "horn.h"
#include "notifier.h"
#include "station.h"

/// Gets the operator's attention for a station's alarms: horn, notification and task bar.
class Alerter : public QObject
{
    Q_OBJECT

public:
    explicit Alerter(QWidget &window);

    /// The station has to outlive its turn. Null for none.
    void follow(const Station *station, bool isSimulation);
    Horn &horn() { return m_horn; }

private:
    void notify();

    QWidget &m_window;
    const Station *m_station = nullptr;
    bool m_isSimulation = false;
    Horn m_horn;
    Notifier m_notifier;
    QTimer m_gatherTimer;
};
