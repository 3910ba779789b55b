#include "ui/style/theme.h"

#include <QApplication>
#include <QPalette>
#include <QRegularExpression>

namespace {

Theme &activeTheme()
{
    static Theme theme;
    return theme;
}

// The controls, which the sidebar has in its own colours.
const char *const controlsTemplate = R"(
@scope QPushButton { background: @card; color: @text; border: 1px solid @edge; border-radius: 4px; padding: 5px 10px; }
@scope QPushButton:hover { border-color: @accent; }
@scope QPushButton:pressed, @scope QPushButton[current="true"] { background: @band; border-color: @accent; }
@scope QPushButton:default, @scope QPushButton[primary="true"] { background: @accent; color: @card; border-color: @accent; }
@scope QPushButton:flat { background: transparent; color: @accent; border-color: transparent; }
@scope QPushButton:flat:hover { border-color: @accent; }
@scope QPushButton:focus { border: 2px solid @text; padding: 4px 9px; outline: 0; }
@scope QPushButton:disabled { color: @muted; border: 1px dashed @edge; background: transparent; }
@scope QPushButton[current="true"]:disabled { background: @band; }
@scope QLineEdit { background: @card; border: 1px solid @edge; border-radius: 4px; padding: 3px 5px; }
@scope QLineEdit:focus { border-color: @accent; }
@scope QLineEdit:disabled { border-color: @line; background: transparent; }
@scope QComboBox { background: @card; color: @text; border: 1px solid @edge; border-radius: 4px; padding: 1px 6px 1px 8px; min-height: 22px; combobox-popup: 0; }
@scope QComboBox:hover, @scope QComboBox:focus { border-color: @accent; }
@scope QComboBox:focus:!editable { background: @band; }
@scope QComboBox:disabled { color: @muted; border-color: @line; background: transparent; }
@scope QComboBox QAbstractItemView { background: @card; color: @text; border: 1px solid @edge; selection-background-color: @band; selection-color: @text; }
@scope QCheckBox { spacing: 6px; color: @text; }
@scope QCheckBox:disabled { color: @muted; }
@scope QCheckBox::indicator, @scope QListView::indicator { width: 13px; height: 13px; border: 1px solid @muted; border-radius: 2px; background: @card; }
@scope QCheckBox::indicator:checked, @scope QListView::indicator:checked { background: #1F5C94; border-color: @accent; image: url(:/icons/tick.svg); }
@scope QCheckBox::indicator:disabled { border-style: dotted; background: transparent; }
@scope QCheckBox::indicator:focus { border-color: @text; }
@scope QProgressBar { border: 1px solid @line; border-radius: 3px; background: @card; color: @text; text-align: center; }
@scope QProgressBar::chunk { background: @band; }
@scope QScrollBar::handle { background: @edge; border-radius: 3px; margin: 2px; }
@scope QScrollBar::handle:hover { background: @muted; }
)";

const char *const pagesTemplate = R"(
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
/* Our own icon, since Qt would search the icon themes on disk for each new box. */
QLineEdit { lineedit-clear-button-icon: url(:/icons/clear.svg); }
QComboBox::drop-down { border: 0; width: 20px; }
QComboBox::down-arrow { image: url(:/icons/chevron.svg); width: 11px; height: 11px; }
QAbstractSpinBox { min-height: 22px; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 11px; }
QScrollBar:horizontal { height: 11px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QPushButton#doubt { padding: 1px 12px; border: 2px solid #8E24AA; font-weight: bold; text-align: left; }
QPushButton#tag { padding: 2px 9px; margin-bottom: 5px; }
QPushButton#tag:focus { padding: 1px 8px; }
QTabWidget::pane { border: 0; }
QTabBar::tab { padding: 4px 14px; margin-bottom: 5px; color: @muted; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: @text; }
QTabBar::tab:selected { color: @accent; border-bottom-color: @accent; }
QTabBar::tab:focus { background: @band; }
QTableView, QListView#list { background: @card; border: 1px solid @line; border-radius: 4px; }
QTableView:focus { border-color: @accent; }
QTableView::item { padding: 0 4px; border: 0; border-bottom: 1px solid @track; }
QTableView::item:selected { background: @band; color: @text; }
QHeaderView { background: @card; }
QHeaderView::section { background: @card; color: @muted; border: 0; border-bottom: 1px solid @line; padding: 5px 7px; }
QScrollArea { border: 0; }
QToolTip { background: @card; color: @text; border: 1px solid @muted; padding: 3px; }
#strip { background: @card; border-bottom: 1px solid @line; }
#card { background: @card; border: 1px solid @line; border-radius: 6px; }
#heading { font-size: 18px; font-weight: bold; }
#title { font-size: 28px; font-weight: bold; }
#subheading { font-weight: bold; }
#rest { font-size: 10px; font-weight: bold; }
#hint { color: @muted; }
#notice { background: #8E24AA; border-radius: 5px; }
#notice QPushButton { background: transparent; border: 1px solid transparent; padding: 6px 4px; }
#notice QPushButton:hover, #notice QPushButton:focus { border-color: white; }
)";

const char *const sidebarTemplate = R"(
QMenuBar { background: @background; color: @muted; }
QMenuBar::item { background: transparent; padding: 2px 9px; }
QMenuBar::item:selected { background: @band; color: @text; }
#sidePanel { background: @background; }
#sidePanel QLabel { color: @muted; }
#sidePanel QListView#pages, #sidePanel QListView#gensets { background: @background; border: 0; outline: 0; }
#sidePanel #demo { border-top: 1px solid @line; }
#sidePanel #demo QPushButton { font-size: 12px; padding: 3px 3px; }
QSplitter#frame::handle { background: @background; }
)";

QColor blend(const QColor &ground, const QColor &tint, float share)
{
    const auto part = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(part(ground.redF(), tint.redF()), part(ground.greenF(), tint.greenF()),
                            part(ground.blueF(), tint.blueF()));
}

QString inColoursOf(const Theme &theme, QString style)
{
    const QMap<QString, QColor> colours{{"@background", theme.background},
                                        {"@card", theme.card},
                                        {"@line", theme.line},
                                        {"@text", theme.text},
                                        {"@muted", theme.muted},
                                        {"@band", theme.band},
                                        {"@accent", theme.accent},
                                        {"@track", theme.track},
                                        {"@edge", blend(theme.line, theme.muted, 0.3F)}};
    for (auto colour = colours.begin(); colour != colours.end(); ++colour)
        style.replace(colour.key(), colour->name());
    return style;
}

QString styleOf(const Theme &theme)
{
    static const QRegularExpression length("([0-9]+)px");
    QString style =
        inColoursOf(theme, QString(controlsTemplate).remove("@scope ") + pagesTemplate)
        + inColoursOf(Theme::sidebar(theme.isDark),
                      QString(controlsTemplate).replace("@scope", "#sidePanel") + sidebarTemplate);
    for (qsizetype at = 0; at >= 0;) {
        const QRegularExpressionMatch match = length.match(style, at);
        const QString pixels = QString::number(scaled(match.captured(1).toInt()));
        if (match.hasMatch())
            style.replace(match.capturedStart(1), match.capturedLength(1), pixels);
        at = match.hasMatch() ? match.capturedStart(1) + pixels.size() : -1;
    }
    return style;
}

} // namespace

Theme Theme::make(bool dark, double zoom)
{
    if (dark) {
        return {.isDark = true,
                .background = 0x171C22,
                .card = 0x232A33,
                .line = 0x3A4450,
                .text = 0xECEFF2,
                .muted = 0xAEB8C4,
                .band = 0x2B4560,
                .accent = 0x8CC0F0,
                .track = 0x333C47,
                .zoom = zoom};
    }
    return {.isDark = false,
            .background = 0xE9ECF0,
            .card = 0xFCFDFE,
            .line = 0xCDD3DB,
            .text = 0x18212B,
            .muted = 0x505B68,
            .band = 0xD0E1F1,
            .accent = 0x1F5C94,
            .track = 0xE4E8ED,
            .zoom = zoom};
}

Theme Theme::sidebar(bool dark)
{
    Theme theme = make(true);
    theme.background = dark ? 0x0F1318 : 0x1C2530;
    theme.card = dark ? 0x1C232B : 0x283341;
    return theme;
}

QColor Theme::ink(Mark mark) const
{
    switch (mark) {
    case Mark::Critical:
        return isDark ? 0xFF9490 : 0xB01E1E;
    case Mark::High:
        return isDark ? 0xFFB35C : 0x934500;
    case Mark::Warning:
        return isDark ? 0xFFDE3D : 0x6E5A00;
    case Mark::Blind:
        break;
    }
    return isDark ? 0xE2A6F2 : 0x80209A;
}

QColor Theme::wash(Mark mark) const
{
    // The light colours take more to show on a light card, and less on a dark one.
    const bool isLight = inkOn(mark) == Qt::black;
    if (isDark)
        return blend(card, colourOf(mark), isLight ? 0.13F : 0.28F);
    return blend(card, colourOf(mark), isLight ? 0.2F : 0.13F);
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
    font.setPixelSize(scaled(TypeSize::body));
    QApplication::setFont(font);
    application->setStyleSheet(styleOf(theme));
    // On Windows a style sheet gives menus and tables the system's font again.
    QApplication::setFont(font);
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
