#pragma once

#include "desk/desk.h"

#include <QPointer>

class QMessageBox;
class QPushButton;

/// Makes a genset's command buttons, wherever on its page they stand, and keeps them enabled or
/// not. Each asks first, and the question follows the live data for as long as it is open.
class CommandButtons : public QObject
{
    Q_OBJECT

public:
    CommandButtons(Desk &desk, const Genset &genset, QWidget *page);

    /// Null for a command that the model lacks. Without a text, it has the command's name.
    QPushButton *create(Command command, const QString &text = {});
    CommandStatus status() const { return m_desk.commandsOf(m_genset); }

private:
    void refresh();
    void ask(Command command);
    QString questionText() const;
    void updateQuestion();

    const Genset &m_genset;
    Desk &m_desk;
    QWidget *m_page;
    QMap<Command, QPushButton *> m_buttons;
    QPointer<QMessageBox> m_question;
    Command m_asked = Command::Stop;
};
