#pragma once

#include "trendbuffer.h"

#include <QWidget>

/// One genset: its header, its tabs, and its commands in a fixed place below them.
class GensetPage : public QWidget
{
    Q_OBJECT

public:
    GensetPage(Genset &genset, Commander &commander, const TrendBuffer &trends);
};
