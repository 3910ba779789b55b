#include "alarmtable.h"

#include "liveview.h"
#include "style/theme.h"
#include "timetext.h"

class AlarmModel : public RowsModel<Alarm>
{
public:
    AlarmModel(const Station &station, QObject *parent)
        : RowsModel({Tr::tr("Class"), Tr::tr("Since"), Tr::tr("Genset"), Tr::tr("Alarm"),
                     Tr::tr("Count"), Tr::tr("Status")},
                    parent)
        , m_station(station)
    {
    }

private:
    enum Column { ClassColumn, SinceColumn, GensetColumn, AlarmColumn, CountColumn };

    bool isSame(const Alarm &one, const Alarm &other) const override
    {
        return one.key == other.key;
    }

    QString text(int row, int column) const override
    {
        const Alarm &alarm = rows()[row];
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
        const Alarm &alarm = rows()[row];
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
    return m_model->selectedIn(*this);
}

void AlarmTable::refresh()
{
    QList<Alarm> alarms = m_station.alarms().alarms();
    setEmptyText(alarms.isEmpty() ? noAlarmsText(m_station)
                                  : Tr::tr("Nothing matches the filters"));
    if (m_filter)
        alarms.removeIf(std::not_fn(m_filter));
    m_model->setRows(alarms, *this);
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
