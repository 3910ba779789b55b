#pragma once

#include "ui/widgets/liveview.h"

class Canvas;

/// A round gauge with its normal band and the user's limits. The figures stand outside the dial,
/// where no needle reaches, and only a live value has a needle.
class Gauge : public LiveView
{
    Q_OBJECT

public:
    Gauge(const Genset &genset, const QString &pointId);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void drawDial(Canvas &canvas, const QPointF &centre, double radius) const;
    /// The share of the rated power, the rating, or that there is none.
    QString footnote() const;
};
