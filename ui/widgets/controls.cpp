#include "ui/widgets/controls.h"

#include "site/sitesettings.h"
#include "ui/style/theme.h"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLineEdit>

QLabel *createLabel(const QString &text, const char *style)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setObjectName(style);
    label->setText(text);
    return label;
}

QPushButton *createButton(const char *name, const QString &text)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QLineEdit *createSearchBox()
{
    auto *search = new QLineEdit;
    search->setObjectName("search");
    search->setPlaceholderText(Tr::tr("Search"));
    search->setAccessibleName(Tr::tr("Search"));
    search->setClearButtonEnabled(true);
    remember(search);
    return search;
}

QComboBox *createChoice(const char *name, const QString &accessibleName)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setMaximumWidth(scaled(320));
    remember(box);
    return box;
}

QComboBox *createGensetChoice(const SiteSettings &site)
{
    QComboBox *box = createChoice("genset", Tr::tr("Genset"));
    box->addItem(Tr::tr("All gensets"));
    for (const GensetSettings &genset : site.gensets)
        box->addItem(genset.displayName(), genset.id);
    return box;
}

QLayout *createToolRow(const QString &title, QWidget *wide, const QList<QWidget *> &tools)
{
    auto *row = new QHBoxLayout;
    row->addWidget(createLabel(title, "heading"));
    row->addSpacing(scaled(12));
    row->addWidget(wide ? wide : new QWidget, 1);
    for (QWidget *tool : tools)
        row->addWidget(tool);
    return row;
}

QVBoxLayout *createPageLayout(QWidget *page)
{
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins(scaled(10), scaled(8), scaled(10), scaled(6));
    layout->setSpacing(scaled(6));
    return layout;
}

void remember(QWidget *control)
{
    control->setProperty("remembered", true);
}

bool isRemembered(const QWidget *control)
{
    return control->property("remembered").toBool();
}

void setObjection(QWidget *widget, const QString &objection)
{
    widget->setEnabled(objection.isEmpty());
    if (widget->accessibleDescription() == objection)
        return;
    const auto *button = qobject_cast<QAbstractButton *>(widget);
    QString name = widget->accessibleName();
    if (name.isEmpty() && button)
        name = button->text().remove(u'…');
    widget->setToolTip(plainToolTip(
        objection.isEmpty() || name.isEmpty() ? objection : Tr::tr("%1: %2").arg(name, objection)));
    widget->setAccessibleDescription(objection);
}

void typeOverWord(QObject *watched, const QEvent &event)
{
    auto *box =
        event.type() == QEvent::KeyPress ? qobject_cast<QAbstractSpinBox *>(watched) : nullptr;
    if (box && !box->text().isEmpty() && box->text() == box->specialValueText())
        box->selectAll();
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}
