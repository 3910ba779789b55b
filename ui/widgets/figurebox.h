#pragma once

#include "support/tr.h"

#include <QDoubleSpinBox>

/// A figure as on a nameplate, "1500" or "12.5". Zero stands for none.
class FigureBox : public QDoubleSpinBox
{
public:
    explicit FigureBox(double highest = 100000, const QString &unit = {}, double figure = 0)
    {
        setRange(0, highest);
        setSpecialValueText(Tr::tr("Not set"));
        setSuffix(unit.isEmpty() ? unit : ' ' + unit);
        setValue(figure);
    }

private:
    QString textFromValue(double figure) const override
    {
        return locale().toString(figure, 'g', 9).remove(locale().groupSeparator());
    }
};
