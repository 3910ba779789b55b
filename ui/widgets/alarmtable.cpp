#include "alarmtable.h"

#include "liveview.h"
#include "theme.h"
#include "timetext.h"

class AlarmModel : public ListModel
{
public:
    AlarmModel(const Station &station, QObject *parent)
        : ListModel({Tr::tr("Class"), Tr::tr("Since"), Tr::tr("Genset"), Tr::tr("Alarm"),
                     Tr::tr("Count"), Tr::tr("Status")},
                    parent)
        , m_station(station)
    {
    }

    int rowCount(const QModelIndex & = {}) const override { return int(m_rows.size()); }
    const QList<Alarm> &rows() const { return m_rows; }

    void setRows(const QList<Alarm> &rows)
    {
        if (std::ranges::equal(rows, m_rows, {}, &Alarm::key, &Alarm::key)) {
            m_rows = rows;
            if (!rows.isEmpty())
                emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
            return;
        }
        beginResetModel();
        m_rows = rows;
        endResetModel();
    }

private:
    enum Column { ClassColumn, SinceColumn, GensetColumn, AlarmColumn, CountColumn };

    QString text(int row, int column) const override
    {
        const Alarm &alarm = m_rows[row];
        const AlarmBook &book = m_station.alarms();
        switch (column) {
        case ClassColumn:
            return textOf(alarm.alarmClass);
        case SinceColumn:
            return timeText(alarm.firstRaised);
        case GensetColumn:
            return m_station.settings().nameOf(alarm.key.genset);
        case AlarmColumn:
            return book.textOf(alarm.key).label
                   + (alarm.isFirstOut ? "  ◀ " + Tr::tr("First out") : QString());
        case CountColumn:
            return alarm.life.count > 1 ? "× " + QString::number(alarm.life.count) : QString();
        default:
            break;
        }
        QString status = textOf(alarm.life.state());
        if (alarm.life.shelvedUntil && !alarm.life.isActive)
            status = Tr::tr("%1 (cleared)").arg(status);
        return book.isVerified(alarm.key) ? status : Tr::tr("%1 (unverified)").arg(status);
    }

    QVariant look(int row, int column, int role) const override
    {
        const Alarm &alarm = m_rows[row];
        if (role == ListTable::alarmClassRole && column == ClassColumn)
            return int(alarm.alarmClass);
        if (role == ListTable::alarmStateRole)
            return int(alarm.life.state());
        if (role == Qt::ForegroundRole && alarm.life.shelvedUntil)
            return Theme::current().muted;
        if (role != Qt::FontRole || alarm.life.state() != AlarmState::Unacknowledged)
            return {};
        QFont font;
        font.setBold(true);
        return font;
    }

    const Station &m_station;
    QList<Alarm> m_rows;
};

AlarmTable::AlarmTable(Station &station)
    : m_station(station)
    , m_model(new AlarmModel(station, this))
{
    setModel(m_model);
    styleTable(this, Tr::tr("Alarms"), {140, 160, 190, 330, 64});
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &AlarmTable::changed);
    followStation(this, station, {}, [this] { refresh(); });
}

void AlarmTable::setFilter(Filter filter)
{
    m_filter = std::move(filter);
    refresh();
}

const QList<Alarm> &AlarmTable::rows() const
{
    return m_model->rows();
}

std::optional<Alarm> AlarmTable::selected() const
{
    const QModelIndexList chosen = selectionModel()->selectedRows();
    return chosen.isEmpty() ? std::nullopt : std::optional(rows()[chosen.first().row()]);
}

void AlarmTable::refresh()
{
    const std::optional<Alarm> before = selected();
    QList<Alarm> alarms = m_station.alarms().alarms();
    setEmptyText(alarms.isEmpty() ? noAlarmsText(m_station)
                                  : Tr::tr("Nothing matches the filters"));
    if (m_filter)
        alarms.removeIf(std::not_fn(m_filter));
    m_model->setRows(alarms);
    for (int row = 0; before && !selected() && row < alarms.size(); ++row) {
        if (alarms[row].key == before->key) {
            // Without scrolling, or a new alarm at the top could be carried out of sight.
            setAutoScroll(false);
            selectRow(row);
            setAutoScroll(true);
        }
    }
    emit changed();
}

QString noAlarmsText(const Station &station)
{
    const auto isClear = [](const Genset *genset) {
        return genset->areAlarmsVerified() && genset->alarms().isEmpty();
    };
    return !station.gensets().isEmpty() && std::ranges::all_of(station.gensets(), isClear)
               ? Tr::tr("No alarms")
               : Tr::tr("Alarms unknown");
}
