#pragma once

#include <QTabWidget>

#include <functional>

/// Tabs that are built when they are first shown, so that opening a page costs one and not seven.
class LazyTabs : public QTabWidget
{
    Q_OBJECT

public:
    /// `current` holds the name of the tab that the user last chose, and has to outlive this.
    LazyTabs(QString &current, const QString &accessibleName);

    void add(const QString &name, const QString &title, const std::function<QWidget *()> &create);

private:
    QString &m_current;
};
