#include "welcomepage.h"

#include "style/theme.h"
#include "tr.h"
#include "widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>

WelcomePage::WelcomePage(bool viewOnly)
{
    auto *icon = new QLabel;
    icon->setPixmap(QApplication::windowIcon().pixmap(scaled(112)));
    QPushButton *connectButton = createButton("connect", Tr::tr("Connect to a controller"));
    setObjection(connectButton, viewOnly ? Tr::tr("This station is view-only.") : QString());
    QPushButton *demoButton = createButton("demo", Tr::tr("Try the demo"));
    connect(connectButton, &QPushButton::clicked, this, &WelcomePage::connectChosen);
    connect(demoButton, &QPushButton::clicked, this, &WelcomePage::demoChosen);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(scaled(16));
    layout->addStretch();
    layout->addWidget(icon, 0, Qt::AlignHCenter);
    layout->addWidget(createLabel("Genset Desk", "title"), 0, Qt::AlignHCenter);
    layout->addWidget(
        createLabel(Tr::tr("Monitors and controls generator sets with SmartGen controllers.")), 0,
        Qt::AlignHCenter);
    for (QPushButton *button : {connectButton, demoButton}) {
        button->setMinimumSize(scaled(280), scaled(48));
        layout->addWidget(button, 0, Qt::AlignHCenter);
    }
    layout->addStretch();
}
