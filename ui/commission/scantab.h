#pragma once

#include "commission/scan.h"
#include "ui/commission/tooltab.h"

class QCheckBox;

/// Looks for controllers on a link, and hands them to the connection wizard.
class ScanTab : public ToolTab
{
    Q_OBJECT

public:
    explicit ScanTab(const ToolTarget &target);

private:
    void begin() override;
    void list(const Found &found);

    QList<Found> m_found;
    class QLineEdit *m_addresses;
    QCheckBox *m_baudRates;
    QCheckBox *m_parities;
    QCheckBox *m_stopBits;
    class ItemTable *m_table;
};
