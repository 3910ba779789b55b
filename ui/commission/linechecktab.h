#pragma once

#include "commission/finding.h"
#include "ui/commission/tooltab.h"

/// Checks the line to one address, and says what is wrong.
class LineCheckTab : public ToolTab
{
    Q_OBJECT

public:
    explicit LineCheckTab(const ToolTarget &target);

private:
    void begin() override;
    void showFindings(const QList<Finding> &findings, const QStringList &warnings);
    void applyFix();

    class QSpinBox *m_address;
    class ItemTable *m_table;
    QPushButton *m_fixButton;
    LinkFix m_fix;
};
