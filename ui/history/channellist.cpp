#include "ui/history/channellist.h"

#include "history/eventwords.h"
#include "ui/dialogs/prompts.h"
#include "ui/history/trendchart.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>

ChannelList::ChannelList(const SiteSettings &site, const QString &gensetId,
                         QList<Channel> &channels)
    : m_site(site)
    , m_channels(channels)
    , m_genset(createChoice("genset", Tr::tr("Genset")))
    , m_search(createSearchBox())
    , m_list(new QListWidget)
{
    setFixedWidth(scaled(226));
    for (const GensetSettings &genset : site.gensets)
        m_genset->addItem(genset.displayName(), genset.id);
    m_genset->setCurrentIndex(
        std::max(0, m_genset->findData(gensetId.isEmpty() ? channels.value(0).genset : gensetId)));
    m_list->setObjectName("list");
    m_list->setAccessibleName(Tr::tr("Values"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setUniformItemSizes(true);
    // Unless the style sheet has a rule for the item itself, Qt places its label after a check box
    // of the base style's size, and not of the size that it draws.
    m_list->setStyleSheet(QString("QListView::item { border: 0; padding: 0 %1px; } "
                                  "QListView::item:selected { background: %2; color: %3; }"
                                  "QListView::indicator { margin-right: %1px; }")
                              .arg(QString::number(scaled(3)), Theme::current().band.name(),
                                   Theme::current().text.name()));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_genset);
    layout->addWidget(m_search);
    layout->addWidget(m_list);
    m_genset->setHidden(!gensetId.isEmpty());

    connect(m_genset, &QComboBox::currentIndexChanged, this, &ChannelList::fill);
    connect(m_search, &QLineEdit::textChanged, this, &ChannelList::fill);
    connect(m_list, &QListWidget::itemChanged, this, &ChannelList::tick);
    fill();
}

void ChannelList::fill()
{
    const QSignalBlocker blocker(m_list);
    m_list->clear();
    m_listed.clear();
    const QString chosen = m_genset->currentData().toString();
    const auto add = [&](const Channel &channel, const QString &label) {
        auto *item = new QListWidgetItem(
            channel.genset == chosen ? label : m_site.nameOf(channel.genset) + " · " + label,
            m_list);
        item->setCheckState(m_channels.contains(channel) ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(plainToolTip(item->text()));
        m_listed << channel;
    };
    const EventWords words(m_site);
    for (const Channel &channel : std::as_const(m_channels))
        add(channel, words.point(channel.genset, channel.point)->label.text());
    if (!m_site.genset(chosen))
        return;

    // Measurements first.
    QList<Point> points = m_site.genset(chosen)->profile()->points;
    std::ranges::stable_sort(points, {}, [](const Point &point) {
        return std::tuple(point.type == PointType::Bit, point.group == Group::Status, point.group);
    });
    for (const Point &point : std::as_const(points)) {
        const Channel channel{chosen, point.id, point.unit};
        const QString label =
            point.alarmClass ? Tr::tr("%1: %2").arg(textOf(*point.alarmClass), point.label.text())
                             : point.label.text();
        if (isRecorded(point) && !m_channels.contains(channel)
            && (label + ' ' + point.id).contains(m_search->text().trimmed(), Qt::CaseInsensitive))
            add(channel, label);
    }
}

void ChannelList::tick(QListWidgetItem *item)
{
    const Channel &channel = m_listed[m_list->row(item)];
    m_channels.removeAll(channel);
    if (item->checkState() == Qt::Checked && m_channels.size() == TrendChart::mostLines) {
        item->setCheckState(Qt::Unchecked);
        createMessageBox(this, QMessageBox::Information,
                         Tr::tr("A chart holds %1 values at most.").arg(TrendChart::mostLines),
                         QMessageBox::Ok)
            ->open();
    } else if (item->checkState() == Qt::Checked) {
        m_channels << channel;
    }
    emit changed();
}
