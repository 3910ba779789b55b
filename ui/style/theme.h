#pragma once

#include "point.h"

#include <QColor>
#include <QSize>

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
    /// Everything is designed for 1366 x 768, and grows by this in a larger window.
    double zoom = 1;

    static Theme make(bool dark, double zoom = 1);
    static const Theme &current();
    static void apply(bool dark, double zoom = 1);
    /// With Chinese characters in them, on Linux and on Windows.
    static QStringList fontFamilies() { return {"Noto Sans CJK SC", "Microsoft YaHei UI"}; }
    /// In steps, so that dragging the window's edge does not keep changing it.
    static double zoomFor(const QSize &window);
};

/// A length of the design, at the present zoom.
int scaled(double length);

QColor colourOf(AlarmClass alarmClass);
/// For text on that colour.
QColor inkOn(AlarmClass alarmClass);
