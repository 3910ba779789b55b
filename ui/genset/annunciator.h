#pragma once

#include "ui/widgets/liveview.h"

#include <QScrollArea>

/// One bit as a lamp. It is lit, dark or unknown, and says which in its accessible description. An
/// alarm that has cleared keeps a hollow badge until it is acknowledged.
class Lamp : public QWidget
{
    Q_OBJECT

public:
    Lamp(const AlarmList &book, const Genset &genset, int point);

    void refresh(bool lampTest);
    bool isLit() const { return m_isLit; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const AlarmList &m_book;
    const Genset &m_genset;
    int m_point;
    bool m_isLit = false;
    bool m_isKnown = false;
    AlarmState m_state = AlarmState::Normal;
};

/// Panels of lamps: the alarms by class, or the inputs, outputs and status bits.
class Annunciator : public QScrollArea
{
    Q_OBJECT

public:
    Annunciator(Desk &desk, const Genset &genset, const QList<Group> &groups);
};
