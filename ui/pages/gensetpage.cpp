#include "gensetpage.h"

#include "dialogs/operatordialogs.h"
#include "doubts.h"
#include "enumkeys.h"
#include "genset/annunciator.h"
#include "genset/commandbar.h"
#include "genset/dashboard.h"
#include "genset/ecutab.h"
#include "genset/gensetheader.h"
#include "genset/pointtable.h"
#include "history/trendview.h"
#include "widgets/controls.h"
#include "widgets/lazytabs.h"

#include <QBoxLayout>

namespace {

QPushButton *createTagButton(Station &station, const QString &id)
{
    QPushButton *button = createButton("tag", {});
    QObject::connect(button, &QPushButton::clicked, button,
                     [&station, id, button] { askToChangeTag(station, id, button); });
    followStation(button, station, {}, [&station, id, button] {
        button->setText(station.tag(id) ? Tr::tr("Remove tag…") : Tr::tr("Tag for maintenance…"));
        setObjection(button, station.settings().isFollowed(id) ? followedText()
                                                               : station.objection(Role::Operator));
    });
    return button;
}

} // namespace

GensetPage::GensetPage(SiteDocument &document, Genset &genset)
{
    Station &station = document.station();
    const auto has = [&](Group group) { return !genset.profile().pointsIn(group).isEmpty(); };
    QList<Group> everyGroup;
    for (int group = 0; group < enumKeys(Group{}).size(); ++group)
        everyGroup << Group(group);

    auto *tabs = new LazyTabs(document.view().gensetTab, genset.name());
    tabs->add("dashboard", Tr::tr("Dashboard"),
              [&] { return new Dashboard(genset, station.commander(genset)); });
    tabs->add("annunciator", Tr::tr("Annunciator"),
              [&] { return new Annunciator(station, genset, {Group::Alarms}); });
    if (has(Group::Inputs)) {
        tabs->add("inputs", Tr::tr("Inputs and outputs"), [&] {
            return new Annunciator(
                station, genset,
                {Group::Inputs, Group::Outputs, Group::Status, Group::Generator, Group::Mains});
        });
    }
    tabs->add("trend", Tr::tr("Trend"), [&] {
        return new TrendView(document, TrendView::stateOf(document, genset.id()), genset.id());
    });
    tabs->add("values", Tr::tr("All values"),
              [&genset, everyGroup] { return new PointTable(genset, everyGroup); });
    if (has(Group::Ecu))
        tabs->add("ecu", textOf(Group::Ecu), [&] { return new EcuTab(genset); });
    if (has(Group::Identity))
        tabs->add("identity", textOf(Group::Identity),
                  [&] { return new PointTable(genset, {Group::Identity}); });
    tabs->setCornerWidget(createTagButton(station, genset.id()));

    QVBoxLayout *layout = createPageLayout(this);
    layout->addWidget(new GensetHeader(station, genset));
    QPushButton *doubt = createButton("doubt", {});
    layout->addWidget(doubt);
    doubt->hide();
    followGensets(this, {&genset}, [&genset, doubt] {
        const QList<Doubt> doubts = doubtsOf(genset);
        doubt->setText(doubts.isEmpty()
                           ? QString()
                           : Tr::tr("%1: %2").arg(Tr::tr("Reading check"), doubts.first().text));
        doubt->setHidden(doubts.isEmpty());
    });
    connect(doubt, &QPushButton::clicked, this, [this, &document, &genset] {
        document.view().toolTarget = "genset:" + genset.id();
        document.view().toolTab = "readings";
        emit pageWanted("commissioning");
    });
    layout->addWidget(tabs, 1);
    layout->addWidget(new CommandBar(station, genset));
}
