#pragma once

#include "genset/genset.h"

#include <QWidget>

/// A searchable table of every point, each with its quality and age.
class PointTable : public QWidget
{
    Q_OBJECT

public:
    explicit PointTable(const Genset &genset);
};
