#pragma once

#include "ui/widgets/liveview.h"

#include <QScrollArea>

class QGridLayout;

/// One bit as a lamp. It is lit, dark or unknown, and says which in its accessible description. An
/// alarm that has cleared keeps a hollow badge until it is acknowledged.
class Lamp : public QWidget
{
    Q_OBJECT

public:
    /// With several points, which are one alarm in each class, it shows the most urgent that is on.
    Lamp(const AlarmList &book, const Genset &genset, const QList<int> &points);

    void refresh(bool lampTest);
    bool isLit() const { return m_isLit; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int pointToShow() const;

    const AlarmList &m_book;
    const Genset &m_genset;
    QList<int> m_points;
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

private:
    void addSection(const QString &title, const std::function<bool(const Point &)> &belongs);
    void addUndocumented();

    const AlarmList &m_book;
    const Genset &m_genset;
    QGridLayout *m_grid;
    QList<Lamp *> m_lamps;
    /// The unnamed bits that have had a lamp since they came on, and the row of their heading.
    QList<int> m_undocumented;
    int m_undocumentedRow = 0;
};
