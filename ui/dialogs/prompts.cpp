#include "ui/dialogs/prompts.h"

#include "genset/refusal.h"
#include "support/jsonfile.h"
#include "support/stallwatch.h"
#include "support/tr.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QPushButton>
#include <QStandardPaths>
#include <QTimer>
#include <QUrl>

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
    if (const QString problem = problemOf(change); !problem.isEmpty())
        createMessageBox(window, QMessageBox::Warning, problem, QMessageBox::Ok)->open();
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

void confirmCommand(QWidget *parent, const QString &question, const QString &action,
                    const std::function<void()> &proceed)
{
    const auto stall = std::make_shared<std::unique_ptr<StallWatch>>();
    confirm(parent, question, action, [proceed, stall] {
        if (*stall && (*stall)->hasStalled())
            throw Refused({Refusal::Code::HeldUp, {}, true});
        proceed();
    });
    // A slow computer can take seconds to build the question, in which nobody can have answered it.
    QTimer::singleShot(0, parent, [stall] { *stall = std::make_unique<StallWatch>(); });
}

void askForFile(QWidget *parent, const QString &name,
                const std::function<void(const QString &)> &save)
{
    const QString suffix = QFileInfo(name).suffix();
    auto *dialog = new QFileDialog(
        parent, {}, QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation),
        suffix.toUpper() + " (*." + suffix + ')');
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(name);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [parent, save](const QString &path) { attempt(parent, [&] { save(path); }); },
        Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
    dialog->open();
}

// The button is renamed and not replaced, since an open box keeps a pointer to it for Esc.
void conclude(QMessageBox *box, const QString &text)
{
    box->setText(text);
    box->buttons().first()->setText(Tr::tr("OK"));
}

void offerToOpen(QMessageBox *box, const QString &text, const QString &path)
{
    conclude(box, text);
    box->setEscapeButton(box->buttons().first());
    QPushButton *open = box->addButton(Tr::tr("Open the file"), QMessageBox::ActionRole);
    open->setObjectName("openSaved");
    QWidget *window = box->parentWidget()->window();
    QObject::connect(
        open, &QPushButton::clicked, window,
        [window, path] {
            attempt(window, [&] {
                if (!QDesktopServices::openUrl(QUrl::fromLocalFile(path)))
                    throw InputError(Tr::tr("No program on this computer opens %1.")
                                         .arg(QDir::toNativeSeparators(path)));
            });
        },
        Qt::QueuedConnection);
}

void tellSaved(QWidget *parent, const QString &path)
{
    QMessageBox *box = createMessageBox(parent, QMessageBox::NoIcon, {}, QMessageBox::Ok);
    offerToOpen(box, writtenText(path), path);
    box->open();
}
