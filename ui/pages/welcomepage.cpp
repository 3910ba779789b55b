#include "welcomepage.h"

#include "tr.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

WelcomePage::WelcomePage(bool viewOnly)
{
    auto *title = new QLabel("Genset Desk");
    title->setObjectName("heading");
    auto *connectButton = new QPushButton(Tr::tr("Connect to a controller"));
    connectButton->setObjectName("connect");
    connectButton->setEnabled(!viewOnly);
    auto *demoButton = new QPushButton(Tr::tr("Try the demo"));
    demoButton->setObjectName("demo");
    connect(connectButton, &QPushButton::clicked, this, &WelcomePage::connectChosen);
    connect(demoButton, &QPushButton::clicked, this, &WelcomePage::demoChosen);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(16);
    layout->addStretch();
    layout->addWidget(title, 0, Qt::AlignHCenter);
    layout->addWidget(
        new QLabel(Tr::tr("Monitors and controls generator sets with SmartGen controllers.")), 0,
        Qt::AlignHCenter);
    for (QPushButton *button : {connectButton, demoButton}) {
        button->setMinimumSize(280, 48);
        layout->addWidget(button, 0, Qt::AlignHCenter);
    }
    layout->addStretch();
}
