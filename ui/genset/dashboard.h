#pragma once

#include "commander.h"

#include <QWidget>

/// The diagram, gauges, bars and tables. It shows what the profile has, and leaves no holes.
class Dashboard : public QWidget
{
    Q_OBJECT

public:
    Dashboard(Genset &genset, const Commander &commander);
};
