#include "ui/history/eventtable.h"

#include "support/timetext.h"
#include "ui/history/historyquery.h"
#include "ui/style/theme.h"
#include "ui/widgets/liveview.h"

#include <QHeaderView>

class EventModel : public ListModel
{
public:
    enum Column { TimeColumn, GensetColumn, KindColumn, DetailColumn, UserColumn, RecordingColumn };

    EventModel(SiteDocument &document, ListTable *table)
        : ListModel({Tr::tr("Time"),
                     Tr::tr("Genset"),
                     Tr::tr("Event"),
                     Tr::tr("Details"),
                     Tr::tr("User"),
                     {}},
                    table)
        , m_document(document)
        , m_table(table)
        , m_query(new HistoryQuery(document, this))
    {
        connect(m_query, &HistoryQuery::failed, this, [this](const QString &problem) {
            show({});
            m_newestId.reset();
            m_table->setEmptyText(problem);
        });
    }

    int rowCount(const QModelIndex & = {}) const override { return int(m_events.size()); }
    const LoggedEvent &at(int row) const { return m_events[row]; }
    const EventFilter &filter() const { return m_filter; }

    void setFilter(const EventFilter &filter)
    {
        m_filter = filter;
        m_newestId.reset();
        readNewest();
    }

    void keepUp()
    {
        if (!m_query->isBusy())
            readNewest();
    }

    bool canFetchMore(const QModelIndex &) const override { return m_hasOlder && m_newestId; }

    void fetchMore(const QModelIndex &) override
    {
        if (!m_newestId || m_events.isEmpty())
            return;
        m_query->read(
            [filter = m_filter, oldest = m_events.last().id](HistorySource &source) {
                return source.events(filter, pageSize, oldest);
            },
            [this](const QList<LoggedEvent> &older) {
                m_hasOlder = older.size() == pageSize;
                insert(rowCount(), older);
            });
    }

private:
    static constexpr int pageSize = 200;
    static constexpr int mostRowsFollowing = 20000;

    // Only the events since the last look, so that a rare filter does not scan the log each time.
    void readNewest()
    {
        m_query->read(
            [filter = m_filter, seen = m_newestId.value_or(0)](HistorySource &source) {
                EventFilter since = filter;
                const qint64 newest = since.throughId = source.newestEventId();
                since.afterId = newest >= seen ? seen : 0;
                return std::pair(newest, newest == seen ? QList<LoggedEvent>()
                                                        : source.events(since, pageSize));
            },
            [this](const std::pair<qint64, QList<LoggedEvent>> &found) {
                const auto &[newest, events] = found;
                const std::optional<qint64> seen = std::exchange(m_newestId, newest);
                m_table->setEmptyText(Tr::tr("Nothing matches the filters") + '\n'
                                      + Tr::tr("Clear the search, or widen the filters."));
                if (!seen || newest < *seen || events.size() == pageSize)
                    show(events);
                else if (!events.isEmpty() && rowCount() > mostRowsFollowing)
                    show((events + m_events).mid(0, pageSize));
                else
                    insert(0, events);
            });
    }

    void show(const QList<LoggedEvent> &events)
    {
        beginResetModel();
        m_events = events;
        m_hasOlder = events.size() == pageSize;
        endResetModel();
    }

    void insert(int row, const QList<LoggedEvent> &events)
    {
        if (events.isEmpty())
            return;
        beginInsertRows({}, row, row + int(events.size()) - 1);
        m_events = row == 0 ? events + m_events : m_events + events;
        endInsertRows();
    }

    QString text(int row, int column) const override
    {
        const LoggedEvent &event = m_events[row];
        switch (column) {
        case TimeColumn:
            return timeText(event.time);
        case GensetColumn:
            return m_document.words().nameOf(event.genset);
        case KindColumn:
            return textOf(event.kind);
        case DetailColumn:
            return m_document.words().detailOf(event);
        case UserColumn:
            return event.user;
        default:
            return event.recording() ? Tr::tr("Open recording") : QString();
        }
    }

    QVariant look(int row, int column, int role) const override
    {
        const LoggedEvent &event = m_events[row];
        if (column == KindColumn && role == ListTable::markRole
            && event.kind == EventKind::AlarmRaised && event.alarmClass)
            return int(markOf(*event.alarmClass, event.subject));
        if (role == ListTable::alarmStateRole)
            return int(AlarmState::Acknowledged);
        if (column == RecordingColumn && role == Qt::ForegroundRole)
            return Theme::current().accent;
        if (column != RecordingColumn || role != Qt::FontRole)
            return {};
        QFont font;
        font.setUnderline(true);
        return font;
    }

    SiteDocument &m_document;
    ListTable *m_table;
    HistoryQuery *m_query;
    EventFilter m_filter;
    QList<LoggedEvent> m_events;
    /// Empty until the present filter has been read.
    std::optional<qint64> m_newestId;
    bool m_hasOlder = false;
};

EventTable::EventTable(SiteDocument &document)
    : m_model(new EventModel(document, this))
{
    setModel(m_model);
    styleTable(this, Tr::tr("Events"), {146, 180, 170, 300, 90, 120});
    shortenNames(EventModel::GensetColumn, document.shortNames());
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setSectionResizeMode(EventModel::DetailColumn, QHeaderView::Stretch);
    const auto open = [this](const QModelIndex &index) {
        if (const LoggedEvent event = m_model->at(index.row()); event.recording())
            emit recordingWanted(event);
    };
    connect(this, &QTableView::activated, this, open);
    connect(this, &QTableView::clicked, this, [open](const QModelIndex &index) {
        if (index.column() == EventModel::RecordingColumn)
            open(index);
    });
    followGensets(this, {}, [this] { m_model->keepUp(); });
}

void EventTable::setFilter(const EventFilter &filter)
{
    m_model->setFilter(filter);
}

const EventFilter &EventTable::filter() const
{
    return m_model->filter();
}
