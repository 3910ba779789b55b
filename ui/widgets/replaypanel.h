#pragma once

#include "commission/replay.h"

#include <QWidget>

/// Where a replay has got to, and its speed.
class ReplayPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ReplayPanel(Replay &replay);
};
