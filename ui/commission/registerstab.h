#pragma once

#include "commission/inspector.h"
#include "ui/commission/tooltab.h"

class QSpinBox;

/// Any range raw, read over and over, with what has changed lit up.
class RegistersTab : public ToolTab
{
    Q_OBJECT

public:
    explicit RegistersTab(const ToolTarget &target);

private:
    void begin() override;
    void display(const QList<RawRow> &rows);
    void askToWrite();

    class QComboBox *m_area;
    QSpinBox *m_start;
    QSpinBox *m_count;
    class ItemTable *m_table;
    QList<RawRow> m_rows;
    QList<std::optional<Millis>> m_changedAt;
};
