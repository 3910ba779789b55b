#pragma once

#include "ui/style/mark.h"

#include <QSize>
#include <QStringList>

/// Calm greys, and one blue for what is live or chosen. Saturated colour is kept for what is
/// abnormal. `text`, `muted` and `accent` read at 4.5:1 on every ground here.
struct Theme
{
    bool isDark = false;
    QColor background;
    QColor card;
    QColor line;
    QColor text;
    QColor muted;
    QColor band;   ///< The normal range of a scale, and what is selected
    QColor accent; ///< A needle, a live conductor, a running engine. Text on it is `card`
    QColor track;  ///< The empty part of a bar or a scale, and a hairline inside a card
    /// Everything is designed for 1280 x 650, and grows by this in a larger window.
    double zoom = 1;

    /// A mark's colour as text, on the card, the background or that mark's wash.
    QColor ink(Mark mark) const;
    /// The card tinted with a mark's colour, as a ground for text.
    QColor wash(Mark mark) const;

    static Theme make(bool dark, double zoom = 1);
    /// The sidebar's, which is dark in both themes.
    static Theme sidebar(bool dark);
    static const Theme &current();
    static void apply(bool dark, double zoom = 1);
    /// With Chinese characters in them, on Linux and on Windows.
    static QStringList fontFamilies() { return {"Noto Sans CJK SC", "Microsoft YaHei UI"}; }
    /// In steps, so that dragging the window's edge does not keep changing it.
    static double zoomFor(const QSize &window);
};

/// Heights of type, in pixels of the design.
namespace TypeSize {
constexpr double fine = 11;
constexpr double caption = 12;
constexpr double body = 13;
constexpr double value = 15;
constexpr double heading = 18;
constexpr double figure = 22;
constexpr double title = 28;
} // namespace TypeSize

/// A length of the design, at the present zoom.
int scaled(double length);
