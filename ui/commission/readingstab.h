#pragma once

#include "commission/readingcheck.h"
#include "ui/commission/tooltab.h"

/// Compares our readings with what the controller's own display shows, and finds the options.
class ReadingsTab : public ToolTab
{
    Q_OBJECT

public:
    explicit ReadingsTab(const ToolTarget &target);

private:
    void begin() override;

    QMap<QString, class QLineEdit *> m_figures;
    class ItemTable *m_table;
    QList<ReadingVerdict> m_verdicts;
};
