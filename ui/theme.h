#pragma once

#include "genset.h"

#include <QPainter>

/// Calm greys. Saturated colour is kept for what is abnormal.
struct Theme
{
    bool isDark = false;
    QColor background;
    QColor card;
    QColor line;
    QColor text;
    QColor muted;
    QColor band; ///< The normal range of a scale, and what is selected
    QColor accent;

    static const Theme &current();
    static void apply(bool dark);
};

QColor colourOf(AlarmClass alarmClass);

/// Draws in the theme, so that a quality or an alarm class looks the same everywhere.
class Canvas : public QPainter
{
public:
    explicit Canvas(QWidget *widget);

    void card(const QRectF &rect);
    /// Shrinks a little, and then elides, to fit.
    void write(const QRectF &rect, const QString &text, double pixels, const QColor &colour,
               Qt::Alignment alignment = Qt::AlignLeft, bool bold = false);
    void caption(const QRectF &rect, const QString &text, Qt::Alignment alignment = Qt::AlignLeft);
    /// A stale value is grey, with a dashed outline and its age.
    void reading(const QRectF &rect, const Genset &genset, const QString &pointId, double pixels,
                 Qt::Alignment alignment, bool withUnit = true);
    /// Each class has its own shape, so that colour is never the only sign.
    void badge(const QRectF &rect, AlarmClass alarmClass);
    /// The worst alarm with its badge, or that there are none, or that they are unknown.
    void alarmLine(const QRectF &rect, const Genset &genset, double pixels);

    const Theme &theme = Theme::current();
};

QString ageText(Millis age);
QString alarmText(const Genset &genset, const ActiveAlarm &alarm);
