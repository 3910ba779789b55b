#pragma once

#include "genset/genset.h"

#include <QScrollArea>

/// The ECU's values by subject, under its trouble codes where the model reports them.
class EcuTab : public QScrollArea
{
    Q_OBJECT

public:
    explicit EcuTab(const Genset &genset);
};
