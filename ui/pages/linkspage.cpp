#include "linkspage.h"

#include "snapshot.h"
#include "tr.h"
#include "widgets/liveview.h"
#include "widgets/pointtable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace {

void fillRow(QTableWidget *table, int row, QStringList cells, const Counters &counters,
             const QString &status)
{
    for (const qint64 count : {counters.requests, counters.timeouts, counters.crcErrors,
                               counters.badReplies, counters.exceptions})
        cells << QString::number(count);
    cells << (counters.replyMilliseconds
                  ? QString::number(*counters.replyMilliseconds, 'f', 0) + " ms"
                  : "--")
          << QString::number(100 * counters.busLoad, 'f', 0) + " %" << status;
    for (int column = 0; column < cells.size(); ++column) {
        table->item(row, column)->setText(cells[column]);
        table->item(row, column)->setToolTip("<p>" + cells[column].toHtmlEscaped() + "</p>");
    }
}

void fillTables(const Station &station, QTableWidget *links, QTableWidget *gensets)
{
    for (int row = 0; row < links->rowCount(); ++row) {
        const LinkSettings settings = station.settings().links.value(row);
        const LinkRunner *link = station.link(settings.id);
        QString status = Tr::tr("Not in use");
        if (link)
            status = link->isUp() ? Tr::tr("Connected") : link->problem();
        fillRow(links, row, {settings.id, settings.place()},
                link ? link->statistics().total : Counters{}, status);
    }
    for (int row = 0; row < std::min(qsizetype(gensets->rowCount()), station.gensets().size());
         ++row) {
        const Genset &genset = *station.gensets()[row];
        const GensetSettings &settings = genset.settings();
        const qsizetype index = station.settings().gensetsOn(settings.link).indexOf(settings);
        const QString address =
            genset.profile().can ? "" : " #" + QString::number(settings.address);
        fillRow(gensets, row,
                {genset.name(), genset.profile().name + ", " + settings.link + address},
                station.link(settings.link)->statistics().controllers.value(index),
                genset.contact() == Contact::Offline ? genset.contactProblem() : stateText(genset));
    }
}

} // namespace

LinksPage::LinksPage(SiteDocument &document)
    : m_document(document)
{
    new QVBoxLayout(this);
    const QStringList headings{Tr::tr("Name"),       Tr::tr("Connection"), Tr::tr("Requests"),
                               Tr::tr("Timeouts"),   Tr::tr("CRC errors"), Tr::tr("Bad replies"),
                               Tr::tr("Exceptions"), Tr::tr("Reply time"), Tr::tr("Bus load"),
                               Tr::tr("Status")};
    QStringList linkIds;
    for (const LinkSettings &link : document.station().settings().links)
        linkIds << link.id;
    QStringList gensetIds;
    for (const Genset *genset : document.station().gensets())
        gensetIds << genset->id();
    QTableWidget *links = addSection("link", Tr::tr("Links"), headings, linkIds,
                                     &LinksPage::linkEditWanted, &LinksPage::linkRemovalWanted);
    QTableWidget *gensets =
        addSection("genset", Tr::tr("Gensets"), headings, gensetIds, &LinksPage::gensetEditWanted,
                   &LinksPage::gensetRemovalWanted);
    followGensets(this, {},
                  [&document, links, gensets] { fillTables(document.station(), links, gensets); });
}

QTableWidget *LinksPage::addSection(const QString &name, const QString &title,
                                    const QStringList &headings, const QStringList &ids,
                                    Signal edit, Signal remove)
{
    QTableWidget *table = createTable(title, headings, int(ids.size()));
    for (int column = 0; column < table->columnCount(); ++column)
        table->setColumnWidth(column, QList<int>{130, 200}.value(column, 80));
    table->selectRow(0);

    auto *row = new QHBoxLayout;
    auto *heading = new QLabel(title);
    heading->setObjectName("heading");
    row->addWidget(heading, 1);
    const auto addButton = [&](const QString &action, const QString &text, Signal signal) {
        const bool isNew = action == "add";
        auto *button = new QPushButton(text);
        button->setObjectName(name + '.' + action);
        button->setEnabled(m_document.isEditable() && (isNew || !ids.isEmpty()));
        if (!m_document.isEditable())
            button->setToolTip(Tr::tr("The demo and a view-only station cannot be changed."));
        connect(button, &QPushButton::clicked, this, [this, table, ids, signal, isNew] {
            if (isNew || table->currentRow() >= 0)
                emit(this->*signal)(isNew ? QString() : ids.value(table->currentRow()));
        });
        row->addWidget(button);
    };
    addButton("add", Tr::tr("Add…"), edit);
    addButton("edit", Tr::tr("Edit…"), edit);
    addButton("remove", Tr::tr("Remove"), remove);
    auto *column = qobject_cast<QVBoxLayout *>(layout());
    column->addLayout(row);
    column->addWidget(table, column->count());
    return table;
}
