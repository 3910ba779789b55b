#pragma once

#include "alarm/alarmrows.h"
#include "desk/desk.h"
#include "ui/widgets/table.h"

class SiteDocument;

/// The site's alarms, most urgent first. A group of them is one row, which unfolds.
/// The selection stays on its alarm when the rows move.
class AlarmTable : public ListTable
{
    Q_OBJECT
    /// The keys of the groups that are unfolded.
    Q_PROPERTY(QStringList unfolded READ unfolded WRITE setUnfolded USER true)

public:
    using Filter = std::function<bool(const Alarm &)>;

    explicit AlarmTable(SiteDocument &document);

    void setFilter(Filter filter);
    /// All that pass the filter, folded away or not.
    const QList<Alarm> &listed() const { return m_listed; }
    std::optional<AlarmRow> selected() const;
    /// Asks for the page of that row's genset, if it has one.
    void openRow(int row);

    const QStringList &unfolded() const { return m_unfolded; }
    void setUnfolded(const QStringList &groups);

signals:
    /// The rows or the selection.
    void changed();
    void pageWanted(const QString &key);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void toggle(int row);
    void refresh();

    const Desk &m_desk;
    class AlarmModel *m_model;
    Filter m_filter;
    QList<Alarm> m_listed;
    QStringList m_unfolded;
};

/// The genset's name, the site's, or for several lost gensets their link.
QString sourceOf(const Desk &desk, const AlarmRow &row);
QString alarmText(const AlarmList &book, const AlarmRow &row);
/// What to say of a list that is empty.
QString noAlarmsText(const Desk &desk);
