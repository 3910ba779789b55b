#include "ui/history/trendview.h"

#include "support/jsonfile.h"
#include "ui/dialogs/prompts.h"
#include "ui/history/channellist.h"
#include "ui/history/exportdialog.h"
#include "ui/history/historyquery.h"
#include "ui/history/rangepicker.h"
#include "ui/history/trendchart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QComboBox>

TrendState &TrendView::stateOf(SiteDocument &document, const QString &gensetId)
{
    const SiteSettings &site = document.settings();
    const auto entry = document.view().trends.try_emplace(gensetId).first;
    if (entry->second.channels.isEmpty() && !site.gensets.isEmpty())
        entry->second.channels =
            mainChannelsOf(gensetId.isEmpty() ? site.gensets.first() : *site.genset(gensetId), 4);
    return entry->second;
}

TrendView::TrendView(SiteDocument &document, TrendState &state, const QString &gensetId,
                     QWidget *heading)
    : m_document(document)
    , m_state(state)
    , m_chart(new TrendChart)
    , m_range(new RangePicker(
          {utcHour / 4, utcHour, 8 * utcHour, utcDay, 7 * utcDay, 30 * utcDay, 365 * utcDay},
          state.range))
    , m_live(createButton("live", Tr::tr("Back to now")))
    , m_query(new HistoryQuery(document, this))
{
    // The site may have changed since these were chosen.
    state.channels.removeIf([&](const Channel &channel) {
        const Point *point = document.words().point(channel.genset, channel.point);
        return !point || point->unit != channel.unit;
    });
    load();
    auto *list = new ChannelList(document.settings(), gensetId, state.channels);
    QPushButton *picture = createButton("png", Tr::tr("Save as PNG…"));
    QPushButton *csv = createButton("csv", Tr::tr("Export CSV…"));
    QComboBox *source = createSourceChoice(document, csv);
    auto *tools = new QHBoxLayout;
    if (heading)
        tools->addWidget(heading);
    else
        tools->addWidget(createLabel(Tr::tr("Scroll to zoom, and drag to pan."), "hint"));
    tools->addStretch();
    for (QWidget *tool : QList<QWidget *>{source, m_range, m_live, picture, csv})
        tools->addWidget(tool);
    auto *body = new QHBoxLayout;
    body->addWidget(list);
    body->addWidget(m_chart, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(6));
    layout->addLayout(tools);
    layout->addLayout(body, 1);

    connect(list, &ChannelList::changed, this, &TrendView::load);
    connect(source, &QComboBox::currentIndexChanged, this, &TrendView::load);
    connect(m_chart, &TrendChart::rangeWanted, this, &TrendView::moveTo);
    connect(m_range, &RangePicker::chosen, this, [this] {
        m_state.range = m_range->choice();
        load();
    });
    connect(m_live, &QPushButton::clicked, this, [this] {
        m_state.range.fixed.reset();
        load();
    });
    connect(picture, &QPushButton::clicked, this, &TrendView::savePicture);
    connect(csv, &QPushButton::clicked, this, &TrendView::exportCsv);
    connect(m_query, &HistoryQuery::failed, this, [this](const QString &problem) {
        m_chart->setData({m_state.range.at(m_document.desk().clock().utc())}, m_document.words());
        m_chart->setMessage(problem);
    });
    followGensets(this, {}, [this] { keepUp(); });
}

void TrendView::load()
{
    const Clock &clock = m_document.desk().clock();
    m_loadedAt = clock.now();
    m_range->setChoice(m_state.range);
    setObjection(m_live,
                 m_state.range.fixed ? QString() : Tr::tr("The chart is following the clock."));
    constexpr int sliceCount = 720;
    m_query->read(
        [channels = m_state.channels, range = m_state.range.at(clock.utc())](
            HistorySource &source) { return TrendData::read(source, channels, range, sliceCount); },
        [this](const TrendData &data) { m_chart->setData(data, m_document.words()); });
}

// No more often than would move the picture, and not at all for a range that is over.
void TrendView::keepUp()
{
    const Clock &clock = m_document.desk().clock();
    const TimeRange range = m_state.range.at(clock.utc());
    const Millis pause = std::clamp(Millis(range.length() / 1000), Millis(1900), Millis(5min));
    if (!m_loadedAt
        || (!m_query->isBusy() && clock.now() - *m_loadedAt >= pause
            && range.to > clock.utcOf(*m_loadedAt - longestPause)))
        load();
}

void TrendView::moveTo(TimeRange range)
{
    m_state.range.fixed = range;
    m_chart->setRange(range);
    load();
}

void TrendView::savePicture()
{
    askForFile(this, "trend.png", [this](const QString &path) {
        QBuffer picture;
        m_chart->grab().save(&picture, "png");
        writeFile(path, picture.data());
        tellSaved(this, path);
    });
}

// What the chart shows: every sample, or the quarter hours where it shows those.
void TrendView::exportCsv()
{
    const TrendData &data = m_chart->trendData();
    if (data.channels.isEmpty())
        return;
    const Exports::Choice choice{data.range, {}, data.channels};
    const bool isCoarse = std::ranges::any_of(data.trends, &Trend::isCoarse);
    askToExport(m_document, this, "trend.csv", [choice, isCoarse](Exports &exports) {
        return isCoarse ? exports.rollUps(choice) : exports.samples(choice);
    });
}
