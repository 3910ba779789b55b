#include "ui/pages/linkspage.h"

#include "genset/snapshot.h"
#include "ui/dialogs/siteactions.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>

namespace {

QList<QStringList> linkRows(const Desk &desk)
{
    QList<QStringList> rows;
    for (const LinkSettings &settings : desk.settings().links) {
        const LinkStatus status =
            desk.statusOf(settings.id).value_or(LinkStatus{false, Tr::tr("Not in use")});
        const OpenLink *runner = desk.link(settings.id);
        QStringList remarks{status.isUp ? Tr::tr("Connected") : QString(), status.remark,
                            runner && status.isUp ? runner->statistics().pace.text() : QString()};
        remarks.removeAll(QString());
        rows << QStringList{settings.id, settings.place()} + status.counters.cells()
                    + QStringList{remarks.join('\n')};
    }
    return rows;
}

QList<QStringList> gensetRows(const Desk &desk)
{
    QList<QStringList> rows;
    for (const Genset *genset : desk.gensets()) {
        const GensetSettings &settings = genset->settings();
        const QString address =
            genset->profile().can ? "" : " #" + QString::number(settings.address);
        rows << QStringList{genset->name(),
                            genset->profile().title() + ", " + settings.link + address}
                    + (settings.isFollowed() ? QStringList(Counters::headings().size(), {})
                                             : desk.countersOf(*genset).cells())
                    + QStringList{genset->contact() == Contact::Offline ? genset->contactProblem()
                                                                        : stateText(*genset)};
    }
    return rows;
}

} // namespace

LinksPage::LinksPage(SiteDocument &document)
    : m_document(document)
{
    createPageLayout(this);
    QStringList linkIds;
    for (const LinkSettings &link : document.desk().settings().links)
        linkIds << link.id;
    QStringList gensetIds;
    for (const Genset *genset : document.desk().gensets())
        gensetIds << genset->id();
    ItemTable *links = addSection("link", Tr::tr("Links"), linkIds, editLink, removeLink);
    ItemTable *gensets =
        addSection("genset", Tr::tr("Gensets"), gensetIds, editGenset, removeGenset);
    gensets->shortenNames(0, document.shortNames());
    const auto refresh = [&document, links, gensets] {
        links->setRows(linkRows(document.desk()));
        gensets->setRows(gensetRows(document.desk()));
    };
    refresh();
    links->selectRow(0);
    gensets->selectRow(0);
    followGensets(this, {}, refresh);
}

ItemTable *LinksPage::addSection(const QString &name, const QString &title, const QStringList &ids,
                                 Action edit, Action remove)
{
    auto *table = new ItemTable(title,
                                QStringList{Tr::tr("Name"), Tr::tr("Connection")}
                                    + Counters::headings() + QStringList{Tr::tr("Status")},
                                {100, 150, 72, 72, 80, 84, 82, 84, 82, 72});
    table->setObjectName(name + ".table");
    table->setWordWrap(true);
    table->setEmptyText(Tr::tr("The list is empty."));

    auto *row = new QHBoxLayout;
    row->addWidget(createLabel(title, "heading"), 1);
    const auto addButton = [&](const QString &key, const QString &text, Action action) {
        const bool isNew = key == "add";
        QPushButton *button = createButton(qPrintable(name + '.' + key), text);
        followDesk(button, m_document.desk(), {}, [=, this] {
            const QString objection = m_document.desk().editObjection().text();
            setObjection(button, objection.isEmpty() && !isNew && ids.isEmpty()
                                     ? Tr::tr("The list is empty.")
                                     : objection);
        });
        connect(button, &QPushButton::clicked, this, [=, this] {
            if (isNew || table->currentIndex().row() >= 0)
                action(m_document, isNew ? QString() : ids.value(table->currentIndex().row()),
                       window());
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
