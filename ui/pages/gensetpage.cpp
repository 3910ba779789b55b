#include "gensetpage.h"

#include "enumkeys.h"
#include "widgets/annunciator.h"
#include "widgets/commandbar.h"
#include "widgets/dashboard.h"
#include "widgets/gensetheader.h"
#include "widgets/pointtable.h"
#include "widgets/trendchart.h"

#include <QBoxLayout>
#include <QTabWidget>

GensetPage::GensetPage(Genset &genset, Commander &commander, const TrendBuffer &trends)
{
    const auto has = [&](Group group) { return !genset.profile().pointsIn(group).isEmpty(); };
    QList<Group> everyGroup;
    for (int group = 0; group < enumKeys(Group{}).size(); ++group)
        everyGroup << Group(group);

    auto *tabs = new QTabWidget;
    tabs->addTab(new Dashboard(genset, commander), Tr::tr("Dashboard"));
    tabs->addTab(new Annunciator(genset, {Group::Alarms}), Tr::tr("Annunciator"));
    if (has(Group::Inputs)) {
        tabs->addTab(new Annunciator(genset, {Group::Inputs, Group::Outputs, Group::Status,
                                              Group::Generator, Group::Mains}),
                     Tr::tr("Inputs and outputs"));
    }
    tabs->addTab(new TrendChart(genset, trends), Tr::tr("Trend"));
    tabs->addTab(new PointTable(genset, everyGroup), Tr::tr("All values"));
    for (const Group group : {Group::Ecu, Group::Identity}) {
        if (has(group))
            tabs->addTab(new PointTable(genset, {group}), textOf(group));
    }

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 4);
    layout->addWidget(new GensetHeader(genset));
    layout->addWidget(tabs, 1);
    layout->addWidget(new CommandBar(genset, commander));
}
