#pragma once

#include "tooltab.h"

/// Checks the line to one address, and says what is wrong.
class LineCheckTab : public ToolTab
{
    Q_OBJECT

public:
    explicit LineCheckTab(const ToolTarget &target);

private:
    void begin() override;

    class QSpinBox *m_address;
    class ItemTable *m_table;
};
