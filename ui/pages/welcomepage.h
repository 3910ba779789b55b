#pragma once

#include <QWidget>

/// What the window offers while no site is open.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    explicit WelcomePage(bool viewOnly);

signals:
    void connectChosen();
    void demoChosen();
    void siteChosen(const QString &path);
};
