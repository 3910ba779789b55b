#pragma once

#include "ui/genset/commandbuttons.h"
#include "ui/sitedocument.h"

#include <QScrollArea>

class Bar;
class HistoryQuery;

/// The diagram, gauges, bars and tables. It shows what the profile has, and leaves no holes.
class Dashboard : public QScrollArea
{
    Q_OBJECT

public:
    Dashboard(SiteDocument &document, const Genset &genset, CommandButtons &buttons);

    /// Whether a gauge or bar has no scale of its own, for want of a rating.
    static bool needsRating(const Genset &genset);

protected:
    void showEvent(QShowEvent *event) override;

private:
    const Genset &m_genset;
    HistoryQuery *m_query;
    QList<Bar *> m_bars;
    QStringList m_barIds;
};
