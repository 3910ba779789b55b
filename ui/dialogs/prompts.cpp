#include "prompts.h"

#include "clock.h"
#include "inputerror.h"

#include <QPushButton>
#include <QTimer>

QMessageBox *createMessageBox(QWidget *parent, QMessageBox::Icon icon, const QString &text,
                              QMessageBox::StandardButtons buttons)
{
    auto *box = new QMessageBox(icon, "Genset Desk", text, buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

void attempt(QWidget *parent, const std::function<void()> &change)
{
    // The change may rebuild the page that asked for it.
    QWidget *window = parent->window();
    try {
        change();
    } catch (const InputError &error) {
        createMessageBox(window, QMessageBox::Warning, error.message(), QMessageBox::Ok)->open();
    }
}

void confirm(QWidget *parent, const QString &question, const QString &action,
             const std::function<void()> &proceed)
{
    if (parent->findChild<QMessageBox *>("question", Qt::FindDirectChildrenOnly))
        return;
    QMessageBox *box = createMessageBox(parent, QMessageBox::NoIcon, question, QMessageBox::Cancel);
    box->setObjectName("question");
    QPushButton *button = box->addButton(action, QMessageBox::AcceptRole);
    button->setObjectName("proceed");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(
        button, &QPushButton::clicked, parent, [parent, proceed] { attempt(parent, proceed); },
        Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
    QTimer::singleShot(1min, box, &QMessageBox::reject);
    box->open();
}
