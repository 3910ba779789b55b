#include "gensetpage.h"

#include "dialogs/operatordialogs.h"
#include "enumkeys.h"
#include "history/trendview.h"
#include "widgets/annunciator.h"
#include "widgets/commandbar.h"
#include "widgets/controls.h"
#include "widgets/dashboard.h"
#include "widgets/gensetheader.h"
#include "widgets/pointtable.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace {

// Built when it is first shown, so that opening a genset costs one tab and not seven.
class LazyTab : public QWidget
{
public:
    explicit LazyTab(std::function<QWidget *()> create)
        : m_create(std::move(create))
    {
    }

private:
    void setVisible(bool isVisible) override
    {
        if (isVisible && !layout()) {
            (new QVBoxLayout(this))->setContentsMargins({});
            layout()->addWidget(m_create());
        }
        QWidget::setVisible(isVisible);
    }

    std::function<QWidget *()> m_create;
};

QPushButton *createTagButton(Station &station, const QString &id)
{
    QPushButton *button = createButton("tag", {});
    QObject::connect(button, &QPushButton::clicked, button,
                     [&station, id, button] { askToChangeTag(station, id, button); });
    followStation(button, station, {}, [&station, id, button] {
        button->setText(station.tag(id) ? Tr::tr("Remove tag…") : Tr::tr("Tag for maintenance…"));
        setObjection(button, station.objection(Role::Operator));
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

    auto *tabs = new QTabWidget;
    tabs->setAccessibleName(genset.name());
    const auto addTab = [&](const QString &name, const QString &title,
                            const std::function<QWidget *()> &create) {
        auto *tab = new LazyTab(create);
        tab->setObjectName(name);
        tabs->addTab(tab, title);
        if (name == document.view().gensetTab)
            tabs->setCurrentWidget(tab);
    };
    addTab("dashboard", Tr::tr("Dashboard"),
           [&] { return new Dashboard(genset, station.commander(genset)); });
    addTab("annunciator", Tr::tr("Annunciator"),
           [&] { return new Annunciator(station, genset, {Group::Alarms}); });
    if (has(Group::Inputs)) {
        addTab("inputs", Tr::tr("Inputs and outputs"), [&] {
            return new Annunciator(
                station, genset,
                {Group::Inputs, Group::Outputs, Group::Status, Group::Generator, Group::Mains});
        });
    }
    addTab("trend", Tr::tr("Trend"), [&] {
        return new TrendView(document, TrendView::stateOf(document, genset.id()), genset.id());
    });
    addTab("values", Tr::tr("All values"),
           [&genset, everyGroup] { return new PointTable(genset, everyGroup); });
    for (const Group group : {Group::Ecu, Group::Identity}) {
        if (has(group))
            addTab(keyOf(group), textOf(group),
                   [&genset, group] { return new PointTable(genset, {group}); });
    }
    connect(tabs, &QTabWidget::currentChanged, this,
            [&document, tabs] { document.view().gensetTab = tabs->currentWidget()->objectName(); });
    tabs->setCornerWidget(createTagButton(station, genset.id()));

    QVBoxLayout *layout = createPageLayout(this);
    layout->addWidget(new GensetHeader(station, genset));
    layout->addWidget(tabs, 1);
    layout->addWidget(new CommandBar(station, genset));
}
