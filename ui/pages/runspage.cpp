#include "ui/pages/runspage.h"

#include "ui/history/episodetext.h"
#include "ui/history/exportdialog.h"
#include "ui/history/historyquery.h"
#include "ui/history/rangepicker.h"
#include "ui/history/trenddata.h"
#include "ui/reports/reportdialogs.h"
#include "ui/style/mark.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>

class EpisodeModel : public RowsModel<EpisodeWithEnd>
{
public:
    EpisodeModel(const SiteDocument &document, QObject *parent)
        : RowsModel({Tr::tr("Began"), Tr::tr("Genset"), Tr::tr("Type"), Tr::tr("Duration"),
                     Tr::tr("Energy"), Tr::tr("Peak load"), Tr::tr("Fuel used"),
                     Tr::tr("Time to load"), Tr::tr("Remarks")},
                    parent)
        , m_document(document)
    {
    }

private:
    bool isSame(const EpisodeWithEnd &one, const EpisodeWithEnd &other) const override
    {
        return one.id == other.id;
    }

    QString text(int row, int column) const override
    {
        const EpisodeWithEnd &episode = rows()[row];
        const EpisodeText words(episode, m_document.words());
        return QStringList{words.start,          m_document.words().nameOf(episode.genset),
                           textOf(episode.kind), words.duration,
                           words.energy,         words.peak,
                           words.fuel,           words.transfer,
                           words.remarks}
            .at(column);
    }

    QVariant look(int row, int column, int role) const override
    {
        const std::optional<LoggedEvent> &shutdown = rows()[row].shutdown;
        if (column == remarksColumn && role == ListTable::markRole && shutdown
            && shutdown->alarmClass)
            return int(markOf(*shutdown->alarmClass));
        if (column == remarksColumn && role == ListTable::markRole && rows()[row].hadDeadLoad)
            return int(Mark::Critical);
        return role == ListTable::alarmStateRole ? int(AlarmState::Acknowledged) : QVariant();
    }

    static constexpr int remarksColumn = 8;
    const SiteDocument &m_document;
};

RunsPage::RunsPage(SiteDocument &document)
    : m_document(document)
    , m_table(new ListTable)
    , m_model(new EpisodeModel(document, this))
    , m_genset(createGensetChoice(document.settings()))
    , m_kind(createChoice("kind", Tr::tr("Type")))
    , m_range(new RangePicker({7 * utcDay, 90 * utcDay, 365 * utcDay, 0}, {90 * utcDay}))
    , m_query(new HistoryQuery(document, this))
{
    m_table->setModel(m_model);
    styleTable(m_table, Tr::tr("Runs and outages"), {142, 128, 100, 90, 92, 80, 98, 98});
    m_table->shortenNames(1, document.shortNames());
    m_kind->addItems(
        {Tr::tr("Runs and outages"), textOf(EpisodeKind::Run), textOf(EpisodeKind::Outage)});
    QPushButton *csv = createButton("csv", Tr::tr("Export CSV…"));
    QPushButton *trend = createButton("showTrend", Tr::tr("Show the trend"));
    QPushButton *runReport = createButton("runReport", Tr::tr("Test report…"));
    QPushButton *monthReport = createButton("monthReport", Tr::tr("Monthly summary…"));
    auto *actions = new QHBoxLayout;
    actions->addWidget(createLabel(Tr::tr("Time to load is from the mains failing to the generator "
                                          "on load, give or take the polling."),
                                   "hint"),
                       1);
    for (QPushButton *button : {trend, runReport, monthReport})
        actions->addWidget(button);
    QVBoxLayout *layout = createPageLayout(this);
    layout->addLayout(
        createToolRow(Tr::tr("Runs and reports"), nullptr, {m_genset, m_kind, m_range, csv}));
    layout->addWidget(m_table, 1);
    layout->addLayout(actions);

    connect(m_genset, &QComboBox::currentIndexChanged, this, &RunsPage::load);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &RunsPage::load);
    connect(m_range, &RangePicker::chosen, this, &RunsPage::load);
    connect(m_query, &HistoryQuery::failed, this, [this](const QString &problem) {
        m_model->setRows({}, *m_table);
        m_table->setEmptyText(problem);
    });
    connect(csv, &QPushButton::clicked, this, [this] {
        askToExport(m_document, this, "runs.csv", [episodes = m_model->rows()](Exports &exports) {
            return exports.episodes({episodes.begin(), episodes.end()});
        });
    });
    connect(trend, &QPushButton::clicked, this, &RunsPage::showTrend);
    connect(runReport, &QPushButton::clicked, this, [this] {
        if (const std::optional<Episode> run = selected())
            askForRunReport(m_document, *run, this);
    });
    connect(monthReport, &QPushButton::clicked, this,
            [this] { askForMonthReport(m_document, this); });

    const auto offer = [=, this] {
        const std::optional<Episode> episode = selected();
        const QString objection = Tr::tr("Select a run of one of the site's gensets.");
        setObjection(trend, episode && m_document.settings().genset(episode->genset) ? QString()
                                                                                     : objection);
        setObjection(runReport,
                     episode && episode->kind == EpisodeKind::Run ? QString() : objection);
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, offer);
    followGensets(this, {}, [this, offer] {
        offer();
        if (!m_loadedAt || m_document.desk().clock().now() - *m_loadedAt > 4500ms)
            load();
    });
}

void RunsPage::load()
{
    const Clock &clock = m_document.desk().clock();
    m_loadedAt = clock.now();
    m_query->run(
        [range = m_range->choice().at(clock.utc()), genset = m_genset->currentData().toString(),
         kind = m_kind->currentIndex() - 1](Database &database, const EventWords &) {
            QList<Episode> episodes = Episode::load(database, range);
            episodes.removeIf([&](const Episode &episode) {
                return (!genset.isEmpty() && episode.genset != genset)
                       || (kind >= 0 && int(episode.kind) != kind);
            });
            return withShutdowns(database, episodes);
        },
        [this](const QList<EpisodeWithEnd> &episodes) {
            m_model->setRows(episodes, *m_table);
            m_table->setEmptyText(
                Tr::tr("Nothing was recorded in this range") + '\n'
                + Tr::tr(
                    "Each run and each mains failure is listed by itself. Try a longer range."));
        });
}

std::optional<Episode> RunsPage::selected() const
{
    const std::optional<Episode> episode = m_model->selectedIn(*m_table);
    return episode && m_document.words().genset(episode->genset) ? episode : std::nullopt;
}

void RunsPage::showTrend()
{
    const std::optional<Episode> episode = selected();
    const GensetSettings *genset =
        episode ? m_document.settings().genset(episode->genset) : nullptr;
    if (!episode || !genset)
        return;
    m_document.view().trends[{}] = {mainChannelsOf(*genset, 4),
                                    {utcHour / 4, episode->rangeWithMargins()}};
    emit pageWanted("trends");
}
