#pragma once

#include "genset.h"

#include <QAbstractButton>

/// One genset at a glance. A click opens it.
class FleetTile : public QAbstractButton
{
    Q_OBJECT

public:
    explicit FleetTile(Genset &genset);

protected:
    void paintEvent(QPaintEvent *) override;

private:
    const Genset &m_genset;
};
