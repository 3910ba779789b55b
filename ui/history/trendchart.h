#pragma once

#include "genset/units.h"
#include "ui/history/trenddata.h"
#include "ui/style/theme.h"

#include <QChartView>

class QCategoryAxis;
class QValueAxis;

/// Lines over time with an axis for each unit, event markers, a legend and a cursor. Qt Charts has
/// the axes and the grid. The lines are painted over them, since a line series can have neither a
/// gap nor a band from lowest to highest.
class TrendChart : public QChartView
{
    Q_OBJECT

public:
    static constexpr int mostLines = 10;

    explicit TrendChart(const Theme &theme = Theme::current());

    void setData(const TrendData &data, const EventWords &words);
    const TrendData &trendData() const { return m_data; }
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
    void drawForeground(QPainter *painter, const QRectF &) override;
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

    void styleAxis(QAbstractAxis *axis) const;
    void fitValueAxes();
    void fitMargins();
    int legendColumns() const;
    double xOf(Utc time) const;
    Utc timeAt(double x) const;
    void zoom(double factor, Utc about);
    QString valueAtCursor(qsizetype line) const;
    QString heading() const;

    void drawLines(QPainter &painter) const;
    void drawLimits(QPainter &painter) const;
    void drawMarkers(QPainter &painter) const;
    void drawLegend(QPainter &painter) const;

    Theme m_theme;
    TrendData m_data;
    TimeRange m_range{0, 1};
    QList<Line> m_lines;
    QStringList m_markerTexts;
    QString m_message;
    QCategoryAxis *m_timeAxis = nullptr;
    QList<std::pair<Utc, QString>> m_timeTicks;
    QMap<QString, QValueAxis *> m_valueAxes;
    std::optional<double> m_cursorX;
    Utc m_draggedTime = 0;
};
