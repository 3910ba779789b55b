#pragma once

#include <QFrame>

class SiteDocument;

/// The newest command that was not confirmed, until it is dismissed. Hidden while there is none.
class UnconfirmedNotice : public QFrame
{
    Q_OBJECT

public:
    UnconfirmedNotice(SiteDocument &document, QWidget *parent);

signals:
    void pageWanted(const QString &key);
};
