#pragma once

#include "ui/shell/alarmbanner.h"

#include <array>

/// How many rows of the alarm list have each mark, not counting the shelved.
class AlarmCounts : public StripButton
{
    Q_OBJECT

public:
    AlarmCounts();

    /// Unless every genset's alarms are live, "none" is not known, and is not shown as zero.
    void setRows(const QList<AlarmRow> &rows, bool isComplete);

private:
    struct Count
    {
        QString text;
        /// Of the row that most needs somebody. Normal when there is none.
        AlarmState state = AlarmState::Normal;

        bool operator==(const Count &) const = default;
    };

    void paint(Canvas &canvas) override;

    /// By mark.
    std::array<Count, 4> m_counts;
};
