#pragma once

#include "genset/genset.h"

#include <QScrollArea>

/// What the controller says of itself, and how this site has described it.
class ControllerTab : public QScrollArea
{
    Q_OBJECT

public:
    explicit ControllerTab(const Genset &genset);
};
