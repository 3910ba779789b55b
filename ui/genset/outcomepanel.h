#pragma once

#include "desk/desk.h"

#include <QWidget>

class QLabel;

/// The command in progress, or the last outcome with its badge, or else why Start would not work.
class OutcomePanel : public QWidget
{
    Q_OBJECT

public:
    OutcomePanel(Desk &desk, const Genset &genset);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();

    const Genset &m_genset;
    const Desk &m_desk;
    QLabel *m_text;
    std::optional<Outcome> m_outcome;
};
