#pragma once

#include "ui/commission/tooltab.h"

/// A link's frames as they pass. Pausing holds the list still, and loses nothing that fits the log.
class TrafficTab : public QWidget
{
    Q_OBJECT

public:
    explicit TrafficTab(const ToolTarget &target);
};
