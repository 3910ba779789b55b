#pragma once

#include "alarm/alarmlist.h"
#include "genset/valuemark.h"
#include "ui/style/badge.h"
#include "ui/style/shortnames.h"
#include "ui/style/theme.h"

#include <QPaintEvent>

/// A value as it is shown. It differs whenever its picture would.
struct Figure
{
    /// Empty when the model has no such point. A stale value has its age after it.
    QString text;
    Quality quality = Quality::Unsupported;
    std::optional<ValueMark> mark;

    bool operator==(const Figure &) const = default;

    static Figure of(const Genset &genset, const QString &pointId, bool withUnit = true);
};

/// Draws in the theme, so that a quality or an alarm looks the same everywhere. Its coordinates are
/// those of the design, whatever the zoom.
class Canvas : public QPainter
{
public:
    Canvas(QWidget *widget, const QPaintEvent *event, double zoom = Theme::current().zoom);

    /// Fills the widget.
    void card();
    /// A rounded box. Without a colour for it, it has no outline.
    void box(const QRectF &rect, const QColor &fill, const QColor &outline = {}, double radius = 6);
    /// A word in a box of its own width, at the left or the right of `rect`. Returns the box.
    QRectF chip(const QRectF &rect, const QString &text, double pixels, const QColor &fill,
                const QColor &ink, Qt::Alignment alignment = Qt::AlignLeft);
    double widthOf(const QString &text, double pixels, bool bold = false) const;
    double widthOf(const Figure &figure, double pixels, bool bold) const;
    /// As much of a genset's name, or of any other text, as fits that width.
    QString fitted(const ShortNames &names, const QString &name, double room, double pixels,
                   bool bold = false) const;
    QString elided(const QString &text, double room, double pixels, bool bold = false) const;
    /// Shrinks a little, and then elides, to fit. The logging category gensetdesk.text reports it.
    void write(const QRectF &rect, const QString &text, double pixels, const QColor &colour,
               Qt::Alignment alignment = Qt::AlignLeft, bool bold = false);
    void caption(const QRectF &rect, const QString &text, Qt::Alignment alignment = Qt::AlignLeft);
    /// A stale value is grey, with a dashed outline. One that is high or low stands on the colour
    /// of its priority, with an arrow that says which.
    void figure(const QRectF &rect, const Figure &figure, double pixels, Qt::Alignment alignment,
                bool bold = true);

    const Theme &theme = Theme::current();
    const double width;
    const double height;

private:
    QFont fontOf(double pixels, bool bold) const;

    QRegion m_exposed;
};

/// What is on comes before what has cleared, and then the higher priority, whoever has seen it.
bool isWorse(const Alarm &one, const Alarm &other);
/// The worst of the genset's that is not shelved, or null.
const Alarm *worstAlarm(const AlarmList &book, const QString &gensetId);
/// Its kind and name, and whether it has cleared or cannot be verified.
QString alarmText(const AlarmList &book, const Alarm &alarm);
