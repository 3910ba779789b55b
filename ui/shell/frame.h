#pragma once

#include "ui/alerts/horn.h"
#include "ui/shell/navigation.h"
#include "ui/shell/viewmemory.h"
#include "ui/sitedocument.h"

/// An open site on screen: the status strip, the sidebar and one page at a time.
class Frame : public QWidget
{
    Q_OBJECT

public:
    /// What the next frame needs to go on where this one was.
    struct Memory
    {
        QString pageKey;
        ViewMemory page;
        ViewMemory sidebar;
    };

    /// A wall has the strip and the fleet alone.
    Frame(SiteDocument &document, const Horn &horn, bool isWall);

    static QList<Navigation::Page> pagesOf(const SiteDocument &document);
    Navigation &navigation() { return *m_navigation; }

    Memory memory() const;
    /// Once it is shown, since tabs are only built then.
    void restore(const Memory &memory);

signals:
    /// Something on a page leads to another.
    void pageWanted(const QString &key);
    void loginWanted();
    void demoLeft();

private:
    QWidget *createSidebar();
    void showPage(const QString &key);
    QWidget *createPage(const QString &key);

    SiteDocument &m_document;
    bool m_isWall;
    Navigation *m_navigation;
    class DemoPanel *m_demo = nullptr;
    QWidget *m_sidebar;
    class QScrollArea *m_pageArea;
    QString m_pageKey;
    QPointer<QObject> m_paintPause;
};
