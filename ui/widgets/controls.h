#pragma once

#include <QLabel>
#include <QPushButton>

class QComboBox;
class QLineEdit;
class QVBoxLayout;

// Standard widgets as every page wants them. A `name` is for tests and scripts.

/// Always plain text, since so much of what is shown was typed by users. The styles are "title",
/// "heading", "subheading" and "hint".
QLabel *createLabel(const QString &text = {}, const char *style = "");
QPushButton *createButton(const char *name, const QString &text);
QLineEdit *createSearchBox();
QComboBox *createChoice(const char *name, const QString &accessibleName);
/// "All gensets", and then each with its id as the data.
QComboBox *createGensetChoice(const struct SiteSettings &site);
/// A page's title and its tools. `wide`, which may be null, takes the room between them.
QLayout *createToolRow(const QString &title, QWidget *wide, const QList<QWidget *> &tools);
/// A page's own layout, with the margins of the design.
QVBoxLayout *createPageLayout(QWidget *page);

/// Has its value, which is its USER property, put back when the window's contents are built anew.
/// Search boxes and choices are remembered already.
void remember(QWidget *control);
bool isRemembered(const QWidget *control);

/// Disables the widget and says why, under its name, or enables it when there is no objection.
void setObjection(QWidget *widget, const QString &objection);
/// For an event filter: a figure that is typed replaces a box's word, such as "Not set".
void typeOverWord(QObject *watched, const QEvent &event);
/// For a tooltip, which would otherwise take tags in the text as markup.
QString plainToolTip(const QString &text);
