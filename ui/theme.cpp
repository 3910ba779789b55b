#include "theme.h"

#include "snapshot.h"
#include "tr.h"

#include <QApplication>
#include <QWidget>

#include <array>

namespace {

Theme &activeTheme()
{
    static Theme theme;
    return theme;
}

const char *const styleTemplate = R"(
QPushButton { background: @card; border: 1px solid @line; border-radius: 4px; padding: 6px 8px; }
QPushButton:hover, QPushButton:focus { border-color: @accent; }
QPushButton:pressed, QPushButton[current="true"] { background: @band; border-color: @accent; }
QPushButton:default { border: 2px solid @accent; }
QPushButton:disabled { color: @muted; border-style: dotted; }
QPushButton[current="false"]:disabled { background: transparent; }
QTabWidget::pane { border: 0; }
QTabBar::tab { padding: 4px 14px; margin-bottom: 5px; color: @muted; border-bottom: 2px solid transparent; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:focus { background: @band; }
QTableView { border: 1px solid @line; border-radius: 4px; }
QHeaderView::section { background: @card; color: @muted; border: 0; border-bottom: 1px solid @line; padding: 5px; }
QScrollArea { border: 0; }
#navigation { border: 0; border-right: 1px solid @line; }
#navigation::item:selected { background: @band; color: @text; }
#heading { font-size: 18px; font-weight: bold; }
)";

} // namespace

const Theme &Theme::current()
{
    return activeTheme();
}

void Theme::apply(bool dark)
{
    Theme &theme = activeTheme();
    theme =
        dark ? Theme{true, 0x2B2D30, 0x36393D, 0x55595F, 0xECEDEE, 0xADB2B8, 0x45596C, 0x8DB8DE}
             : Theme{false, 0xE0E0E0, 0xF3F4F5, 0xB9BCC0, 0x1D2125, 0x575C62, 0xBFD1E0, 0x2F5F8A};
    QPalette palette(theme.card, theme.background);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.muted);
    }
    palette.setColor(QPalette::Base, theme.card);
    palette.setColor(QPalette::Highlight, theme.band);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);

    QFont font = QApplication::font();
    font.setFamilies({"Noto Sans CJK SC", "Microsoft YaHei UI", font.family()});
    font.setPixelSize(13);
    QApplication::setFont(font);

    const QMap<QString, QColor> colours{{"@card", theme.card}, {"@line", theme.line},
                                        {"@text", theme.text}, {"@muted", theme.muted},
                                        {"@band", theme.band}, {"@accent", theme.accent}};
    QString style = styleTemplate;
    for (auto colour = colours.begin(); colour != colours.end(); ++colour)
        style.replace(colour.key(), colour->name());
    qobject_cast<QApplication *>(QApplication::instance())->setStyleSheet(style);
}

QColor colourOf(AlarmClass alarmClass)
{
    constexpr std::array<QRgb, 5> colours{0xC62828, 0xC62828, 0xF57C00, 0xFFD600, 0x8E24AA};
    return colours.at(size_t(alarmClass));
}

Canvas::Canvas(QWidget *widget)
    : QPainter(widget)
{
    setRenderHint(QPainter::Antialiasing);
}

void Canvas::card(const QRectF &rect)
{
    setPen(theme.line);
    setBrush(theme.card);
    drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

void Canvas::write(const QRectF &rect, const QString &text, double pixels, const QColor &colour,
                   Qt::Alignment alignment, bool bold)
{
    QFont face = font();
    face.setBold(bold);
    face.setPixelSize(std::max(1, qRound(pixels)));
    while (face.pixelSize() > std::max(10.0, 0.7 * pixels)
           && QFontMetricsF(face).horizontalAdvance(text) > rect.width())
        face.setPixelSize(face.pixelSize() - 1);
    setFont(face);
    setPen(colour);
    drawText(rect, int(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
             QFontMetricsF(face).elidedText(text, Qt::ElideRight, rect.width() + 1));
}

void Canvas::caption(const QRectF &rect, const QString &text, Qt::Alignment alignment)
{
    write(rect, text, 13, theme.muted, alignment);
}

void Canvas::reading(const QRectF &rect, const Genset &genset, const QString &pointId,
                     double pixels, Qt::Alignment alignment, bool withUnit)
{
    const Point *point = genset.profile().point(pointId);
    if (!point)
        return;
    const Value value = genset.value(pointId);
    QString text = valueText(*point, value);
    if (withUnit && value.hasNumber() && !point->unit.isEmpty())
        text += ' ' + point->unit;
    if (value.quality != Quality::Stale) {
        write(rect, text, pixels, value.isGood() ? theme.text : theme.muted, alignment, true);
        return;
    }
    text += " (" + ageText(genset.clock().now() - value.readAt.value_or(0ms)) + ')';
    write(rect.adjusted(3, 0, -3, 0), text, std::max(12.0, 0.6 * pixels), theme.muted, alignment);
    setPen(QPen(theme.muted, 1, Qt::DashLine));
    setBrush(Qt::NoBrush);
    const double height = std::min(rect.height() - 2, pixels + 8);
    drawRect(QRectF(rect.left(), rect.center().y() - height / 2, rect.width(), height));
}

void Canvas::badge(const QRectF &rect, AlarmClass alarmClass)
{
    setPen(QPen(theme.text, 1.2));
    setBrush(colourOf(alarmClass));
    const QPointF middle = rect.center();
    const QPointF top(middle.x(), rect.top());
    if (alarmClass == AlarmClass::Fault)
        drawEllipse(rect);
    else if (alarmClass == AlarmClass::Warning)
        drawPolygon(QPolygonF({top, rect.bottomRight(), rect.bottomLeft()}));
    else if (alarmClass == AlarmClass::Trip)
        drawPolygon(QPolygonF({top,
                               {rect.right(), middle.y()},
                               {middle.x(), rect.bottom()},
                               {rect.left(), middle.y()}}));
    else
        drawRect(rect);
}

void Canvas::alarmLine(const QRectF &rect, const Genset &genset, double pixels)
{
    const QList<ActiveAlarm> &alarms = genset.alarms();
    if (alarms.isEmpty()) {
        write(rect, genset.areAlarmsVerified() ? Tr::tr("No alarms") : Tr::tr("Alarms unknown"),
              pixels, theme.muted);
        return;
    }
    const double side = pixels + 3;
    badge({rect.left(), rect.center().y() - side / 2, side, side}, alarms.first().alarmClass);
    const QString more = alarms.size() > 1 ? "  +" + QString::number(alarms.size() - 1) : "";
    write(rect.adjusted(side + 8, 0, 0, 0), alarmText(genset, alarms.first()) + more, pixels,
          theme.text, Qt::AlignLeft, true);
}

QString ageText(Millis age)
{
    const qint64 seconds = age.count() / 1000;
    if (seconds < 120)
        return QString::number(seconds) + " s";
    return seconds < 7200 ? QString::number(seconds / 60) + " min"
                          : QString::number(seconds / 3600) + " h";
}

QString alarmText(const Genset &genset, const ActiveAlarm &alarm)
{
    const QString text = textOf(alarm.alarmClass) + ": " + genset.labelOf(alarm);
    const bool isVerified = alarm.point < 0 || genset.value(alarm.point).isGood();
    return isVerified ? text : Tr::tr("%1 (unverified)").arg(text);
}
