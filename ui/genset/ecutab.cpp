#include "ui/genset/ecutab.h"

#include "genset/enginefaults.h"
#include "ui/genset/readouts.h"
#include "ui/style/theme.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>

namespace {

QWidget *createFaultTable(const Genset &genset)
{
    auto *table = new ItemTable(
        Tr::tr("Engine fault codes"),
        {Tr::tr("Engine fault codes"), "SPN", "FMI", Tr::tr("Count"), Tr::tr("Meaning")},
        {220, 100, 70, 70});
    table->setObjectName("faults");
    table->setMinimumHeight(scaled(120));
    followGensets(table, {&genset}, [&genset, table] {
        QList<QStringList> rows;
        for (const EngineFault &fault : engineFaultsOf(genset)) {
            const QString list = fault.isActive ? Tr::tr("Active (DM1)") : Tr::tr("Past (DM2)");
            rows << QStringList{fault.isLive ? list : Tr::tr("%1 (unverified)").arg(list),
                                QString::number(fault.spn), QString::number(fault.fmi),
                                QString::number(fault.count), fault.meaning()};
        }
        table->setRows(rows);
        table->setEmptyText(areEngineFaultsVerified(genset) ? Tr::tr("No fault codes")
                                                            : Tr::tr("Fault codes unknown"));
    });
    return table;
}

// For a controller whose document does not say how they are laid out. Null on any other.
Readouts *createRawFaultWords(const Genset &genset)
{
    QStringList headings{Tr::tr("Fault codes, not decoded")};
    QList<Readouts::Row> rows{{Tr::tr("Active (DM1)")}, {Tr::tr("Past (DM2)")}};
    for (const Point &point : genset.profile().points) {
        if (point.id.startsWith("ecu.past_faults.word_"))
            rows[1].pointIds << point.id;
        if (point.id.startsWith("ecu.active_faults.word_")) {
            rows[0].pointIds << point.id;
            headings << point.id.section('_', -1);
        }
    }
    rows.removeIf([](const Readouts::Row &row) { return row.pointIds.isEmpty(); });
    return rows.isEmpty() ? nullptr : new Readouts(genset, headings, rows);
}

QList<Readouts *> createSubjectCards(const Genset &genset)
{
    static const QRegularExpression exhaust(R"(\.(def|dpf|scr|exhaust)_)");
    enum Subject { Temperatures, Pressures, Fuel, Exhaust, Other };
    const QStringList titles{Tr::tr("Temperatures"), Tr::tr("Pressures"), Tr::tr("Fuel and air"),
                             Tr::tr("Exhaust"), textOf(Group::Engine)};
    QList<QStringList> ids(titles.size());
    for (const int index : genset.profile().pointsIn(Group::Ecu)) {
        const Point &point = genset.profile().points[index];
        if (point.id.contains("_faults."))
            continue;
        if (point.id.contains(exhaust))
            ids[Exhaust] << point.id;
        else if (point.unit == u"°C" || point.unit == u"kPa")
            ids[point.unit == u"°C" ? Temperatures : Pressures] << point.id;
        else
            ids[point.id.contains("fuel") || point.id.contains("throttle") ? Fuel : Other]
                << point.id;
    }
    QList<Readouts *> cards;
    for (qsizetype subject = 0; subject < titles.size(); ++subject)
        cards << Readouts::listOf(genset, titles[subject], ids[subject]);
    cards.removeAll(nullptr);
    return cards;
}

// The longest first, each into the shortest column, so that the columns end level.
QLayout *createColumnsOf(QList<Readouts *> cards)
{
    std::ranges::stable_sort(cards, std::greater(), &Readouts::rowCount);
    auto *row = new QHBoxLayout;
    QList<std::pair<qsizetype, QVBoxLayout *>> columns;
    while (columns.size() < std::min(cards.size(), qsizetype(3)))
        row->addLayout(columns.emplaceBack(0, new QVBoxLayout).second, 1);
    for (Readouts *card : std::as_const(cards)) {
        auto &[length, column] =
            *std::ranges::min_element(columns, {}, &std::pair<qsizetype, QVBoxLayout *>::first);
        column->addWidget(card, int(card->rowCount()) + 1);
        length += card->rowCount() + 1;
    }
    return row;
}

} // namespace

EcuTab::EcuTab(const Genset &genset)
{
    auto *panel = new QWidget;
    auto *layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(6));
    if (reportsEngineFaults(genset.profile()))
        layout->addWidget(createFaultTable(genset), 1);
    layout->addLayout(createColumnsOf(createSubjectCards(genset)), 4);
    if (Readouts *words = createRawFaultWords(genset))
        layout->addWidget(words, 1);
    setAccessibleName(textOf(Group::Ecu));
    setWidget(panel);
    setWidgetResizable(true);
}
