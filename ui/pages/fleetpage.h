#pragma once

#include "station.h"

#include <QScrollArea>

class QGridLayout;

/// The site's totals, and a tile for each genset.
class FleetPage : public QScrollArea
{
    Q_OBJECT

public:
    explicit FleetPage(const Station &station);

signals:
    void gensetChosen(const QString &id);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QGridLayout *m_grid;
    QList<QWidget *> m_tiles;
};
