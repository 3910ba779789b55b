#pragma once

#include "ui/commission/tooltab.h"

/// The inputs and outputs as they are ticked off, and the commissioning record that holds them.
class RecordTab : public QWidget
{
    Q_OBJECT

public:
    explicit RecordTab(const ToolTarget &target);
};

/// Asks for a file, gathers traffic for a moment behind a box that can cancel it, and writes it.
void askForSupportBundle(SiteDocument &document, QWidget *parent);
