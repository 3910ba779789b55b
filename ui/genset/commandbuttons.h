#pragma once

#include "station/station.h"

#include <QPointer>

class QMessageBox;
class QPushButton;

/// Makes a genset's command buttons, wherever on its page they stand, and keeps them enabled or
/// not. Each asks first, and the question follows the live data for as long as it is open.
class CommandButtons : public QObject
{
    Q_OBJECT

public:
    CommandButtons(Station &station, Genset &genset, QWidget *page);

    /// Null for a command that the model lacks. Without a text, it has the command's name.
    QPushButton *create(Command command, const QString &text = {});
    Commander &commander() const { return m_commander; }

private:
    void refresh();
    void ask(Command command);
    QString questionText() const;
    void updateQuestion();

    const Genset &m_genset;
    Commander &m_commander;
    QWidget *m_page;
    QMap<Command, QPushButton *> m_buttons;
    QPointer<QMessageBox> m_question;
    Command m_asked = Command::Stop;
};
