#pragma once

#include "alerts/horn.h"
#include "sitedocument.h"

#include <QFrame>

/// On every page: the site's name, its most urgent alarm, Silence, the user, the links' health and
/// a ticking clock.
class StatusStrip : public QFrame
{
    Q_OBJECT

public:
    StatusStrip(SiteDocument &document, const Horn &horn);

signals:
    void alarmsWanted();
    void loginWanted();
};
