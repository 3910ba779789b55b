#pragma once

#include <QTableView>

class QTableWidget;
class ShortNames;

/// Read-only, of whole rows, in the style that every page shares. The last column takes the rest.
void styleTable(QTableView *table, const QString &name, const QList<int> &columnWidths);
QTableWidget *createTable(const QString &name, const QStringList &headings, int rows,
                          const QList<int> &columnWidths);

/// A table that says why it is empty, and draws an alarm's badge in a cell that has these roles.
class ListTable : public QTableView
{
    Q_OBJECT

public:
    static constexpr int markRole = Qt::UserRole;
    static constexpr int alarmStateRole = Qt::UserRole + 1;
    /// In the first column: what tells the row from the others, in any language.
    static constexpr int rowKeyRole = Qt::UserRole + 2;
    /// An Icon before the text. A negative one only leaves the room for it.
    static constexpr int iconRole = Qt::UserRole + 3;

    ListTable();

    /// After a line break comes what to do next.
    void setEmptyText(const QString &text);
    /// That column holds gensets' names. It grows with the table, and one that does not fit keeps
    /// what tells it apart. Call it once the column has its width.
    void shortenNames(int column, const ShortNames &names);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QString m_emptyText;
    int m_nameColumn = -1;
    int m_nameWidth = 0;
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

/// A list that is replaced as a whole. The selection stays on its row when the rows move.
template<typename Row>
class RowsModel : public ListModel
{
public:
    using ListModel::ListModel;

    int rowCount(const QModelIndex & = {}) const override { return int(m_rows.size()); }
    const QList<Row> &rows() const { return m_rows; }

    std::optional<Row> selectedIn(const QTableView &table) const
    {
        const QModelIndexList chosen = table.selectionModel()->selectedRows();
        return chosen.isEmpty() ? std::nullopt : std::optional(m_rows[chosen.first().row()]);
    }

    void setRows(const QList<Row> &rows, QTableView &table)
    {
        if (std::ranges::equal(rows, m_rows, [this](const Row &one, const Row &other) {
                return isSame(one, other);
            })) {
            m_rows = rows;
            if (!rows.isEmpty())
                emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
            return;
        }
        const std::optional<Row> selected = selectedIn(table);
        beginResetModel();
        m_rows = rows;
        endResetModel();
        // Without scrolling, or a new row at the top could be carried out of sight.
        table.setAutoScroll(false);
        for (int row = 0; selected && row < rows.size(); ++row) {
            if (isSame(rows[row], *selected))
                table.selectRow(row);
        }
        table.setAutoScroll(true);
    }

protected:
    virtual bool isSame(const Row &one, const Row &other) const = 0;

private:
    QList<Row> m_rows;
};

/// A ListTable of plain texts.
class ItemTable : public ListTable
{
    Q_OBJECT

public:
    ItemTable(const QString &name, const QStringList &headings, const QList<int> &columnWidths);

    /// The selection and the place stay. With word wrap, a row grows to hold its last cell.
    void setRows(const QList<QStringList> &rows, const QList<bool> &highlights = {});
    void appendRow(const QStringList &cells);
    /// For what is no longer live.
    void setDimmed(bool isDimmed);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitRows();

    class TextsModel *m_model;
};
