#pragma once

#include <QMessageBox>

#include <functional>

// Message boxes in plain text. None blocks: each is opened, and calls back.

QMessageBox *createMessageBox(QWidget *parent, QMessageBox::Icon icon, const QString &text,
                              QMessageBox::StandardButtons buttons);
/// Runs a change, and shows its InputError if it has one.
void attempt(QWidget *parent, const std::function<void()> &change);
/// Cancel is the default, and a question left open for a minute cancels itself, so that whoever
/// comes by later cannot answer it. The other button is named "proceed".
void confirm(QWidget *parent, const QString &question, const QString &action,
             const std::function<void()> &proceed);
/// The same for a command. A click that waited in a frozen program is refused.
void confirmCommand(QWidget *parent, const QString &question, const QString &action,
                    const std::function<void()> &proceed);
/// Asks where to save, beginning with this name in the user's documents.
void askForFile(QWidget *parent, const QString &name,
                const std::function<void(const QString &)> &save);
/// Makes a box with one button say how its work has ended.
void conclude(QMessageBox *box, const QString &text);
/// Makes a box say `text` about a file that has been written, and offer to open it.
void offerToOpen(QMessageBox *box, const QString &text, const QString &path);
/// The same, in a box of its own.
void tellSaved(QWidget *parent, const QString &path);
