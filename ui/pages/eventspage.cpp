#include "ui/pages/eventspage.h"

#include "ui/history/eventtable.h"
#include "ui/history/exportdialog.h"
#include "ui/history/historyquery.h"
#include "ui/history/rangepicker.h"
#include "ui/history/trenddata.h"
#include "ui/history/trendview.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLineEdit>

EventsPage::EventsPage(SiteDocument &document)
    : m_document(document)
{
    addWidget(createLog());
    showRecording(std::optional(document.view().recording));
}

// The recording's chart refers to our state.
EventsPage::~EventsPage()
{
    delete widget(1);
}

QWidget *EventsPage::createLog()
{
    using enum EventKind;
    const QList<std::pair<QString, EventFilter>> groups{
        {Tr::tr("All events"), {}},
        {Tr::tr("Alarms"),
         {.kinds = {AlarmRaised, AlarmCleared, AlarmAcknowledged, AlarmShelved, AlarmUnshelved}}},
        {Tr::tr("Shutdown recordings"), {.onlyRecordings = true}},
        {Tr::tr("State changes"), {.kinds = {State, Mode, Breaker, Mains}}},
        {Tr::tr("Commands"), {.kinds = {Command, Outcome}}},
        {Tr::tr("Links"), {.kinds = {LinkLost, LinkBack}}},
        {Tr::tr("Readiness, fuel and service"),
         {.kinds = {Readiness, Refuelled, Serviced, HoursReset}}},
        {Tr::tr("Messages"), {.kinds = {MessageSent, MessageFailed}}},
        {Tr::tr("Users and settings"),
         {.kinds = {Login, LoginFailed, Logout, Configuration, Tagged, Untagged}}}};

    auto *table = new EventTable(m_document);
    QLineEdit *search = createSearchBox();
    QComboBox *genset = createGensetChoice(m_document.settings());
    QComboBox *group = createChoice("kind", Tr::tr("Event"));
    for (const auto &entry : groups)
        group->addItem(entry.first);
    auto *range = new RangePicker({0, utcDay, 7 * utcDay, 30 * utcDay, 365 * utcDay}, {});
    QPushButton *csv = createButton("csv", Tr::tr("Export CSV…"));
    QComboBox *source = createSourceChoice(m_document, csv);

    const auto apply = [=, this] {
        EventFilter filter = groups[group->currentIndex()].second;
        filter.search = search->text();
        filter.range = range->choice().at(m_document.desk().clock().utc());
        if (!range->choice().fixed)
            filter.range.to = TimeRange::always().to;
        if (genset->currentIndex() > 0)
            filter.gensets << genset->currentData().toString();
        table->setFilter(filter);
    };
    connect(search, &QLineEdit::textChanged, this, apply);
    for (const QComboBox *choice : {source, genset, group})
        connect(choice, &QComboBox::currentIndexChanged, this, apply);
    connect(range, &RangePicker::chosen, this, apply);
    connect(table, &EventTable::recordingWanted, this, &EventsPage::showRecording);
    connect(csv, &QPushButton::clicked, this, [this, table] {
        askToExport(m_document, this, "events.csv", [filter = table->filter()](Exports &exports) {
            return exports.events(filter);
        });
    });

    auto *page = new QWidget;
    QVBoxLayout *layout = createPageLayout(page);
    layout->addLayout(createToolRow(Tr::tr("Events"), search, {source, genset, group, range, csv}));
    layout->addWidget(table, 1);
    return page;
}

void EventsPage::showRecording(const std::optional<LoggedEvent> &event)
{
    m_document.view().recording = event;
    delete widget(1);
    const GensetSettings *genset = event ? m_document.settings().genset(event->genset) : nullptr;
    if (!genset)
        return;
    m_recordingState = {mainChannelsOf(*genset, 6), {utcHour / 4, event->recording()}};
    auto *heading = new QWidget;
    auto *row = new QHBoxLayout(heading);
    row->setContentsMargins({});
    QPushButton *back = createButton("back", "‹  " + Tr::tr("Events"));
    connect(back, &QPushButton::clicked, this, [this] { showRecording({}); }, Qt::QueuedConnection);
    row->addWidget(back);
    row->addWidget(createLabel(
        genset->displayName() + "  ·  " + m_document.words().subjectOf(*event), "heading"));

    auto *page = new QWidget;
    createPageLayout(page)->addWidget(
        new TrendView(m_document, m_recordingState, genset->id, heading));
    setCurrentIndex(addWidget(page));
}
