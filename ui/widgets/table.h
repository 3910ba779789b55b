#pragma once

#include <QTableView>

class QTableWidget;

/// Read-only, of whole rows, in the style that every page shares. The last column takes the rest.
void styleTable(QTableView *table, const QString &name, const QList<int> &columnWidths);
QTableWidget *createTable(const QString &name, const QStringList &headings, int rows,
                          const QList<int> &columnWidths);

/// A table that says why it is empty, and draws an alarm's badge in a cell that has these roles.
class ListTable : public QTableView
{
    Q_OBJECT

public:
    static constexpr int alarmClassRole = Qt::UserRole;
    static constexpr int alarmStateRole = Qt::UserRole + 1;

    ListTable();

    void setEmptyText(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString m_emptyText;
};

/// The model of a ListTable: fixed headings, and a tooltip for whatever a column cuts short.
class ListModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    ListModel(QStringList headings, QObject *parent);

    int columnCount(const QModelIndex & = {}) const override { return int(m_headings.size()); }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;

protected:
    virtual QString text(int row, int column) const = 0;
    /// For the roles other than the text.
    virtual QVariant look(int, int, int) const { return {}; }

private:
    QStringList m_headings;
};
