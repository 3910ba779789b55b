#include "ui/pages/gensetpage.h"

#include "genset/doubts.h"
#include "genset/mapfit.h"
#include "support/timetext.h"
#include "ui/dialogs/operatordialogs.h"
#include "ui/dialogs/siteactions.h"
#include "ui/genset/alarmpanel.h"
#include "ui/genset/annunciator.h"
#include "ui/genset/commandbar.h"
#include "ui/genset/controllertab.h"
#include "ui/genset/dashboard.h"
#include "ui/genset/ecutab.h"
#include "ui/genset/gensetheader.h"
#include "ui/genset/modeldoubt.h"
#include "ui/genset/pointtable.h"
#include "ui/history/trendview.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/lazytabs.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>

namespace {

QPushButton *createTagButton(Desk &desk, const QString &id)
{
    QPushButton *button = createButton("tag", {});
    QObject::connect(button, &QPushButton::clicked, button,
                     [&desk, id, button] { askToChangeTag(desk, id, button); });
    followDesk(button, desk, {}, [&desk, id, button] {
        button->setText(desk.tags().of(id) ? Tr::tr("Remove tag…")
                                           : Tr::tr("Tag for maintenance…"));
        setObjection(button, desk.settings().isFollowed(id)
                                 ? Refusal{Refusal::Code::Followed}.text()
                                 : desk.objection(Role::Operator).text());
    });
    return button;
}

// Shows only while the genset's settings need mending.
QPushButton *createMendButton(SiteDocument &document, const Genset &genset, QWidget *parent)
{
    QPushButton *button = createButton("mendGenset", {});
    button->setProperty("primary", true);
    QObject::connect(button, &QPushButton::clicked, button, [&document, &genset, button] {
        editGenset(document, genset.id(), button->window());
    });
    // Through its parent, since a hidden widget is not refreshed.
    followDesk(parent, document.desk(), {&genset}, [&document, &genset, button] {
        const bool isDoubted =
            genset.isWrongModel() || !ModelDoubt::of(document.desk(), genset).text().isEmpty();
        button->setText(isDoubted ? Tr::tr("Change the model…") : Tr::tr("Enter the rating…"));
        button->setVisible(isDoubted || Dashboard::needsRating(genset));
        setObjection(button, document.desk().editObjection().text());
    });
    return button;
}

QWidget *createTabTools(SiteDocument &document, const Genset &genset)
{
    auto *tools = new QWidget;
    tools->setStyleSheet(QString("QPushButton, QPushButton#tag { padding: %1px %2px; margin: 0; }")
                             .arg(scaled(2))
                             .arg(scaled(9)));
    auto *row = new QHBoxLayout(tools);
    row->setContentsMargins(0, 0, 0, scaled(5));
    if (!genset.settings().isFollowed())
        row->addWidget(createMendButton(document, genset, tools));
    row->addWidget(createTagButton(document.desk(), genset.id()));
    return tools;
}

QWidget *createTabs(SiteDocument &document, const Genset &genset, CommandButtons &buttons)
{
    Desk &desk = document.desk();
    const auto has = [&](Group group) { return !genset.profile().pointsIn(group).isEmpty(); };
    auto *tabs = new LazyTabs(document.view().gensetTab, genset.name());
    tabs->add("dashboard", Tr::tr("Dashboard"),
              [&] { return new Dashboard(document, genset, buttons); });
    tabs->add("annunciator", Tr::tr("Annunciator"),
              [&] { return new Annunciator(desk, genset, {Group::Alarms}); });
    if (has(Group::Inputs)) {
        tabs->add("inputs", Tr::tr("Inputs and outputs"), [&] {
            return new Annunciator(
                desk, genset,
                {Group::Inputs, Group::Outputs, Group::Status, Group::Generator, Group::Mains});
        });
    }
    tabs->add("trend", Tr::tr("Trend"), [&] {
        return new TrendView(document, TrendView::stateOf(document, genset.id()), genset.id());
    });
    tabs->add("values", Tr::tr("All values"), [&] { return new PointTable(genset); });
    if (has(Group::Ecu))
        tabs->add("ecu", textOf(Group::Ecu), [&] { return new EcuTab(genset); });
    tabs->add("identity", textOf(Group::Identity), [&] { return new ControllerTab(genset); });
    tabs->setCornerWidget(createTabTools(document, genset));
    return tabs;
}

QLabel *createBanner(const char *name, const QColor &fill, const QColor &ink)
{
    QLabel *banner = createLabel({}, name);
    banner->setWordWrap(true);
    banner->setStyleSheet(QString("background: %1; color: %2; border-radius: %3px; padding: %4px "
                                  "%5px; font-weight: bold;")
                              .arg(fill.name(), ink.name())
                              .arg(scaled(4))
                              .arg(scaled(2))
                              .arg(scaled(8)));
    banner->hide();
    return banner;
}

QString blindnessText(Desk &desk, const Genset &genset)
{
    if (genset.isWrongModel())
        return wrongModelText(genset.profile());
    if (hasStaleState(genset)) {
        return Tr::tr("It answers, but its state and values are not being read in time. The Links "
                      "page shows what fails.");
    }
    if (genset.contact() != Contact::Offline)
        return ModelDoubt::of(desk, genset).text();
    const std::optional<Millis> last = genset.lastContact();
    return (last ? Tr::tr("Last contact %1 ago").arg(ageText(genset.clock().now() - *last))
                 : Tr::tr("No contact yet"))
           + "  ·  " + genset.contactProblem();
}

} // namespace

GensetPage::GensetPage(SiteDocument &document, const Genset &genset)
{
    Desk &desk = document.desk();
    const Theme &theme = Theme::current();
    auto *buttons = new CommandButtons(desk, genset, this);
    auto *alarms = new AlarmPanel(desk, genset);
    QLabel *offline = createBanner("offlineBanner", colourOf(Mark::Blind), inkOn(Mark::Blind));
    QLabel *tag = createBanner("tagBanner", theme.text, theme.card);
    QPushButton *doubt = createButton("doubt", {});
    doubt->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    doubt->hide();

    auto *head = new QHBoxLayout;
    head->addWidget(new GensetHeader(document, genset), 4);
    head->addWidget(alarms, 3);
    QVBoxLayout *layout = createPageLayout(this);
    layout->addLayout(head);
    layout->addWidget(offline);
    layout->addWidget(tag);
    layout->addWidget(doubt);
    layout->addWidget(createTabs(document, genset, *buttons), 1);
    layout->addWidget(new CommandBar(desk, genset, *buttons));

    followDesk(this, desk, {&genset}, [=, &desk, &genset] {
        const auto say = [](auto *widget, const QString &text) {
            widget->setText(text);
            widget->setHidden(text.isEmpty());
        };
        const QList<Doubt> doubts = doubtsOf(genset);
        const std::optional<Tag> placed = desk.tags().of(genset.id());
        say(offline, blindnessText(desk, genset));
        say(tag, placed ? textOf(*placed) : QString());
        say(doubt, doubts.isEmpty() || genset.isWrongModel()
                       ? QString()
                       : Tr::tr("%1: %2").arg(Tr::tr("Reading check"), doubts.first().text));
        doubt->setToolTip(plainToolTip(doubt->text()));
    });
    connect(alarms, &AlarmPanel::listWanted, this, [this] { emit pageWanted("alarms"); });
    connect(doubt, &QPushButton::clicked, this, [this, &document, &genset] {
        document.view().toolTarget = "genset:" + genset.id();
        document.view().toolTab = "readings";
        emit pageWanted("commissioning");
    });
}
