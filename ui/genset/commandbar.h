#pragma once

#include "station.h"

#include <QWidget>

class QLabel;
class QPushButton;

/// The command buttons. Each asks first, then shows that it is sending, then the outcome.
class CommandBar : public QWidget
{
    Q_OBJECT

public:
    CommandBar(Station &station, Genset &genset);

private:
    void ask(Command command);
    void refresh();

    const Genset &m_genset;
    Commander &m_commander;
    QMap<Command, QPushButton *> m_buttons;
    QLabel *m_status;
};
