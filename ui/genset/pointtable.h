#pragma once

#include "genset.h"

#include <QWidget>

/// A searchable table of points, each with its quality and age.
class PointTable : public QWidget
{
    Q_OBJECT

public:
    PointTable(Genset &genset, const QList<Group> &groups);
};
