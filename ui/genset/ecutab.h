#pragma once

#include "genset.h"

#include <QWidget>

/// The ECU's values, under its trouble codes where the model reports them.
class EcuTab : public QWidget
{
    Q_OBJECT

public:
    explicit EcuTab(Genset &genset);
};
