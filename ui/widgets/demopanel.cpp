#include "ui/widgets/demopanel.h"

#include "ui/style/badge.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

DemoPanel::DemoPanel(Simulator &simulator, const SiteSettings &site)
    : m_gensets(new QComboBox)
{
    auto *mains = new QCheckBox(Tr::tr("Fail the mains"));
    auto *cable = new QCheckBox(Tr::tr("Pull the cable"));
    auto *alarms = new QComboBox;
    auto *trip = new QPushButton(Tr::tr("Raise alarm"));
    auto *clear = new QPushButton(Tr::tr("Clear warnings"));
    mains->setObjectName("demo.mains");
    cable->setObjectName("demo.cable");
    alarms->setObjectName("demo.alarm");
    trip->setObjectName("demo.raise");
    m_gensets->setAccessibleName(Tr::tr("Genset"));
    alarms->setAccessibleName(Tr::tr("Alarms"));
    alarms->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const GensetSettings &genset : site.gensets)
        m_gensets->addItem(genset.displayName(), genset.id);

    QPushButton *leave = createButton("demo.leave", Tr::tr("Leave the demo"));
    leave->setFlat(true);
    connect(leave, &QPushButton::clicked, this, &DemoPanel::left);
    m_gensets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_gensets->setObjectName("demo.genset");
    remember(m_gensets);
    remember(alarms);

    auto *heading = new QHBoxLayout;
    heading->addWidget(createLabel(Tr::tr("Simulator"), "subheading"), 1);
    heading->addWidget(leave);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(trip);
    buttons->addWidget(clear);
    setObjectName("demo");
    setAttribute(Qt::WA_StyledBackground);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(scaled(9), scaled(4), scaled(4), scaled(7));
    layout->setSpacing(scaled(3));
    layout->addLayout(heading);
    for (QWidget *widget : QList<QWidget *>{m_gensets, mains, cable, alarms})
        layout->addWidget(widget);
    layout->addLayout(buttons);

    const auto act = [this, &simulator](const std::function<void(SimController &)> &action) {
        simulator.withController(m_gensets->currentData().toString(), action);
    };
    const auto load = [=] {
        ProfilePtr profile;
        bool isMainsFailed = false;
        bool isPulled = false;
        act([&](SimController &controller) {
            profile = controller.settings().profile();
            isMainsFailed = !controller.machine().state().mainsPresent;
            isPulled = controller.fault() == Fault::Dead;
        });
        mains->setEnabled(!profile->modes.isEmpty());
        mains->setChecked(isMainsFailed);
        cable->setChecked(isPulled);
        alarms->clear();
        for (const Point &point : profile->points) {
            if (point.alarmClass && !point.reserved && point.summary == Summary::None)
                alarms->addItem(badgeIcon(*point.alarmClass), point.label.text(), point.id);
        }
        alarms->setMinimumContentsLength(8);
        alarms->view()->setMinimumWidth(scaled(320));
    };
    load();
    connect(m_gensets, &QComboBox::currentIndexChanged, this, load);
    connect(mains, &QCheckBox::clicked, this, [act](bool failed) {
        act([failed](SimController &controller) { controller.machine().setMainsPresent(!failed); });
    });
    connect(cable, &QCheckBox::clicked, this, [act](bool pulled) {
        act([pulled](SimController &controller) {
            controller.setFault(pulled ? Fault::Dead : Fault::None);
        });
    });
    connect(trip, &QPushButton::clicked, this, [act, alarms] {
        act([id = alarms->currentData().toString()](SimController &controller) {
            controller.machine().raise(id);
        });
    });
    connect(clear, &QPushButton::clicked, this, [act] {
        act([](SimController &controller) { controller.machine().clearWarnings(); });
    });
}

void DemoPanel::select(const QString &gensetId)
{
    if (const int index = m_gensets->findData(gensetId); index >= 0)
        m_gensets->setCurrentIndex(index);
}
