#pragma once

#include <QHash>
#include <QVariant>

class QWidget;

/// What the user has typed, chosen, selected and scrolled to under a widget, and where the focus
/// is, to be put back into the widget that replaces it. Of the controls, only those given to
/// `remember` take part, since setting any other might act.
class ViewMemory
{
public:
    ViewMemory() = default;
    explicit ViewMemory(const QWidget &root);

    void restore(QWidget &root) const;

private:
    struct Selection
    {
        int row = 0;
        QVariant key;
    };

    static void select(class QTableView &table, const Selection &selection);

    QHash<QString, QVariant> m_values;
    QHash<QString, Selection> m_selections;
    /// As a share of the range, which changes with the zoom.
    QHash<QString, double> m_scrolls;
    QString m_focus;
};
