#pragma once

#include "genset/gensetsettings.h"

#include <QWidget>

/// A site's own names for inputs, outputs and sensors, and its scales for the sensors.
class NamesEditor : public QWidget
{
    Q_OBJECT

public:
    explicit NamesEditor(const QMap<QString, PointSettings> &points);

    /// The model's own profile. Null while no model is chosen.
    void setProfile(const ProfilePtr &profile);
    /// Without those that the model does not have.
    QMap<QString, PointSettings> points() const;

private:
    void take(int row, int column);

    QMap<QString, PointSettings> m_points;
    ProfilePtr m_profile;
    QStringList m_ids;
    class QTableWidget *m_table;
};
