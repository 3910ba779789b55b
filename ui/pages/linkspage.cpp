#include "linkspage.h"

#include "dialogs/siteactions.h"
#include "snapshot.h"
#include "theme.h"
#include "widgets/controls.h"
#include "widgets/liveview.h"
#include "widgets/table.h"

#include <QBoxLayout>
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
    const bool isNewStatus = table->item(row, int(cells.size()) - 1)->text() != status;
    for (int column = 0; column < cells.size(); ++column) {
        table->item(row, column)->setText(cells[column]);
        table->item(row, column)->setToolTip(plainToolTip(cells[column]));
    }
    // What to check is written out in full.
    if (isNewStatus)
        QTimer::singleShot(0, table, [table, row] {
            table->resizeRowToContents(row);
            table->setRowHeight(row, std::max(table->rowHeight(row), scaled(28)));
        });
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
    createPageLayout(this);
    QStringList linkIds;
    for (const LinkSettings &link : document.station().settings().links)
        linkIds << link.id;
    QStringList gensetIds;
    for (const Genset *genset : document.station().gensets())
        gensetIds << genset->id();
    QTableWidget *links = addSection("link", Tr::tr("Links"), linkIds, editLink, removeLink);
    QTableWidget *gensets =
        addSection("genset", Tr::tr("Gensets"), gensetIds, editGenset, removeGenset);
    followGensets(this, {},
                  [&document, links, gensets] { fillTables(document.station(), links, gensets); });
}

QTableWidget *LinksPage::addSection(const QString &name, const QString &title,
                                    const QStringList &ids, Action edit, Action remove)
{
    QTableWidget *table =
        createTable(title,
                    {Tr::tr("Name"), Tr::tr("Connection"), Tr::tr("Requests"), Tr::tr("Timeouts"),
                     Tr::tr("CRC errors"), Tr::tr("Bad replies"), Tr::tr("Exceptions"),
                     Tr::tr("Reply time"), Tr::tr("Bus load"), Tr::tr("Status")},
                    int(ids.size()), {120, 170, 74, 74, 80, 84, 82, 82, 72});
    table->setWordWrap(true);
    table->selectRow(0);

    auto *row = new QHBoxLayout;
    row->addWidget(createLabel(title, "heading"), 1);
    const auto addButton = [&](const QString &key, const QString &text, Action action) {
        const bool isNew = key == "add";
        QPushButton *button = createButton(qPrintable(name + '.' + key), text);
        followStation(button, m_document.station(), {}, [=, this] {
            const QString objection = m_document.editor().objection();
            setObjection(button, objection.isEmpty() && !isNew && ids.isEmpty()
                                     ? Tr::tr("The list is empty.")
                                     : objection);
        });
        connect(button, &QPushButton::clicked, this, [=, this] {
            if (isNew || table->currentRow() >= 0)
                action(m_document, isNew ? QString() : ids.value(table->currentRow()), window());
        });
        row->addWidget(button);
    };
    addButton("add", Tr::tr("Add…"), edit);
    addButton("edit", Tr::tr("Edit…"), edit);
    addButton("remove", Tr::tr("Remove"), remove);
    auto *column = qobject_cast<QVBoxLayout *>(layout());
    column->addLayout(row);
    column->addWidget(table, std::clamp(int(ids.size()), 3, 10));
    return table;
}
