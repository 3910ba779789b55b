#pragma once

#include "widgets/liveview.h"

/// A card of readings in rows: the phase table, the counters.
class Readouts : public LiveView
{
    Q_OBJECT

public:
    struct Row
    {
        QString label;
        QStringList pointIds;
    };

    /// The first heading is the card's title, and any others head the columns.
    Readouts(Genset &genset, QStringList headings, const QList<Row> &rows);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QStringList m_headings;
    QList<Row> m_rows;
};
