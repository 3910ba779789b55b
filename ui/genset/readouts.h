#pragma once

#include "ui/widgets/liveview.h"

/// A card of readings in rows: the phase table, the counters.
class Readouts : public LiveView
{
    Q_OBJECT

public:
    struct Row
    {
        /// Empty for the first point's own.
        QString label;
        /// The row is left out if the model lacks the first.
        QStringList pointIds;
        /// For a row that is put together from its points, or from none, in place of a cell each.
        std::function<QString()> text;
    };

    /// The first heading is the card's title, and any others head the columns.
    Readouts(const Genset &genset, QStringList headings, const QList<Row> &rows);
    /// A row for each. Null if the model has none of them.
    static Readouts *listOf(const Genset &genset, const QString &title,
                            const QStringList &pointIds);

    qsizetype rowCount() const { return m_rows.size(); }

protected:
    void paintEvent(QPaintEvent *event) override;
    QString look() const override;

private:
    QString labelOf(const Row &row) const;

    QStringList m_headings;
    QList<Row> m_rows;
};
