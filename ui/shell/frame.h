#pragma once

#include "alerts/horn.h"
#include "navigation.h"
#include "sitedocument.h"

/// An open site on screen: the status strip, the navigation and one page at a time.
class Frame : public QWidget
{
    Q_OBJECT

public:
    /// A wall has the strip and the fleet alone.
    Frame(SiteDocument &document, const Horn &horn, bool isWall);

    static QList<Navigation::Entry> pagesOf(const SiteDocument &document);
    Navigation &navigation() { return *m_navigation; }

signals:
    /// Something on a page leads to another.
    void pageWanted(const QString &key);
    void loginWanted();

private:
    void showPage(const QString &key);
    QWidget *createPage(const QString &key);

    SiteDocument &m_document;
    bool m_isWall;
    Navigation *m_navigation;
    class DemoPanel *m_demo = nullptr;
    class QGridLayout *m_layout;
    QWidget *m_page = nullptr;
};
