#include "ui/upkeep/readinesspage.h"

#include "history/serviceexport.h"
#include "ui/dialogs/prompts.h"
#include "ui/style/icons.h"
#include "ui/style/mark.h"
#include "ui/style/theme.h"
#include "ui/upkeep/readinessrow.h"
#include "ui/upkeep/serviceentrydialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>
#include <QComboBox>

class ReadinessModel : public RowsModel<ReadinessRow>
{
public:
    explicit ReadinessModel(QObject *parent)
        : RowsModel(ReadinessRow::headings(), parent)
    {
    }

private:
    bool isSame(const ReadinessRow &one, const ReadinessRow &other) const override
    {
        return one.gensetId == other.gensetId;
    }
    QString text(int row, int column) const override { return rows()[row].cells[column]; }

    QVariant look(int row, int column, int role) const override
    {
        const Readiness &readiness = rows()[row].readiness;
        if (role == ListTable::rowKeyRole)
            return rows()[row].gensetId;
        if (role == ListTable::alarmStateRole)
            return int(AlarmState::Acknowledged);
        if (column != 1)
            return {};
        if (readiness.isReady == true)
            return role == ListTable::iconRole ? int(Icon::Ready) : QVariant();
        const Mark mark = readiness.reasons.contains(Readiness::Reason::Shutdown) ? Mark::Critical
                          : readiness.isReady.has_value()                         ? Mark::Warning
                                                                                  : Mark::Blind;
        return role == ListTable::markRole ? int(mark) : QVariant();
    }
};

class JournalModel : public RowsModel<ServiceEntry>
{
public:
    JournalModel(const SiteDocument &document, QObject *parent)
        : RowsModel(ServiceJournal::headings(), parent)
        , m_document(document)
    {
    }

private:
    bool isSame(const ServiceEntry &one, const ServiceEntry &other) const override
    {
        return one.number == other.number;
    }

    QString text(int row, int column) const override
    {
        return m_document.desk().journal().cellsOf(
            rows()[row], m_document.words().nameOf(rows()[row].genset))[column];
    }

    QVariant look(int row, int, int role) const override
    {
        if (role == ListTable::rowKeyRole)
            return rows()[row].number;
        if (role == Qt::ForegroundRole && !m_document.desk().journal().stands(rows()[row]))
            return Theme::current().muted;
        return {};
    }

    const SiteDocument &m_document;
};

ReadinessPage::ReadinessPage(SiteDocument &document)
    : m_document(document)
    , m_count(createLabel({}, "readyCount"))
    , m_detail(createLabel({}, "readinessDetail"))
    , m_table(new ListTable)
    , m_model(new ReadinessModel(this))
    , m_journalTable(new ListTable)
    , m_journal(new JournalModel(document, this))
    , m_journalGenset(createGensetChoice(document.settings()))
{
    m_table->setModel(m_model);
    m_table->setObjectName("readiness");
    styleTable(m_table, Tr::tr("Readiness"), {150, 116, 72, 116, 88, 132, 114});
    m_table->shortenNames(0, document.shortNames());
    m_table->setEmptyText(Tr::tr("The list is empty."));
    m_journalTable->setModel(m_journal);
    m_journalTable->setObjectName("journal");
    styleTable(m_journalTable, Tr::tr("Service journal"), {52, 98, 150, 116, 140, 96, 150});
    m_journalTable->shortenNames(2, document.shortNames());
    m_detail->setWordWrap(true);

    QVBoxLayout *layout = createPageLayout(this);
    layout->addLayout(createToolRow(Tr::tr("Readiness"), nullptr, {m_count}));
    layout->addWidget(m_table, 3);
    layout->addWidget(m_detail);
    layout->addLayout(createJournalTools());
    layout->addWidget(m_journalTable, 2);

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const std::optional<ReadinessRow> row = m_model->selectedIn(*m_table);
        m_detail->setText(row ? row->detail : QString());
    });
    connect(
        m_table, &QTableView::activated, this,
        [this] { emit pageWanted("genset:" + selectedGenset()); }, Qt::QueuedConnection);
    connect(m_journalGenset, &QComboBox::currentIndexChanged, this, &ReadinessPage::showJournal);
    connect(&document.desk(), &Desk::journalChanged, this, &ReadinessPage::showJournal);
    refresh();
    m_table->selectRow(0);
    showJournal();
    followDesk(this, document.desk(), {}, [this] { refresh(); });
}

QLayout *ReadinessPage::createJournalTools()
{
    QPushButton *record = createButton("recordService", Tr::tr("Record a service…"));
    QPushButton *correct = createButton("correctService", Tr::tr("Correct…"));
    QPushButton *csv = createButton("csv", Tr::tr("Export CSV…"));
    connect(record, &QPushButton::clicked, this, [this] {
        const QString chosen = m_journalGenset->currentData().toString();
        askForServiceEntry(m_document.desk(),
                           {.genset = chosen.isEmpty() ? selectedGenset() : chosen}, window());
    });
    connect(correct, &QPushButton::clicked, this, [this] {
        if (const std::optional<ServiceEntry> entry = m_journal->selectedIn(*m_journalTable))
            askForServiceEntry(m_document.desk(), *entry, window());
    });
    connect(csv, &QPushButton::clicked, this, [this] {
        askForFile(this, "service.csv", [this](const QString &path) {
            const QList<ServiceEntry> &shown = m_journal->rows();
            exportJournal(m_document.desk().journal(), {shown.rbegin(), shown.rend()},
                          m_document.words(), path);
            tellSaved(this, path);
        });
    });
    const auto offer = [=, this] {
        const Desk &desk = m_document.desk();
        QString objection = desk.objection(Role::Operator).text();
        if (desk.settings().withOwnLinks().gensets.isEmpty())
            objection = desk.settings().followsAny() ? Refusal{Refusal::Code::Followed}.text()
                                                     : Tr::tr("The list is empty.");
        const std::optional<ServiceEntry> entry = m_journal->selectedIn(*m_journalTable);
        const bool mayCorrect = entry && desk.journal().correctionOf(*entry) == 0;
        setObjection(record, objection);
        setObjection(correct, objection.isEmpty() && !mayCorrect
                                  ? Tr::tr("Select an entry that has not been replaced.")
                                  : objection);
    };
    connect(m_journalTable->selectionModel(), &QItemSelectionModel::selectionChanged, this, offer);
    followDesk(record, m_document.desk(), {}, offer);
    return createToolRow(Tr::tr("Service journal"), nullptr,
                         {m_journalGenset, record, correct, csv});
}

QString ReadinessPage::selectedGenset() const
{
    return m_model->selectedIn(*m_table).value_or(ReadinessRow()).gensetId;
}

void ReadinessPage::refresh()
{
    const QList<ReadinessRow> rows = ReadinessRow::of(m_document.desk().gensets());
    m_model->setRows(rows, *m_table);
    const auto ready = std::ranges::count_if(
        rows, [](const ReadinessRow &row) { return row.readiness.isReady == true; });
    m_count->setText(Tr::tr("%1 of %2 ready").arg(ready).arg(rows.size()));
    m_detail->setText(m_model->selectedIn(*m_table).value_or(ReadinessRow()).detail);
}

void ReadinessPage::showJournal()
{
    const ServiceJournal &journal = m_document.desk().journal();
    const QString genset = m_journalGenset->currentData().toString();
    QList<ServiceEntry> entries(journal.entries.rbegin(), journal.entries.rend());
    entries.removeIf([&](const ServiceEntry &entry) {
        return !journal.problem.isEmpty() || (!genset.isEmpty() && entry.genset != genset);
    });
    m_journal->setRows(entries, *m_journalTable);
    m_journalTable->setEmptyText(
        journal.problem.isEmpty()
            ? Tr::tr("No service has been recorded") + '\n'
                  + Tr::tr("Set the intervals in each genset's settings, on the Links page.")
            : journal.problem);
}
