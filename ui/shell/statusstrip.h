#pragma once

#include "ui/alerts/horn.h"
#include "ui/sitedocument.h"

#include <QFrame>

/// On every page: the site's name, its worst alarm, a count for each priority, any command that was
/// not confirmed, Silence, the user, the links' health and a ticking clock.
class StatusStrip : public QFrame
{
    Q_OBJECT

public:
    StatusStrip(SiteDocument &document, const Horn &horn);

    /// The site's name stands over the sidebar, and is as wide.
    void setNameWidth(int width) { m_plate->setFixedWidth(width); }

signals:
    void pageWanted(const QString &key);
    void loginWanted();

private:
    QWidget *m_plate;
};
