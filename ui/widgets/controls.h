#pragma once

#include <QLabel>
#include <QPushButton>

class QComboBox;
class QLineEdit;
class QVBoxLayout;

// Standard widgets as every page wants them. A `name` is for tests and scripts.

/// Always plain text, since so much of what is shown was typed by users. The styles are "title",
/// "heading", "subheading", "hint" and "mark".
QLabel *createLabel(const QString &text = {}, const char *style = "");
QPushButton *createButton(const char *name, const QString &text);
QLineEdit *createSearchBox();
QComboBox *createChoice(const char *name, const QString &accessibleName);
/// A page's own layout, with the margins of the design.
QVBoxLayout *createPageLayout(QWidget *page);

/// Disables the widget and says why, or enables it when there is no objection.
void setObjection(QWidget *widget, const QString &objection);
/// For a tooltip, which would otherwise take tags in the text as markup.
QString plainToolTip(const QString &text);
