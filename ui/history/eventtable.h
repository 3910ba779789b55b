#pragma once

#include "ui/sitedocument.h"
#include "ui/widgets/table.h"

/// The event log, newest first. It reads a page at a time as it is scrolled, and shows only what is
/// on disk.
class EventTable : public ListTable
{
    Q_OBJECT

public:
    explicit EventTable(SiteDocument &document);

    void setFilter(const EventFilter &filter);
    const EventFilter &filter() const;

signals:
    void recordingWanted(const LoggedEvent &event);

private:
    class EventModel *m_model;
};
