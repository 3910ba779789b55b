#pragma once

#include <QObject>

#include <functional>

class MainWindow;
class QAction;
class QMenu;

/// The menus and shortcuts, for the site, language and theme of the moment. Each action has an
/// object name, for tests and scripts.
class Menus : public QObject
{
    Q_OBJECT

public:
    explicit Menus(MainWindow &window);
    ~Menus() override;

private:
    QMenu *addMenu(const QString &title);
    QAction *add(QMenu *menu, const QString &name, const QString &text,
                 const std::function<void()> &run, const QKeySequence &shortcut = {});
    void addSiteMenu();
    void addGoMenu();
    void addViewMenu();
    void addUnitsMenu(QMenu *view);
    void addHelpMenu();

    MainWindow &m_window;
    QList<QMenu *> m_menus;
};
