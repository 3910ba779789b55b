#pragma once

#include "ui/history/viewstate.h"

#include <QComboBox>

/// Chooses among some spans that end now, or asks for a range.
class RangePicker : public QComboBox
{
    Q_OBJECT
    Q_PROPERTY(RangeChoice choice READ choice WRITE choose NOTIFY chosen USER true)

public:
    RangePicker(const QList<Utc> &spans, const RangeChoice &choice);

    const RangeChoice &choice() const { return m_choice; }
    void setChoice(const RangeChoice &choice);

signals:
    /// By the user.
    void chosen();

private:
    void choose(const RangeChoice &choice);
    void askForRange();

    QList<Utc> m_spans;
    RangeChoice m_choice;
};
