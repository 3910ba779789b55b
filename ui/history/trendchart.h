#pragma once

#include "genset/units.h"
#include "ui/history/trendaxes.h"
#include "ui/history/trenddata.h"

#include <QWidget>

/// Lines over time with an axis for each unit, event markers, a legend and a cursor.
class TrendChart : public QWidget
{
    Q_OBJECT

public:
    static constexpr int mostLines = 10;

    explicit TrendChart(const Theme &theme = Theme::current());

    void setData(const TrendData &data, const EventWords &words);
    const TrendData &trendData() const { return m_data; }
    const TrendAxes &axes() const { return m_axes; }
    /// Moves what is drawn at once, ahead of the data for the new range.
    void setRange(TimeRange range);
    /// Written across the plot.
    void setMessage(const QString &message);
    /// The legend in words: the values under the cursor, or else each line's extremes.
    QStringList readOut() const;

signals:
    /// By the wheel, a drag or the keys.
    void rangeWanted(TimeRange range);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Line
    {
        QString name;
        Point point;
        ShownUnit unit;
        QColor colour;
        QList<Limit> limits;

        QString textOf(const Limit &limit) const;
    };

    QFont fontOfSize(double size) const;
    void fitValueAxes();
    void fitPlot();
    int legendColumns() const;
    void zoom(double factor, Utc about);
    QString valueAtCursor(qsizetype line) const;
    QString heading() const;

    void drawLines(QPainter &painter) const;
    void drawLimits(QPainter &painter) const;
    void drawMarkers(QPainter &painter) const;
    void drawLegend(QPainter &painter) const;

    Theme m_theme;
    TrendData m_data;
    TrendAxes m_axes;
    QList<Line> m_lines;
    QStringList m_markerTexts;
    QString m_message;
    std::optional<double> m_cursorX;
    Utc m_draggedTime = 0;
};
