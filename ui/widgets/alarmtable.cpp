#include "ui/widgets/alarmtable.h"

#include "support/timetext.h"
#include "ui/sitedocument.h"
#include "ui/style/canvas.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QKeyEvent>

struct AlarmLine
{
    enum class Kind { Single, Folded, Unfolded, Member };

    AlarmRow row;
    Kind kind = Kind::Single;
    bool isVerified = true;

    bool operator==(const AlarmLine &) const = default;

    QString key() const
    {
        return row.isGroup() ? row.groupKey() + (row.alarm.life.shelvedUntil ? "\nshelved" : "\n")
                             : row.alarm.key.genset + '\n' + row.alarm.key.id;
    }
};

namespace {

enum AlarmColumn { PriorityColumn, SinceColumn, SourceColumn, CaptionColumn, RepeatsColumn };

QString captionOf(const AlarmList &book, const AlarmRow &row)
{
    const Alarm &alarm = row.alarm;
    const QString label = book.textOf(alarm.key).label;
    if (!row.isGroup())
        return alarmCaption(alarm.alarmClass, alarm.key.id, label);
    const auto isCounted = [&](const Alarm &member) {
        return member.life.isActive == alarm.life.isActive;
    };
    const auto count = std::ranges::count_if(row.members, isCounted);
    return count == 1 ? Tr::tr("%1: 1 genset").arg(label)
                      : Tr::tr("%1: %2 gensets").arg(label).arg(count);
}

} // namespace

class AlarmModel : public RowsModel<AlarmLine>
{
public:
    AlarmModel(const SiteDocument &document, QTableView *table)
        : RowsModel({Tr::tr("Priority"), Tr::tr("Since"), Tr::tr("Genset"), Tr::tr("Alarm"),
                     Tr::tr("Count"), Tr::tr("Status")},
                    table)
        , m_document(document)
    {
    }

private:
    bool isSame(const AlarmLine &one, const AlarmLine &other) const override
    {
        return one.key() == other.key();
    }

    bool isWaiting(int row) const
    {
        return rows()[row].row.alarm.life.state() == AlarmState::Unacknowledged;
    }

    QString text(int row, int column) const override
    {
        const AlarmRow &entry = rows()[row].row;
        const Alarm &alarm = entry.alarm;
        const AlarmList &book = m_document.desk().alarms();
        switch (column) {
        case PriorityColumn:
            return textOf(alarm.priority);
        case SinceColumn:
            return timeText(alarm.lastRaised);
        case SourceColumn:
            return sourceOf(m_document.desk(), entry);
        case CaptionColumn:
            return captionOf(book, entry)
                   + (alarm.isFirstOut ? "  ◀ " + Tr::tr("First out") : QString());
        case RepeatsColumn:
            return alarm.life.count > 1 ? "× " + QString::number(alarm.life.count) : QString();
        default:
            break;
        }
        QString status = textOf(alarm.life.state());
        if (alarm.life.shelvedUntil && !alarm.life.isActive)
            status = Tr::tr("%1 (cleared)").arg(status);
        return rows()[row].isVerified ? status : Tr::tr("%1 (unverified)").arg(status);
    }

    QVariant look(int row, int column, int role) const override
    {
        const AlarmLine &line = rows()[row];
        const Alarm &alarm = line.row.alarm;
        if (role == ListTable::markRole && column == PriorityColumn)
            return int(markOf(alarm));
        if (role == ListTable::alarmStateRole)
            return int(alarm.life.state());
        if (role == ListTable::rowKeyRole)
            return line.key();
        if (role == ListTable::iconRole && column == SourceColumn
            && line.kind != AlarmLine::Kind::Single) {
            if (line.kind == AlarmLine::Kind::Member)
                return -1;
            return int(line.kind == AlarmLine::Kind::Folded ? Icon::Folded : Icon::Unfolded);
        }
        if (role == Qt::ForegroundRole && alarm.life.shelvedUntil)
            return Theme::current().muted;
        if (role != Qt::FontRole || !isWaiting(row))
            return {};
        QFont font;
        font.setBold(true);
        return font;
    }

    const SiteDocument &m_document;
};

AlarmTable::AlarmTable(SiteDocument &document)
    : m_desk(document.desk())
    , m_model(new AlarmModel(document, this))
{
    setModel(m_model);
    styleTable(this, Tr::tr("Alarms"), {104, 150, 210, 300, 58});
    shortenNames(SourceColumn, document.shortNames());
    remember(this);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &AlarmTable::changed);
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex &index) { toggle(index.row()); });
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex &index) { openRow(index.row()); });
    followDesk(this, document.desk(), {}, [this] { refresh(); });
}

void AlarmTable::setFilter(Filter filter)
{
    m_filter = std::move(filter);
    refresh();
}

std::optional<AlarmRow> AlarmTable::selected() const
{
    const std::optional<AlarmLine> line = m_model->selectedIn(*this);
    return line ? std::optional(line->row) : std::nullopt;
}

void AlarmTable::openRow(int row)
{
    const AlarmRow entry = m_model->rows().value(row).row;
    if (!entry.isGroup() && !entry.alarm.key.genset.isEmpty())
        emit pageWanted("genset:" + entry.alarm.key.genset);
}

void AlarmTable::setUnfolded(const QStringList &groups)
{
    m_unfolded = groups;
    refresh();
}

void AlarmTable::toggle(int row)
{
    const QString group = m_model->rows().value(row).row.groupKey();
    if (group.isEmpty())
        return;
    if (!m_unfolded.removeOne(group))
        m_unfolded << group;
    refresh();
}

void AlarmTable::keyPressEvent(QKeyEvent *event)
{
    using enum AlarmLine::Kind;
    const int row = currentIndex().row();
    const AlarmLine::Kind kind = m_model->rows().value(row).kind;
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        openRow(row);
        toggle(row);
    } else if ((key == Qt::Key_Right && kind == Folded)
               || (key == Qt::Key_Left && kind == Unfolded)) {
        toggle(row);
    } else {
        ListTable::keyPressEvent(event);
    }
}

// The alarm's own words get whatever room there is.
void AlarmTable::resizeEvent(QResizeEvent *event)
{
    ListTable::resizeEvent(event);
    int room = viewport()->width() - scaled(250);
    for (const int column : {PriorityColumn, SinceColumn, SourceColumn, RepeatsColumn})
        room -= columnWidth(column);
    setColumnWidth(CaptionColumn, std::clamp(room, scaled(200), scaled(520)));
}

void AlarmTable::refresh()
{
    using enum AlarmLine::Kind;
    m_listed = m_desk.alarms().alarms();
    setEmptyText(m_listed.isEmpty() ? noAlarmsText(m_desk)
                                    : Tr::tr("Nothing matches the filters") + '\n'
                                          + Tr::tr("Clear the search, or widen the filters."));
    if (m_filter)
        m_listed.removeIf(std::not_fn(m_filter));
    QList<AlarmLine> lines;
    for (const AlarmRow &row : AlarmRow::of(m_listed, m_desk.alarms())) {
        const bool isUnfolded = m_unfolded.contains(row.groupKey());
        lines << AlarmLine{row, !row.isGroup() ? Single : isUnfolded ? Unfolded : Folded};
        for (const Alarm &member : isUnfolded ? row.members : QList<Alarm>())
            lines << AlarmLine{{member}, Member};
    }
    for (AlarmLine &line : lines)
        line.isVerified = m_desk.alarms().isVerified(line.row.alarm.key);
    if (lines != m_model->rows())
        m_model->setRows(lines, *this);
    emit changed();
}

QString sourceOf(const Desk &desk, const AlarmRow &row)
{
    if (!row.link.isEmpty())
        return Tr::tr("Link %1").arg(row.link);
    return desk.settings().nameOf(row.isGroup() ? QString() : row.alarm.key.genset);
}

QString alarmText(const AlarmList &book, const AlarmRow &row)
{
    if (!row.isGroup())
        return alarmText(book, row.alarm);
    if (!book.isVerified(row.alarm.key))
        return Tr::tr("%1 (unverified)").arg(captionOf(book, row));
    return row.alarm.life.isActive ? captionOf(book, row)
                                   : Tr::tr("%1 (cleared)").arg(captionOf(book, row));
}

QString noAlarmsText(const Desk &desk)
{
    const auto isClear = [](const Genset *genset) {
        return genset->areAlarmsVerified() && genset->alarms().isEmpty();
    };
    return !desk.gensets().isEmpty() && std::ranges::all_of(desk.gensets(), isClear)
               ? Tr::tr("No alarms")
               : Tr::tr("Alarms unknown");
}
