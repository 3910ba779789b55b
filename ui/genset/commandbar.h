#pragma once

#include "ui/genset/commandbuttons.h"

#include <QWidget>

/// Start and Stop, the mode selector, and the outcome. The breakers' buttons are on the diagram.
class CommandBar : public QWidget
{
    Q_OBJECT

public:
    CommandBar(Desk &desk, const Genset &genset, CommandButtons &buttons);
};
