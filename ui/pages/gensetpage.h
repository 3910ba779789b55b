#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

/// One genset: its header, its tabs, and its commands in a fixed place below them.
class GensetPage : public QWidget
{
    Q_OBJECT

public:
    GensetPage(SiteDocument &document, const Genset &genset);

signals:
    void pageWanted(const QString &key);
};
