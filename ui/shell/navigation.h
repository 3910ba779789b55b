#pragma once

#include "ui/style/icons.h"

#include <QWidget>

class QListWidget;
class SiteDocument;

/// The site's pages, which stay in place, and under them its gensets, which scroll and can be
/// searched. A genset's key is "genset:" and its id.
class Navigation : public QWidget
{
    Q_OBJECT

public:
    struct Page
    {
        QString key;
        QString title;
        Icon icon = Icon::Fleet;
    };

    Navigation(SiteDocument &document, const QList<Page> &pages);

    /// Of everything that is listed, in order.
    QStringList keys() const;
    /// An unknown key leads to the first page.
    void goTo(const QString &key);
    /// To the next or the previous page.
    void step(int by);

signals:
    void chosen(const QString &key);

private:
    void search(const QString &text);

    QListWidget *m_pages;
    QListWidget *m_gensets;
    QString m_current;
};
