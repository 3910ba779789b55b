#include "ui/pages/welcomepage.h"

#include "genset/refusal.h"
#include "support/tr.h"
#include "ui/preferences.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>

WelcomePage::WelcomePage(bool viewOnly)
{
    auto *icon = new QLabel;
    icon->setPixmap(QApplication::windowIcon().pixmap(scaled(96)));
    QPushButton *connectButton = createButton("connect", Tr::tr("Connect to a controller"));
    setObjection(connectButton, viewOnly ? Refusal{Refusal::Code::ViewOnly}.text() : QString());
    connectButton->setProperty("primary", true);
    QPushButton *demoButton = createButton("demo", Tr::tr("Try the demo"));
    connect(connectButton, &QPushButton::clicked, this, &WelcomePage::connectChosen);
    connect(demoButton, &QPushButton::clicked, this, &WelcomePage::demoChosen);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(scaled(12));
    layout->addStretch();
    layout->addWidget(icon, 0, Qt::AlignHCenter);
    layout->addWidget(createLabel("Genset Desk", "title"), 0, Qt::AlignHCenter);
    layout->addWidget(
        createLabel(Tr::tr("Monitors and controls generator sets with SmartGen controllers.")), 0,
        Qt::AlignHCenter);
    for (QPushButton *button : {connectButton, demoButton}) {
        button->setMinimumSize(scaled(280), scaled(44));
        layout->addWidget(button, 0, Qt::AlignHCenter);
    }
    const QStringList recent = Preferences::load().recentSites.mid(0, 4);
    auto *list = new QVBoxLayout;
    list->setSpacing(0);
    if (!recent.isEmpty())
        list->addWidget(createLabel(Tr::tr("Recent sites"), "hint"), 0, Qt::AlignHCenter);
    for (const QString &path : recent) {
        QPushButton *button =
            createButton("recentSite",
                         fontMetrics()
                             .elidedText(QDir::toNativeSeparators(path), Qt::ElideLeft, scaled(640))
                             .replace('&', "&&"));
        button->setFlat(true);
        connect(button, &QPushButton::clicked, this, [this, path] { emit siteChosen(path); });
        list->addWidget(button, 0, Qt::AlignHCenter);
    }
    layout->addLayout(list);
    layout->addStretch();
}
