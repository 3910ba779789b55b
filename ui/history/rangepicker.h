#pragma once

#include "viewstate.h"

#include <QComboBox>

/// Chooses among some spans that end now, or asks for a range.
class RangePicker : public QComboBox
{
    Q_OBJECT

public:
    RangePicker(const QList<Utc> &spans, const RangeChoice &choice);

    const RangeChoice &choice() const { return m_choice; }
    void setChoice(const RangeChoice &choice);

signals:
    /// By the user.
    void chosen();

private:
    void askForRange();

    QList<Utc> m_spans;
    RangeChoice m_choice;
};
