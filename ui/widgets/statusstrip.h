#pragma once

#include "station.h"

#include <QWidget>

/// On every page: the site's name, its most urgent alarm, the links' health and a ticking clock.
class StatusStrip : public QWidget
{
    Q_OBJECT

public:
    StatusStrip(const Station &station, bool isSimulation);

protected:
    void paintEvent(QPaintEvent *) override;

private:
    const Station &m_station;
    bool m_isSimulation;
};
