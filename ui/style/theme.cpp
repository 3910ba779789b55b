#include "theme.h"

#include <QApplication>
#include <QRegularExpression>

#include <array>

namespace {

Theme &activeTheme()
{
    static Theme theme;
    return theme;
}

const char *const styleTemplate = R"(
QPushButton { background: @card; border: 1px solid @line; border-radius: 4px; padding: 5px 9px; }
QPushButton:hover { border-color: @accent; }
QPushButton:pressed, QPushButton[current="true"] { background: @band; border-color: @accent; }
QPushButton:focus { border: 2px solid @accent; padding: 4px 8px; outline: 0; }
QPushButton:disabled { color: @muted; border-style: dotted; background: transparent; }
QPushButton[current="true"]:disabled { background: @band; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QLineEdit { background: @card; border: 1px solid @line; border-radius: 4px; padding: 3px 5px; }
/* Our own icon, since Qt would search the icon themes on disk for each new box. */
QLineEdit { lineedit-clear-button-icon: url(:/icons/clear.svg); }
QLineEdit:focus { border-color: @accent; }
QComboBox, QAbstractSpinBox { min-height: 22px; }
QCheckBox { spacing: 6px; }
QCheckBox::indicator, QListView::indicator { width: 13px; height: 13px; border: 1px solid @muted; border-radius: 2px; background: @card; }
QCheckBox::indicator:checked, QListView::indicator:checked { background: #2F5F8A; border-color: @accent; image: url(:/icons/tick.svg); }
QCheckBox::indicator:disabled { border-style: dotted; background: transparent; }
QCheckBox::indicator:focus { border-color: @text; }
QPushButton#doubt { padding: 1px 12px; border: 2px solid #8E24AA; font-weight: bold; text-align: left; }
QProgressBar { border: 1px solid @line; border-radius: 3px; background: @card; text-align: center; }
QProgressBar::chunk { background: @band; }
QPushButton#tag { padding: 2px 9px; margin-bottom: 5px; }
QPushButton#tag:focus { padding: 1px 8px; }
QTabWidget::pane { border: 0; }
QTabBar::tab { padding: 4px 14px; margin-bottom: 5px; color: @muted; border-bottom: 2px solid transparent; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:focus { background: @band; }
QTableView, QListView#list { border: 1px solid @line; border-radius: 4px; }
QTableView:focus { border-color: @accent; }
QTableView::item { padding: 0 4px; border: 0; }
QTableView::item:selected { background: @band; color: @text; }
QHeaderView { background: @card; }
QHeaderView::section { background: @card; color: @muted; border: 0; border-bottom: 1px solid @line; padding: 5px 7px; }
QScrollArea { border: 0; }
QToolTip { background: @card; color: @text; border: 1px solid @muted; padding: 3px; }
#navigation { border: 0; border-right: 1px solid @line; outline: 0; }
#strip { background: @card; border-bottom: 1px solid @line; }
#card { background: @card; border: 1px solid @line; border-radius: 5px; }
#heading { font-size: 18px; font-weight: bold; }
#title { font-size: 28px; font-weight: bold; }
#subheading { font-weight: bold; }
#hint { color: @muted; }
#mark { background: @text; color: @card; font-weight: bold; padding: 3px 10px; border-radius: 3px; }
)";

QString styleOf(const Theme &theme)
{
    static const QRegularExpression length("([0-9]+)px");
    QString style = styleTemplate;
    for (qsizetype at = 0; at >= 0;) {
        const QRegularExpressionMatch match = length.match(style, at);
        const QString pixels = QString::number(scaled(match.captured(1).toInt()));
        if (match.hasMatch())
            style.replace(match.capturedStart(1), match.capturedLength(1), pixels);
        at = match.hasMatch() ? match.capturedStart(1) + pixels.size() : -1;
    }
    const QMap<QString, QColor> colours{{"@card", theme.card}, {"@line", theme.line},
                                        {"@text", theme.text}, {"@muted", theme.muted},
                                        {"@band", theme.band}, {"@accent", theme.accent}};
    for (auto colour = colours.begin(); colour != colours.end(); ++colour)
        style.replace(colour.key(), colour->name());
    return style;
}

} // namespace

Theme Theme::make(bool dark, double zoom)
{
    return dark ? Theme{true,     0x2B2D30, 0x36393D, 0x62676E, 0xECEDEE,
                        0xC3C8CE, 0x3F5468, 0x8DB8DE, zoom}
                : Theme{false,    0xE0E0E0, 0xF3F4F5, 0xB9BCC0, 0x1D2125,
                        0x4F545A, 0xBFD1E0, 0x2F5F8A, zoom};
}

const Theme &Theme::current()
{
    return activeTheme();
}

void Theme::apply(bool dark, double zoom)
{
    const Theme &theme = activeTheme() = make(dark, zoom);
    QPalette palette(theme.card, theme.background);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.muted);
    }
    palette.setColor(QPalette::Base, theme.card);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Highlight, theme.band);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    auto *application = qobject_cast<QApplication *>(QApplication::instance());
    application->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);

    QFont font = QApplication::font();
    QStringList families = fontFamilies() + font.families();
    families.removeDuplicates();
    font.setFamilies(families);
    font.setPixelSize(scaled(13));
    QApplication::setFont(font);
    application->setStyleSheet(styleOf(theme));
}

double Theme::zoomFor(const QSize &window)
{
    const double room = std::min(window.width() / 1366.0, window.height() / 720.0);
    for (const double step : {2.6, 1.75, 1.3}) {
        if (room >= step)
            return step;
    }
    return 1;
}

int scaled(double length)
{
    return qRound(length * Theme::current().zoom);
}

QColor colourOf(AlarmClass alarmClass)
{
    constexpr std::array<QRgb, 5> colours{0xC62828, 0xC62828, 0xF57C00, 0xFFD600, 0x8E24AA};
    return colours.at(size_t(alarmClass));
}

QColor inkOn(AlarmClass alarmClass)
{
    const bool isLight = alarmClass == AlarmClass::Trip || alarmClass == AlarmClass::Warning;
    return isLight ? Qt::black : Qt::white;
}
