#pragma once

#include "desk/desk.h"

#include <QPointer>
#include <QPushButton>

/// Keeps F8 and the strip's Silence working while a dialog blocks the window. The key is taken
/// wherever it is pressed. The button gets a double, which belongs to the dialog and lies over it.
class Silencer : public QObject
{
    Q_OBJECT

public:
    /// The window's button is found by its name, since it is often built anew.
    Silencer(QWidget &window, Desk &desk);
    ~Silencer() override;

    static QPushButton *createButton(const char *name);
    /// Makes it stand out while the horn sounds, and disables it otherwise.
    static void showSounding(QPushButton *button, bool isSounding);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void placeDouble();

    QWidget &m_window;
    Desk &m_desk;
    QPointer<QPushButton> m_double;
    QTimer m_placeTimer;
};
