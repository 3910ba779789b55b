#pragma once

#include "liveview.h"

#include <QScrollArea>

/// One bit as a lamp. It is lit, dark or unknown, and says which in its accessible description.
class Lamp : public QWidget
{
    Q_OBJECT

public:
    Lamp(const Genset &genset, int point);

    void refresh(bool lampTest);
    bool isLit() const { return m_isLit; }

protected:
    void paintEvent(QPaintEvent *) override;

private:
    const Genset &m_genset;
    int m_point;
    bool m_isLit = false;
    bool m_isKnown = false;
};

/// Panels of lamps: the alarms by class, or the inputs, outputs and status bits.
class Annunciator : public QScrollArea
{
    Q_OBJECT

public:
    Annunciator(Genset &genset, const QList<Group> &groups);
};
