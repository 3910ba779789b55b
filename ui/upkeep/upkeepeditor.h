#pragma once

#include "genset/gensetsettings.h"

#include <QWidget>

class QDoubleSpinBox;

/// A genset's tank, its load test and its service intervals.
class UpkeepEditor : public QWidget
{
    Q_OBJECT

public:
    explicit UpkeepEditor(const GensetSettings &genset);

    /// Null while no model is chosen.
    void setProfile(const ProfilePtr &profile);
    /// Throws InputError.
    void describe(GensetSettings &genset) const;

private:
    void addInterval(const ServiceInterval &interval);

    QDoubleSpinBox *m_tank;
    QDoubleSpinBox *m_idleRate;
    QDoubleSpinBox *m_fullRate;
    QDoubleSpinBox *m_percent;
    QDoubleSpinBox *m_minutes;
    QDoubleSpinBox *m_days;
    class QTableWidget *m_intervals;
};
