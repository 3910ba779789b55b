#pragma once

#include "ui/genset/recentvalues.h"
#include "ui/widgets/liveview.h"

class Canvas;
struct Scale;

/// A value as a bar with its scale, band and limits, and its last 15 minutes as a line.
class Bar : public LiveView
{
    Q_OBJECT

public:
    Bar(const Genset &genset, const QString &pointId);

    void recall(const Slices &slices);
    const RecentValues &recent() const { return m_recent; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void drawTrack(Canvas &canvas, const QRectF &track, const Scale &scale) const;
    void drawRecent(Canvas &canvas, const QRectF &plot, const Scale &scale) const;

    RecentValues m_recent;
    qint64 m_lastSlot = 0;
};
