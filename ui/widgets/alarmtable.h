#pragma once

#include "station.h"
#include "table.h"

/// The site's alarms, most urgent first. The selection stays on its alarm when the rows move.
class AlarmTable : public ListTable
{
    Q_OBJECT

public:
    using Filter = std::function<bool(const Alarm &)>;

    explicit AlarmTable(Station &station);

    void setFilter(Filter filter);
    /// The rows as they are on screen.
    const QList<Alarm> &rows() const;
    std::optional<Alarm> selected() const;

signals:
    /// The rows or the selection.
    void changed();

private:
    void refresh();

    const Station &m_station;
    class AlarmModel *m_model;
    Filter m_filter;
};

/// What to say of a list that is empty.
QString noAlarmsText(const Station &station);
