#pragma once

#include "genset/gensetsettings.h"

#include <QWidget>

/// A genset's limits, a row each, in the units that the user has chosen.
class LimitsEditor : public QWidget
{
    Q_OBJECT

public:
    explicit LimitsEditor(const QList<Limit> &limits);

    /// Null while no model is chosen.
    void setProfile(const ProfilePtr &profile);
    const QList<Limit> &limits() const { return m_limits; }

private:
    void showRows();
    void showRow(int row);

    QList<Limit> m_limits;
    ProfilePtr m_profile;
    class QTableWidget *m_table;
    class QPushButton *m_add;
};
