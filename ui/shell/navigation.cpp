#include "navigation.h"

#include "style/canvas.h"
#include "widgets/liveview.h"

#include <QStyledItemDelegate>

namespace {

constexpr int pageKeyRole = Qt::UserRole;

class NavigationDelegate : public QStyledItemDelegate
{
public:
    NavigationDelegate(const Station &station, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_station(station)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return {0, scaled(29)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const Theme &theme = Theme::current();
        const QRect &rect = option.rect;
        const QString key = index.data(pageKeyRole).toString();
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        if (isSelected) {
            painter->fillRect(rect, theme.band);
            const int bar = scaled(option.state.testFlag(QStyle::State_HasFocus) ? 6 : 3);
            painter->fillRect(rect.left(), rect.top(), bar, rect.height(), theme.accent);
        }
        if (key.isEmpty())
            painter->fillRect(rect.left() + scaled(12), rect.top() + scaled(3),
                              rect.width() - scaled(24), 1, theme.line);

        QFont font = option.font;
        font.setBold(isSelected);
        font.setPixelSize(scaled(key.isEmpty() ? 12 : 14));
        const QRect words =
            rect.adjusted(scaled(14), key.isEmpty() ? scaled(6) : 0, -scaled(28), 0);
        painter->setFont(font);
        painter->setPen(key.isEmpty() ? theme.muted : theme.text);
        painter->drawText(
            words, Qt::AlignVCenter | Qt::TextSingleLine,
            QFontMetrics(font).elidedText(index.data().toString(), Qt::ElideRight, words.width()));

        const Alarm *alarm = key.startsWith("genset:")
                                 ? worstAlarm(m_station.alarms(), key.section(':', 1))
                                 : nullptr;
        if (alarm) {
            const double side = scaled(13);
            drawBadge(*painter,
                      {rect.right() - 1.8 * side, rect.center().y() - side / 2 + 1, side, side},
                      alarm->alarmClass, alarm->life.state());
        }
    }

private:
    const Station &m_station;
};

} // namespace

Navigation::Navigation(Station &station, const QList<Entry> &pages)
{
    setObjectName("navigation");
    setAccessibleName(Tr::tr("Navigation"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new NavigationDelegate(station, this));
    QList<Entry> entries = pages;
    if (!station.gensets().isEmpty())
        entries << Entry{{}, Tr::tr("Gensets")};
    for (const Genset *genset : station.gensets())
        entries << Entry{"genset:" + genset->id(), genset->name()};
    for (const Entry &entry : std::as_const(entries)) {
        auto *item = new QListWidgetItem(entry.title, this);
        item->setData(pageKeyRole, entry.key);
        if (entry.key.isEmpty())
            item->setFlags(Qt::NoItemFlags);
    }
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item)
            emit chosen(item->data(pageKeyRole).toString());
    });
    connect(&station.alarms(), &AlarmBook::changed, viewport(), qOverload<>(&QWidget::update));
}

void Navigation::goTo(const QString &key)
{
    int row = count() - 1;
    while (row > 0 && (key.isEmpty() || item(row)->data(pageKeyRole) != key))
        --row;
    setCurrentRow(row);
}

void Navigation::step(int by)
{
    int row = currentRow();
    do {
        row = (row + by + count()) % count();
    } while (item(row)->flags() == Qt::NoItemFlags);
    setCurrentRow(row);
}
