#include "ui/dialogs/formdialog.h"

#include "support/inputerror.h"
#include "support/tr.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTabWidget>

FormDialog::FormDialog(const QString &title, const QString &action, QWidget *parent)
    : QDialog(parent)
    , m_tabs(new QTabWidget)
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel))
    , m_message(createLabel({}, "message"))
    , m_action(m_buttons->addButton(action, QDialogButtonBox::AcceptRole))
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(scaled(480));
    m_tabs->setTabBarAutoHide(true);
    auto *page = new QWidget;
    (new QHBoxLayout(page))->setContentsMargins({});
    addTab(page, Tr::tr("General"));
    beginColumn();
    m_message->setWordWrap(true);
    m_message->setMinimumHeight(scaled(42));
    m_action->setObjectName("save");
    m_action->setDefault(true);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_message);
    layout->addWidget(m_buttons);
}

void FormDialog::beginColumn()
{
    auto *columns = qobject_cast<QHBoxLayout *>(m_tabs->widget(0)->layout());
    if (m_form)
        columns->addSpacing(scaled(20));
    m_form = new QFormLayout;
    columns->addLayout(m_form, 1);
}

void FormDialog::addRow(const char *name, const QString &label, QWidget *field)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    m_form->addRow(label, field);
    if (!focusWidget())
        field->setFocus();
}

QLineEdit *FormDialog::addPassword(const char *name, const QString &label)
{
    auto *field = addField<QLineEdit>(name, label);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

void FormDialog::addText(const QString &text)
{
    QLabel *label = createLabel(text);
    label->setWordWrap(true);
    m_form->addRow(label);
}

void FormDialog::addTab(QWidget *page, const QString &title)
{
    m_tabs->addTab(page, title);
}

void FormDialog::setMessage(const QString &text)
{
    m_message->setText(text);
}

void FormDialog::choose(QComboBox *box, const QVariant &value)
{
    box->setCurrentIndex(std::max(0, box->findData(value)));
}

void FormDialog::wait()
{
    m_action->setEnabled(false);
    setMessage(Tr::tr("Working…"));
}

void FormDialog::finish(const QString &problem)
{
    m_action->setEnabled(true);
    setMessage(problem);
    if (problem.isEmpty())
        QDialog::done(Accepted);
}

void FormDialog::done(int result)
{
    if (result != Accepted) {
        QDialog::done(result);
        return;
    }
    if (!m_action->isEnabled())
        return;
    const QString problem = problemOf(apply);
    if (const bool stays = std::exchange(m_stays, false);
        !problem.isEmpty() || (!stays && m_action->isEnabled()))
        finish(problem);
}
