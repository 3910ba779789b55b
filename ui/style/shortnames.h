#pragma once

#include <QFont>
#include <QHash>

/// Shortens a site's names by leaving out the words that many of them share, so that what tells two
/// apart stays: "Data hall A generator 01" becomes "Data hall A … 01", and then "A … 01".
class ShortNames
{
public:
    explicit ShortNames(const QStringList &names);

    /// The name, and then ever shorter forms of it that no other name could have.
    QStringList formsOf(const QString &name) const;
    /// The longest form that fits. If none does, the shortest loses its middle.
    QString fitted(const QString &name, const QFont &font, double width) const;

private:
    QStringList shorten(const QString &name) const;
    /// How many of the names have all of these words.
    qsizetype countWith(const QStringList &words) const;

    /// The numbers of the names that have each word, in order.
    QHash<QString, QList<int>> m_holders;
    mutable QHash<QString, QStringList> m_forms;
};
