#pragma once

#include "station.h"

#include <QAbstractButton>

/// One genset at a glance. A click opens it. Its contents grow with it.
class FleetTile : public QAbstractButton
{
    Q_OBJECT

public:
    static constexpr QSizeF design{262, 140};

    FleetTile(Station &station, Genset &genset);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString appearance() const;

    const Station &m_station;
    const Genset &m_genset;
    QString m_painted;
};
