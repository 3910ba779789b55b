#pragma once

#include "station.h"

#include <QListWidget>

/// The list on the left: the site's pages, and below them each genset with its worst alarm.
class Navigation : public QListWidget
{
    Q_OBJECT

public:
    struct Entry
    {
        QString key;
        QString title;
    };

    Navigation(Station &station, const QList<Entry> &pages);

    /// A genset's key is "genset:" and its id. An unknown key leads to the first page.
    void goTo(const QString &key);
    /// To the next or the previous page.
    void step(int by);

signals:
    void chosen(const QString &key);
};
