#pragma once

#include "trendbuffer.h"

#include <QWidget>

/// A live chart of one of the genset's values over the last 15 minutes.
class TrendChart : public QWidget
{
    Q_OBJECT

public:
    TrendChart(const Genset &genset, const TrendBuffer &buffer);
};
